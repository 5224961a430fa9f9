import { printable } from '../text/escape.js';

/** The most characters of a line that are shown, and how many of them come before the finding. */
const WINDOW = 120;
const LEAD_IN = 40;
const TAB = '    ';

/** A line as a terminal shows it, cut into the finding and the text on either side. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** `start` and `end` are offsets into the line. A long line is cut down to the part round `start`. */
export function excerptOf(line: string, start: number, end: number): Excerpt {
  const text = line.trimEnd().padEnd(Math.min(start, line.length));
  const from = wholeCharacter(text, Math.max(0, Math.min(start - LEAD_IN, text.length - WINDOW)));
  const to = wholeCharacter(text, Math.min(text.length, from + WINDOW));
  const markEnd = Math.min(Math.max(start, end), to);
  const show = (left: number, right: number) => printable(text.slice(left, right)).replaceAll('\t', TAB);
  return {
    before: (from > 0 ? '…' : '') + show(from, start),
    marked: show(start, markEnd),
    after: show(markEnd, to) + (to < text.length ? '…' : ''),
  };
}

/** Moves an offset that would split a surrogate pair to the pair's start. */
function wholeCharacter(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** The number of terminal cells that the text fills. */
export async function widthOf(text: string): Promise<number> {
  if (/^[ -~]*$/.test(text)) return text.length;
  // Its Unicode patterns take milliseconds to compile, and few lines need them.
  const { default: stringWidth } = await import('fast-string-width');
  return stringWidth(text);
}
