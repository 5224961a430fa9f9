import { Agent, keyOf, type Choice, type Episode } from './agent.js';
import { isAcceptable, type Score, type TuningOptions } from './reward.js';

export interface SearchResult {
  readonly episodes: readonly Episode[];
  readonly probabilities: readonly number[];
  /** The best that an episode drew. */
  readonly learnt: Episode;
  /** The best after refining. Like `learnt`, it is over budget only if all that were tried are. */
  readonly best: Episode;
}

const REFINED_STARTS = 8;

/** REINFORCE, and then a climb from its best sets, one or two switches at a time. */
export function search(
  isPinned: readonly boolean[],
  score: (choice: Choice) => Score,
  options: TuningOptions,
): SearchResult {
  const tried = new Map<string, Episode>();
  const attempt = (choice: Choice): Episode => {
    const episode = tried.get(keyOf(choice)) ?? { ...score(choice), choice };
    tried.set(keyOf(choice), episode);
    return episode;
  };
  const order = (a: Episode, b: Episode): number => compare(a, b, options.budget);

  // With every policy at one half, most sets are far over budget, where the penalty is flat and teaches nothing.
  const alone = isPinned.map((_, index) => score(isPinned.with(index, true)).share);
  const initial = alone.map((share, index) =>
    isPinned[index] ? 1 : Math.min(0.5, options.budget / (alone.length * share)),
  );
  const agent = new Agent(initial, options);
  const episodes = Array.from({ length: options.episodes }, () => {
    const episode = attempt(agent.choose());
    agent.learn(episode);
    return episode;
  });

  const drawn = [...tried.values()].sort(order);
  const bare = attempt(isPinned);
  const starts = [...drawn.slice(0, REFINED_STARTS), attempt(agent.probabilities.map((p) => p > 0.5)), bare];
  const climb = (start: Episode): Episode => {
    const next = neighbours(start.choice, isPinned)
      .map(attempt)
      .reduce((a, b) => (order(b, a) < 0 ? b : a), start);
    return next === start ? start : climb(next);
  };
  const [best = bare] = starts.map(climb).sort(order);
  return { episodes, probabilities: agent.probabilities, learnt: drawn[0] ?? bare, best };
}

/** Better first: within budget, then by reward, then with fewer policies. Over budget, the smaller share. */
export function compare(a: Episode, b: Episode, budget: number): number {
  const excess = (episode: Episode): number => (isAcceptable(episode, budget) ? 0 : episode.share || Number.MAX_VALUE);
  const size = ({ choice }: Episode): number => choice.filter(Boolean).length;
  const gain = b.reward - a.reward;
  return excess(a) - excess(b) || (Math.abs(gain) < 1e-12 ? 0 : gain) || size(a) - size(b);
}

/** The sets with one policy switched, or one exchanged for another. */
function neighbours(choice: Choice, isPinned: readonly boolean[]): Choice[] {
  const free = [...choice.keys()].filter((index) => !isPinned[index]);
  const off = free.filter((index) => !choice[index]);
  return free.flatMap((index) => {
    const switched = choice.with(index, !choice[index]);
    return choice[index] ? [switched, ...off.map((other) => switched.with(other, true))] : [switched];
  });
}
