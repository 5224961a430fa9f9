/** The bytes in a size such as `1MiB` or `64 kb`, or undefined where the operators refuse it. */
export function parseByteSize(text: string): number | undefined {
  const [, amount, prefix, binary] = /^(\d+(?:\.\d*)?) *(?:([kKmMgGtTpP])(i?)[bB])?$/.exec(text) ?? [];
  if (amount === undefined) return undefined;
  const power = prefix === undefined ? 0 : 'kmgtp'.indexOf(prefix.toLowerCase()) + 1;
  // Go reads the amount as a float32.
  const number = Math.fround(Number(amount));
  return number === Infinity ? undefined : Math.trunc(number * (binary ? 1024 : 1000) ** power);
}
