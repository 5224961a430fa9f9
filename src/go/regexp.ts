import { createRequire } from 'node:module';
import type { RE2JS } from 're2js';
import { groupsOfPlainRegexp, type RegexpGroups } from './plain-regexp.js';
import { foreignClassIn, forEngine, writtenName } from './regexp-dialect.js';

type Re2Module = typeof import('re2js');
let re2: Re2Module | undefined;

// Required on first use: most configs hold no pattern, and loading the engine costs start-up time.
const engine = (): Re2Module => (re2 ??= createRequire(import.meta.url)('re2js') as Re2Module);

/** A pattern that Go's `regexp.Compile` refuses. */
export class RegexpError extends Error {
  constructor(
    /** Go's name for the fault, such as "missing closing )". */
    readonly reason: string,
    /** The part of the pattern that is at fault. */
    readonly fragment: string,
  ) {
    super(fragment === '' ? reason : `${reason}: ${fragment}`);
  }
}

const CACHE_SIZE = 2000;
const compiled = new Map<string, RE2JS | RegexpError>();

/** The name and number of each named group, in order. A name can stand more than once. */
export const namedGroupsOf = (regexp: RE2JS): [name: string, group: number][] =>
  Object.entries(regexp.namedGroups() as Record<string, number>)
    .map(([name, group]): [string, number] => [writtenName(name), group])
    .sort(([, left], [, right]) => left - right);

function compile(pattern: string): RE2JS | RegexpError {
  const { RE2JS, RE2JSException, RE2JSSyntaxException } = engine();
  const foreign = foreignClassIn(pattern);
  if (foreign !== undefined) return new RegexpError('unknown Unicode class', foreign);
  try {
    return RE2JS.compile(forEngine(pattern));
  } catch (error) {
    if (error instanceof RE2JSSyntaxException) return new RegexpError(error.getDescription(), error.getPattern() ?? '');
    if (error instanceof RE2JSException) return new RegexpError(error.message, '');
    throw error;
  }
}

/** A user's pattern as Go reads it, or why Go refuses it. Matching takes linear time. */
export function tryRegexp(pattern: string): RE2JS | RegexpError {
  let result = compiled.get(pattern);
  if (result === undefined) {
    if (compiled.size >= CACHE_SIZE) compiled.clear();
    compiled.set(pattern, (result = compile(pattern)));
  }
  return result;
}

/** The groups of a pattern, or why Go refuses it. Quicker than `tryRegexp`, where nothing is to be matched. */
export function inspectRegexp(pattern: string): RegexpGroups | RegexpError {
  const plain = groupsOfPlainRegexp(pattern);
  if (plain !== undefined) return plain;
  const result = tryRegexp(pattern);
  if (result instanceof RegexpError) return result;
  return { count: result.groupCount(), names: namedGroupsOf(result).map(([name]) => name) };
}

/** Like `tryRegexp`, and throws the `RegexpError`. */
export function compileRegexp(pattern: string): RE2JS {
  const result = tryRegexp(pattern);
  if (result instanceof RegexpError) throw result;
  return result;
}

/** Go's `regexp.MatchString`: whether the pattern matches anywhere in the text. */
export function matchesRegexp(pattern: string, text: string): boolean {
  return compileRegexp(pattern).test(text);
}
