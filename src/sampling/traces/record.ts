import { BadRecord, fields, isFields, items, keepLongIntegers, RoundedInteger } from './fields.js';
import { decodeJaegerSpan, decodeJaegerTrace } from './jaeger.js';
import { decodeResourceSpans } from './otlp.js';
import type { Span } from './span.js';

/** The file exporter writes every signal of its pipelines to one file. */
const OTHER_SIGNALS = ['resourceMetrics', 'resourceLogs', 'resourceProfiles', 'resource_metrics', 'resource_logs'];

/** Keys under which Jaeger's, Tempo's and Elasticsearch's APIs put what we read. */
const ENVELOPES = ['data', 'result', 'trace', 'hits', '_source'];
const MAX_ENVELOPES = 8;

/** The spans in one JSON text, in any format that we read. Throws a `BadRecord`. */
export function decodeRecord(json: string): Span[] {
  try {
    return decodeValue(parse(json));
  } catch (error) {
    if (!(error instanceof RoundedInteger)) throw error;
    return decodeValue(parse(keepLongIntegers(json)));
  }
}

export function decodeValue(value: unknown): Span[] {
  const spans: Span[] = [];
  collect(value, spans, 0);
  return spans;
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    // The parser's own message quotes the text, which may be private.
    throw new BadRecord(/^\s*[[{]/.test(json) ? 'the JSON is cut short or malformed' : 'not JSON');
  }
}

function collect(value: unknown, into: Span[], depth: number): void {
  if (Array.isArray(value) && depth < MAX_ENVELOPES) {
    for (const item of value) collect(item, into, depth + 1);
    return;
  }
  if (!isFields(value) || depth >= MAX_ENVELOPES) throw unknownFormat();

  const batches = value.resourceSpans ?? value.resource_spans ?? value.batches;
  if (batches !== undefined) {
    for (const batch of items(batches, 'resourceSpans')) decodeResourceSpans(fields(batch, 'a batch'), into);
  } else if (value.scopeSpans ?? value.scope_spans ?? value.instrumentationLibrarySpans ?? value.resource) {
    decodeResourceSpans(value, into);
  } else if (value.spanID !== undefined) {
    into.push(decodeJaegerSpan(value));
  } else if (value.spans !== undefined) {
    decodeJaegerTrace(value, into);
  } else {
    const envelope = ENVELOPES.find((key) => typeof value[key] === 'object');
    if (envelope !== undefined) collect(value[envelope] ?? [], into, depth + 1);
    else if (Object.keys(value).length > 0 && !OTHER_SIGNALS.some((key) => key in value)) throw unknownFormat();
  }
}

function unknownFormat(): BadRecord {
  return new BadRecord('JSON, but neither OTLP nor Jaeger traces');
}
