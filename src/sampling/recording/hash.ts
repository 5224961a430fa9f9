const TWO_32 = 2 ** 32;

/** A fast hash of 53 bits, which is what a number holds. It tells shapes apart, and guards no secret. */
export class Hasher {
  private high = 0;
  private low = 0;

  start(): this {
    this.high = 0x6a09e667;
    this.low = 0x3c6ef372;
    return this;
  }

  text(text: string): this {
    let { high, low } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      high = Math.imul(high ^ code, 0x9e3779b1);
      low = Math.imul(low ^ code, 0x85ebca77) ^ (high >>> 15);
    }
    this.high = high;
    this.low = low;
    return this.word(text.length);
  }

  /** Takes an integer of up to 53 bits, such as another hash. */
  integer(value: number): this {
    return this.word(value | 0).word(Math.floor(value / TWO_32));
  }

  finish(): number {
    const high = avalanche(this.high ^ avalanche(this.low));
    return (high >>> 11) * TWO_32 + (avalanche(this.low + high) >>> 0);
  }

  private word(word: number): this {
    this.high = Math.imul(this.high ^ word, 0x9e3779b1) ^ (this.low >>> 13);
    this.low = Math.imul(this.low ^ word, 0x85ebca77) ^ (this.high >>> 15);
    return this;
  }
}

export function avalanche(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return mixed ^ (mixed >>> 16);
}

const shared = new Hasher();

export function hashText(text: string): number {
  return shared.start().text(text).finish();
}
