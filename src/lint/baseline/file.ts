import { UserError } from '../../errors.js';
import type { SourceFile } from '../../source/types.js';

/** Findings that are known: so many of one rule, at one path of one file. */
export interface Entry {
  /** From the baseline's folder, with forward slashes. */
  readonly file: string;
  readonly rule: string;
  /** With `*` for each index of a list. */
  readonly path: string;
  readonly count: number;
}

const VERSION = 1;

export const keyOf = ({ file, rule, path }: Omit<Entry, 'count'>): string => [file, rule, path].join('\0');

function isEntry(value: unknown): value is Entry {
  const { file, rule, path, count } = (value ?? {}) as Record<string, unknown>;
  return [file, rule, path].every((text) => typeof text === 'string') && Number.isInteger(count) && Number(count) > 0;
}

export function parseBaseline({ path, text }: SourceFile): Entry[] {
  const refuse = (reason: string): never => {
    throw new UserError(`${path} is not a baseline: ${reason}`);
  };
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch {
    refuse(
      /^<{7} /m.test(text)
        ? 'it has an unresolved merge conflict'
        : text.trim() === ''
          ? 'it is empty'
          : 'it is not valid JSON',
    );
  }
  const { version, entries } = (content ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) {
    throw new UserError(
      `${path} is a baseline of format ${version}, and this otelcfg reads format ${VERSION}: upgrade it`,
    );
  }
  if (version !== VERSION || !Array.isArray(entries))
    return refuse(`it needs "version": ${VERSION} and a list of "entries"`);
  return entries.map((entry: unknown, index) =>
    isEntry(entry) ? entry : refuse(`entry ${index + 1} needs a "file", a "rule", a "path" and a "count" above 0`),
  );
}

/** Sorted, with an entry on each line, so that changes merge and review well. */
export function formatBaseline(entries: readonly Entry[]): string {
  const lines = entries
    .toSorted((left, right) => (keyOf(left) < keyOf(right) ? -1 : 1))
    .map(({ file, rule, path, count }) => `\n    ${JSON.stringify({ file, rule, path, count })}`);
  return `{\n  "version": ${VERSION},\n  "entries": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]\n}\n`;
}
