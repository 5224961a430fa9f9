import { Readable } from 'node:stream';
import { findPipeline } from '../../src/sampling/pipeline.js';
import { simulate, type SimulateOptions } from '../../src/sampling/simulate.js';
import { readTraceStream } from '../../src/sampling/traces/files.js';
import type { BadLine, SpanSource } from '../../src/sampling/traces/source.js';
import type { Span } from '../../src/sampling/traces/span.js';
import { load } from '../helpers/lint.js';

export const EPOCH = 1_768_478_400_000_000_000n;
export const traceId = (number: number) => number.toString(16).padStart(32, '0');
export const spanId = (number: number) => number.toString(16).padStart(16, '0');

/** Bigints become integers, and numbers doubles. */
export function anyValue(value: unknown): object {
  if (typeof value === 'string') return { stringValue: value };
  if (typeof value === 'bigint') return { intValue: String(value) };
  if (typeof value === 'number') return { doubleValue: value };
  if (typeof value === 'boolean') return { boolValue: value };
  if (value instanceof Buffer) return { bytesValue: value.toString('base64') };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(anyValue) } };
  return value ? { kvlistValue: { values: keyValues(value) } } : {};
}

export const keyValues = (attributes: object) =>
  Object.entries(attributes).map(([key, value]) => ({ key, value: anyValue(value) }));

export interface SpanSketch {
  trace?: number;
  id?: number;
  parent?: number;
  name?: string;
  service?: string;
  /** Milliseconds. */
  at?: number;
  lasts?: number;
  attributes?: object;
  error?: boolean;
  otlp?: object;
}

/** One export request with one span. */
export function batch({
  trace = 1,
  id = 1,
  parent,
  name = 'op',
  service = 'shop',
  at = 0,
  lasts = 1,
  ...more
}: SpanSketch = {}) {
  const span = {
    traceId: traceId(trace),
    spanId: spanId(id),
    parentSpanId: parent ? spanId(parent) : '',
    name,
    startTimeUnixNano: String(EPOCH + BigInt(at * 1e6)),
    endTimeUnixNano: String(EPOCH + BigInt((at + lasts) * 1e6)),
    attributes: keyValues(more.attributes ?? {}),
    status: more.error ? { code: 2 } : {},
    ...more.otlp,
  };
  return {
    resourceSpans: [
      { resource: { attributes: keyValues({ 'service.name': service }) }, scopeSpans: [{ spans: [span] }] },
    ],
  };
}

export const jsonLines = (batches: Iterable<object>) =>
  [...batches].map((each) => `${JSON.stringify(each)}\n`).join('');

export function sourceOf(content: string | Buffer, chunkBytes = 1 << 20): SpanSource {
  const bytes = Buffer.from(content);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkBytes) }, (_, at) =>
    bytes.subarray(at * chunkBytes, (at + 1) * chunkBytes),
  );
  return (sink) => readTraceStream('traces.json', Readable.from(chunks), sink);
}

export const sketched = (spans: SpanSketch[]) => sourceOf(jsonLines(spans.map(batch)));

export async function readAll(source: SpanSource) {
  const [spans, bad]: [Span[], BadLine[]] = [[], []];
  await source({ span: (span) => spans.push(span), badLine: (line) => bad.push(line) });
  return { spans, bad };
}

export const policy = (name: string, type: string, settings?: object) => ({
  name,
  type,
  ...(settings && { [type]: settings }),
});

/** A config whose one pipeline has these processors, in this order. */
export function configOf(processors: Record<string, object | null>) {
  const pipelines = { traces: { receivers: ['otlp'], processors: Object.keys(processors), exporters: ['debug'] } };
  return JSON.stringify({
    receivers: { otlp: { protocols: { grpc: null } } },
    processors,
    exporters: { debug: null },
    service: { pipelines },
  });
}

export async function pipelineOf(config: string, id?: string, env?: Record<string, string>) {
  return findPipeline((await load(config, { env })).config!.root.node!, id);
}

export async function replay(
  processors: Record<string, object | null>,
  spans: SpanSketch[],
  options?: SimulateOptions,
) {
  const result = await simulate(await pipelineOf(configOf(processors)), sketched(spans), options);
  return { ...result, ids: result.keptTraceIds.map((id) => parseInt(id, 16)) };
}
