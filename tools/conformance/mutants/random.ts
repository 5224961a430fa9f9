/** A seeded source of choices (mulberry32). */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to, and without, `limit`. */
  below(limit: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  /** Throws `NothingToPick` for an empty list. */
  pick<T>(choices: readonly T[]): T {
    if (choices.length === 0) throw new NothingToPick();
    return choices[this.below(choices.length)] as T;
  }

  /** The word with one slip of the finger. */
  misspell(word: string): string {
    const at = this.below(word.length);
    const [before, letter, after] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
    const slips = [
      before + after,
      before + letter + letter + after,
      before + after.charAt(0) + letter + after.slice(1),
      word.endsWith('s') ? word.slice(0, -1) : `${word}s`,
      word.replace('_', '-'),
      word.replace(/_(.)/g, (_, next: string) => next.toUpperCase()),
      word.charAt(0).toUpperCase() + word.slice(1),
    ];
    return this.pick(slips.filter((slip) => slip !== word && slip !== ''));
  }
}

/** A mutation does not apply to this config. */
export class NothingToPick {
  // No Error, as it is thrown often and a stack trace is dear.
  readonly name = 'NothingToPick';
}
