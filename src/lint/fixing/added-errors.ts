import type { Edit } from '../../edit/types.js';
import type { Finding } from '../types.js';

/** A path as it reads once the edits have renamed and moved its keys. */
export function pathAfter(path: string, edits: readonly Edit[]): string {
  const renamed = (key: string): string => {
    const edit = edits.find((each) => (each.op === 'rename' || each.op === 'move') && each.child === key);
    return edit?.op === 'rename' ? edit.to : edit?.op === 'move' ? edit.path.join('::') : key;
  };
  const [section, ...keys] = path.split('::');
  return keys.length === 0 ? renamed(path) : [section, ...keys.map(renamed)].join('::');
}

/** Items move up and down as a list changes. */
export const withoutIndexes = (path: string): string => path.replace(/(?<=::)\d+(?=::|$)/g, '*');

/** The errors of `after` that have no counterpart in `before`, though the edits may have changed its path or its words. */
export function addedErrors(before: readonly Finding[], after: readonly Finding[], edits: readonly Edit[]): Finding[] {
  const path = (finding: Finding): string => withoutIndexes(finding.path);
  const likenesses: [old: (finding: Finding) => string, now: (finding: Finding) => string][] = [
    [path, path],
    [(finding) => pathAfter(path(finding), edits), path],
    [({ message }) => message, ({ message }) => message],
  ];
  const unmatched = new Set(before);
  let added = [...after];
  for (const [old, now] of likenesses) {
    const waiting = new Map<string, Finding[]>();
    for (const finding of unmatched) {
      const key = `${finding.rule}\0${old(finding)}`;
      waiting.set(key, [...(waiting.get(key) ?? []), finding]);
    }
    added = added.filter((finding) => {
      const counterpart = waiting.get(`${finding.rule}\0${now(finding)}`)?.pop();
      return counterpart === undefined || !unmatched.delete(counterpart);
    });
  }
  return added;
}
