import { BadRecord, double, fields, id, int64, items, text, traceId, uint32, uint64, type Fields } from './fields.js';
import { NO_ATTRIBUTES } from './span.js';
import type { Attributes, AttributeValue, Resource, Scope, Span, SpanEvent, SpanLink } from './span.js';

const KINDS = ['UNSPECIFIED', 'INTERNAL', 'SERVER', 'CLIENT', 'PRODUCER', 'CONSUMER'].map((k) => `SPAN_KIND_${k}`);
const STATUS_CODES = ['STATUS_CODE_UNSET', 'STATUS_CODE_OK', 'STATUS_CODE_ERROR'];
const MAX_VALUE_DEPTH = 100;
const NONE: readonly never[] = [];

/** Appends the spans of one `ResourceSpans`. Like the Collector, it takes keys in camelCase and in snake_case. */
export function decodeResourceSpans(batch: Fields, into: Span[]): void {
  const written = fields(batch.resource, 'resource');
  const resource: Resource = {
    attributes: attributes(written.attributes),
    droppedAttributesCount: droppedAttributes(written),
    schemaUrl: text(batch.schemaUrl ?? batch.schema_url, 'schemaUrl'),
  };
  for (const item of items(batch.scopeSpans ?? batch.scope_spans ?? batch.instrumentationLibrarySpans, 'scopeSpans')) {
    const scopeSpans = fields(item, 'an item of scopeSpans');
    const scope = decodeScope(scopeSpans);
    for (const span of items(scopeSpans.spans, 'spans')) into.push(decodeSpan(fields(span, 'a span'), resource, scope));
  }
}

function decodeScope(scopeSpans: Fields): Scope {
  const scope = fields(scopeSpans.scope ?? scopeSpans.instrumentationLibrary, 'scope');
  return {
    name: text(scope.name, 'scope.name'),
    version: text(scope.version, 'scope.version'),
    attributes: attributes(scope.attributes),
    droppedAttributesCount: droppedAttributes(scope),
    schemaUrl: text(scopeSpans.schemaUrl ?? scopeSpans.schema_url, 'schemaUrl'),
  };
}

function decodeSpan(span: Fields, resource: Resource, scope: Scope): Span {
  const status = fields(span.status, 'status');
  return {
    resource,
    scope,
    traceId: traceId(span.traceId ?? span.trace_id, 'traceId'),
    spanId: id(span.spanId ?? span.span_id, 8, 'spanId'),
    parentSpanId: id(span.parentSpanId ?? span.parent_span_id, 8, 'parentSpanId'),
    traceState: text(span.traceState ?? span.trace_state, 'traceState'),
    flags: uint32(span.flags, 'flags'),
    name: text(span.name, 'name'),
    kind: enumValue(span.kind, KINDS, 'kind'),
    start: uint64(span.startTimeUnixNano ?? span.start_time_unix_nano, 'startTimeUnixNano'),
    end: uint64(span.endTimeUnixNano ?? span.end_time_unix_nano, 'endTimeUnixNano'),
    attributes: attributes(span.attributes),
    droppedAttributesCount: droppedAttributes(span),
    events: span.events === undefined ? NONE : items(span.events, 'events').map(decodeEvent),
    droppedEventsCount: uint32(span.droppedEventsCount ?? span.dropped_events_count, 'droppedEventsCount'),
    links: span.links === undefined ? NONE : items(span.links, 'links').map(decodeLink),
    droppedLinksCount: uint32(span.droppedLinksCount ?? span.dropped_links_count, 'droppedLinksCount'),
    statusCode: enumValue(status.code, STATUS_CODES, 'status.code'),
    statusMessage: text(status.message, 'status.message'),
  };
}

function decodeEvent(item: unknown): SpanEvent {
  const event = fields(item, 'an event');
  return {
    name: text(event.name, "an event's name"),
    time: uint64(event.timeUnixNano ?? event.time_unix_nano, 'timeUnixNano'),
    attributes: attributes(event.attributes),
    droppedAttributesCount: droppedAttributes(event),
  };
}

function decodeLink(item: unknown): SpanLink {
  const link = fields(item, 'a link');
  return {
    traceId: id(link.traceId ?? link.trace_id, 16, "a link's traceId"),
    spanId: id(link.spanId ?? link.span_id, 8, "a link's spanId"),
    traceState: text(link.traceState ?? link.trace_state, "a link's traceState"),
    flags: uint32(link.flags, "a link's flags"),
    attributes: attributes(link.attributes),
    droppedAttributesCount: droppedAttributes(link),
  };
}

function droppedAttributes(owner: Fields): number {
  return uint32(owner.droppedAttributesCount ?? owner.dropped_attributes_count, 'droppedAttributesCount');
}

function enumValue(value: unknown, names: readonly string[], name: string): number {
  if (typeof value !== 'string' || /^\d+$/.test(value)) return uint32(value, name);
  const index = names.indexOf(value);
  if (index === -1) throw new BadRecord(`${name} is neither a number nor one of ${names.join(', ')}`);
  return index;
}

function attributes(written: unknown, depth = 0): Attributes {
  const list = items(written, 'attributes');
  if (list.length === 0) return NO_ATTRIBUTES;
  const result = new Map<string, AttributeValue>();
  for (const item of list) {
    const entry = fields(item, 'an attribute');
    const key = text(entry.key, "an attribute's key");
    // Of two entries with one key, the Collector finds the first.
    if (!result.has(key)) result.set(key, anyValue(entry.value, depth));
  }
  return result;
}

function anyValue(written: unknown, depth: number): AttributeValue {
  const value = fields(written, "an attribute's value");
  let held = value.stringValue ?? value.string_value;
  if (held !== undefined) return text(held, 'stringValue');
  if ((held = value.intValue ?? value.int_value) !== undefined) return int64(held, 'intValue');
  if ((held = value.doubleValue ?? value.double_value) !== undefined) return double(held, 'doubleValue');
  if ((held = value.boolValue ?? value.bool_value) !== undefined) {
    if (typeof held !== 'boolean') throw new BadRecord('boolValue is neither true nor false');
    return held;
  }
  if ((held = value.bytesValue ?? value.bytes_value) !== undefined) {
    return Buffer.from(text(held, 'bytesValue'), 'base64');
  }
  if (depth > MAX_VALUE_DEPTH) throw new BadRecord(`an attribute is nested more than ${MAX_VALUE_DEPTH} deep`);
  if ((held = value.arrayValue ?? value.array_value) !== undefined) {
    return items(fields(held, 'arrayValue').values, 'arrayValue.values').map((item) => anyValue(item, depth + 1));
  }
  if ((held = value.kvlistValue ?? value.kvlist_value) !== undefined) {
    return attributes(fields(held, 'kvlistValue').values, depth + 1);
  }
  return null;
}
