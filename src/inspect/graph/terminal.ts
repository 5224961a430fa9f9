import { stripVTControlCharacters } from 'node:util';
import type { ChalkInstance } from 'chalk';
import stringWidth from 'fast-string-width';
import { listOf } from '../../text/suggest.js';
import type { Entry, Link, PipelineView, Topology } from './model.js';
import { assignLanes, type Box, boxOf, isJoined, type Lane, LinkIndex, oneLine, sideGroups, wrapped } from './parts.js';

/** A line of the picture, and the links that start or end at its right. */
interface Row {
  readonly text: string;
  readonly leaving?: readonly Link[];
  readonly entering?: readonly Link[];
}

const ARROW = ' ─▶ ';
/** Between the longest row and the first lane: room for an arrowhead. */
const MARGIN = 3;
const LANE_WIDTH = 2;
/** More lines side by side cannot be followed by eye. */
const MOST_LANES = 8;

/** ASCII and the picture's own lines take a column each, which is far quicker to count. */
const NARROW = /^[ -~─-╿▶◀▼◆]*$/;

const widthOf = (text: string): number =>
  NARROW.test(text) ? text.length : stringWidth(stripVTControlCharacters(text));
const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

class Drawing {
  private readonly links: LinkIndex;

  constructor(
    private readonly topology: Topology,
    private readonly colours: ChalkInstance,
    private readonly width: number,
    /** Where there is no room for lanes, words say where a connector leads. */
    private readonly hasLanes: boolean,
  ) {
    this.links = new LinkIndex(topology.links);
  }

  pipelineRows(): Row[] {
    return this.topology.pipelines.flatMap((pipeline, index) => {
      const entering = pipeline.receivers.flatMap((entry) => this.links.at('to', pipeline.id, entry)).filter(isJoined);
      const wide = this.sideBySide(pipeline);
      const body = widest(wide.map(({ text }) => text)) <= this.width ? wide : this.stacked(pipeline);
      return [
        ...(index > 0 ? [{ text: '' }] : []),
        { text: this.colours.bold(oneLine(pipeline.id)), entering },
        ...body,
      ];
    });
  }

  footer(): string[] {
    return sideGroups(this.topology).flatMap(({ title, boxes }) => {
      const names = boxes.map((box, index) => this.paint(box) + (index < boxes.length - 1 ? ',' : ''));
      const rows = wrapped(names, widthOf, 1, this.width - 2);
      return ['', this.colours.bold(title), ...rows.map((row) => `  ${row.join(' ')}`)];
    });
  }

  private paint({ label, look }: Box): string {
    const { green, blue, magenta, red, dim } = this.colours;
    if (look === 'connector') return magenta(`◆ ${label}`);
    const colours = { receiver: green, exporter: blue, undefined: red, unknown: dim, unused: dim };
    return look === 'processor' || look === 'extension' ? label : colours[look](label);
  }

  /** A receiver or an exporter. `ends` are the pipelines at the far side of a connector, where no lane shows them. */
  private terminus(pipeline: PipelineView, end: 'from' | 'to'): { name: string; ends: string[]; links: Link[] }[] {
    const entries: readonly Entry[] = end === 'to' ? pipeline.receivers : pipeline.exporters;
    if (entries.length === 0) {
      return [{ name: this.colours.dim(end === 'to' ? '(no receivers)' : '(no exporters)'), ends: [], links: [] }];
    }
    return entries.map((entry) => {
      const links = this.links.at(end, pipeline.id, entry).filter(isJoined);
      const far = end === 'to' ? 'from' : 'to';
      const isLoose = entry.kind === 'connector' && links.length === 0;
      const name = this.paint(boxOf(entry)) + (isLoose ? this.colours.red(` (${far} nowhere)`) : '');
      const ids = this.hasLanes ? [] : links.flatMap((link) => link[far]).map(oneLine);
      return { name, links, ends: ids.length === 0 ? [] : `(${far} ${listOf(ids, 12)})`.split(' ') };
    });
  }

  private sideBySide(pipeline: PipelineView): Row[] {
    const textOf = ({ name, ends }: { name: string; ends: string[] }): string =>
      ends.length === 0 ? name : `${name} ${this.colours.dim(ends.join(' '))}`;
    const inputs = this.terminus(pipeline, 'to').map(textOf);
    const outputs = this.terminus(pipeline, 'from');
    const chain = pipeline.processors.map((entry) => `─▶ ${this.paint(boxOf(entry))} `).join('');
    const inputWidth = widest(inputs);
    const joint = (row: number, count: number, last: string, middle: string): string =>
      row >= count ? ' ' : row === 0 ? (count > 1 ? '┬' : '─') : row === count - 1 ? last : middle;

    return Array.from({ length: Math.max(inputs.length, outputs.length) }, (_, row) => {
      const [input, output] = [inputs[row], outputs[row]];
      const left =
        input === undefined ? ' '.repeat(inputWidth + 2) : `${input} ${'─'.repeat(inputWidth - widthOf(input) + 1)}`;
      const merge = inputs.length > 1 ? joint(row, inputs.length, '┘', '┤') : '';
      const middle = row === 0 ? `${chain}─` : ' '.repeat(widthOf(chain) + 1);
      const split = outputs.length > 1 ? `${joint(row, outputs.length, '└', '├')}─` : '';
      const right = output === undefined ? '' : `${split}▶ ${textOf(output)}`;
      return { text: `  ${left}${merge}${middle}${right}`.trimEnd(), leaving: output?.links };
    });
  }

