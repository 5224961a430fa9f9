import { isList, type Attributes, type AttributeValue, type Resource, type Scope, type Span } from './span.js';

// Sizes of OTLP protobuf messages, as the Collector writes them: ids and the status are there even when empty.

function varint(value: number): number {
  return value < 0x80 ? 1 : value < 0x4000 ? 2 : Math.ceil((32 - Math.clz32(value)) / 7);
}

function varint64(value: bigint): number {
  if (value < 0n) return 10;
  return value <= 0xffffffffn ? varint(Number(value)) : Math.ceil(value.toString(2).length / 7);
}

/** A field that holds `length` bytes, with its tag and its length. */
export function embedded(length: number): number {
  return 1 + varint(length) + length;
}

const string = (value: string): number => (value === '' ? 0 : embedded(Buffer.byteLength(value)));
const count = (value: number): number => (value === 0 ? 0 : 1 + varint(value));
const time = (value: bigint): number => (value === 0n ? 0 : 9);
const id = (hex: string): number => 2 + hex.length / 2;

function anyValue(value: AttributeValue): number {
  if (typeof value === 'string') return embedded(Buffer.byteLength(value));
  if (typeof value === 'bigint') return 1 + varint64(value);
  if (typeof value === 'boolean') return 2;
  if (typeof value === 'number') return 9;
  if (value === null) return 0;
  if (value instanceof Uint8Array) return embedded(value.length);
  if (isList(value)) return embedded(value.reduce((sum: number, item) => sum + embedded(anyValue(item)), 0));
  return embedded(attributes(value));
}

function attributes(entries: Attributes): number {
  let size = 0;
  for (const [key, value] of entries) size += embedded(string(key) + embedded(anyValue(value)));
  return size;
}

function attributed(owner: Pick<Span, 'attributes' | 'droppedAttributesCount'>): number {
  return attributes(owner.attributes) + count(owner.droppedAttributesCount);
}

/** The `Span` message alone, without its resource and scope. */
export function spanBytes(span: Span): number {
  let size = id(span.traceId) + id(span.spanId) + id(span.parentSpanId) + string(span.traceState);
  size += string(span.name) + count(span.kind) + time(span.start) + time(span.end) + (span.flags === 0 ? 0 : 6);
  size += attributed(span) + count(span.droppedEventsCount) + count(span.droppedLinksCount);
  size += embedded(string(span.statusMessage) + count(span.statusCode));
  for (const event of span.events) size += embedded(time(event.time) + string(event.name) + attributed(event));
  for (const link of span.links) {
    const flags = link.flags === 0 ? 0 : 5;
    size += embedded(id(link.traceId) + id(link.spanId) + string(link.traceState) + attributed(link) + flags);
  }
  return size;
}

/** A `ResourceSpans` message without its scopes. */
export function resourceBytes(resource: Resource): number {
  return embedded(attributed(resource)) + string(resource.schemaUrl);
}

/** A `ScopeSpans` message without its spans. */
export function scopeBytes(scope: Scope): number {
  return embedded(string(scope.name) + string(scope.version) + attributed(scope)) + string(scope.schemaUrl);
}
