/** Which of several resources of one name is meant. */
import { dirname, normalize, sep } from 'node:path';
import type { SourceFile } from '../source/types.js';

/** What has a place among the files and in a cluster. */
export interface Placed {
  readonly file: SourceFile;
  readonly namespace: string | undefined;
}

/** 0 for the same file, 1 for the same folder, and 1 more for each step up or down. */
function distance(left: SourceFile, right: SourceFile): number {
  if (left.path === right.path) return 0;
  const [from = [], to = []] = [left, right].map(({ path }) =>
    dirname(normalize(path))
      .split(sep)
      .filter((name) => name !== '.'),
  );
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return 1 + from.length + to.length - 2 * shared;
}

/** As far as the next folder along. */
const NEARBY = 3;

export const isNearby = (left: Placed, right: Placed): boolean => distance(left.file, right.file) <= NEARBY;

/** Whether two may be in one namespace. One that names none gets it when it is applied, with the files round it. */
export function mayBeTogether(left: Placed, right: Placed): boolean {
  const areNamed = left.namespace !== undefined && right.namespace !== undefined;
  return areNamed ? left.namespace === right.namespace : isNearby(left, right);
}

/** A repository often holds one name once for each environment: the closest are the ones that are meant. */
export function nearest<T extends { readonly file: SourceFile }>(candidates: readonly T[], file: SourceFile): T[] {
  const distances = candidates.map((each) => distance(each.file, file));
  const least = distances.reduce((left, right) => Math.min(left, right), Infinity);
  return candidates.filter((_, index) => distances[index] === least);
}
