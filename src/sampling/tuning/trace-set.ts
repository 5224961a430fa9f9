/** Positions in a list of traces, as bits: a union of 100,000 traces takes microseconds. */
export class TraceSet {
  private readonly words: Int32Array;

  constructor(readonly capacity: number) {
    this.words = new Int32Array(Math.ceil(capacity / 32));
  }

  static where<Item>(items: readonly Item[], test: (item: Item, position: number) => boolean): TraceSet {
    const set = new TraceSet(items.length);
    items.forEach((item, position) => {
      if (test(item, position)) set.words[position >>> 5] = set.wordAt(position >>> 5) | (1 << position);
    });
    return set;
  }

  has(position: number): boolean {
    return (this.wordAt(position >>> 5) & (1 << position)) !== 0;
  }

  add(other: TraceSet): this {
    for (let at = 0; at < this.words.length; at++) this.words[at] = this.wordAt(at) | other.wordAt(at);
    return this;
  }

  remove(other: TraceSet): this {
    for (let at = 0; at < this.words.length; at++) this.words[at] = this.wordAt(at) & ~other.wordAt(at);
    return this;
  }

  forEach(visit: (position: number) => void): void {
    for (let at = 0; at < this.words.length; at++) {
      for (let word = this.wordAt(at); word !== 0; word &= word - 1) visit(at * 32 + 31 - Math.clz32(word & -word));
    }
  }

  private wordAt(at: number): number {
    return this.words[at] ?? 0;
  }
}
