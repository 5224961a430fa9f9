import type { Use } from '../config/component.js';

/** What to call an entry of a pipeline's list: its id, or the reference that gives it. */
export function entryName({ id, setting: { node } }: Use): string {
  const isShown = id !== undefined && node?.substitution?.isPrivate !== true;
  return isShown ? id : (node?.substitution?.written ?? (node && 'value' in node ? String(node.value) : 'null'));
}
