import { UserError } from '../errors.js';
import { MILLISECOND } from '../go/duration.js';
import { bufferNotes, recordingNotes, summarise, type InputSummary } from './notes.js';
import { createSamplers, pipelineNotes, type TracePipeline } from './pipeline.js';
import { diversityOf, type Diversity } from './recording/entropy.js';
import { durationOf, Recording, type RecordingOptions, type Trace } from './recording/recording.js';
import { Replay, type SamplerExplanation, type SamplerTally } from './replay.js';
import type { SpanSource } from './traces/source.js';

export interface SimulateOptions extends RecordingOptions {
  /** A second pipeline to compare with. */
  readonly against?: TracePipeline;
  /** The id of a trace to explain, as 32 lower-case hex digits. */
  readonly why?: string;
  /** From how many nanoseconds a trace is slow. By default, the slowest 1% are. */
  readonly slow?: number;
}

export interface Share {
  readonly total: number;
  readonly kept: number;
}

export interface TraceExplanation {
  readonly traceId: string;
  readonly isKept: boolean;
  readonly spans: number;
  readonly durationMs: number;
  readonly services: readonly string[];
  readonly samplers: readonly SamplerExplanation[];
}

export interface PipelineResult {
  readonly pipeline?: string;
  readonly kept: Diversity & { readonly traces: number; readonly spans: number; readonly bytes: number };
  readonly errorTraces: Share;
  readonly slowTraces: Share & { readonly thresholdMs: number };
  readonly samplers: readonly SamplerTally[];
  readonly neverFired: readonly { readonly sampler: string; readonly policy: string }[];
  /** Traces with a span of each service. */
  readonly services: readonly (Share & { readonly name: string })[];
  readonly vanishedServices: readonly string[];
  readonly notes: readonly string[];
  readonly why?: TraceExplanation;
  /** Sorted. */
  readonly keptTraceIds: readonly string[];
}

export interface Simulation extends PipelineResult {
  readonly input: InputSummary & Diversity;
  readonly against?: PipelineResult;
  /** Traces that both pipelines keep, only the first, and only the one that it is compared against. */
  readonly overlap?: { readonly both: number; readonly onlyFirst: number; readonly onlyAgainst: number };
}

/** Replays recorded traces through a pipeline's samplers. The source is read once. */
export async function simulate(
  pipeline: TracePipeline,
  source: SpanSource,
  options: SimulateOptions = {},
): Promise<Simulation> {
  const { why: watch, against: other } = options;
  const replayOf = (of: TracePipeline): Replay => new Replay(createSamplers(of, of.processors, { watch }), watch);
  const replay = replayOf(pipeline);
  const otherReplay = other && replayOf(other);
  const recording = await Recording.read(
    source,
    [replay.observe, ...(otherReplay ? [otherReplay.observe] : [])],
    options,
  );
  if (recording.spans === 0) throw new UserError(recording.badLines.explainEmpty());
  if (watch !== undefined && !recording.find(watch)) throw new UserError(`trace ${watch} is not in the recording`);

  const slow = options.slow ?? slowestPercent(recording.traces);
  const first = resultOf(pipeline, replay, recording, slow, watch);
  const input = { ...summarise(recording), ...diversityOf(recording.traces) };
  const result = { input, ...first, notes: [...first.notes, ...recordingNotes(recording)] };
  if (other === undefined || otherReplay === undefined) return result;

  const against = resultOf(other, otherReplay, recording, slow, watch);
  const keptByFirst = new Set(first.keptTraceIds);
  const both = against.keptTraceIds.filter((id) => keptByFirst.has(id)).length;
  const overlap = { both, onlyFirst: first.kept.traces - both, onlyAgainst: against.kept.traces - both };
  return { ...result, against, overlap };
}

export function slowestPercent(traces: readonly Trace[]): number {
  const durations = Float64Array.from(traces, durationOf).sort();
  return Math.max(1, durations[Math.floor(durations.length * 0.99)] ?? 0);
}

function resultOf(
  pipeline: TracePipeline,
  replay: Replay,
  recording: Recording,
  slow: number,
  watch?: string,
): PipelineResult {
  const { kept, received, samplers, explanations } = replay.decide(recording.traces);
  const shareOf = (test: (trace: Trace) => boolean): Share => ({
    total: recording.traces.filter(test).length,
    kept: kept.filter(test).length,
  });
  const before = volumeOf(recording, recording.traces, () => true);
  const after = volumeOf(recording, kept, (row) => replay.passes(row));
  const services = recording.services
    .map((name, index) => ({ name, total: before.byService[index] ?? 0, kept: after.byService[index] ?? 0 }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const watched = watch === undefined ? undefined : recording.find(watch);

  return {
    pipeline: pipeline.id,
    kept: { traces: kept.length, spans: after.spans, bytes: after.bytes, ...diversityOf(kept) },
    errorTraces: shareOf((trace) => trace.hasError),
    slowTraces: { ...shareOf((trace) => durationOf(trace) >= slow), thresholdMs: slow / MILLISECOND },
    samplers,
    neverFired: samplers.flatMap(({ id, policies }) =>
      policies.filter(({ matched }) => matched === 0).map(({ name }) => ({ sampler: id, policy: name })),
    ),
    services,
    vanishedServices: services.filter((service) => service.kept === 0).map((service) => service.name),
    notes: [
      ...pipelineNotes(pipeline),
      ...replay.samplers.flatMap((sampler, index) => [
        ...sampler.notes,
        ...bufferNotes(sampler, received[index] ?? []),
      ]),
    ],
    why: watched && {
      traceId: watched.id,
      isKept: kept.includes(watched),
      spans: watched.spans,
      durationMs: durationOf(watched) / MILLISECOND,
      services: [
        ...new Set(recording.rowsOf(watched).map((row) => recording.services[recording.serviceAt(row)] ?? '')),
      ].sort(),
      samplers: explanations,
    },
    keptTraceIds: kept.map((trace) => trace.id).sort(),
  };
}

function volumeOf(recording: Recording, traces: readonly Trace[], counts: (row: number) => boolean) {
  const byService = recording.services.map(() => 0);
  const lastTraceOfService: (Trace | undefined)[] = recording.services.map(() => undefined);
  let [spans, bytes] = [0, 0];
  for (const trace of traces) {
    for (const row of recording.rowsOf(trace)) {
      if (!counts(row)) continue;
      const service = recording.serviceAt(row);
      spans++;
      bytes += recording.bytesAt(row);
      if (lastTraceOfService[service] !== trace) byService[service] = (byService[service] ?? 0) + 1;
      lastTraceOfService[service] = trace;
    }
  }
  return { spans, bytes, byService };
}
