import { formatRelease, type Release } from '../../../src/catalog/release.js';
import type { Span } from '../../../src/catalog/stored.js';

/** Whether something was there, at each release where one could look. */
export type Timeline = Map<Release, boolean>;

/** Seen in one place is seen, whatever other places show. */
export function observe(timeline: Timeline, release: Release, isThere: boolean): void {
  timeline.set(release, isThere || timeline.get(release) === true);
}

/** The stretches in which it was there. One that reaches the first or last look has no end on that side. */
export function spansOf(timeline: Timeline): Span[] {
  const looks = [...timeline].sort(([left], [right]) => left - right);
  const spans: Span[] = [];
  let open: Span | undefined;
  looks.forEach(([release, isThere], index) => {
    const before = looks[index - 1]?.[0];
    const changed = formatRelease(release);
    const earliest = before !== undefined && before + 1 < release ? formatRelease(before + 1) : undefined;
    if (isThere && !open) open = before === undefined ? {} : { since: changed, maybeSince: earliest };
    if (!isThere && open) {
      spans.push({ ...open, until: changed, maybeUntil: earliest });
      open = undefined;
    }
  });
  return open ? [...spans, open] : spans;
}

/** From the first stretch to the last, for sources that now and then miss something. */
export function hullOf(spans: readonly Span[]): Span | undefined {
  const [first, last] = [spans[0], spans.at(-1)];
  return (
    first && { since: first.since, maybeSince: first.maybeSince, until: last?.until, maybeUntil: last?.maybeUntil }
  );
}
