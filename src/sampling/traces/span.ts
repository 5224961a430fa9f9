/** An attribute's value. Integers are bigints and doubles are numbers, as policies tell the two apart. */
export type AttributeValue =
  string | boolean | bigint | number | Uint8Array | null | readonly AttributeValue[] | Attributes;

export type Attributes = ReadonlyMap<string, AttributeValue>;

export const NO_ATTRIBUTES: Attributes = new Map();

export const StatusCode = { unset: 0, ok: 1, error: 2 } as const;
export const SpanKind = { unspecified: 0, internal: 1, server: 2, client: 3, producer: 4, consumer: 5 } as const;

interface Attributed {
  readonly attributes: Attributes;
  readonly droppedAttributesCount: number;
}

/** Spans that arrived in one `ResourceSpans` share one object. */
export interface Resource extends Attributed {
  readonly schemaUrl: string;
}

/** Spans that arrived in one `ScopeSpans` share one object. */
export interface Scope extends Attributed {
  readonly name: string;
  readonly version: string;
  readonly schemaUrl: string;
}

export interface SpanEvent extends Attributed {
  readonly name: string;
  readonly time: bigint;
}

export interface SpanLink extends Attributed {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceState: string;
  readonly flags: number;
}

/** Ids are lower-case hex of full length, or empty where they are all zeros. Times are Unix nanoseconds. */
export interface Span extends Attributed {
  readonly resource: Resource;
  readonly scope: Scope;
  readonly traceId: string;
  readonly spanId: string;
  readonly parentSpanId: string;
  readonly traceState: string;
  readonly flags: number;
  readonly name: string;
  readonly kind: number;
  readonly start: bigint;
  readonly end: bigint;
  readonly events: readonly SpanEvent[];
  readonly droppedEventsCount: number;
  readonly links: readonly SpanLink[];
  readonly droppedLinksCount: number;
  readonly statusCode: number;
  readonly statusMessage: string;
}

export function serviceOf({ resource }: Span): string {
  const name = resource.attributes.get('service.name');
  return typeof name === 'string' && name !== '' ? name : 'unknown_service';
}

export function isList(value: AttributeValue): value is readonly AttributeValue[] {
  return Array.isArray(value);
}
