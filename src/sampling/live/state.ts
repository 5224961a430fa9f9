import { readFileSync } from 'node:fs';
import { writeFileAtomically } from '../../edit/write.js';
import { causeOf, UserError } from '../../errors.js';
import { isFields } from '../traces/fields.js';
import type { Episode } from '../tuning/agent.js';
import type { ClusterTarget, Deployed } from './kubectl.js';

export const STATE_VERSION = 1;

export interface Measurement {
  readonly traces: number;
  readonly entropy: number;
}

/** All that is needed to go on with a live run, or to undo it, after a crash. */
export interface LiveState {
  readonly version: typeof STATE_VERSION;
  readonly target: ClusterTarget;
  readonly original: Deployed;
  /** Digests of the configs that this run may have left in the ConfigMap. Empty while the original is deployed. */
  ours: readonly string[];
  /** A digest of the candidates and the settings, which must not change within a run. */
  readonly setup: string;
  /** The plain probabilistic sampler, from whose volume the incoming one is known. */
  probabilistic?: Measurement;
  current?: Measurement;
  readonly episodes: Episode[];
}

/** Only its owner can read it, as the original config may hold secrets. */
export function saveState(path: string, state: LiveState): void {
  writeFileAtomically(path, `${JSON.stringify(state)}\n`, 0o600);
}

export function loadState(path: string): LiveState {
  let state: unknown;
  try {
    state = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new UserError(
      `cannot read the state in ${path}: ${error instanceof SyntaxError ? 'it is not JSON' : causeOf(error)}`,
    );
  }
  if (isFields(state) && typeof state.version === 'number' && state.version > STATE_VERSION) {
    throw new UserError(`${path} is in format ${state.version}, from a newer otelcfg: go on with that one`);
  }
  if (!isState(state)) throw new UserError(`${path} is not the state of a live run, or is damaged`);
  return state;
}

function has(value: unknown, type: 'string' | 'number', ...keys: string[]): boolean {
  return isFields(value) && keys.every((key) => typeof value[key] === type);
}

function isState(state: unknown): state is LiveState {
  if (!isFields(state) || state.version !== STATE_VERSION || typeof state.setup !== 'string') return false;
  const { target, original, ours, episodes } = state;
  const isEpisode = (episode: unknown): boolean =>
    has(episode, 'number', 'traces', 'share', 'entropy', 'reward') &&
    isFields(episode) &&
    Array.isArray(episode.choice);
  return (
    has(target, 'string', 'context', 'namespace', 'deployment', 'configMap', 'key') &&
    has(original, 'string', 'config') &&
    isFields(original) &&
    (original.annotation === null || typeof original.annotation === 'string') &&
    Array.isArray(ours) &&
    Array.isArray(episodes) &&
    episodes.every(isEpisode) &&
    [state.probabilistic, state.current].every((each) => each === undefined || has(each, 'number', 'traces', 'entropy'))
  );
}
