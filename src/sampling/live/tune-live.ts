import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, UserError } from '../../errors.js';
import { MILLISECOND } from '../../go/duration.js';
import { recordingNotes } from '../notes.js';
import { diversityOf } from '../recording/entropy.js';
import type { ShapeOptions } from '../recording/labels.js';
import { Recording } from '../recording/recording.js';
import { elasticsearchSpans, type ElasticsearchOptions } from '../traces/elasticsearch.js';
import { describeBadLine } from '../traces/source.js';
import { Agent, keyOf, type Episode } from '../tuning/agent.js';
import { gatherCandidates, isDropping, type Candidate, type TuningTarget } from '../tuning/candidates.js';
import { EXPERIMENT_KEY, experimentChanges, experimentOf, type Experiment } from '../tuning/experiment.js';
import { scoreOf, tuningOptionsOf, type Score, type TuningOptions } from '../tuning/reward.js';
import { compare } from '../tuning/search.js';
import { outcomeOf, requireAcceptable, type Tuning } from '../tuning/tune.js';
import type { Deployed } from './kubectl.js';
import { digest, ForeignChange, type Session } from './session.js';
import type { Measurement } from './state.js';

export interface LiveOptions extends TuningOptions, ShapeOptions {
  readonly elasticsearch: ElasticsearchOptions;
  /** Nanoseconds in which a trace must start to count for an experiment. */
  readonly window: number;
  /** Nanoseconds after that, for the last of them to be decided and indexed. */
  readonly settle: number;
  /** Leave the best set deployed, and not the original. */
  readonly deploysBest: boolean;
  readonly signal: AbortSignal;
  readonly report: (message: string) => void;
}

/** A run may go on with more or fewer episodes, and with nothing else changed. */
export function setupDigest(candidates: readonly Candidate[], options: Omit<LiveOptions, 'signal' | 'report'>): string {
  const { window, ignoreAttributes, keepAttributes, durationBuckets } = options;
  const policies = candidates.map(({ written, isPinned }) => [written, isPinned]);
  const settings = {
    ...tuningOptionsOf(options),
    episodes: 0,
    window,
    ignoreAttributes,
    keepAttributes,
    durationBuckets,
  };
  return digest(JSON.stringify([policies, settings]));
}

/** RADAR's loop against a running Collector. However it ends, short of a kill, no experiment stays deployed. */
export async function tuneLive(
  session: Session,
  target: TuningTarget,
  candidates: readonly Candidate[],
  options: LiveOptions,
): Promise<Tuning> {
  try {
    const run = new Run(session, target, options);
    const tuning = await run.learn(candidates);
    if (options.deploysBest) await session.deploy(run.deployable(tuning.experiment), options.signal);
    else await session.restore();
    options.report(options.deploysBest ? 'The best set is deployed.' : 'The original config is deployed again.');
    rmSync(session.statePath, { force: true });
    return tuning;
  } catch (error) {
    if (error instanceof ForeignChange) throw error;
    const cause = options.signal.aborted ? 'interrupted' : causeOf(error);
    if (session.state.ours.length > 0) options.report('Restoring the original config.');
    await session.restore().catch((failure: unknown) => {
      const remedy = `Try again with: otelcfg tune --live --restore --state ${session.statePath}`;
      throw new UserError(`${cause}. The original config could NOT be restored: ${causeOf(failure)}. ${remedy}`);
    });
    if (!(error instanceof UserError || options.signal.aborted)) throw error;
    const hasProgress = session.state.probabilistic !== undefined;
    if (!hasProgress) rmSync(session.statePath, { force: true });
    throw new UserError(
      `${cause}. The original config is deployed${hasProgress ? '; --resume goes on from here' : ''}`,
    );
  }
}

