// Loading the pattern engine is a tenth of a short run, and most patterns only have to be found valid. This vouches
// for the common syntax. It finds no fault: whatever it does not know is left to the engine.

export interface RegexpGroups {
  /** How many groups capture, with a name or without. */
  readonly count: number;
  readonly names: readonly string[];
}

/** Keeps nesting and the compiled size far below Go's limits. */
const MAX_LENGTH = 500;

const ESCAPE = /\\[!-/:-@[-`{-~dDsSwWnrt]/y;
const ASSERTION = /[$^|]|\\[bBAz]|\(\?[is]\)/y;
const GROUP_START = /\((?:\?(?:[is]?:|P?<(\w+)>))?/y;
const COUNT = /\{(0|[1-9]\d?)(?:,([1-9]\d?)?)?\}/y;

const isAscii = (character: string): boolean => character >= ' ' && character <= '~';

/** The groups of a pattern that Go is sure to accept. Undefined says nothing about the pattern. */
export function groupsOfPlainRegexp(pattern: string): RegexpGroups | undefined {
  if (pattern.length > MAX_LENGTH) return undefined;
  const names: string[] = [];
  let count = 0;
  let depth = 0;
  let offset = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = offset;
    const match = token.exec(pattern);
    if (match) offset = token.lastIndex;
    return match;
  }

  function takeOneOf(characters: string): boolean {
    const isNext = offset < pattern.length && characters.includes(pattern.charAt(offset));
    if (isNext) offset++;
    return isNext;
  }

  function takeLiteral(special: string): boolean {
    const character = pattern.charAt(offset);
    const isLiteral = isAscii(character) && !special.includes(character);
    if (isLiteral) offset++;
    return isLiteral;
  }

  /** From after the opening bracket. */
  function takeClass(): boolean {
    takeOneOf('^');
    const start = offset;
    takeOneOf('-');
    while (offset === start || !takeOneOf(']')) {
      if (pattern.startsWith('-]', offset)) offset++;
      else if (!takeLiteral('[]\\-')) {
        if (!take(ESCAPE)) return false;
      } else if (pattern[offset] === '-' && pattern[offset + 1] !== ']') {
        const low = pattern.charAt(offset++ - 1);
        if (pattern.charAt(offset) < low || !takeLiteral('[]\\-')) return false;
      }
    }
    return true;
  }

  /** Counts that nest multiply, so a group takes none. */
  function takeRepetition({ mayCount }: { mayCount: boolean }): boolean {
    const counts = mayCount && pattern[offset] === '{' ? take(COUNT) : null;
    if (counts || takeOneOf('*+?')) takeOneOf('?');
    return !(Number(counts?.[1]) > Number(counts?.[2]));
  }

  function takeGroupStart(): boolean {
    const [start, name] = take(GROUP_START) ?? [];
    if (start === undefined || (name !== undefined && names.includes(name))) return false;
    if (name !== undefined) names.push(name);
    if (!start.endsWith(':')) count++;
    depth++;
    return true;
  }

  function takePiece(): boolean {
    if (takeLiteral('\\[(){*+?$^|')) return takeRepetition({ mayCount: true });
    if (takeOneOf('[')) return takeClass() && takeRepetition({ mayCount: true });
    if (takeOneOf(')')) return depth-- > 0 && takeRepetition({ mayCount: false });
    if (take(ESCAPE)) return takeRepetition({ mayCount: true });
    return take(ASSERTION) !== null || takeGroupStart();
  }

  while (offset < pattern.length) if (!takePiece()) return undefined;
  return depth === 0 ? { count, names } : undefined;
}
