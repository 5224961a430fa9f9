import { formatRelease, type Release, releaseOf } from './release.js';
import type { Conditions, Span } from './stored.js';

/** What decides whether a part of the catalog holds. */
export interface Scope {
  readonly release: Release;
  /** Undefined where what any distribution has is accepted. */
  readonly distribution: string | undefined;
  isGateOn(id: string): boolean;
  /** The newest release, with no gate switched. */
  readonly isNewest: boolean;
}

export function isWithin(span: Span, release: Release): boolean {
  return whyOutside(span, release) === undefined;
}

/** Why the release is outside the span, in words that follow a name. A release that could not be seen is inside. */
export function whyOutside({ since, until, maybeSince, maybeUntil }: Span, release: Release): string | undefined {
  if (since !== undefined && release < releaseOf(maybeSince ?? since)) {
    const first = formatRelease(releaseOf(since));
    return maybeSince === undefined ? `was added in ${first}` : `is not in ${formatRelease(release)}, but in ${first}`;
  }
  if (until !== undefined && release >= releaseOf(until)) {
    return `was removed ${maybeUntil === undefined ? 'in' : 'by'} ${formatRelease(releaseOf(until))}`;
  }
  return undefined;
}

export function inOtherDistributions(others: readonly string[], target: string): string {
  const list = others.length > 1 ? `${others.slice(0, -1).join(', ')} and ${others.at(-1)}` : others[0];
  return list === undefined ? `is not in ${target}` : `is in ${list}, not in ${target}`;
}

/** Why the conditions do not hold, in words that follow a name. Undefined if they hold. */
export function whyNot(conditions: Conditions, scope: Scope): string | undefined {
  const { distributions, gate } = conditions;
  if (distributions && scope.distribution !== undefined && !distributions.includes(scope.distribution)) {
    return inOtherDistributions(distributions, scope.distribution);
  }
  const outside = whyOutside(conditions, scope.release);
  if (outside !== undefined || gate === undefined) return outside;

  const id = gate.replace(/^[-+]/, '');
  const mustBeOn = !gate.startsWith('-');
  if (scope.isGateOn(id) === mustBeOn) return undefined;
  return mustBeOn ? `needs the feature gate ${id}` : `exists only with the feature gate ${id} off`;
}

export function holds(conditions: Conditions, scope: Scope): boolean {
  return whyNot(conditions, scope) === undefined;
}
