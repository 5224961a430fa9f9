/** New YAML with comments. */
import { blockText, documentLines, type Value, Verbatim } from '../edit/render.js';
import { DEFAULT_STYLE } from '../edit/style.js';
import { printableLine } from '../text/escape.js';

export type { Value };
export type Block = Readonly<Record<string, Value>>;

const STYLE = { ...DEFAULT_STYLE, allowsLiteral: true };

const commentLines = (text: string): string[] => text.split('\n').map((line) => `# ${printableLine(line)}`.trimEnd());

function withLinesAbove(lines: readonly string[], value: Value): Value {
  const own = value instanceof Verbatim ? value.commentsAbove : [];
  return new Verbatim(blockText(value, STYLE, 'key'), [...lines, ...own], undefined);
}

/** The value of a map's entry, with a comment above its key. */
export const commented = (comment: string | undefined, value: Value): Value =>
  comment === undefined ? value : withLinesAbove(commentLines(comment), value);

/** A null that is spelt out. */
export const explicitNull = (): Value => new Verbatim({ head: ' null', body: [] }, [], 'null');

/** The same block with an empty line between its entries. */
export const spaced = (block: Block): Block =>
  Object.fromEntries(
    Object.entries(block).map(([key, value], index) => [key, index ? withLinesAbove([''], value) : value]),
  );

/** The block without the entries that are undefined. */
export const present = (block: Readonly<Record<string, Value | undefined>>): Block =>
  Object.fromEntries(Object.entries(block).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));

export function documentText(root: Block, heading?: string): string {
  return [...(heading === undefined ? [] : [...commentLines(heading), '']), ...documentLines(root, STYLE), ''].join(
    '\n',
  );
}
