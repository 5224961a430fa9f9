/** Edits that turn one word into the other, a swap of neighbours counting as one. */
export function editDistance(left: string, right: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const replace = (previous[column - 1] ?? 0) + (left[row - 1] === right[column - 1] ? 0 : 1);
      let best = Math.min(replace, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1);
      if (row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1]) {
        best = Math.min(best, (beforePrevious[column - 2] ?? 0) + 1);
      }
      current.push(best);
    }
    beforePrevious = previous;
    previous = current;
  }
  return previous[right.length] ?? 0;
}

const fold = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');
const wordsOf = (name: string): string[] => name.toLowerCase().split(/[-_./ ]+/);

/** The candidate that `word` is plainly a slip of the hand for: another case, other separators, a typo or two. */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  const folded = fold(word);
  let allowed = folded.length < 3 ? 0 : folded.length < 9 ? 1 : 2;
  let best: string | undefined;
  for (const candidate of candidates) {
    const other = fold(candidate);
    if (candidate === word || Math.abs(other.length - folded.length) > allowed) continue;
    const distance = editDistance(folded, other);
    if (distance > allowed) continue;
    best = candidate;
    allowed = distance - 1;
    if (allowed < 0) break;
  }
  return best;
}

/**
 * Whether a near miss has another word in place of one of the known name's, and so could be a name in its own right:
 * `max_size` beside `min_size`, `load.5m` beside `load.1m`, `tx_bytes` beside `rx_bytes`.
 */
export function mayBeOtherName(name: string, known: string): boolean {
  const [words, knownWords] = [wordsOf(name), wordsOf(known)];
  const changed = words.flatMap((word, index) => (word === knownWords[index] ? [] : [[word, knownWords[index] ?? '']]));
  const [word = '', other = ''] = changed[0] ?? [];
  if (words.length !== knownWords.length || changed.length !== 1 || word.length !== other.length) return false;
  if ([...word].sort().join() === [...other].sort().join()) return false;
  return word.length <= 3 || editDistance(word, other) > 1 || word.replace(/\d/g, '') === other.replace(/\d/g, '');
}

/** The best guess at what was meant: a near miss, or else the shortest name that shares all words of either. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const names = [...candidates];
  const close = nearMiss(word, names);
  if (close !== undefined) return close;

  const words = wordsOf(word);
  const holdsAll = (name: string): boolean => words.every((part) => wordsOf(name).includes(part));
  const isHeld = (name: string): boolean => name.length > 3 && wordsOf(name).every((part) => words.includes(part));
  const others = names.filter((name) => name !== word).sort((left, right) => left.length - right.length);
  return others.find(holdsAll) ?? others.findLast(isHeld);
}

/** `did you mean "x"?`, or else the names that are accepted. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const names = [...candidates];
  const guess = suggest(word, names);
  if (guess !== undefined) return `did you mean ${JSON.stringify(guess)}?`;
  return names.length === 0 ? undefined : `expected one of: ${listOf(names.sort())}`;
}

/** Names joined by commas, cut short where there are too many to read. */
export function listOf(names: readonly string[], most = 24): string {
  const rest = names.length - most;
  return rest > 0 ? `${names.slice(0, most).join(', ')} and ${rest} more` : names.join(', ');
}
