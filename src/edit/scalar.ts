import { Refusal } from './refusal.js';

// What Go's YAML refuses, or takes for a line break, unless it is escaped.
// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/;

// YAML 1.1's words and base 60 are here because Kubernetes and Helm read the same files.
const KEYWORD = /^(~|null|true|false|y|n|yes|no|on|off|<<|=|[-+]?\.inf|\.nan)$/i;
const NUMBER = /^[-+]?(0[xob][-+]?[\da-f]*|(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|\d+(:[0-5]?\d)+(\.\d*)?)$/i;
const DATE = /^\d{4}-\d\d?-\d\d?($|[Tt ])/;
const BREAKS_PLAIN = /^[\s?:,[\]{}#&*!|>'"%@`]|^-($|\s)|^(---|\.\.\.)|:($|\s)|\s#|\s$|[\n\t]/;

export function canBePlain(text: string, isInFlow: boolean): boolean {
  if (text === '' || NEEDS_ESCAPE.test(text) || BREAKS_PLAIN.test(text)) return false;
  if (isInFlow && /[,[\]{}?:]/.test(text)) return false;
  return !KEYWORD.test(text) && !NUMBER.test(text.replaceAll('_', '')) && !DATE.test(text);
}

/** Valid both as JSON and as YAML. */
export function doubleQuoted(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(new RegExp(NEEDS_ESCAPE, 'g'), escape);
}

export function quoted(text: string, quote: '"' | "'"): string {
  const fitsSingle = !NEEDS_ESCAPE.test(text) && !/[\n\t]/.test(text);
  return quote === "'" && fitsSingle ? `'${text.replaceAll("'", "''")}'` : doubleQuoted(text);
}

/** The header and lines of a literal block that holds exactly this text, if a simple one can. */
export function asLiteral(text: string): { header: string; lines: string[] } | undefined {
  if (NEEDS_ESCAPE.test(text) || /^\s|^$|[ \t]$|[ \t]\n|\n\n$/.test(text)) return undefined;
  return text.endsWith('\n')
    ? { header: '|', lines: text.slice(0, -1).split('\n') }
    : { header: '|-', lines: text.split('\n') };
}

export function assertWritable(value: string | number | boolean | null): void {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Refusal('the new value is not a finite number');
  if (typeof value === 'string' && /\p{Surrogate}/u.test(value)) throw new Refusal('the new text is not valid Unicode');
}
