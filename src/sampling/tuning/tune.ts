import { UserError } from '../../errors.js';
import { recordingNotes, summarise, type InputSummary } from '../notes.js';
import { createSamplers, pipelineNotes } from '../pipeline.js';
import { diversityOf, diversityOfCounts } from '../recording/entropy.js';
import { hashText } from '../recording/hash.js';
import { durationOf, Recording, type RecordingOptions, type Trace } from '../recording/recording.js';
import { Replay } from '../replay.js';
import { saltedHash } from '../samplers/id-hash.js';
import { DEFAULT_SALT } from '../samplers/tail/simple-policies.js';
import { TailSampling } from '../samplers/tail/tail-sampling.js';
import { slowestPercent, type Share } from '../simulate.js';
import type { SpanSource } from '../traces/source.js';
import type { Choice, Episode } from './agent.js';
import type { Candidate, TuningTarget } from './candidates.js';
import { experimentOf, type Experiment } from './experiment.js';
import { isAcceptable, scoreOf, type RewardOptions, type Score, type TuningOptions } from './reward.js';
import { search } from './search.js';
import { Selector } from './selector.js';

export interface TuneOptions extends TuningOptions, RecordingOptions {
  /** The share of traces that is only scored on. With 0, the scores are those of training. */
  readonly holdout: number;
}

export const DEFAULT_HOLDOUT = 0.3;

export interface Comparand extends Score {
  readonly errorTraces?: Share;
  readonly slowTraces?: Share;
}

/** What both kinds of tuning find. */
export interface Tuning {
  readonly experiment: Experiment;
  readonly candidates: readonly { name: string; probability: number; isOn: boolean; isPinned: boolean }[];
  readonly episodes: readonly Episode[];
  readonly scores: { readonly best: Comparand; readonly current?: Comparand; readonly probabilistic: Comparand };
  readonly notes: readonly string[];
}

export interface RecordedTuning extends Tuning {
  readonly input: InputSummary;
  readonly training: { readonly traces: number; readonly learnt: Score; readonly best: Score };
  readonly heldOutTraces: number;
}

/** By the id alone, so the split is the same for every seed and order of reading. */
export function isHeldOut({ id }: Trace, holdout: number): boolean {
  return hashText(id) / 2 ** 53 < holdout;
}

/** Recorded traces, read once, against which any set of the candidates can be scored. */
export interface Arena {
  readonly recording: Recording;
  readonly trainingTraces: number;
  /** What the config keeps as it is. */
  readonly current?: readonly Trace[];
  keptBy(choice: Choice): Trace[];
  /** On the traces that are not held out. */
  score(choice: Choice): Score;
}

export async function prepareArena(
  target: TuningTarget,
  candidates: readonly Candidate[],
  source: SpanSource,
  options: TuneOptions,
): Promise<Arena> {
  const { pipeline } = target;
  const sampler = new TailSampling(
    target.id,
    target.settings,
    {},
    candidates.map((candidate) => candidate.settings),
  );
  if (sampler.judgesBatches)
    throw target.settings.get('sampling_strategy').error('span-ingest cannot be tuned on recorded traces');
  const earlier = pipeline ? createSamplers(pipeline, target.earlier, {}) : [];
  const hasCurrent = pipeline !== undefined && (target.isNew || target.settings.get('policies').items().length > 0);
  const current = hasCurrent ? new Replay(createSamplers(pipeline, pipeline.processors, {})) : undefined;

  const observers = [new Replay([...earlier, sampler]).observe, ...(current ? [current.observe] : [])];
  const recording = await Recording.read(source, observers, options);
  if (recording.spans === 0) throw new UserError(recording.badLines.explainEmpty());
  const trainingTraces = recording.traces.filter((trace) => !isHeldOut(trace, options.holdout)).length;
  if (trainingTraces === 0 || (options.holdout > 0 && trainingTraces === recording.traces.length)) {
    throw new UserError(`too few traces to train on some and score on others: ${recording.traces.length}`);
  }

  const received = new Replay(earlier).decide(recording.traces).kept;
  const selector = new Selector(
    sampler,
    candidates.map((candidate) => candidate.name),
    received,
  );
  const trainingShapes = Int32Array.from(received, (trace) => (isHeldOut(trace, options.holdout) ? -1 : trace.shape));
  const counts = new Uint32Array(recording.shapes);
  return {
    recording,
    trainingTraces,
    current: current?.decide(recording.traces).kept,
    keptBy(choice) {
      const kept = selector.keptBy(choice);
      return received.filter((_, position) => kept.has(position));
    },
    score(choice) {
      const shapes: number[] = [];
      let traces = 0;
      selector.keptBy(choice).forEach((position) => {
        const shape = trainingShapes[position] ?? -1;
        if (shape === -1) return;
        traces++;
        if ((counts[shape] = (counts[shape] ?? 0) + 1) === 1) shapes.push(shape);
      });
      const { entropy } = diversityOfCounts(shapes.map((shape) => counts[shape] ?? 0));
      for (const shape of shapes) counts[shape] = 0;
      return scoreOf(traces, trainingTraces, entropy, options);
    },
  };
}

