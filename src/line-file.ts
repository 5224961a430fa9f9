import { openSync, readSync } from 'node:fs';
import { causeOf, UserError } from './errors.js';

// A file of the build with lines of JSON, of which a run parses only those that it needs. It starts with the length of
// an index, whose lines are `name <tab> start <tab> length`. The index is searched as text, which is quicker than
// parsing it.

/** Where a line is, in bytes after the index. */
export type Extent = readonly [start: number, length: number];

export interface LineFile {
  /** Undefined where no line has that name. */
  readonly named: (name: string) => unknown;
  readonly at: (extent: Extent) => unknown;
}

const LENGTH_WIDTH = 10;

/** `unnamed` are lines that come first, and are found by their extents. A name has no tab or line end. */
export function serializeLines(named: Iterable<readonly [string, unknown]>, unnamed = ''): string {
  let index = '\n';
  let body = unnamed;
  let start = Buffer.byteLength(unnamed);
  for (const [name, value] of named) {
    const line = `${JSON.stringify(value)}\n`;
    index += `${name}\t${start}\t${Buffer.byteLength(line)}\n`;
    start += Buffer.byteLength(line);
    body += line;
  }
  return String(Buffer.byteLength(index)).padEnd(LENGTH_WIDTH) + index + body;
}

export function openLines(path: string): LineFile {
  // Kept open, so that a long-running process reads one file to the end even if otelcfg is upgraded under it.
  const descriptor = open(path);
  let buffer = Buffer.allocUnsafe(1 << 15);
  const read = (start: number, length: number): string => {
    if (length > buffer.length) buffer = Buffer.allocUnsafe(length);
    return buffer.toString('utf8', 0, readSync(descriptor, buffer, 0, length, start));
  };
  const indexLength = Number(read(0, LENGTH_WIDTH));
  const index = read(LENGTH_WIDTH, indexLength);
  const line = (start: number, length: number): unknown => JSON.parse(read(LENGTH_WIDTH + indexLength + start, length));

  const parsed = new Map<string, unknown>();
  return {
    at: (extent) => line(extent[0], extent[1]),
    named(name) {
      if (parsed.has(name)) return parsed.get(name);
      const entry = index.indexOf(`\n${name}\t`) + 1;
      if (entry === 0) return undefined;
      const fields = index.slice(entry, index.indexOf('\n', entry)).split('\t');
      const value = line(Number(fields[1]), Number(fields[2]));
      parsed.set(name, value);
      return value;
    },
  };
}

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error)}. Reinstall otelcfg, or run its build`);
  }
}
