import type { Entry, Link, PipelineView, Topology } from './model.js';
import { type Box, boxOf, INK, LinkIndex, oneLine, PALETTE, sideGroups } from './parts.js';

/** Ids are made up here, so that no text of the user's is ever syntax. Without a box, it is a point at which lines meet. */
interface Vertex {
  readonly id: string;
  readonly box?: Box;
}

/** A graph for another program to lay out. Each pipeline has its own boxes, and only connectors stand between them. */
class Flowchart {
  readonly groups: { title: string; vertices: Vertex[] }[] = [];
  readonly connectors = new Map<Link, Vertex>();
  readonly edges: [from: Vertex, to: Vertex][] = [];
  private readonly links: LinkIndex;
  private count = 0;

  constructor(topology: Topology) {
    this.links = new LinkIndex(topology.links);
    for (const link of topology.links) {
      this.connectors.set(link, this.vertex({ label: oneLine(link.connector), look: 'connector' }));
    }
    for (const pipeline of topology.pipelines) this.addPipeline(pipeline);
    for (const { title, boxes } of sideGroups(topology)) {
      this.groups.push({ title, vertices: boxes.map((box) => this.vertex(box)) });
    }
  }

  private vertex(box?: Box): Vertex {
    return { id: `n${this.count++}`, box };
  }

  private addPipeline({ id, receivers, processors, exporters }: PipelineView): void {
    const vertices: Vertex[] = [];
    const inside = (box?: Box): Vertex => {
      const vertex = this.vertex(box);
      vertices.push(vertex);
      return vertex;
    };
    const ends = (entries: readonly Entry[], end: 'from' | 'to'): Vertex[] =>
      entries.flatMap((entry) =>
        entry.kind === 'connector'
          ? this.links.at(end, id, entry).flatMap((link) => this.connectors.get(link) ?? [])
          : [inside(boxOf(entry))],
      );
    const inputs = ends(receivers, 'to');
    const chain = processors.length === 0 ? [inside()] : processors.map((entry) => inside(boxOf(entry)));
    const stages = [inputs, ...chain.map((vertex) => [vertex]), ends(exporters, 'from')];
    stages.forEach((stage, index) => {
      for (const from of stage) for (const to of stages[index + 1] ?? []) this.edges.push([from, to]);
    });
    this.groups.push({ title: oneLine(id), vertices });
  }
}

/** Graphviz reads backslash escapes and HTML entities in a quoted label. */
const dotText = (text: string): string => `"${text.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;')}"`;

function dotVertex({ id, box }: Vertex): string {
  if (box === undefined) return `${id} [shape=point, height=0.08, fillcolor="#64748b"];`;
  const { fill, stroke, isDashed } = PALETTE[box.look];
  const style = isDashed
    ? ', style="rounded,filled,dashed"'
    : box.look === 'connector'
      ? ', shape=hexagon, style=filled'
      : '';
  return `${id} [label=${dotText(box.label)}, fillcolor="${fill}", color="${stroke}"${style}];`;
}

export function dotGraph(topology: Topology): string {
  const { groups, connectors, edges } = new Flowchart(topology);
  return [
    'digraph collector {',
    '  graph [rankdir=LR, fontname="Helvetica-Bold", labeljust=l, nodesep=0.15, ranksep=0.35];',
    '  node [shape=box, style="rounded,filled", fontname="Helvetica", fontsize=12, height=0.35];',
    '  edge [color="#64748b", arrowsize=0.7];',
    ...groups
      .toReversed()
      .flatMap(({ title, vertices }, index) => [
        `  subgraph cluster_${index} {`,
        `    graph [label=${dotText(title)}, style="rounded,filled", fillcolor="#f8fafc", color="#cbd5e1"];`,
        ...vertices.map((vertex) => `    ${dotVertex(vertex)}`),
        '  }',
      ]),
    ...[...connectors.values()].map((vertex) => `  ${dotVertex(vertex)}`),
    ...edges.map(([from, to]) => `  ${from.id} -> ${to.id}${to.box ? '' : ' [arrowhead=none]'};`),
    '}',
  ].join('\n');
}

/** A label is HTML and Markdown to Mermaid, so all but plain words goes as character codes. */
function mermaidText(text: string): string {
  const safe = text.replace(
    /[^A-Za-z\d /_.()-]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|^[ -]|(?<=^\d+)[.)]/gu,
    (character) => `#${character.codePointAt(0)};`,
  );
  return `"${safe || ' '}"`;
}

function mermaidVertex({ id, box }: Vertex): string {
  if (box === undefined) return `${id}((" "))`;
  const text = mermaidText(box.label);
  return `${id}${box.look === 'connector' ? `{{${text}}}` : `(${text})`}:::${box.look}Box`;
}

export function mermaidGraph(topology: Topology): string {
  const { groups, connectors, edges } = new Flowchart(topology);
  const looks = new Set(
    [...groups.flatMap(({ vertices }) => vertices), ...connectors.values()].flatMap(({ box }) => box?.look ?? []),
  );
  return [
    'flowchart LR',
    ...groups.flatMap(({ title, vertices }, index) => [
      `  subgraph g${index} [${mermaidText(title)}]`,
      '    direction LR',
      ...vertices.map((vertex) => `    ${mermaidVertex(vertex)}`),
      '  end',
    ]),
    ...[...connectors.values()].map((vertex) => `  ${mermaidVertex(vertex)}`),
    ...edges.map(([from, to]) => `  ${from.id} ${to.box ? '-->' : '---'} ${to.id}`),
    ...[...looks].map((look) => {
      const { fill, stroke, isDashed } = PALETTE[look];
      return `  classDef ${look}Box fill:${fill},stroke:${stroke},color:${INK}${isDashed ? ',stroke-dasharray:4 3' : ''}`;
    }),
  ].join('\n');
}