  /** From top to bottom, for a pipeline that is wider than the terminal. */
  private stacked(pipeline: PipelineView): Row[] {
    const rowsOf = (head: string, rail: string, name: string, ends: string[], leaving?: Link[]): Row[] => {
      const lines = wrapped([name, ...ends], widthOf, 1, this.width - 8).map((words) => words.join(' '));
      return lines.map((line, index) =>
        index === 0 ? { text: head + line, leaving } : { text: `  ${rail}     ${line}` },
      );
    };
    const inputs = this.terminus(pipeline, 'to').flatMap(({ name, ends }, index) =>
      rowsOf(index === 0 ? '  ┌── ' : '  ├── ', '│', name, ends),
    );
    const names = pipeline.processors.map((entry) => this.paint(boxOf(entry)));
    const chain = wrapped(names, widthOf, ARROW.length, this.width - 6).map((row) => ({
      text: `  ▼   ${row.join(ARROW)}`,
    }));
    const outputs = this.terminus(pipeline, 'from').flatMap(({ name, ends, links }, index, all) =>
      index === all.length - 1 ? rowsOf('  └─▶ ', ' ', name, ends, links) : rowsOf('  ├─▶ ', '│', name, ends, links),
    );
    return [...inputs, ...chain, ...outputs];
  }
}

const linksAt = ({ leaving = [], entering = [] }: Row): Link[] => [...leaving, ...entering];

function lanesOf(rows: readonly Row[]): Lane[] {
  const stops = new Map<Link, number[]>();
  rows.forEach((row, at) => linksAt(row).forEach((link) => stops.set(link, [...(stops.get(link) ?? []), at])));
  return assignLanes(stops);
}

const countOf = (lanes: readonly Lane[]): number => lanes.reduce((most, { index }) => Math.max(most, index + 1), 0);

function withLanes(rows: readonly Row[], lanes: readonly Lane[], colours: ChalkInstance): string[] {
  const inks = [colours.magenta, colours.cyan, colours.yellow];
  const inkOf = (lane: Lane): ChalkInstance => inks[lane.index % inks.length] ?? colours;
  const lanesByRow = rows.map((): Lane[] => []);
  for (const lane of lanes) for (let at = lane.first; at <= lane.last; at++) lanesByRow[at]?.push(lane);
  const crossed = rows.filter((_, at) => lanesByRow[at]?.length !== 0);
  const edge = widest(crossed.map(({ text }) => text)) + MARGIN;

  return rows.map((row, at) => {
    const passing = lanesByRow[at] ?? [];
    if (passing.length === 0) return row.text;
    const links = linksAt(row);
    const farthest = passing.filter(({ link }) => links.includes(link)).sort((a, b) => b.index - a.index)[0];
    const across = (index: number, text: string): string =>
      farthest !== undefined && index <= farthest.index ? inkOf(farthest)(text) : ' '.repeat(text.length);

    let line = `${row.text} ${across(0, (row.entering ? '◀' : '').padEnd(edge - widthOf(row.text) - 1, '─'))}`;
    for (let index = 0; index < countOf(passing); index++) {
      const lane = passing.find((each) => each.index === index);
      const [top, middle, bottom] = lane === farthest ? '╮┤╯' : '┬┼┴';
      if (lane === undefined) line += across(index, '─');
      else
        line += inkOf(lane)(
          !links.includes(lane.link) ? '│' : at === lane.first ? top : at === lane.last ? bottom : middle,
        );
      line += across(index + 1, '─');
    }
    return line.trimEnd();
  });
}

/** The picture for a terminal of that many columns. A name is never cut, so a very long one can make it wider. */
export function terminalGraph(topology: Topology, width: number, colours: ChalkInstance): string {
  const plain = new Drawing(topology, colours, width, false);
  if (topology.pipelines.length === 0) return ['No pipeline is written in this config.', ...plain.footer()].join('\n');

  const rowsFor = (room: number): Row[] => new Drawing(topology, colours, room, true).pipelineRows();
  const count = countOf(lanesOf(rowsFor(width)));
  const room = count === 0 ? width : width - MARGIN - count * LANE_WIDTH + 1;
  const rows = rowsFor(room);
  const hasRoom = count <= MOST_LANES && widest(rows.map(({ text }) => text)) <= room;
  const lines = hasRoom ? withLanes(rows, lanesOf(rows), colours) : plain.pipelineRows().map(({ text }) => text);
  return [...lines, ...plain.footer()].join('\n');
}
