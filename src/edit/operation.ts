import type { Json } from '../source/types.js';
import { addToBlock, removeFromBlock, replaceInBlock } from './block.js';
import { addToFlow, marginAt, removeFromFlow } from './flow.js';
import type { Address, Slot } from './layout.js';
import { insertAt, lineEnd, lineStart, type TextChange } from './lines.js';
import { Refusal, UNUSUAL_LAYOUT } from './refusal.js';
import {
  entryLines,
  flowEntry,
  flowText,
  isScalar,
  itemLines,
  nested,
  scalarText,
  type RenderStyle,
  type Value,
} from './render.js';
import { filled } from './reshape.js';
import { assertWritable, quoted } from './scalar.js';
import type { Style } from './style.js';
import { verbatimOf } from './verbatim.js';
import type { WrittenFile } from './written-file.js';

/** One step of an edit. It names its place by address, so it still applies after other steps have changed the text. */
export type Operation =
  | { readonly op: 'set'; readonly at: Address; readonly value: Value }
  /** The first half of a move. The second is a `remove`, unless `at` is below `from`. */
  | { readonly op: 'copy'; readonly at: Address; readonly from: Address }
  | { readonly op: 'reshape'; readonly at: Address; readonly value: Json }
  | { readonly op: 'remove'; readonly at: Address; readonly isMoved?: boolean }
  | { readonly op: 'rename'; readonly at: Address; readonly to: string }
  /** The last step of `at` is the index that the new item takes. */
  | { readonly op: 'insert'; readonly at: Address; readonly value: Value };

export interface Plan {
  readonly changes: readonly TextChange[];
  /** The text that the changes depend on. Plans whose reaches do not touch can be applied together. */
  readonly reach: { readonly start: number; readonly end: number };
}

export const isWithin = (address: Address, outer: Address): boolean =>
  outer.every((step, index) => address[index] === step);

function styleFor(file: WrittenFile, slot: Slot): RenderStyle {
  return { ...file.styleAt(slot), continuation: `${marginAt(file.text, slot.start)}    ` };
}

/** Keeps the quotes that the old text had. */
function scalarLike(written: string | undefined, value: Value, slot: Slot, style: Style): string {
  if (!isScalar(value)) throw new Refusal(UNUSUAL_LAYOUT);
  assertWritable(value);
  const keepsQuotes = typeof value === 'string' && (written === '"' || written === "'");
  return keepsQuotes ? quoted(value, written) : scalarText(value, style, slot.isInFlow);
}

function replace(file: WrittenFile, slot: Slot, value: Value, isWrapped = false): TextChange[] {
  const { text } = file;
  const style = styleFor(file, slot);
  const inPlace = (replacement: string): TextChange[] => {
    if (slot.kind === 'empty') return [insertAt(slot.start, `${slot.indicatorEnd ? '' : ':'} ${replacement}`)];
    const hasTagLast = slot.tagStart !== undefined && !text.slice(slot.tagStart, slot.start).includes('&');
    return [{ start: hasTagLast ? slot.tagStart : slot.start, end: slot.end, text: replacement }];
  };

  const isInlineScalar = slot.kind === 'scalar' && !slot.block;
  const fitsInline = isScalar(value) && (slot.isInFlow || (value !== null && !String(value).includes('\n')));
  if (isInlineScalar && fitsInline) return inPlace(scalarLike(text[slot.start], value, slot, style));
  if (slot.isInFlow || style.jsonIndent !== undefined) {
    return inPlace(flowText(value, style, style.jsonIndent ? marginAt(text, slot.start) : undefined));
  }
  return replaceInBlock(text, slot, value, style, isWrapped);
}

/** Adds an entry, or an item where there is no key. */
function add(file: WrittenFile, collection: Slot, index: number, key: string | undefined, value: Value): TextChange[] {
  const { text } = file;
  const style = styleFor(file, collection);
  const isBare = collection.children.length === 0 && !text.slice(collection.start, collection.end).includes('#');
  const staysInBrackets = key === undefined && isScalar(value) && style.jsonIndent === undefined;
  if (isBare && !staysInBrackets) return replace(file, collection, key === undefined ? [value] : { [key]: value });
  if (collection.isFlow || collection.isInFlow) {
    const textAt = (margin?: string): string =>
      key === undefined ? flowText(value, style, margin) : flowEntry(key, value, style, margin);
    return addToFlow(text, collection, index, textAt, style);
  }
  const linesIn = (here: Style): string[] =>
    key === undefined ? itemLines(value, here) : entryLines(key, value, here);
  return addToBlock(text, collection, index, linesIn, style);
}

function set(file: WrittenFile, slot: Slot, missing: Address, value: Value): TextChange[] {
  const [key, ...rest] = missing;
  if (key === undefined || slot.kind !== 'map') return replace(file, slot, nested(missing, value));
  return add(file, slot, slot.children.length, String(key), nested(rest, value));
}

function existing(file: WrittenFile, address: Address): Slot {
  const { slot, missing } = file.reach(address);
  if (missing.length > 0) throw new Refusal(UNUSUAL_LAYOUT);
  return slot;
}

export function plan(file: WrittenFile, operation: Operation): Plan {
  const { text } = file;
  const within = (slot: Slot, changes: readonly TextChange[]): Plan => {
    const start = Math.min(lineStart(text, slot.entryStart), ...changes.map((change) => change.start));
    const end = Math.max(lineEnd(text, slot.end), ...changes.map((change) => change.end));
    return { changes, reach: { start, end } };
  };

  switch (operation.op) {
    case 'set': {
      const { slot, missing } = file.reach(operation.at);
      return within(slot, set(file, slot, missing, operation.value));
    }
    case 'copy': {
      const source = existing(file, operation.from);
      const wrapsItself = isWithin(operation.at, operation.from);
      const value = verbatimOf(text, source, file.styleAt(source), !wrapsItself);
      if (wrapsItself)
        return within(source, replace(file, source, nested(operation.at.slice(operation.from.length), value), true));
      const { slot, missing } = file.reach(operation.at);
      return within(slot, set(file, slot, missing, value));
    }
    case 'reshape': {
      const slot = existing(file, operation.at);
      const value = filled(operation.value, (key) =>
        verbatimOf(text, existing(file, [...operation.at, key]), file.styleAt(slot), true),
      );
      return within(slot, replace(file, slot, value));
    }
    case 'insert': {
      const list = existing(file, operation.at.slice(0, -1));
      return within(list, add(file, list, Number(operation.at.at(-1)), undefined, operation.value));
    }
    case 'rename': {
      const slot = existing(file, operation.at);
      if (!slot.key) throw new Refusal(UNUSUAL_LAYOUT);
      const { start, end } = slot.key;
      const key = scalarLike(text[start], operation.to, slot, file.styleAt(slot));
      return { changes: [{ start, end, text: key }], reach: { start, end } };
    }
    case 'remove': {
      const [slot, parent] = [existing(file, operation.at), existing(file, operation.at.slice(0, -1))];
      if (slot.isInFlow) return within(parent, removeFromFlow(text, parent, slot, operation.isMoved ?? false));
      const changes = removeFromBlock(text, parent, slot, operation.isMoved ?? false);
      // Only the removal of the first child can leave the collection empty.
      return within(parent.children[0] === slot ? parent : slot, changes);
    }
  }
}
