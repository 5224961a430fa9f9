import { UserError } from '../errors.js';
import { positionAt } from '../source/file.js';
import type { SourceFile } from '../source/types.js';

const SKIPPED = /(?:\s+|#.*)*/y;
const ASSIGNMENT = /(?:export[ \t]+)?([A-Za-z_][\w.-]*)[ \t]*(?:=(?:[ \t]*(?=['"]))?|(?=[\r\n]|$))/y;
const QUOTED = /(?:'([^']*)'|"((?:[^"\\]|\\[^])*)")[ \t]*(?:#.*)?(?=[\r\n]|$)/y;
const BARE = /(?!['"]).*/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', $: '$' };

/**
 * Reads `NAME=value` lines as Compose and dotenv do, with `export`, quotes and comments. A name with no `=`, and a
 * value that is built from other variables, stay unknown.
 */
export function parseEnvFile(file: SourceFile): Record<string, string> {
  const values = new Map<string, string>();
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(file.text);
    if (match !== null) offset = pattern.lastIndex;
    return match;
  };
  const fail = (cause: string): never => {
    throw new UserError(`${file.path}:${positionAt(file, offset).line}: ${cause}`);
  };

  if (file.isLossy) {
    offset = file.text.indexOf('\ufffd');
    fail('this line is not valid Unicode text: save the file as UTF-8');
  }
  for (take(SKIPPED); offset < file.text.length; take(SKIPPED)) {
    const [assignment, name = ''] = take(ASSIGNMENT) ?? fail('expected NAME=value');
    values.delete(name);
    if (!assignment.includes('=')) continue;
    const [whole, single, double] = take(QUOTED) ?? take(BARE) ?? fail('this quote is not closed at the end of a line');
    const raw = single ?? double ?? whole.replace(/[ \t]#.*/, '').trim();
    if (single === undefined && /(?<!\\)\$[{A-Za-z_]/.test(raw)) continue;
    const value = double?.replace(/\\(.)/g, (escape, letter: string) => ESCAPES[letter] ?? escape) ?? raw;
    values.set(name, value.replaceAll('\r\n', '\n'));
  }
  return Object.fromEntries(values);
}
