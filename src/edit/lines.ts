export interface TextChange {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insertAt = (offset: number, text: string): TextChange => ({ start: offset, end: offset, text });
export const deleteRange = (start: number, end: number): TextChange => ({ start, end, text: '' });

/** The changes must not overlap. Those at one offset keep their order. */
export function applyChanges(text: string, changes: readonly TextChange[]): string {
  let result = '';
  let position = 0;
  for (const change of changes.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    result += text.slice(position, change.start) + change.text;
    position = change.end;
  }
  return result + text.slice(position);
}

const isBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isBreak(text[offset - 1])) offset--;
  return offset;
}

/** Where the line's break begins, or the text ends. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isBreak(text[offset])) offset++;
  return offset;
}

export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** Where the break before this line begins. */
export function previousLineEnd(text: string, offset: number): number {
  const start = lineStart(text, offset);
  return Math.max(0, start - (text.endsWith('\r\n', start) ? 2 : 1));
}

export const columnOf = (text: string, offset: number): number => offset - lineStart(text, offset);
export const lineAt = (text: string, offset: number): string =>
  text.slice(lineStart(text, offset), lineEnd(text, offset));
export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';
export const isBlank = (line: string): boolean => indentOf(line).length === line.length;
export const isComment = (line: string): boolean => line[indentOf(line).length] === '#';
export const beginsLine = (text: string, offset: number): boolean =>
  isBlank(text.slice(lineStart(text, offset), offset));
export const splitLines = (text: string): string[] => text.split(/\r\n|\r|\n/);

/** The line break in use at this offset. */
export function lineBreakAt(text: string, offset: number): string {
  const end = lineEnd(text, offset);
  const at = end < text.length ? end : previousLineEnd(text, offset);
  return text.startsWith('\r\n', at) ? '\r\n' : text[at] === '\r' ? '\r' : '\n';
}

/** The comment that follows `offset` on its line, with the space before it. */
export function commentAfter(text: string, offset: number): string {
  const rest = text.slice(offset, lineEnd(text, offset));
  return isComment(rest) ? rest : '';
}

/** Where the comment lines begin that stand directly above `offset`, in its column. */
export function startWithComments(text: string, offset: number): number {
  const column = columnOf(text, offset);
  let start = offset;
  while (beginsLine(text, start) && lineStart(text, start) > 0) {
    const above = previousLineEnd(text, start);
    const line = lineAt(text, above);
    if (!isComment(line) || indentOf(line).length !== column) break;
    start = lineStart(text, above) + column;
  }
  return start;
}

export function hasBlankLineAbove(text: string, offset: number): boolean {
  return (
    beginsLine(text, offset) && lineStart(text, offset) > 0 && isBlank(lineAt(text, previousLineEnd(text, offset)))
  );
}
