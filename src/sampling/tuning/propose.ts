import { isSecretName } from '../../config/secrets.js';
import { MILLISECOND } from '../../go/duration.js';
import { quoteString } from '../../languages/ottl/strings.js';
import type { Json } from '../../source/types.js';
import { Labeller } from '../recording/labels.js';
import { durationOf, Recording, type RecordingOptions, type Trace } from '../recording/recording.js';
import type { SpanSource } from '../traces/source.js';
import { serviceOf, type AttributeValue } from '../traces/span.js';

type Value = string | bigint | boolean;
type Proposal = Readonly<Record<string, Json>> & { readonly name: string };

const MAX_PROPOSALS = 30;
const MAX_KEYS = 1000;
/** An attribute with more values is no category. Services and operations may be many. */
const MAX_VALUES = { attribute: 50, name: 5000 };
const VALUES_PER_KEY = { attribute: 2, name: 6 };
const LEAST_TRACES = 3;

/** In how many traces each value of one attribute comes. A trace whose spans lie apart may count twice. */
class Frequencies {
  private readonly values = new Map<Value, { traces: number; last: Trace }>();

  constructor(private readonly kind: keyof typeof MAX_VALUES) {}

  add(value: AttributeValue, trace: Trace): void {
    if (typeof value === 'number' || typeof value === 'object' || this.values.size > MAX_VALUES[this.kind]) return;
    const seen = this.values.get(value);
    if (seen === undefined) this.values.set(value, { traces: 1, last: trace });
    else if (seen.last !== trace) [seen.traces, seen.last] = [seen.traces + 1, trace];
  }

  /** The most frequent of the values that come in `limit` traces at most. */
  rare(limit: number): { value: Value; traces: number }[] {
    if (this.values.size > MAX_VALUES[this.kind]) return [];
    return [...this.values]
      .map(([value, { traces }]) => ({ value, traces }))
      .filter(({ value, traces }) => traces >= LEAST_TRACES && traces <= limit && isExpressible(value))
      .sort((a, b) => b.traces - a.traces || (String(a.value) < String(b.value) ? -1 : 1))
      .slice(0, VALUES_PER_KEY[this.kind]);
  }
}

/** To a policy, a bound of 0 is none and an empty string never matches. */
function isExpressible(value: Value): boolean {
  if (typeof value === 'bigint') return value !== 0n && Number.isSafeInteger(Number(value));
  return typeof value === 'boolean' || (value !== '' && value.length <= 100 && !/\p{Surrogate}/u.test(value));
}

/** Policies that each keep a small and unusual part of the traces that `isTraining` picks. */
export async function proposePolicies(
  source: SpanSource,
  isTraining: (trace: Trace) => boolean,
  options: RecordingOptions & { readonly budget: number },
): Promise<Json[]> {
  const { isIgnored } = new Labeller(options);
  const [services, operations] = [new Frequencies('name'), new Frequencies('name')];
  const attributes = new Map<string, Frequencies | null>();
  const frequenciesOf = (key: string): Frequencies | null | undefined => {
    if (!attributes.has(key) && attributes.size < MAX_KEYS) {
      attributes.set(key, isIgnored(key) || isSecretName(key) ? null : new Frequencies('attribute'));
    }
    return attributes.get(key);
  };
  const recording = await Recording.read(
    source,
    [
      (span, { trace }) => {
        if (!isTraining(trace)) return;
        if (span.resource.attributes.has('service.name')) services.add(serviceOf(span), trace);
        operations.add(span.name, trace);
        for (const [key, value] of span.attributes) frequenciesOf(key)?.add(value, trace);
      },
    ],
    options,
  );

  const traces = recording.traces.filter(isTraining);
  const limit = options.budget * traces.length;
  const byAttribute = [...attributes]
    .flatMap(([key, frequencies]) => frequencies?.rare(limit).map((found) => ({ key, ...found })) ?? [])
    .sort((a, b) => b.traces - a.traces || (a.key < b.key ? -1 : 1));
  const proposals = [
    ...generalProposals(traces, options.budget),
    ...services.rare(limit).map(({ value }) => attributePolicy('service.name', value)),
    ...operations.rare(limit).map(({ value }) => {
      return policy(`operation-${value}`, 'ottl_condition', {
        error_mode: 'ignore',
        span: [`span.name == ${quoteString(String(value))}`],
      });
    }),
    ...byAttribute.map(({ key, value }) => attributePolicy(key, value)),
  ];
  return [...new Map(proposals.map((proposal) => [proposal.name, proposal])).values()].slice(0, MAX_PROPOSALS);
}

function generalProposals(traces: readonly Trace[], budget: number): Proposal[] {
  const durations = Float64Array.from(traces, durationOf).sort();
  const sizes = Float64Array.from(traces, (trace) => trace.spans).sort();
  const above = (sorted: Float64Array, share: number): number => sorted[Math.floor(sorted.length * (1 - share))] ?? 0;
  const rounded = (value: number): number => Number(value.toPrecision(2));
  const random = (share: number): Proposal => {
    const percentage = rounded(share * 100);
    return policy(`random-${percentage}-percent`, 'probabilistic', { sampling_percentage: percentage });
  };

  const shares = [budget / 2, budget / 4, budget / 10];
  const proposals = shares.flatMap((share) => {
    const milliseconds = Math.ceil(rounded(above(durations, share) / MILLISECOND));
    const spans = above(sizes, share) + 1;
    return [
      policy(`slower-than-${milliseconds}ms`, 'latency', { threshold_ms: milliseconds }),
      ...(spans <= (sizes.at(-1) ?? 0) ? [policy(`at-least-${spans}-spans`, 'span_count', { min_spans: spans })] : []),
    ];
  });
  const errorShare = traces.filter((trace) => trace.hasError).length / traces.length;
  const errors = policy('errors', 'status_code', { status_codes: ['ERROR'] });
  if (errorShare > budget / 2) {
    proposals.unshift(policy('some-errors', 'and', { and_sub_policy: [errors, random(budget / 4 / errorShare)] }));
  }
  return [...(errorShare > 0 ? [errors] : []), ...proposals, ...shares.map(random)];
}

function attributePolicy(key: string, value: Value): Proposal {
  const name = `${key}-${value}`;
  if (typeof value === 'string') return policy(name, 'string_attribute', { key, values: [value] });
  if (typeof value === 'boolean') return policy(name, 'boolean_attribute', { key, value });
  return policy(name, 'numeric_attribute', { key, min_value: Number(value), max_value: Number(value) });
}

function policy(name: string, type: string, settings: Json): Proposal {
  return {
    name: name
      .toLowerCase()
      .replace(/[^\p{L}\w./:*]+/gu, '-')
      .replace(/-$/, ''),
    type,
    [type]: settings,
  };
}
