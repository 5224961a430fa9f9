/**
 * A release as a number that can be compared: v0.139.0 is 139. A patch release counts as its minor release, as it
 * changes no setting.
 */
export type Release = number;

export const OLDEST_TARGET: Release = 100;

const MINORS_PER_MAJOR = 1000;

/** Reads `v0.139.0`, `0.139.1` or `0.139`. */
export function parseRelease(text: string): Release | undefined {
  const match = /^v?(\d{1,3})\.(\d{1,3})(?:\.\d+(?:[-+][\w.+-]+)?)?$/.exec(text);
  return match ? Number(match[1]) * MINORS_PER_MAJOR + Number(match[2]) : undefined;
}

/** For releases that otelcfg's own code and data name. */
export function releaseOf(text: string): Release {
  const release = parseRelease(text);
  if (release === undefined) throw new Error(`not a release: ${text}`);
  return release;
}

export function formatRelease(release: Release): string {
  return `v${Math.floor(release / MINORS_PER_MAJOR)}.${release % MINORS_PER_MAJOR}.0`;
}

/** Of two that are as near, the later. */
export function nearest(releases: readonly Release[], target: Release): Release | undefined {
  return releases.toSorted((left, right) => Math.abs(left - target) - Math.abs(right - target) || right - left)[0];
}
