/** Text changes inside brackets, which includes JSON. */
import type { Slot } from './layout.js';
import {
  beginsLine,
  commentAfter,
  deleteRange,
  indentOf,
  insertAt,
  isBlank,
  isComment,
  lineAt,
  lineBreakAt,
  lineEnd,
  lineStart,
  nextLineStart,
  startWithComments,
  type TextChange,
} from './lines.js';
import { Refusal, UNUSUAL_LAYOUT } from './refusal.js';
import { flowSeparator } from './render.js';
import type { Style } from './style.js';

/** A line break, and the indentation of the line at `offset`. */
export function marginAt(text: string, offset: number): string {
  return lineBreakAt(text, offset) + indentOf(lineAt(text, offset));
}

/** Whether nothing but a comment follows `offset` on its line. */
function endsLine(text: string, offset: number): boolean {
  const rest = text.slice(offset, lineEnd(text, offset));
  return isBlank(rest) || isComment(rest);
}

/** A comma right after `a:` or an anchor would be read as a part of it. */
const commaAfter = (slot: Slot): string => (slot.kind === 'empty' ? ' ,' : ',');

/** Adds an entry or item before the child at `index`, or else after the last. */
export function addToFlow(
  text: string,
  collection: Slot,
  index: number,
  textAt: (margin?: string) => string,
  style: Style,
): TextChange[] {
  if (!collection.isFlow) throw new Refusal(UNUSUAL_LAYOUT);
  const next = collection.children[index];
  const last = collection.children.at(-1);
  if (!last) return [insertAt(collection.start + 1, textAt())];

  const neighbour = next ?? last;
  const margin = beginsLine(text, neighbour.entryStart) ? marginAt(text, neighbour.entryStart) : undefined;
  const gap = margin ?? flowSeparator(style).slice(1);
  if (next) return [insertAt(startWithComments(text, next.entryStart), `${textAt(margin)},${gap}`)];

  const end = last.comma === undefined ? last.end : last.comma + 1;
  const at = margin !== undefined && endsLine(text, end) ? lineEnd(text, end) : end;
  if (last.comma !== undefined) return [insertAt(at, `${gap}${textAt(margin)},`)];
  return [insertAt(end, commaAfter(last)), insertAt(at, gap + textAt(margin))];
}

/** Removes an entry or item. The comment beside one that only moves stays. */
export function removeFromFlow(text: string, collection: Slot, child: Slot, isMoved: boolean): TextChange[] {
  if (!collection.isFlow) throw new Refusal(UNUSUAL_LAYOUT);
  const previous = collection.children[collection.children.indexOf(child) - 1];
  const end = child.comma === undefined ? child.end : child.comma + 1;

  if (collection.children.length === 1) {
    const rest = text.slice(collection.start + 1, child.entryStart) + text.slice(end, collection.end - 1);
    if (rest.trim() === '') return [deleteRange(collection.start + 1, collection.end - 1)];
  }
  // The last child has no comma of its own, so the one before it goes.
  const comma = child.comma === undefined ? previous?.comma : undefined;
  const commaChanges = comma === undefined ? [] : [deleteRange(comma, comma + 1)];
  const keepsComment = isMoved && commentAfter(text, end) !== '';
  if (beginsLine(text, child.entryStart) && endsLine(text, end) && !keepsComment) {
    return [...commaChanges, deleteRange(lineStart(text, child.entryStart), nextLineStart(text, end))];
  }
  if (comma !== undefined && text.slice(comma + 1, child.entryStart).trim() === '') return [deleteRange(comma, end)];
  const spaces = endsLine(text, end) ? 0 : indentOf(text.slice(end, lineEnd(text, end))).length;
  return [...commaChanges, deleteRange(child.entryStart, end + spaces)];
}
