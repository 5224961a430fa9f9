// One escaped character, one [range] or [set], or an opening bracket that is neither.
const PIECE = /\\[^]?|\[(!?)(?:([^])-([^]?)([^]?)|((?:\\[^]?|[^\]\\])*)(\]?))/gu;

/** Why the glob library of `replace_match` refuses a pattern. Only brackets can be wrong: it closes braces itself. */
export function globProblem(pattern: string): string | undefined {
  for (const [piece, , low, high, afterRange, set, afterSet] of pattern.matchAll(PIECE)) {
    if (!piece.startsWith('[')) continue;
    if (low === undefined) {
      if (afterSet === '') return 'a [ is not closed';
      if (set === '') return 'brackets are empty';
    } else {
      if (afterRange !== ']') return afterRange === '' ? 'a [ is not closed' : 'brackets hold one range, and no more';
      if ((high?.codePointAt(0) ?? 0) < (low.codePointAt(0) ?? 0)) return 'a range runs backwards';
    }
  }
  return undefined;
}
