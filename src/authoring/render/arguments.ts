import { UserError } from '../../errors.js';
import type { Declaration } from '../../integrations/declarations.js';
import { configText, splitArgumentText } from '../../integrations/text.js';
import type { Json } from '../../source/types.js';

/** Text from the command line as a config has to write it. */
export const argumentText = (text: string): string => configText(splitArgumentText(text));

/** The items of `a,b` or `[a, b]`. A comma inside brackets belongs to its item, as in the glob `*.{log,txt}`. */
export function splitList(text: string): string[] {
  const items: string[] = [];
  const inner = /^\[([^[\]]*)\]$/.exec(text)?.[1];
  let [item, depth] = ['', 0];
  for (const character of inner ?? text) {
    if ('{[('.includes(character)) depth++;
    if ('}])'.includes(character)) depth = Math.max(0, depth - 1);
    if (character !== ',' || depth > 0) item += character;
    else [item] = ['', items.push(item)];
  }
  const unquote = (each: string): string => (inner === undefined ? each : each.replace(/^(["'])(.*)\1$/s, '$2'));
  return [...items, item].map((each) => unquote(each.trim())).filter((each) => each !== '');
}

/** A number or a boolean, where that prints as the same text again. */
export function scalarOf(text: string): Json {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?\d{1,15}(\.\d{1,15})?$/.test(text) && (text.includes('.') || String(Number(text)) === text)
    ? Number(text)
    : argumentText(text);
}

function valueOf(name: string, texts: readonly string[], declaration: Declaration | undefined): Json {
  const { type, isSecret } = declaration ?? {};
  if (type === 'list' || (type === undefined && texts.length > 1)) return texts.flatMap(splitList).map(argumentText);
  if (type === 'map') return Object.fromEntries(texts.map((pair) => entryOf(name, pair)));
  const [text = '', second] = texts;
  if (second !== undefined) throw new UserError(`--param ${name} is given twice, and takes one value`);
  return type === 'string' || type === 'duration' || isSecret ? argumentText(text) : scalarOf(text);
}

function entryOf(name: string, pair: string): [string, Json] {
  const [, key, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (key === undefined) throw new UserError(`${name} is a map: give each entry as --param ${name}=KEY=VALUE`);
  return [key, argumentText(value)];
}

/** The values of `--param name=value` flags. The parameter's type decides what a text becomes, and YAML never does. */
export function parameterValues(
  flags: readonly string[],
  known: ReadonlyMap<string, Declaration>,
): Record<string, Json> {
  const texts = new Map<string, string[]>();
  for (const flag of flags) {
    // The flag is not repeated in the message: it may hold a secret.
    const [, name, text = ''] = /^([^=:\s]+)=(.*)$/s.exec(flag) ?? [];
    if (name === undefined) throw new UserError('--param takes NAME=VALUE, as in --param endpoint=localhost:6379');
    texts.set(name, [...(texts.get(name) ?? []), text]);
  }
  return Object.fromEntries([...texts].map(([name, given]) => [name, valueOf(name, given, known.get(name))]));
}
