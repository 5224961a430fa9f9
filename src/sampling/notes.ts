import { MANY_VALUES } from './recording/labels.js';
import type { Recording, Trace } from './recording/recording.js';
import type { Sampler } from './samplers/types.js';
import type { BadLine } from './traces/source.js';

export interface InputSummary {
  readonly traces: number;
  readonly spans: number;
  /** Of the `Span` messages, in protobuf. */
  readonly bytes: number;
  readonly duplicateSpans: number;
  readonly orphanSpans: number;
  readonly badLineCount: number;
  /** The first few. */
  readonly badLines: readonly BadLine[];
}

export function summarise({ traces, spans, bytes, duplicateSpans, orphanSpans, badLines }: Recording): InputSummary {
  const bad = { badLineCount: badLines.count, badLines: badLines.first };
  return { traces: traces.length, spans, bytes, duplicateSpans, orphanSpans, ...bad };
}

export function recordingNotes(recording: Recording): string[] {
  return [...recording.remarks, ...shapeNotes(recording)];
}

/** Entropy says little where nearly every trace has a shape of its own. */
function shapeNotes({ labeller, shapes, traces }: Recording): string[] {
  const suspects = labeller.suspectAttributes().slice(0, 5);
  if (suspects.length > 0) {
    return [
      `${MANY_VALUES} or more values make shapes differ; if they are noise, use --ignore-attribute: ${suspects.join(', ')}`,
    ];
  }
  if (traces.length < 100 || shapes < 0.9 * traces.length) return [];
  return [
    'nearly every trace has its own shape, so entropy only counts traces: try --ignore-attribute or wider --duration-buckets',
  ];
}

/** The replay gives each sampler whole traces and endless room. This says where the real one would have had neither. */
export function bufferNotes({ id, buffer }: Sampler, traces: readonly Trace[]): string[] {
  if (buffer === undefined) return [];
  const notes: string[] = [];
  const wait = BigInt(Math.round(buffer.wait));
  const long = traces.filter((trace) => trace.end - trace.arrival > wait).length;
  if (long > 0) {
    notes.push(`${id} would decide on ${long} of the traces before their last span ends (decision_wait is too short)`);
  }
  let [oldest, peak] = [0, 0];
  traces.forEach((trace, index) => {
    while (oldest < index && (traces[oldest]?.arrival ?? 0n) < trace.arrival - wait) oldest++;
    peak = Math.max(peak, index - oldest + 1);
  });
  if (peak > buffer.traces) {
    notes.push(`${id} would lose traces undecided: up to ${peak} wait at once, which is more than num_traces`);
  }
  return notes;
}
