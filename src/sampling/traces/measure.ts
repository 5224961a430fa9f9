import { UserError } from '../../errors.js';
import { embedded, resourceBytes, scopeBytes, spanBytes } from './proto-size.js';
import { BadLines, type SpanSink, type SpanSource } from './source.js';
import type { Resource } from './span.js';

export interface TraceMeasures {
  readonly spans: number;
  readonly traces: number;
  readonly spansPerTrace: number;
  /** The mean size of a `Span` message in protobuf. */
  readonly meanSpanBytes: number;
  /** The same with the resource and scope that a tail sampler stores again for each trace of a batch. */
  readonly meanStoredSpanBytes: number;
  /** From the first span's start to the last span's end. */
  readonly seconds: number;
  readonly badLines: BadLines;
}

/** Sizes of recorded traffic. Only the trace ids are held in memory. */
export async function measureTraces(source: SpanSource, progress?: SpanSink['progress']): Promise<TraceMeasures> {
  const badLines = new BadLines();
  const traceIds = new Set<string>();
  const tracesInBatch = new Set<string>();
  let batch: Resource | undefined;
  let [spans, bytes, overhead, first, last] = [0, 0, 0, Infinity, 0];

  await source({
    progress,
    badLine: (bad) => badLines.add(bad),
    span(span) {
      const size = spanBytes(span);
      spans++;
      bytes += size;
      overhead += embedded(size) - size;
      if (span.start > 0n) first = Math.min(first, Number(span.start));
      last = Math.max(last, Number(span.end));
      if (span.resource !== batch) tracesInBatch.clear();
      batch = span.resource;
      if (tracesInBatch.has(span.traceId)) return;
      tracesInBatch.add(span.traceId);
      traceIds.add(span.traceId);
      overhead += embedded(resourceBytes(span.resource) + embedded(scopeBytes(span.scope)));
    },
  });

  if (spans === 0) throw new UserError(badLines.explainEmpty());
  return {
    spans,
    traces: traceIds.size,
    spansPerTrace: spans / traceIds.size,
    meanSpanBytes: bytes / spans,
    meanStoredSpanBytes: (bytes + overhead) / spans,
    seconds: Math.max(0, last - first) / 1e9,
    badLines,
  };
}
