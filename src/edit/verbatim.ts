import { entryEnd } from './block.js';
import { slotsIn, type Slot } from './layout.js';
import { columnOf, indentOf, lineAt, splitLines, startWithComments } from './lines.js';
import { Refusal, UNUSUAL_LAYOUT } from './refusal.js';
import { flowSeparator, scalarText, Verbatim } from './render.js';
import { canBePlain } from './scalar.js';
import type { Style } from './style.js';

const outdented = (lines: readonly string[], columns: number): string[] =>
  lines.map((line) => line.slice(Math.min(columns, indentOf(line).length)));

/** A block-style value between brackets. Scalars stay as they are written where they can, so `1.0` stays a float. */
function inBrackets(text: string, slot: Slot, style: Style): string {
  if (slot.kind === 'empty') return 'null';
  if (slot.kind === 'map' || slot.kind === 'list') {
    const parts = slot.children.map(
      (child) => (child.key ? `${scalarText(child.key.text, style, true)}: ` : '') + inBrackets(text, child, style),
    );
    return slot.kind === 'map' ? `{${parts.join(flowSeparator(style))}}` : `[${parts.join(flowSeparator(style))}]`;
  }
  const written = text.slice(slot.start, slot.end);
  const needsQuotes = slot.style === 'plain' && canBePlain(slot.text, false) && !canBePlain(slot.text, true);
  return needsQuotes || /[\r\n]/.test(written) ? scalarText(slot.text, style, true) : written;
}

/** Whether the text from `start` to `end` holds a `#` that is in no key or scalar of the slot. */
function hasComments(text: string, slot: Slot, start: number, end: number): boolean {
  const hashes = (from: number, to: number): number => text.slice(from, to).split('#').length - 1;
  let count = hashes(start, end);
  for (const { key, kind, block, start: from, end: to } of slotsIn(slot)) {
    if (key) count -= hashes(key.start, key.end);
    if (kind === 'scalar') count -= hashes(block?.start ?? from, to);
  }
  return count > 0;
}

/** An entry's value and comments, ready to be written elsewhere. */
export function verbatimOf(text: string, slot: Slot, style: Style, withCommentsAbove: boolean): Verbatim {
  if (slot.indicatorEnd === undefined) throw new Refusal(UNUSUAL_LAYOUT);
  if (slot.isInFlow) {
    const written = text.slice(slot.indicatorEnd, slot.end).trim() || 'null';
    const lines = outdented(splitLines(written), indentOf(lineAt(text, slot.entryStart)).length);
    const body = lines.slice(1).map((line) => `  ${line}`);
    return new Verbatim({ head: ` ${lines[0]}`, body }, [], lines.join('\n'));
  }

  const column = columnOf(text, slot.entryStart);
  const start = withCommentsAbove ? startWithComments(text, slot.entryStart) : slot.entryStart;
  const end = entryEnd(text, slot);
  const [head = '', ...body] = splitLines(text.slice(slot.indicatorEnd, end));
  const comments = outdented(splitLines(text.slice(start, slot.entryStart)).slice(0, -1), column);
  const hasProperties = [...slotsIn(slot)].some(({ anchor, tagStart }) => (anchor ?? tagStart) !== undefined);
  const flow = hasProperties || hasComments(text, slot, start, end) ? undefined : inBrackets(text, slot, style);
  return new Verbatim({ head, body: outdented(body, column) }, comments, flow);
}
