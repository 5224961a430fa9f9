import stringWidth from 'fast-string-width';
import type { Link, PipelineView, Topology } from './model.js';
import { assignLanes, type Box, boxOf, isJoined, LinkIndex, oneLine, sideGroups, wrapped } from './parts.js';

export type Point = readonly [x: number, y: number];

/** `x` is its left edge, and `y` its middle. */
export interface PlacedBox extends Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface Line {
  readonly points: readonly Point[];
  readonly hasArrow: boolean;
  /** Set on the lines of a connector: its number among the links. */
  readonly link?: number;
}

export interface Band {
  readonly title: string;
  readonly top: number;
  readonly height: number;
}

export const BOX_HEIGHT = 24;
/** Of a 12px monospace font, rounded up so that the widest of them fits. */
const CHARACTER_WIDTH = 7.3;
const ROW = 36;
const TITLE_HEIGHT = 28;
const PADDING = 14;
const ARROW_GAP = 24;
const BUS_GAP = 44;
const LANE_GAP = 12;
const TRACK_GAP = 8;
const WIDEST_CHAIN = 760;

const textWidth = (text: string): number => Math.ceil(stringWidth(text) * CHARACTER_WIDTH);
const boxWidth = ({ label }: Box): number => textWidth(label) + 20;
const most = (numbers: readonly number[]): number => numbers.reduce((left, right) => Math.max(left, right), 0);
const rowWidth = (row: readonly Box[]): number => row.reduce((sum, box) => sum + boxWidth(box) + ARROW_GAP, -ARROW_GAP);
const chainOf = ({ processors }: PipelineView): Box[][] =>
  wrapped(processors.map(boxOf), boxWidth, ARROW_GAP, WIDEST_CHAIN);

/** Pipelines are bands, one below the other, in which receivers and exporters line up. Connectors run down the right. */
export class Layout {
  readonly bands: Band[] = [];
  readonly boxes: PlacedBox[] = [];
  readonly lines: Line[] = [];
  /** The edges of every band. */
  readonly left: number;
  readonly right: number;
  readonly width: number;
  height = PADDING;

  private readonly links: LinkIndex;
  private readonly inputs: { x: number; width: number };
  private readonly outputs: { x: number; width: number };
  /** Each way from a connector's box to its lane, without the last point, which is on the lane. */
  private readonly stubs = new Map<Link, { points: Point[]; isEntering: boolean }[]>();

  constructor(private readonly topology: Topology) {
    const { pipelines } = topology;
    const groups = sideGroups(topology);
    this.links = new LinkIndex(topology.links);
    this.left = PADDING + TRACK_GAP * most(pipelines.map((pipeline) => this.entering(pipeline).length));
    const column = (list: 'receivers' | 'exporters'): number =>
      most(pipelines.flatMap((each) => each[list].map(boxOf).map(boxWidth)));
    this.inputs = { x: this.left + PADDING, width: column('receivers') };
    const chainWidth = most(pipelines.flatMap(chainOf).map(rowWidth));
    this.outputs = { x: this.inputs.x + this.inputs.width + chainWidth + 2 * BUS_GAP, width: column('exporters') };
    const others = [
      ...pipelines.map(({ id }) => textWidth(oneLine(id)) * 1.1),
      ...groups.flatMap(({ boxes }) => boxes.map(boxWidth)),
    ];
    this.right = Math.ceil(Math.max(this.outputs.x + this.outputs.width, this.inputs.x + most(others))) + PADDING;

    for (const pipeline of pipelines) this.addPipeline(pipeline);
    for (const { title, boxes } of groups) this.addGroup(title, boxes);
    this.width = this.right + this.addLanes() * LANE_GAP + PADDING;
  }

  private entering({ id, receivers }: PipelineView): { link: Link; row: number }[] {
    return receivers.flatMap((entry, row) =>
      this.links
        .at('to', id, entry)
        .filter(isJoined)
        .map((link) => ({ link, row })),
    );
  }

  /** Returns the middle of each of its rows. */
  private addBand(title: string, rows: number): (row: number) => number {
    const top = this.height;
    const height = TITLE_HEIGHT + rows * ROW + 4;
    this.bands.push({ title, top, height });
    this.height += height + PADDING;
    return (row) => top + TITLE_HEIGHT + row * ROW + BOX_HEIGHT / 2;
  }

