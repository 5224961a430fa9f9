import { xmlText } from '../../text/escape.js';
import type { Topology } from './model.js';
import { INK, PALETTE } from './parts.js';
import { BOX_HEIGHT, Layout, type Line, type PlacedBox } from './svg-layout.js';

const LINE_COLOUR = '#64748b';
const LINK_COLOURS = ['#7e22ce', '#0e7490', '#c2410c', '#be185d', '#4d7c0f', '#4338ca'];
const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";

/** Every arrow points to the right. It is a shape of its own, as some viewers do not draw markers. */
function lineElements({ points, hasArrow, link }: Line): string[] {
  const colour = link === undefined ? LINE_COLOUR : LINK_COLOURS[link % LINK_COLOURS.length];
  const [x, y] = points.at(-1) ?? [0, 0];
  const drawn = hasArrow ? [...points.slice(0, -1), [x - 6, y]] : points;
  const path = drawn.map((point) => point.map(Math.round).join(',')).join(' ');
  return [
    `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="${link === undefined ? 1.2 : 1.8}" stroke-linecap="round" stroke-linejoin="round"/>`,
    ...(hasArrow ? [`<path d="M${x},${y}l-8,-4v8z" fill="${colour}"/>`] : []),
  ];
}

function boxElements({ label, look, x, y, width }: PlacedBox): string[] {
  const { fill, stroke, isDashed } = PALETTE[look];
  const shape = `rx="${look === 'connector' ? BOX_HEIGHT / 2 : 4}"${isDashed ? ' stroke-dasharray="4 3"' : ''}`;
  return [
    `<rect x="${x}" y="${y - BOX_HEIGHT / 2}" width="${width}" height="${BOX_HEIGHT}" ${shape} fill="${fill}" stroke="${stroke}"/>`,
    `<text x="${x + width / 2}" y="${y + 4}" text-anchor="middle">${xmlText(label)}</text>`,
  ];
}

/** One file that needs no font, style sheet or script from elsewhere. */
export function svgGraph(topology: Topology): string {
  const { width, height, left, right, bands, lines, boxes } = new Layout(topology);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT}" font-size="12" fill="${INK}">`,
    '<title>The pipelines of an OpenTelemetry Collector</title>',
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    ...bands.flatMap(({ title, top, height }) => [
      `<rect x="${left}" y="${top}" width="${right - left}" height="${height}" rx="8" fill="#f8fafc" stroke="#cbd5e1"/>`,
      `<text x="${left + 14}" y="${top + 19}" font-size="13" font-weight="bold">${xmlText(title)}</text>`,
    ]),
    ...lines.flatMap(lineElements),
    ...boxes.flatMap(boxElements),
    '</svg>',
  ].join('\n');
}
