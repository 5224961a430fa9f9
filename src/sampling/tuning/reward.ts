export interface RewardOptions {
  /** The share of traces that may be kept, from 0 to 1. */
  readonly budget: number;
  /** The weight of entropy. */
  readonly alpha: number;
  /** The weight of volume. */
  readonly beta: number;
  /** How sharply the penalty rises round the budget. */
  readonly steepness: number;
  /** The bits of entropy that count as 1. */
  readonly entropyScale: number;
}

export interface LearningOptions {
  readonly episodes: number;
  readonly learningRate: number;
  readonly baselineDecay: number;
  readonly seed: number;
}

export type TuningOptions = RewardOptions & LearningOptions;

/** RADAR's own. */
export const TUNING_DEFAULTS: TuningOptions = {
  budget: 0.2,
  alpha: 1,
  beta: 1,
  steepness: 25,
  entropyScale: 10,
  episodes: 300,
  learningRate: 0.1,
  baselineDecay: 0.9,
  seed: 1,
};

export function tuningOptionsOf(options: TuningOptions): TuningOptions {
  const { budget, alpha, beta, steepness, entropyScale, episodes, learningRate, baselineDecay, seed } = options;
  return { budget, alpha, beta, steepness, entropyScale, episodes, learningRate, baselineDecay, seed };
}

export interface Score {
  readonly traces: number;
  /** Of all traces, from 0 to 1. */
  readonly share: number;
  readonly entropy: number;
  readonly reward: number;
}

export function scoreOf(traces: number, total: number, entropy: number, options: RewardOptions): Score {
  const share = total === 0 ? 0 : traces / total;
  const penalty = 1 / (1 + Math.exp(-options.steepness * (share - options.budget)));
  return { traces, share, entropy, reward: (options.alpha * entropy) / options.entropyScale - options.beta * penalty };
}

/** A set that keeps nothing is within any budget, and is no answer. */
export function isAcceptable({ traces, share }: Score, budget: number): boolean {
  return traces > 0 && share <= budget;
}
