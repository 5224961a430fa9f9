import type { Section } from '../../section.js';
import { saltedHash } from '../id-hash.js';
import { ratePerShard, ShardedLimit, TokenBucket } from '../limits.js';
import { parseTraceState } from '../trace-state.js';
import type { View } from '../views.js';
import { ottlCondition } from './ottl-condition.js';
import { anySpan, verdictIf, type Evaluator, type EvaluatorFactory, type PolicyContext } from './policy.js';

const STATUS_CODES = ['UNSET', 'OK', 'ERROR'];
export const DEFAULT_SALT = 'default-hash-seed';

// The attribute policies read a value of another type as their own type's zero: "", 0 or false.

const stringAttribute: EvaluatorFactory = (settings, { views }) => {
  const values = settings.get('values');
  const exact = new Set(values.texts().filter((text) => text !== ''));
  const isRegex = settings.get('enabled_regex_matching').flag();
  const matches = isRegex ? values.matcher(values.texts()) : (text: string) => exact.has(text);
  const probe = views.probeAttribute(settings.get('key').text(), (value, owner) => {
    const text = typeof value === 'string' ? value : '';
    return (text !== '' || owner === 'resource') && matches(text);
  });
  return anySpan(probe, settings.get('invert_match').flag());
};

const numericAttribute: EvaluatorFactory = (settings, { views }) => {
  // A bound of 0 is no bound.
  const [min, max] = [settings.get('min_value').int64(), settings.get('max_value').int64()];
  if (min === 0n && max === 0n) throw settings.error('needs a min_value or a max_value other than 0');
  const probe = views.probeAttribute(settings.get('key').text(), (value) => {
    const number = typeof value === 'bigint' ? value : 0n;
    return (min === 0n || number >= min) && (max === 0n || number <= max);
  });
  return anySpan(probe, settings.get('invert_match').flag());
};

const booleanAttribute: EvaluatorFactory = (settings, { views }) => {
  const wanted = settings.get('value').flag();
  const probe = views.probeAttribute(settings.get('key').text(), (value) => (value === true) === wanted);
  return anySpan(probe, settings.get('invert_match').flag());
};

const statusCode: EvaluatorFactory = (settings, { views }) => {
  const written = settings.get('status_codes');
  const codes = written.texts().map((name) => STATUS_CODES.indexOf(name));
  if (codes.length === 0 || codes.includes(-1)) throw written.error(`must list some of ${STATUS_CODES.join(', ')}`);
  return anySpan(views.probe((span) => codes.includes(span.statusCode)));
};

/** The range is tried after each span, so a trace that ends above it matches if its first spans lay inside. */
const latency: EvaluatorFactory = (settings, { views }) => {
  const lower = settings.get('threshold_ms').integer();
  const upper = settings.get('upper_threshold_ms').integer() || Infinity;
  const probe = views.probe((_, { milliseconds }) => milliseconds > lower && milliseconds <= upper);
  return { evaluate: probe.result, detail: (view) => `the trace lasts ${view.milliseconds} ms` };
};

const spanCount: EvaluatorFactory = (settings) => {
  const min = settings.get('min_spans').integer();
  const max = settings.get('max_spans').integer() || Infinity;
  return { evaluate: ({ spans }) => verdictIf(spans >= min && spans <= max), detail: ({ spans }) => `spans: ${spans}` };
};

const traceState: EvaluatorFactory = (settings, { views }) => {
  const key = settings.get('key').text();
  const values = settings.get('values').texts();
  const wanted = new Set<string | undefined>(values.filter((value) => Buffer.byteLength(key + value) < 256));
  return anySpan(
    views.probe((span) => span.traceState !== '' && wanted.has(parseTraceState(span.traceState)?.get(key))),
  );
};

const probabilistic: EvaluatorFactory = (settings) => {
  const salt = Buffer.from(settings.get('hash_salt').text() || DEFAULT_SALT);
  const share = Math.min(1, Math.max(0, settings.get('sampling_percentage').number() / 100));
  const threshold = BigInt(Math.floor(share * 2 ** 64));
  const percentile = ({ trace }: View): number => (Number(saltedHash(salt, trace.id)) / 2 ** 64) * 100;
  return {
    evaluate: ({ trace }) => verdictIf(saltedHash(salt, trace.id) <= threshold),
    detail: (view) => `this id is kept from a sampling_percentage of ${Math.ceil(percentile(view) * 100) / 100}`,
  };
};

function tokenBucket(settings: Section, unit: string, { shards }: PolicyContext, cost: (view: View) => number) {
  const rate = settings.get(`${unit}_per_second`).integer();
  const burst = settings.get('burst_capacity').integer();
  const limit = new ShardedLimit(
    shards,
    () => new TokenBucket(ratePerShard(rate, shards), burst > 0 ? burst : 2 * rate),
  );
  return {
    limits: [limit],
    evaluate: (view) => (limit.take(view.trace, cost(view)) ? 'match' : 'limited'),
    detail: (view) => `${unit}: ${cost(view)}`,
  } satisfies Evaluator;
}

/** The types that hold no other policy, and so can stand anywhere. */
export const SIMPLE_POLICIES: Readonly<Record<string, EvaluatorFactory>> = {
  always_sample: () => ({ evaluate: () => 'match' }),
  boolean_attribute: booleanAttribute,
  bytes_limiting(settings, context) {
    context.views.trackSizes();
    return tokenBucket(settings, 'bytes', context, (view) => view.size?.asMessage ?? 0);
  },
  latency,
  numeric_attribute: numericAttribute,
  ottl_condition: ottlCondition,
  probabilistic,
  rate_limiting: (settings, context) => tokenBucket(settings, 'spans', context, (view) => view.spans),
  span_count: spanCount,
  status_code: statusCode,
  string_attribute: stringAttribute,
  trace_flags: (_, { views }) => anySpan(views.probe((span) => (span.flags & 1) !== 0)),
  trace_state: traceState,
};
