/** Text changes in block-style YAML. */
import { finalBlockScalar, type Slot } from './layout.js';
import {
  beginsLine,
  columnOf,
  commentAfter,
  deleteRange,
  hasBlankLineAbove,
  indentOf,
  insertAt,
  isBlank,
  isComment,
  lineAt,
  lineBreakAt,
  lineEnd,
  lineStart,
  nextLineStart,
  previousLineEnd,
  startWithComments,
  type TextChange,
} from './lines.js';
import { Refusal, UNUSUAL_LAYOUT } from './refusal.js';
import { blockText, documentLines, indented, type RenderStyle, type Value } from './render.js';
import type { Style } from './style.js';

/** Lines to put at the end of another line. */
function following(text: string, offset: number, lines: readonly string[], column: number): string {
  const lineBreak = lineBreakAt(text, offset);
  return indented(lines, column)
    .map((line) => lineBreak + line)
    .join('');
}

/** The style for new text in `column` that ends at `end`. */
function styleBefore(text: string, end: number, column: number, style: Style): RenderStyle {
  let allowsLiteral = end < text.length;
  for (let at = nextLineStart(text, end); allowsLiteral && at < text.length; at = nextLineStart(text, at)) {
    const line = lineAt(text, at);
    allowsLiteral = indentOf(line).length <= column;
    if (!isBlank(line)) break;
  }
  return { ...style, allowsLiteral };
}

/** The end of an entry's last line, counting the comments below it that are indented as a part of it. */
export function entryEnd(text: string, slot: Slot): number {
  const column = columnOf(text, slot.entryStart);
  let end = lineEnd(text, slot.end);
  for (let at = nextLineStart(text, end); at < text.length; at = nextLineStart(text, at)) {
    const line = lineAt(text, at);
    if (!isComment(line) || indentOf(line).length <= column) break;
    end = lineEnd(text, at);
  }
  return end;
}

function replaceRoot(text: string, root: Slot, value: Value, style: Style): TextChange[] {
  const end = lineEnd(text, root.end);
  const column = indentOf(lineAt(text, root.start)).length;
  const lines = documentLines(value, { ...style, allowsLiteral: false });
  const added = following(text, end, lines, column);
  const comment = root.children.length > 0 && !root.isFlow ? '' : commentAfter(text, root.end);
  return [{ start: root.start, end, text: (beginsLine(text, root.start) ? added.trimStart() : added) + comment }];
}

/** Replaces a value. Its anchor and the comment on its key's line stay, unless the new value wraps them. */
export function replaceInBlock(text: string, slot: Slot, value: Value, style: Style, isWrapped: boolean): TextChange[] {
  if (slot.isRoot) return replaceRoot(text, slot, value, style);
  if (slot.indicatorEnd === undefined) throw new Refusal(UNUSUAL_LAYOUT);

  const column = columnOf(text, slot.entryStart);
  const isBlockCollection = slot.children.length > 0 && !slot.isFlow;
  const end = isBlockCollection ? entryEnd(text, slot) : lineEnd(text, slot.end);
  const valueEnd = slot.block ? slot.start + slot.block.header.length : slot.end;
  const oldComment = commentAfter(text, slot.prefixEnd) || (isBlockCollection ? '' : commentAfter(text, valueEnd));
  const comment = isWrapped ? '' : oldComment;
  // After `- &anchor`, a map must begin on a new line, or the anchor would be its first key's.
  const newStyle = styleBefore(text, end, column, slot.key ? style : { ...style, listIndent: 2 });
  const { head, body } = blockText(value, newStyle, slot.key || slot.anchor ? 'key' : 'dash');
  const anchor = slot.anchor === undefined || isWrapped ? '' : ` &${slot.anchor}`;
  return [{ start: slot.indicatorEnd, end, text: anchor + head + comment + following(text, end, body, column) }];
}

/** Adds an entry or item before the child at `index`, or else after the last. */
export function addToBlock(
  text: string,
  collection: Slot,
  index: number,
  linesIn: (style: RenderStyle) => string[],
  style: Style,
): TextChange[] {
  const { children } = collection;
  const [first, previous, last] = [children[0], children[index - 1], children.at(-1)];
  if (!first || !last) throw new Refusal(UNUSUAL_LAYOUT);
  const column = columnOf(text, first.entryStart);
  const isSpaced = last !== first && hasBlankLineAbove(text, startWithComments(text, last.entryStart));

  if (!previous) {
    const start = startWithComments(text, first.entryStart);
    const lines = [...linesIn({ ...style, allowsLiteral: true }), ...(isSpaced ? [''] : [])];
    const margin = lineBreakAt(text, start) + ' '.repeat(column);
    return [insertAt(start, following(text, start, lines, column).trimStart() + margin)];
  }

  const end = entryEnd(text, previous);
  const scalar = finalBlockScalar(previous);
  const header = scalar?.block?.header ?? '';
  const lines = [...(isSpaced && !header.includes('+') ? [''] : []), ...linesIn(styleBefore(text, end, column, style))];
  const changes = [insertAt(end, following(text, end, lines, column))];
  if (scalar?.end === text.length && !header.includes('-')) {
    // It gains a line break that was not part of its value.
    changes.push({ start: scalar.start, end: scalar.start + header.length, text: `${header.replace('+', '')}-` });
  }
  return changes;
}

function deleteLines(text: string, child: Slot, from: number, previous: Slot | undefined): TextChange {
  let end = entryEnd(text, child);
  const headerAbove = previous && finalBlockScalar(previous)?.block?.header;
  const isAfterBlockScalar = headerAbove !== undefined;
  // Blank lines would become a part of a `|+` block above.
  while (headerAbove?.includes('+') && nextLineStart(text, end) < text.length) {
    if (!isBlank(lineAt(text, nextLineStart(text, end)))) break;
    end = lineEnd(text, nextLineStart(text, end));
  }
  // A blank line that set the entry apart goes with it, unless it still sets the next one apart.
  const takesBlankAbove =
    hasBlankLineAbove(text, from) && !isAfterBlockScalar && isBlank(lineAt(text, nextLineStart(text, end)));
  const start = lineStart(text, takesBlankAbove ? previousLineEnd(text, from) : from);
  if (end === text.length) return deleteRange(isAfterBlockScalar ? start : previousLineEnd(text, start), end);
  return deleteRange(start, nextLineStart(text, end));
}

/** Removes an entry or item. The comments above it stay, unless they move with it. */
export function removeFromBlock(text: string, collection: Slot, child: Slot, withComments: boolean): TextChange[] {
  const from = withComments ? startWithComments(text, child.entryStart) : child.entryStart;
  const previous = collection.children[collection.children.indexOf(child) - 1];
  const ownsLine = beginsLine(text, from);

  if (collection.children.length === 1) {
    const empty = collection.kind === 'map' ? '{}' : '[]';
    if (!ownsLine || collection.isRoot) return [{ start: from, end: entryEnd(text, child), text: empty }];
    return [insertAt(collection.prefixEnd, ` ${empty}`), deleteLines(text, child, from, undefined)];
  }
  if (ownsLine) return [deleteLines(text, child, from, previous)];

  // The first entry of `- a: 1` shares the dash's line: what follows moves up.
  let next = entryEnd(text, child);
  while (/\s/.test(text[next] ?? '')) next++;
  return [deleteRange(from, next)];
}
