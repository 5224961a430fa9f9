import { Hasher } from '../recording/hash.js';
import type { LearningOptions, Score } from './reward.js';

/** Which candidates are on. */
export type Choice = readonly boolean[];

export interface Episode extends Score {
  readonly choice: Choice;
}

/** No policy is ever quite ruled in or out, so each can still be tried the other way. */
const LEAST_PROBABILITY = 0.01;

const clamp = (probability: number): number =>
  Math.min(1 - LEAST_PROBABILITY, Math.max(LEAST_PROBABILITY, probability));

/** REINFORCE, with one independent probability for each policy. Its state follows from the episodes that it learnt. */
export class Agent {
  private readonly isPinned: readonly boolean[];
  private baseline: number | undefined;
  private episode = 0;
  probabilities: readonly number[];

  /** A policy that starts at 1 is always on. */
  constructor(
    initial: readonly number[],
    private readonly options: LearningOptions,
  ) {
    this.isPinned = initial.map((probability) => probability === 1);
    this.probabilities = initial.map((probability) => (probability === 1 ? 1 : clamp(probability)));
  }

  /** The same until `learn` is called. */
  choose(): Choice {
    const hasher = new Hasher();
    const draw = (index: number): number =>
      hasher.start().integer(this.options.seed).integer(this.episode).integer(index).finish() / 2 ** 53;
    return this.probabilities.map((probability, index) => draw(index) < probability);
  }

  learn({ choice, reward }: Episode): void {
    const { learningRate, baselineDecay } = this.options;
    const baseline = this.baseline ?? reward;
    const step = learningRate * (reward - baseline);
    this.probabilities = this.probabilities.map((probability, index) =>
      this.isPinned[index] ? 1 : clamp(probability + step * (Number(choice[index]) - probability)),
    );
    this.baseline = baselineDecay * baseline + (1 - baselineDecay) * reward;
    this.episode++;
  }
}

export const keyOf = (choice: Choice): string => choice.map(Number).join('');
