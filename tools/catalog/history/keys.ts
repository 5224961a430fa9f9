import { OLDEST_TARGET, type Release } from '../../../src/catalog/release.js';
import type { RawSchema, Span } from '../../../src/catalog/stored.js';
import type { Generated } from '../generated.js';
import { definitionsOf, type Member, Shapes } from '../shapes.js';
import type { Life } from './components.js';
import type { Field } from './snapshots.js';
import { hullOf, observe, spansOf, type Timeline } from './timeline.js';

/** By definition, then by key. A key that was always there is left out. */
export type KeyHistory = Record<string, Record<string, Span>>;

/** Lays each snapshot over the readings, to learn when the keys of each definition came and went. */
export function keyHistory(lives: Map<string, Life>, generated: Generated[]): KeyHistory {
  const definitions = definitionsOf(generated);
  const observer = new Observer(generated.map(({ release }) => new Shapes(definitions, release)));
  for (const life of lives.values()) {
    const names = new Set([...life.values()].flat().map(({ kind, type }) => `${kind}/${type}`));
    const roots = generated.flatMap(({ components }) => [...names].flatMap((name) => components[name]?.schema ?? []));
    for (const [release, [sighting]] of life) {
      if (release >= OLDEST_TARGET) for (const root of roots) observer.visit(root, sighting?.fields, release);
    }
  }

  const oldestReading = Math.min(...generated.map(({ release }) => release));
  const history: KeyHistory = {};
  for (const [name, timelines] of observer.timelines()) {
    const readings = Object.values(definitions[name]?.readings ?? {}).map(({ release }) => ({
      release,
      members: new Shapes(definitions, release).members({ $ref: name }),
    }));
    const spans: Record<string, Span> = {};
    let blurred: Span | undefined;
    for (const [key, timeline] of timelines) {
      // The source reads Go's syntax, not its types. Where it is wrong about a release that was read, or never sees
      // the key, it says nothing about that key.
      const isWrong = readings.some(({ release, members }) => timeline.get(release) === !members.has(key));
      if (isWrong || ![...timeline.values()].includes(true)) continue;
      for (const { release, members } of readings) timeline.set(release, members.has(key));
      const span = hullOf(spansOf(timeline));
      if (span === undefined || (span.since ?? span.until) === undefined) continue;
      // For a stretch of releases the source lifts some blocks' keys into their parent. Such keys come and go
      // between two readings, and the blocks themselves are not seen until they are gone.
      const firstSeen = Math.min(...[...timeline].flatMap(([release, isThere]) => (isThere ? [release] : [])));
      const isRead = readings.some(({ members }) => members.has(key));
      if (!isRead && span.until !== undefined && firstSeen > oldestReading) blurred = span;
      else spans[key] = span;
    }
    for (const [key, span] of Object.entries(spans)) {
      const wasHidden = span.since !== undefined && span.since === blurred?.until;
      (history[name] ??= {})[key] = wasHidden ? { ...span, maybeSince: blurred?.since } : span;
    }
  }
  return history;
}

class Observer {
  private readonly keys = new Map<string, Map<string, Timeline>>();
  /** The releases at which a definition's whole block could be seen. */
  private readonly looks = new Map<string, Set<Release>>();

  constructor(private readonly shapes: Shapes[]) {}

  visit(schema: RawSchema, field: Field | null | undefined, release: Release): void {
    const children = field?.children;
    if (!children) return;
    const bodies = this.shapes.map((shapes) => shapes.body(schema));
    if (field.type === 'list') {
      for (const items of distinct(bodies.flatMap((body) => body.items ?? [])))
        this.visit(items, children.item, release);
      return;
    }
    if (!bodies.some((body) => body.properties)) return;

    const members = new Map<string, Member[]>();
    for (const [key, member] of this.shapes.flatMap((shapes) => [...shapes.members(schema)])) {
      members.set(key, [...(members.get(key) ?? []), member]);
    }
    if (schema.$ref && !field.open)
      this.looks.set(schema.$ref, (this.looks.get(schema.$ref) ?? new Set()).add(release));
    for (const key of new Set([...members.keys(), ...Object.keys(children)])) {
      const isThere = Object.hasOwn(children, key);
      const declared = members.get(key);
      for (const owner of declared?.map((member) => member.owner) ?? [schema.$ref]) {
        if (owner && (isThere || !field.open)) observe(this.timeline(owner, key), release, isThere);
      }
      for (const child of distinct(declared?.map((member) => member.schema) ?? []))
        this.visit(child, children[key], release);
    }
  }

  timelines(): Map<string, Map<string, Timeline>> {
    for (const [name, timelines] of this.keys) {
      for (const timeline of timelines.values()) {
        for (const release of this.looks.get(name) ?? []) observe(timeline, release, false);
      }
    }
    return this.keys;
  }

  private timeline(name: string, key: string): Timeline {
    const timelines = this.keys.get(name) ?? new Map<string, Timeline>();
    const timeline: Timeline = timelines.get(key) ?? new Map();
    this.keys.set(name, timelines.set(key, timeline));
    return timeline;
  }
}

function distinct(schemas: RawSchema[]): RawSchema[] {
  return [...new Map(schemas.map((schema) => [schema.$ref ?? JSON.stringify(schema), schema])).values()];
}