class Run {
  private readonly notes = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly target: TuningTarget,
    private readonly options: LiveOptions,
  ) {}

  async learn(candidates: readonly Candidate[]): Promise<Tuning> {
    const { session, options } = this;
    const { state } = session;
    // A wrong address or password shows here, before the cluster is touched.
    await this.read('none', Date.now());
    const probabilistic = (state.probabilistic ??= await this.calibrate());
    const incoming = probabilistic.traces / options.budget;
    const score = ({ traces, entropy }: Measurement): Score => scoreOf(traces, incoming, entropy, options);
    if (this.target.settings.get('policies').items().length > 0) {
      state.current ??= await this.measure(gatherCandidates(this.target, {}), 'the current policies');
    }

    const agent = new Agent(
      candidates.map((candidate) => (candidate.isPinned ? 1 : 0.5)),
      options,
    );
    for (const episode of state.episodes) agent.learn(episode);
    while (state.episodes.length < options.episodes) {
      const choice = agent.choose();
      const chosen = candidates.filter((_, index) => choice[index]);
      const title = `episode ${state.episodes.length + 1} of ${options.episodes}`;
      // A set that can keep nothing needs no trial, and would lose a whole window of traces.
      const measured = chosen.every(isDropping) ? { traces: 0, entropy: 0 } : await this.measure(chosen, title);
      const episode = { ...score(measured), choice };
      agent.learn(episode);
      state.episodes.push(episode);
      session.save();
    }

    const [best] = averaged(state.episodes).sort((a, b) => compare(a, b, options.budget));
    requireAcceptable(best, options.budget);
    const { choice, ...bestScore } = best;
    return {
      ...outcomeOf(candidates, choice, agent.probabilities),
      episodes: state.episodes,
      scores: { best: bestScore, current: state.current && score(state.current), probabilistic: score(probabilistic) },
      notes: [...this.notes],
    };
  }

  deployable(experiment: Experiment): Deployed {
    const { config } = this.session.state.original;
    const changes = experimentChanges(this.target, experiment);
    if (changes.some(({ file }) => file.text !== config))
      throw new UserError('the policies are not written in the ConfigMap itself');
    return { config: changes[0]?.text ?? config, annotation: experiment.hash };
  }

  /** Elasticsearch holds only what was kept. A sampler of known share tells how much comes in. */
  private async calibrate(): Promise<Measurement> {
    const name = 'otelcfg-calibration';
    const percentage = Number((this.options.budget * 100).toPrecision(12));
    const written = { name, type: 'probabilistic', probabilistic: { sampling_percentage: percentage } };
    const pinned = this.target.settings.get('policies').items().length > 0 ? gatherCandidates(this.target, {}) : [];
    const measured = await this.measure([...pinned.filter(isDropping), { name, written }], 'a probabilistic sampler');
    if (measured.traces === 0) {
      throw new UserError(
        `no trace with the ${EXPERIMENT_KEY} of the first experiment reached ${this.options.elasticsearch.index}: check --index, or raise --settle`,
      );
    }
    if (measured.traces < 100) this.notes.add(`shares rest on only ${measured.traces} traces: raise --window`);
    return measured;
  }

  private async measure(policies: Experiment['policies'], title: string): Promise<Measurement> {
    const { window, settle, signal, report } = this.options;
    const experiment = experimentOf(policies, randomUUID());
    await this.session.deploy(this.deployable(experiment), signal);
    const from = Date.now();
    await sleep((window + settle) / MILLISECOND, undefined, { signal });

    const recording = await this.read(experiment.hash, from);
    const until = BigInt(from) * BigInt(MILLISECOND) + BigInt(Math.round(window));
    const traces = recording.traces.filter((trace) => trace.start < until);
    const { entropy } = diversityOf(traces);
    for (const note of recordingNotes(recording)) this.notes.add(note);
    const [bad] = recording.badLines.first;
    if (bad !== undefined)
      report(`${recording.badLines.count} documents were skipped, the first ${describeBadLine(bad)}`);
    report(`${title}, ${experiment.hash}: ${traces.length} traces, entropy ${entropy.toFixed(2)}`);
    return { traces: traces.length, entropy };
  }

  private read(hash: string, since: number): Promise<Recording> {
    const { elasticsearch, signal } = this.options;
    const source = elasticsearchSpans({ ...elasticsearch, since, tag: { key: EXPERIMENT_KEY, value: hash }, signal });
    return Recording.read(source, [], this.options);
  }
}

/** Live traffic varies, so a set that was tried several times stands for its mean. */
function averaged(episodes: readonly Episode[]): Episode[] {
  const trials = new Map<string, [Episode, ...Episode[]]>();
  for (const episode of episodes)
    trials.set(keyOf(episode.choice), [episode, ...(trials.get(keyOf(episode.choice)) ?? [])]);
  return [...trials.values()].map((same) => {
    const mean = (key: keyof Score): number => same.reduce((sum, episode) => sum + episode[key], 0) / same.length;
    return {
      choice: same[0].choice,
      traces: mean('traces'),
      share: mean('share'),
      entropy: mean('entropy'),
      reward: mean('reward'),
    };
  });
}
