import { UserError } from '../../errors.js';
import { embedded, resourceBytes, scopeBytes, spanBytes } from './proto-size.js';
import { BadLines, type SpanSink, type SpanSource } from './source.js';
import type { Resource } from './span.js';

export interface TraceMeasures {
  readonly spans: number;
  readonly traces: number;
  readonly spansPerTrace: number;
  /** A `Span` message in protobuf, with the resource and scope that a tail sampler stores again for each trace of a batch. */
  readonly meanStoredSpanBytes: number;
  /** Of a span, its events and its links, with the same share of the resource and scope. */
  readonly meanStoredAttributes: number;
  readonly badLines: BadLines;
}

/** Sizes of recorded traffic. Only the trace ids are held in memory. */
export async function measureTraces(source: SpanSource, progress?: SpanSink['progress']): Promise<TraceMeasures> {
  const badLines = new BadLines();
  const traceIds = new Set<string>();
  const tracesInBatch = new Set<string>();
  let batch: Resource | undefined;
  let [spans, bytes, attributes] = [0, 0, 0];

  await source({
    progress,
    badLine: (bad) => badLines.add(bad),
    span(span) {
      spans++;
      bytes += embedded(spanBytes(span));
      for (const owner of [span, ...span.events, ...span.links]) attributes += owner.attributes.size;
      if (span.resource !== batch) tracesInBatch.clear();
      batch = span.resource;
      if (tracesInBatch.has(span.traceId)) return;
      tracesInBatch.add(span.traceId);
      traceIds.add(span.traceId);
      attributes += span.resource.attributes.size + span.scope.attributes.size;
      bytes += embedded(resourceBytes(span.resource) + embedded(scopeBytes(span.scope)));
    },
  });

  if (spans === 0) throw new UserError(badLines.explainEmpty());
  return {
    spans,
    traces: traceIds.size,
    spansPerTrace: spans / traceIds.size,
    meanStoredSpanBytes: bytes / spans,
    meanStoredAttributes: attributes / spans,
    badLines,
  };
}
