import { parseDouble } from '../../languages/ottl/evaluate/conversions.js';
import { Column } from '../recording/column.js';
import type { Place, Trace } from '../recording/recording.js';
import type { Section } from '../section.js';
import type { Span } from '../traces/span.js';
import { seededHash } from './id-hash.js';
import { formatSamplingState, parseSamplingState, type SamplingState } from './trace-state.js';
import type { Decision, Sampler, SamplerOptions } from './types.js';

// A span is kept where its randomness, of 56 bits, is at or above the threshold.
const NEVER = 1n << 56n;
const ALWAYS = 0n;
const HIGHEST_RANDOMNESS = NEVER - 1n;
const SMALLEST_PROBABILITY = 2 ** -56;
const HASH_BUCKETS = 0x4000;
const MODES = ['hash_seed', 'equalizing', 'proportional'];

interface Outcome {
  /** Absent where the span is dropped. */
  readonly traceState?: string;
  readonly cause: 'its trace id' | 'its sampling.priority' | 'a tracestate that this mode cannot use';
}

/** The `probabilistic_sampler` processor. It judges span by span, so it can keep a part of a trace. */
export class ProbabilisticSampler implements Sampler {
  readonly policies = [];
  readonly notes = [];
  private readonly mode: string;
  private readonly probability: number;
  private readonly precision: number;
  private readonly seed: number;
  private readonly failsClosed: boolean;
  private readonly threshold: bigint;
  private readonly keptSpans = new Column(Uint32Array);
  private readonly watchedCauses = new Map<string, number>();
  private last: { span: Span; priority: number; outcome: Outcome } | undefined;

  constructor(
    readonly id: string,
    settings: Section,
    private readonly options: SamplerOptions,
  ) {
    // The setting is a float32, and its rounding shows in the threshold.
    const percentage = Math.min(100, Math.fround(settings.get('sampling_percentage').number()));
    if (percentage < 0) throw settings.get('sampling_percentage').error('must not be negative');
    const mode = settings.get('mode').text() || 'hash_seed';
    if (!MODES.includes(mode)) throw settings.get('mode').error(`must be one of ${MODES.join(', ')}`);
    const buckets = Math.trunc(Math.fround(percentage * Math.fround(HASH_BUCKETS / 100)));

    this.mode = percentage === 0 || (mode === 'hash_seed' && buckets === 0) ? 'never' : mode;
    this.probability = Math.max(percentage / 100, SMALLEST_PROBABILITY);
    this.precision = settings.get('sampling_precision').integer(4) || 14;
    this.seed = settings.get('hash_seed').integer();
    this.failsClosed = settings.get('fail_closed').flag(true);
    if (this.mode === 'never') this.threshold = NEVER;
    else if (this.mode === 'hash_seed') this.threshold = BigInt(HASH_BUCKETS - buckets) << 42n;
    else this.threshold = thresholdOf(this.probability, this.precision);
  }

  see(span: Span, { trace }: Place): Span | undefined {
    const priority = priorityOf(span);
    let { last } = this;
    if (last?.span.traceId !== span.traceId || last.span.traceState !== span.traceState || last.priority !== priority) {
      last = this.last = { span, priority, outcome: this.judge(span, priority) };
    }
    const { traceState, cause } = last.outcome;
    if (trace.id === this.options.watch) {
      const text = `${traceState === undefined ? 'dropped' : 'kept'} for ${cause}`;
      this.watchedCauses.set(text, (this.watchedCauses.get(text) ?? 0) + 1);
    }
    if (traceState === undefined) return undefined;
    this.keptSpans.set(trace.index, this.keptSpans.get(trace.index) + 1);
    return { ...span, traceState };
  }

  decide(trace: Trace): Decision {
    const isKept = this.keptSpans.get(trace.index) > 0;
    if (trace.id !== this.options.watch) return { isKept, verdicts: [] };
    const causes = [...this.watchedCauses].map(
      ([cause, spans]) => `${spans} ${spans === 1 ? 'span' : 'spans'} ${cause}`,
    );
    return { isKept, verdicts: [], reason: causes.join('; ') };
  }

