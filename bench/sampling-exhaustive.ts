import { isAcceptable, type Score } from '../src/sampling/tuning/reward.js';

/** The highest reward of all sets of `count` policies that are within budget. */
export function bestByExhaustion(count: number, score: (choice: boolean[]) => Score, budget: number): number {
  let best = -Infinity;
  for (let bits = 1; bits < 2 ** count; bits++) {
    const scored = score(Array.from({ length: count }, (_, index) => (bits & (1 << index)) !== 0));
    if (isAcceptable(scored, budget)) best = Math.max(best, scored.reward);
  }
  return best;
}
