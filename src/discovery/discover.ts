import { matchEndpoints, type Hint } from './candidates.js';
import { mapConcurrently } from './concurrency.js';
import { observe, type Observed, type Surroundings } from './observers/index.js';
import type { Plan } from './plan.js';
import { loadProbes, type TimeLimit } from './probes/index.js';
import type { Setting } from './properties.js';
import { typeOfId } from './rule.js';
import { runTrial, type Trial } from './trial.js';

const PROBES_AT_ONCE = 128;

export interface DiscoveryOptions extends Surroundings {
  /** The most time that all of it may take. An observer or a probe gets half. */
  readonly durationMs: number;
}

export interface Discovery {
  readonly observers: readonly Observed[];
  readonly trials: readonly Trial[];
  readonly hints: readonly Hint[];
  /** Receiver types that the user has switched off. */
  readonly disabled: readonly string[];
  readonly notes: readonly string[];
}

const limitOf = (durationMs: number): TimeLimit => ({
  probeMs: durationMs / 2,
  deadline: performance.now() + durationMs,
});

/** Lists endpoints, and tests each that a rule or a hint matches. It contacts nothing else. */
export async function discover(plan: Plan, options: DiscoveryOptions): Promise<Discovery> {
  const limit = limitOf(options.durationMs);
  const enabled = [...plan.observers.values()].filter((observer) => observer.enabled !== false);
  const observers = await Promise.all(enabled.map((observer) => observe(observer, options, limit.probeMs)));
  const matches = observers.map((observed) => matchEndpoints(plan, observed));
  const candidates = matches.flatMap((match) => match.candidates);
  await loadProbes(candidates.map(({ definition }) => typeOfId(definition.id)));
  return {
    observers,
    trials: await mapConcurrently(candidates, PROBES_AT_ONCE, (one) => runTrial(one, options.environment, limit)),
    hints: matches.flatMap((match) => match.hints),
    disabled: [...plan.receivers.values()].filter(({ enabled }) => enabled === false).map(({ id }) => id),
    notes: [...plan.notes, ...[...observers, ...matches].flatMap(({ notes }) => notes)],
  };
}

/** Tests one again with more settings, such as a password that was asked for. No other service is contacted. */
export async function retry(
  discovery: Discovery,
  trial: Trial,
  settings: readonly Setting[],
  { environment, durationMs }: DiscoveryOptions,
): Promise<Discovery> {
  const definition = { ...trial.definition, settings: [...trial.definition.settings, ...settings] };
  const again = await runTrial({ ...trial, definition }, environment, limitOf(durationMs));
  return { ...discovery, trials: discovery.trials.map((one) => (one === trial ? again : one)) };
}