  explain(): [] {
    return [];
  }

  private judge(span: Span, priority: number): Outcome {
    const { state, randomness, isUsable } = this.read(span);
    let threshold = isUsable ? this.thresholdAfter(state?.threshold) : this.failsClosed ? NEVER : ALWAYS;
    let cause: Outcome['cause'] = isUsable ? 'its trace id' : 'a tracestate that this mode cannot use';
    if (priority >= 0) [threshold, cause] = [priority === 0 ? NEVER : ALWAYS, 'its sampling.priority'];

    if (randomness < threshold) return { cause };
    if (state === undefined) return { cause, traceState: span.traceState };
    if (state.threshold === undefined || parseThreshold(state.threshold) <= threshold) {
      state.threshold = hex56(threshold).replace(/(?<=.)0+$/, '');
    }
    return { cause, traceState: formatSamplingState(state) };
  }

  /** `state` is absent where the span's own must be left as it is. */
  private read({ traceId, traceState }: Span): { state?: SamplingState; randomness: bigint; isUsable: boolean } {
    const { state, isValid } = parseSamplingState(traceState);
    if (this.mode === 'never') return { state, randomness: HIGHEST_RANDOMNESS, isUsable: isValid };
    if (this.mode === 'hash_seed') {
      const randomness = hashedRandomness(this.seed, traceId);
      if (!isValid || state.randomness || state.threshold) return { randomness, isUsable: false };
      return { state: { ...state, randomness: hex56(randomness) }, randomness, isUsable: true };
    }
    if (!isValid) return { randomness: HIGHEST_RANDOMNESS, isUsable: false };
    const randomness = BigInt(`0x${state.randomness ?? traceId.slice(-14)}`);
    // An earlier sampler with this threshold would not have let the span through.
    const isUsable = state.threshold === undefined || parseThreshold(state.threshold) <= randomness;
    return { state: isUsable ? state : { ...state, threshold: undefined }, randomness, isUsable };
  }

  private thresholdAfter(written: string | undefined): bigint {
    if (written === undefined || this.mode === 'never') return this.threshold;
    const earlier = parseThreshold(written);
    if (this.mode === 'equalizing') return earlier > this.threshold ? earlier : this.threshold;
    return thresholdOf((Number(NEVER - earlier) / Number(NEVER)) * this.probability, this.precision);
  }
}

const hex56 = (value: bigint): string => value.toString(16).padStart(14, '0');
const parseThreshold = (digits: string): bigint => BigInt(`0x${digits.padEnd(14, '0')}`);

/** Rounded to `precision` hex digits, not counting the leading 0s or fs of a probability near 0 or 1. */
function thresholdOf(probability: number, precision: number): bigint {
  if (probability < SMALLEST_PROBABILITY) return NEVER;
  if (probability >= 1) return ALWAYS;
  let digits = precision;
  for (let rest = Math.min(probability, 1 - probability); rest < 1 / 16; rest *= 16) digits++;
  const shift = BigInt(4 * (14 - Math.min(14, digits)));
  const exact = NEVER - BigInt(Math.round(probability * 2 ** 56));
  return shift === 0n ? exact : ((exact + (1n << (shift - 1n))) >> shift) << shift;
}

/** The hash's low 14 bits decide. The others only fill the value that later samplers read. */
function hashedRandomness(seed: number, traceId: string): bigint {
  const hash = seededHash(seed, traceId);
  const bucket = hash % HASH_BUCKETS;
  const filler = (hash >>> 18) ^ ((hash >>> 18) << 10);
  return (BigInt(HASH_BUCKETS - 1 - bucket) << 42n) | (BigInt(filler) << 14n) | BigInt(bucket);
}

/** 1 to keep, 0 to drop, and -1 where the attribute does not say. */
function priorityOf({ attributes }: Span): number {
  const value = attributes.get('sampling.priority');
  const priority = typeof value === 'string' ? parseDouble(value) : typeof value === 'bigint' ? Number(value) : value;
  return typeof priority === 'number' && priority >= 0 ? Math.sign(priority) : -1;
}
