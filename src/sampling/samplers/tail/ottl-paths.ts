import { lookUp, type Context, type Getter } from '../../../languages/ottl/evaluate/compile.js';
import { asString } from '../../../languages/ottl/evaluate/conversions.js';
import { Id, OpaqueList, Time, wrapInt64, type Datum } from '../../../languages/ottl/evaluate/values.js';
import { NO_ATTRIBUTES, SpanKind, StatusCode, type Span, type SpanEvent } from '../../traces/span.js';
import { parseTraceState } from '../trace-state.js';

export interface SpanItem {
  readonly span: Span;
  readonly event: SpanEvent | undefined;
}

type Paths<Owner> = Readonly<Record<string, (owner: Owner) => Datum>>;

const KIND_NAMES = ['Unspecified', 'Internal', 'Server', 'Client', 'Producer', 'Consumer'];
const fullLength = (spanId: string): string => spanId.padStart(16, '0');
const kindName = ({ kind }: Span): string => KIND_NAMES[kind] ?? '';

const ATTRIBUTED: Paths<Pick<Span, 'attributes' | 'droppedAttributesCount'>> = {
  attributes: (owner) => owner.attributes,
  dropped_attributes_count: (owner) => BigInt(owner.droppedAttributesCount),
};

const RESOURCE: Paths<Span['resource']> = { ...ATTRIBUTED, schema_url: (resource) => resource.schemaUrl };

const SCOPE: Paths<Span['scope']> = { ...RESOURCE, name: (scope) => scope.name, version: (scope) => scope.version };

const SPAN: Paths<Span> = {
  ...ATTRIBUTED,
  cache: () => NO_ATTRIBUTES,
  trace_id: (span) => new Id(span.traceId),
  'trace_id.string': (span) => span.traceId,
  span_id: (span) => new Id(fullLength(span.spanId)),
  'span_id.string': (span) => fullLength(span.spanId),
  parent_span_id: (span) => new Id(fullLength(span.parentSpanId)),
  'parent_span_id.string': (span) => fullLength(span.parentSpanId),
  trace_state: (span) => span.traceState,
  flags: (span) => BigInt(span.flags),
  name: (span) => span.name,
  kind: (span) => BigInt(span.kind),
  'kind.string': kindName,
  'kind.deprecated_string': (span) => kindName(span) && `SPAN_KIND_${kindName(span).toUpperCase()}`,
  start_time_unix_nano: (span) => wrapInt64(span.start),
  end_time_unix_nano: (span) => wrapInt64(span.end),
  start_time: (span) => new Time(wrapInt64(span.start)),
  end_time: (span) => new Time(wrapInt64(span.end)),
  events: (span) => new OpaqueList(span.events.length),
  dropped_events_count: (span) => BigInt(span.droppedEventsCount),
  links: (span) => new OpaqueList(span.links.length),
  dropped_links_count: (span) => BigInt(span.droppedLinksCount),
  'status.code': (span) => BigInt(span.statusCode),
  'status.message': (span) => span.statusMessage,
};

const EVENT: Paths<SpanEvent> = {
  ...ATTRIBUTED,
  cache: () => NO_ATTRIBUTES,
  name: (event) => event.name,
  time_unix_nano: (event) => wrapInt64(event.time),
  time: (event) => new Time(wrapInt64(event.time)),
};

const ENUMS = new Map([
  ...Object.entries(SpanKind).map(([name, value]) => [`SPAN_KIND_${name.toUpperCase()}`, BigInt(value)] as const),
  ...Object.entries(StatusCode).map(([name, value]) => [`STATUS_CODE_${name.toUpperCase()}`, BigInt(value)] as const),
]);

function under<Owner>(context: string, paths: Paths<Owner>, ownerOf: (item: SpanItem) => Owner | undefined) {
  return Object.entries(paths).map(([name, get]): [string, Getter<SpanItem>] => [
    `${context}.${name}`,
    (item) => {
      const owner = ownerOf(item);
      return owner === undefined ? null : get(owner);
    },
  ]);
}

const SPAN_GETTERS = [
  ...under('resource', RESOURCE, ({ span }) => span.resource),
  ...under('scope', SCOPE, ({ span }) => span.scope),
  ...under('instrumentation_scope', SCOPE, ({ span }) => span.scope),
  ...under('span', SPAN, ({ span }) => span),
];
const GETTERS = {
  span: new Map(SPAN_GETTERS),
  spanevent: new Map([...SPAN_GETTERS, ...under('spanevent', EVENT, ({ event }) => event)]),
};

/** What conditions can see of a span, or of one of its events. A path that names no context is the item's own. */
export function spanContext(own: 'span' | 'spanevent'): Context<SpanItem> {
  return {
    enums: ENUMS,
    converters: new Map([['IsRootSpan', ({ span }) => span.parentSpanId === '']]),
    path(names, keys) {
      const written = names.join('.');
      const get = GETTERS[own].get(written) ?? GETTERS[own].get(`${own}.${written}`);
      const [key] = keys;
      if (get === undefined || key === undefined) return get;
      const last = names.at(-1);
      if (last === 'attributes' || last === 'cache') return (item) => lookUp(get(item), keys, item, 'nil');
      if (last !== 'trace_state' || keys.length > 1) return undefined;
      return (item) => {
        const members = parseTraceState(item.span.traceState);
        return members === undefined ? null : (members.get(asString(key(item))) ?? '');
      };
    },
  };
}
