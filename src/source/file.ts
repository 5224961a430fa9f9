import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { causeOf, UserError } from '../errors.js';
import type { Encoding, SourceFile } from './types.js';

export const MAX_FILE_BYTES = 10_000_000;

const tooLarge = (path: string): UserError => new UserError(`cannot read ${path}: it is larger than the 10 MB limit`);

/** Reads no more than the limit, also from a pipe or a device that has no size. */
function readBounded(descriptor: number, path: string): Buffer {
  const { size } = fstatSync(descriptor);
  if (size > MAX_FILE_BYTES) throw tooLarge(path);
  const chunks: Buffer[] = [];
  for (let total = 0; total <= MAX_FILE_BYTES;) {
    const chunk = Buffer.allocUnsafe(size > total ? size - total : 65_536);
    const count = readSync(descriptor, chunk);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, count));
    total += count;
    if (total === size) return Buffer.concat(chunks);
  }
  throw tooLarge(path);
}

export function readSourceFile(path: string, shownPath: string = path): SourceFile {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return decodeSource(readBounded(descriptor, shownPath), shownPath);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`cannot read ${shownPath}: ${causeOf(error)}`, { cause: error });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function detectEncoding(bytes: Buffer): { encoding: Encoding; bomLength: number } {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { encoding: 'utf8', bomLength: 3 };
  if (first === 0xff && second === 0xfe) return { encoding: 'utf16le', bomLength: 2 };
  if (first === 0xfe && second === 0xff) return { encoding: 'utf16be', bomLength: 2 };
  if (first && third && second === 0 && fourth === 0) return { encoding: 'utf16le', bomLength: 0 };
  if (second && fourth && first === 0 && third === 0) return { encoding: 'utf16be', bomLength: 0 };
  return { encoding: 'utf8', bomLength: 0 };
}

export function decodeSource(content: Uint8Array, path: string): SourceFile {
  if (content.length > MAX_FILE_BYTES) throw tooLarge(path);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const { encoding, bomLength } = detectEncoding(bytes);
  const body = bytes.subarray(bomLength);
  const file = { path, encoding, hasBom: bomLength > 0 };
  if (encoding === 'utf8') return { ...file, text: body.toString('utf8'), isLossy: !isUtf8(body) };

  const isCut = body.length % 2 === 1;
  const units = Buffer.from(isCut ? body.subarray(0, -1) : body);
  const text = (encoding === 'utf16be' ? units.swap16() : units).toString('utf16le');
  return { ...file, text: isCut ? `${text}\ufffd` : text, isLossy: isCut };
}

export function sourceFromText(text: string, path: string): SourceFile {
  if (text.length > MAX_FILE_BYTES) throw tooLarge(path);
  const hasBom = text.startsWith('\ufeff');
  return { path, text: hasBom ? text.slice(1) : text, encoding: 'utf8', hasBom };
}

/** New text for a file, in the file's own encoding. */
export function encodeSource(file: SourceFile, text: string): Buffer {
  const marked = file.hasBom ? `\ufeff${text}` : text;
  if (file.encoding === 'utf8') return Buffer.from(marked, 'utf8');
  const bytes = Buffer.from(marked, 'utf16le');
  return file.encoding === 'utf16be' ? bytes.swap16() : bytes;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (starts === undefined) {
    starts = [0];
    for (const match of file.text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

/** Line and column count from 1; a column is a UTF-16 unit, as in editors and SARIF. */
export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** The offsets of a line, without its line end. */
export function lineRange(file: SourceFile, line: number): { start: number; end: number } {
  const starts = lineStarts(file);
  const start = starts[line - 1] ?? file.text.length;
  let end = starts[line] ?? file.text.length;
  while (end > start && (file.text[end - 1] === '\n' || file.text[end - 1] === '\r')) end--;
  return { start, end };
}
