import { printableLine } from '../../text/escape.js';
import type { Entry, Link, Topology } from './model.js';

export const oneLine = (text: string): string => printableLine(text).replaceAll('\t', '\\t');

export const labelOf = ({ id, state }: Entry): string => oneLine(id) + (state === 'undefined' ? ' (undefined)' : '');

export type Look = Entry['kind'] | 'undefined' | 'unknown' | 'unused';

export const lookOf = ({ kind, state }: Entry): Look => (state === 'defined' ? kind : state);

/** The colours of a box, the same in every picture. */
export const PALETTE: Readonly<Record<Look, { fill: string; stroke: string; isDashed?: boolean }>> = {
  receiver: { fill: '#dcfce7', stroke: '#15803d' },
  processor: { fill: '#ffffff', stroke: '#64748b' },
  exporter: { fill: '#dbeafe', stroke: '#1d4ed8' },
  connector: { fill: '#f3e8ff', stroke: '#7e22ce' },
  extension: { fill: '#fef9c3', stroke: '#a16207' },
  undefined: { fill: '#fee2e2', stroke: '#b91c1c', isDashed: true },
  unknown: { fill: '#ffffff', stroke: '#64748b', isDashed: true },
  unused: { fill: '#f1f5f9', stroke: '#94a3b8', isDashed: true },
};
export const INK = '#0f172a';

export interface Box {
  readonly label: string;
  readonly look: Look;
}

export const boxOf = (entry: Entry): Box => ({ label: labelOf(entry), look: lookOf(entry) });

/** What stands outside the pipelines. */
export function sideGroups({ extensions, unused }: Topology): { title: string; boxes: Box[] }[] {
  const idle = unused.map(({ kind, id }): Box => ({ label: `${kind} ${oneLine(id)}`, look: 'unused' }));
  return [
    { title: 'extensions', boxes: extensions.map(boxOf) },
    { title: 'unused', boxes: idle },
  ].filter(({ boxes }) => boxes.length > 0);
}

/** Finds the link that a pipeline's entry belongs to. */
export class LinkIndex {
  private readonly byEnd = new Map<string, Link[]>();

  constructor(links: readonly Link[]) {
    for (const link of links) {
      for (const end of ['from', 'to'] as const) {
        for (const pipeline of link[end]) {
          const key = JSON.stringify([end, pipeline, link.connector]);
          this.byEnd.set(key, [...(this.byEnd.get(key) ?? []), link]);
        }
      }
    }
  }

  /** `from` for an entry among the pipeline's exporters, `to` for one among its receivers. */
  at(end: 'from' | 'to', pipeline: string, { id, kind }: Entry): readonly Link[] {
    return (kind === 'connector' && this.byEnd.get(JSON.stringify([end, pipeline, id]))) || [];
  }
}

export const isJoined = ({ from, to }: Link): boolean => from.length > 0 && to.length > 0;

/** A vertical line beside the pipelines, which joins all the places at which one link starts and ends. */
export interface Lane {
  readonly link: Link;
  /** Counted from the pipelines outwards. */
  readonly index: number;
  readonly first: number;
  readonly last: number;
}

/** Short lines get the inner lanes, so that fewer cross. Lines that do not overlap share a lane. */
export function assignLanes(stops: ReadonlyMap<Link, readonly number[]>): Lane[] {
  const spans = [...stops].map(([link, at]) => ({ link, first: Math.min(...at), last: Math.max(...at) }));
  const taken: (typeof spans)[] = [];
  return spans
    .sort((left, right) => left.last - left.first - (right.last - right.first))
    .map((span) => {
      const free = taken.findIndex((lane) => lane.every(({ first, last }) => last < span.first || first > span.last));
      const index = free < 0 ? taken.length : free;
      (taken[index] ??= []).push(span);
      return { ...span, index };
    });
}

/** Splits items into rows that are no wider than `most`, but for an item that is wider alone. */
export function wrapped<T>(items: readonly T[], widthOf: (item: T) => number, gap: number, most: number): T[][] {
  const rows: T[][] = [];
  let used = Infinity;
  for (const item of items) {
    used += gap + widthOf(item);
    if (used > most) {
      rows.push([]);
      used = widthOf(item);
    }
    rows.at(-1)?.push(item);
  }
  return rows;
}
