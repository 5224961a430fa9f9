export interface Diversity {
  /** How many different shapes there are. */
  readonly shapes: number;
  /** Shannon's entropy of the shapes, in bits. */
  readonly entropy: number;
}

/** From how many traces there are of each shape. */
export function diversityOfCounts(counts: Iterable<number>): Diversity {
  let [shapes, total, weighted] = [0, 0, 0];
  for (const count of counts) {
    if (count === 0) continue;
    shapes++;
    total += count;
    weighted += count * Math.log2(count);
  }
  return { shapes, entropy: shapes < 2 ? 0 : Math.log2(total) - weighted / total };
}

export function diversityOf(traces: readonly { readonly shape: number }[]): Diversity {
  const counts = new Map<number, number>();
  for (const { shape } of traces) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  return diversityOfCounts(counts.values());
}
