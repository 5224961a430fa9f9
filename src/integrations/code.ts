/** Keeps a parameter a value where it stands in OTTL or in an expr expression. Both write strings as Go does. */
import type { CheckUse } from '../catalog/types.js';
import type { Setting } from '../config/setting.js';
import { quoteString } from '../languages/ottl/strings.js';

const LANGUAGE_CHECKS = ['ottl', 'expr', 'stanza-expr', 'endpoint-rule'];
const CODE_KEY = /^(\w+_)?(statement|condition)s?$/;

function reaches({ use, at }: CheckUse, below: readonly string[]): boolean {
  const isPrefix = (path: unknown): boolean =>
    String(path)
      .split('::')
      .every((key, index) => key === '*' || key === below[index]);
  return LANGUAGE_CHECKS.includes(use) && (at === undefined || [at].flat().some(isPrefix));
}

/** Whether a string is code: by its schema, or by its key where the catalog does not know the component. */
export function holdsCode(setting: Setting): boolean {
  const holder = setting.parent?.node?.kind === 'list' ? setting.parent : setting;
  if (CODE_KEY.test(holder.key)) return true;
  const below: string[] = [];
  for (let at: Setting | undefined = setting; at !== undefined; below.unshift(at.key), at = at.parent) {
    if (at.schema.checks?.some((check) => reaches(check, below))) return true;
  }
  return false;
}

/** Where a text leaves off: outside any string, inside one with this quote, or just after a backslash in one. */
export type Position = 'code' | '"' | "'" | '`' | 'escape';

export function positionAfter(code: string): Position {
  let quote: '"' | "'" | '`' | undefined;
  for (let index = 0; index < code.length; index++) {
    const character = code[index];
    if (quote === undefined) {
      if (character === '"' || character === "'" || character === '`') quote = character;
    } else if (character === quote) quote = undefined;
    else if (character === '\\' && quote !== '`' && ++index === code.length) return 'escape';
  }
  return quote ?? 'code';
}

const ONE_VALUE = /^(-?\d+(\.\d+)?|"([^"\\]|\\.)*"|[A-Za-z_][\w.]*(\["[^"\\]*"\]|\[\d+\])*)$/;

/** The text to write so that a value stays one at this position. Undefined where there is none. */
export function asValueAt(position: Position, text: string): string | undefined {
  if (position === 'code') return ONE_VALUE.test(text) ? text : undefined;
  if (position === 'escape') return undefined;
  if (position === '`') return text.includes('`') ? undefined : text;
  const escaped = quoteString(text).slice(1, -1);
  return position === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll("'", "\\'");
}