/** Learns which candidates to turn on, from recorded traces. */
export async function tune(
  target: TuningTarget,
  candidates: readonly Candidate[],
  source: SpanSource,
  options: TuneOptions,
): Promise<RecordedTuning> {
  const { recording, trainingTraces, current, keptBy, score } = await prepareArena(target, candidates, source, options);
  const { episodes, probabilities, learnt, best } = search(
    candidates.map((each) => each.isPinned),
    score,
    options,
  );
  requireAcceptable(best, options.budget);

  const isScored = (trace: Trace): boolean => options.holdout === 0 || isHeldOut(trace, options.holdout);
  const scored = recording.traces.filter(isScored);
  const judge = judgeOn(scored, slowestPercent(recording.traces), options);
  const kept = keptBy(best.choice).filter(isScored);
  const scores = {
    best: judge(kept),
    current: current && judge(current.filter(isScored)),
    probabilistic: judge(lowestHashes(scored, kept.length)),
  };
  const notes = [
    ...(target.pipeline && !target.isNew ? pipelineNotes(target.pipeline) : []),
    ...recordingNotes(recording),
  ];
  if (target.earlier.length > 0) notes.push(`before ${target.id}, and left as it is: ${target.earlier.join(', ')}`);
  if (scores.best.share > options.budget)
    notes.push('the set is within budget on the training traces, and over it on the others');

  const withoutChoice = ({ traces, share, entropy, reward }: Score): Score => ({ traces, share, entropy, reward });
  return {
    ...outcomeOf(candidates, best.choice, probabilities),
    input: summarise(recording),
    training: { traces: trainingTraces, learnt: withoutChoice(learnt), best: withoutChoice(best) },
    heldOutTraces: recording.traces.length - trainingTraces,
    episodes,
    scores,
    notes,
  };
}

export function requireAcceptable(best: Score | undefined, budget: number): asserts best {
  if (best !== undefined && isAcceptable(best, budget)) return;
  if (!best?.traces) throw new UserError('none of the sets of policies that were tried keeps any trace');
  const least = `${(best.share * 100).toFixed(1)}%`;
  throw new UserError(`no set of policies is within budget: the smallest that was tried keeps ${least} of the traces`);
}

export function outcomeOf(
  candidates: readonly Candidate[],
  choice: Choice,
  probabilities: readonly number[],
): Pick<Tuning, 'experiment' | 'candidates'> {
  return {
    experiment: experimentOf(candidates.filter((_, index) => choice[index])),
    candidates: candidates.map(({ name, isPinned }, index) => {
      return { name, probability: probabilities[index] ?? 0, isOn: choice[index] === true, isPinned };
    }),
  };
}

function judgeOn(all: readonly Trace[], slow: number, options: RewardOptions): (kept: readonly Trace[]) => Comparand {
  return (kept) => {
    const shareOf = (test: (trace: Trace) => boolean): Share => ({
      total: all.filter(test).length,
      kept: kept.filter(test).length,
    });
    return {
      ...scoreOf(kept.length, all.length, diversityOf(kept).entropy, options),
      errorTraces: shareOf((trace) => trace.hasError),
      slowTraces: shareOf((trace) => durationOf(trace) >= slow),
    };
  };
}

/** What a `probabilistic` policy keeps at the percentage that gives exactly this many traces. */
function lowestHashes(traces: readonly Trace[], count: number): Trace[] {
  const salt = Buffer.from(DEFAULT_SALT);
  const hashed = traces.map((trace) => ({ trace, hash: Number(saltedHash(salt, trace.id)) }));
  return hashed
    .sort((a, b) => a.hash - b.hash)
    .slice(0, count)
    .map(({ trace }) => trace);
}
