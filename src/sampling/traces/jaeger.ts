import { BadRecord, double, fields, id, int64, items, longInteger, text, traceId, uint32, uint64 } from './fields.js';
import type { Fields } from './fields.js';
import { NO_ATTRIBUTES, SpanKind, StatusCode } from './span.js';
import type { AttributeValue, Resource, Span, SpanEvent, SpanLink } from './span.js';

type Tags = Map<string, AttributeValue>;

const KINDS = new Map<string, number>(Object.entries(SpanKind));
const NANOSECONDS_PER_MICROSECOND = 1000n;

/** Appends the spans of one trace, as Jaeger's HTTP API and its "Download JSON" button give it. */
export function decodeJaegerTrace(trace: Fields, into: Span[]): void {
  const resources = new Map<string, Resource>();
  for (const [name, process] of Object.entries(fields(trace.processes, 'processes'))) {
    resources.set(name, decodeProcess(process));
  }
  for (const item of items(trace.spans, 'spans')) {
    const span = fields(item, 'a span');
    into.push(decodeJaegerSpan(span, resources.get(text(span.processID, 'processID'))));
  }
}

/** One span, which may be a document of Jaeger's Elasticsearch index. Tags map to OTLP as in the jaeger receiver. */
export function decodeJaegerSpan(span: Fields, resource = decodeProcess(span.process)): Span {
  const tags = decodeTags(span.tags, span.tag);
  const ownTraceId = traceId(span.traceID, 'traceID');
  const { parentSpanId, links } = decodeReferences(span, ownTraceId);
  const start = uint64(span.startTime, 'startTime') * NANOSECONDS_PER_MICROSECOND;
  const scope = {
    name: take(tags, 'otel.scope.name') || take(tags, 'otel.library.name'),
    version: take(tags, 'otel.scope.version') || take(tags, 'otel.library.version'),
    attributes: NO_ATTRIBUTES,
    droppedAttributesCount: 0,
    schemaUrl: '',
  };
  const kind = KINDS.get(take(tags, 'span.kind')) ?? SpanKind.unspecified;
  const statusCode = takeStatusCode(tags, kind);
  return {
    resource,
    scope,
    traceId: ownTraceId,
    spanId: id(span.spanID, 8, 'spanID'),
    parentSpanId,
    traceState: take(tags, 'w3c.tracestate'),
    flags: uint32(span.flags, 'flags') & 1,
    name: text(span.operationName, 'operationName'),
    kind,
    start,
    end: start + uint64(span.duration, 'duration') * NANOSECONDS_PER_MICROSECOND,
    attributes: tags,
    droppedAttributesCount: 0,
    events: items(span.logs, 'logs').map(decodeLog),
    droppedEventsCount: 0,
    links,
    droppedLinksCount: 0,
    statusCode,
    statusMessage: statusCode === StatusCode.unset ? '' : take(tags, 'otel.status_description'),
  };
}

function decodeProcess(written: unknown): Resource {
  const process = fields(written, 'process');
  const serviceName = text(process.serviceName, 'serviceName');
  const attributes: Tags = new Map(serviceName === '' ? [] : [['service.name', serviceName]]);
  for (const [key, value] of decodeTags(process.tags, process.tag)) attributes.set(key, value);
  if (attributes.has('hostname') && !attributes.has('host.name')) {
    attributes.set('host.name', take(attributes, 'hostname'));
  }
  return { attributes, droppedAttributesCount: 0, schemaUrl: '' };
}

function decodeReferences(span: Fields, ownTraceId: string): { parentSpanId: string; links: SpanLink[] } {
  const references = items(span.references, 'references').map((item) => {
    const reference = fields(item, 'a reference');
    return {
      isChild: reference.refType === 'CHILD_OF',
      traceId: id(reference.traceID, 16, "a reference's traceID"),
      spanId: id(reference.spanID, 8, "a reference's spanID"),
    };
  });
  const inTrace = references.filter((reference) => reference.traceId === ownTraceId);
  const parent = inTrace.find((reference) => reference.isChild) ?? inTrace[0];
  const links = references
    .filter((reference) => reference !== parent || !reference.isChild)
    .map((reference) => ({
      traceId: reference.traceId,
      spanId: reference.spanId,
      traceState: '',
      flags: 0,
      attributes: new Map([['opentracing.ref_type', reference.isChild ? 'child_of' : 'follows_from']]),
      droppedAttributesCount: 0,
    }));
  return { parentSpanId: parent?.spanId ?? id(span.parentSpanID, 8, 'parentSpanID'), links };
}

function decodeLog(item: unknown): SpanEvent {
  const log = fields(item, 'a log');
  const attributes = decodeTags(log.fields, undefined);
  const time = uint64(log.timestamp, "a log's timestamp") * NANOSECONDS_PER_MICROSECOND;
  return { name: take(attributes, 'event'), time, attributes, droppedAttributesCount: 0 };
}

function takeStatusCode(tags: Tags, kind: number): number {
  const written = tags.has('otel.status_code') ? take(tags, 'otel.status_code').toUpperCase() : undefined;
  if (tags.get('error') === true) {
    tags.delete('error');
    return StatusCode.error;
  }
  if (written !== undefined) {
    return written === 'ERROR' ? StatusCode.error : written === 'OK' ? StatusCode.ok : StatusCode.unset;
  }
  const http = tags.get('http.status_code') ?? tags.get('http.response.status_code');
  if (typeof http !== 'bigint' && !(typeof http === 'string' && /^[+-]?\d+$/.test(http))) return StatusCode.unset;
  const code = Number(http);
  const isClientsFault = code >= 400 && code < 500 && kind === SpanKind.server;
  return (code >= 100 && code < 399) || isClientsFault ? StatusCode.unset : StatusCode.error;
}

/** Removes a tag that stands for a field of the span, and gives its text. */
function take(tags: Tags, key: string): string {
  const value = tags.get(key);
  tags.delete(key);
  return typeof value === 'string' ? value : '';
}

/** `flattened` is where Elasticsearch keeps tags that Jaeger stores as fields, with "@" for each dot. */
function decodeTags(list: unknown, flattened: unknown): Tags {
  const tags: Tags = new Map();
  for (const item of items(list, 'tags')) {
    const tag = fields(item, 'a tag');
    tags.set(text(tag.key, "a tag's key"), typedValue(text(tag.type, "a tag's type").toLowerCase(), tag.value));
  }
  for (const [key, value] of Object.entries(fields(flattened, 'tag'))) {
    tags.set(key.replaceAll('@', '.'), untypedValue(value));
  }
  return tags;
}

function typedValue(type: string, value: unknown): AttributeValue {
  switch (type) {
    case 'bool':
      return value === true || value === 'true';
    case 'int64':
      return int64(value, 'an int64 tag');
    case 'float64':
      return double(value, 'a float64 tag');
    case 'binary':
      return Buffer.from(text(value, 'a binary tag'), 'base64');
    default:
      return untypedValue(value);
  }
}

function untypedValue(value: unknown): AttributeValue {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && (!Number.isInteger(value) || Math.abs(value) >= 2 ** 63)) return value;
  if (typeof value === 'number' || longInteger(value) !== undefined) return int64(value, 'a tag');
  if (value === undefined || value === null) return null;
  throw new BadRecord("a tag's value is neither a string, a number nor a boolean");
}