  private addStub(link: Link, points: Point[], isEntering: boolean): void {
    this.stubs.set(link, [...(this.stubs.get(link) ?? []), { points, isEntering }]);
  }

  private addPipeline(pipeline: PipelineView): void {
    const { inputs, outputs } = this;
    const chain = chainOf(pipeline);
    const entering = this.entering(pipeline);
    this.height += entering.length * TRACK_GAP;
    const top = this.height;
    const rowY = this.addBand(
      oneLine(pipeline.id),
      Math.max(pipeline.receivers.length, pipeline.exporters.length, chain.length, 1),
    );

    // A connector comes in over the band, and down its left side.
    entering.forEach(({ link, row }, track) => {
      const [x, y] = [this.left - TRACK_GAP * (track + 1), top - TRACK_GAP * (track + 1) - 3];
      this.addStub(
        link,
        [
          [inputs.x, rowY(row)],
          [x, rowY(row)],
          [x, y],
        ],
        true,
      );
    });

    const merge: Point = [inputs.x + inputs.width + BUS_GAP / 3, rowY(0)];
    pipeline.receivers.forEach((entry, row) => {
      this.boxes.push({ ...boxOf(entry), ...inputs, y: rowY(row) });
      this.lines.push({
        points: [[inputs.x + inputs.width, rowY(row)], [merge[0], rowY(row)], merge],
        hasArrow: false,
      });
    });
    const end = this.addChain(chain, merge, rowY);
    const splitX = outputs.x - BUS_GAP / 2;
    pipeline.exporters.forEach((entry, row) => {
      const y = rowY(row);
      this.boxes.push({ ...boxOf(entry), ...outputs, y });
      this.lines.push({ points: [end, [splitX, end[1]], [splitX, y], [outputs.x, y]], hasArrow: true });
      for (const link of this.links.at('from', pipeline.id, entry).filter(isJoined)) {
        this.addStub(link, [[outputs.x + outputs.width, y]], false);
      }
    });
  }

  /** Returns the point at which data leaves the last processor. */
  private addChain(chain: readonly Box[][], start: Point, rowY: (row: number) => number): Point {
    const left = this.inputs.x + this.inputs.width + BUS_GAP;
    let from = start;
    chain.forEach((boxes, row) => {
      const y = rowY(row);
      let x = left;
      for (const box of boxes) {
        const between = y - ROW / 2;
        const turn: Point[] =
          from[1] === y
            ? []
            : [
                [from[0] + 10, from[1]],
                [from[0] + 10, between],
                [x - 18, between],
                [x - 18, y],
              ];
        this.lines.push({ points: [from, ...turn, [x, y]], hasArrow: true });
        this.boxes.push({ ...box, x, y, width: boxWidth(box) });
        from = [x + boxWidth(box), y];
        x = from[0] + ARROW_GAP;
      }
    });
    return from;
  }

  private addGroup(title: string, boxes: readonly Box[]): void {
    const rows = wrapped(boxes, boxWidth, TRACK_GAP, this.right - PADDING - this.inputs.x);
    const rowY = this.addBand(title, rows.length);
    rows.forEach((row, index) => {
      let { x } = this.inputs;
      for (const box of row) {
        this.boxes.push({ ...box, x, y: rowY(index), width: boxWidth(box) });
        x += boxWidth(box) + TRACK_GAP;
      }
    });
  }

  /** Returns how many lanes there are. */
  private addLanes(): number {
    const heightOf = ({ points }: { points: Point[] }): number => points.at(-1)?.[1] ?? 0;
    const lanes = assignLanes(new Map([...this.stubs].map(([link, stubs]) => [link, stubs.map(heightOf)])));
    for (const { link, index, first, last } of lanes) {
      const x = this.right + LANE_GAP * (index + 1);
      const number = this.topology.links.indexOf(link);
      this.lines.push({
        points: [
          [x, first],
          [x, last],
        ],
        hasArrow: false,
        link: number,
      });
      for (const stub of this.stubs.get(link) ?? []) {
        const points = [...stub.points, [x, heightOf(stub)] as const];
        this.lines.push({
          points: stub.isEntering ? points.reverse() : points,
          hasArrow: stub.isEntering,
          link: number,
        });
      }
    }
    return most(lanes.map(({ index }) => index + 1));
  }
}
