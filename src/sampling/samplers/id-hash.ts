const TWO_32 = 2 ** 32;

function byteAt(hex: string, index: number): number {
  const digit = (code: number): number => (code & 15) + (code > 57 ? 9 : 0);
  return digit(hex.charCodeAt(index * 2)) * 16 + digit(hex.charCodeAt(index * 2 + 1));
}

/** FNV-1a of 64 bits over a salt and a trace id: the hash of the `probabilistic` policy. */
export function saltedHash(salt: Uint8Array, traceId: string): bigint {
  // In two halves, as bigints are slow. The prime is 2^40 + 0x1b3.
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (let at = 0; at < salt.length + 16; at++) {
    low = (low ^ (salt[at] ?? byteAt(traceId, at - salt.length))) >>> 0;
    const product = low * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / TWO_32)) >>> 0;
    low = product >>> 0;
  }
  return (BigInt(high) << 32n) | BigInt(low);
}

/** FNV-1a of 32 bits over a seed, low byte first, and a trace id: the hash of `probabilistic_sampler`. */
export function seededHash(seed: number, traceId: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < 20; at++) {
    hash = Math.imul(hash ^ (at < 4 ? (seed >>> (8 * at)) & 0xff : byteAt(traceId, at - 4)), 0x01000193);
  }
  return hash >>> 0;
}
