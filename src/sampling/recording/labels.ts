import { MILLISECOND, SECOND } from '../../go/duration.js';
import { isList, serviceOf, type AttributeValue, type Span } from '../traces/span.js';
import { Hasher, hashText } from './hash.js';
import { keyMatcher, NOISY_ATTRIBUTES } from './noise.js';

export interface ShapeOptions {
  /** Patterns of keys that are left out of shapes, beside the usual ones. */
  readonly ignoreAttributes?: readonly string[];
  /** Patterns of keys that count although they are among the usual ones. */
  readonly keepAttributes?: readonly string[];
  /** The bounds between buckets of span duration, in nanoseconds. */
  readonly durationBuckets?: readonly number[];
}

export const DURATION_BUCKETS: readonly number[] = [50 * MILLISECOND, 250 * MILLISECOND, SECOND, 5 * SECOND];

/** An attribute with this many values is likely to be an id that we do not know. */
export const MANY_VALUES = 200;
const REMEMBERED_KEYS = 10_000;

interface Key {
  readonly hash: number;
  readonly values: Set<number>;
}

/** Reduces a span to one number: what it did, without what differs each time. */
export class Labeller {
  private readonly keys = new Map<string, Key | null>();
  private readonly hasher = new Hasher();
  private readonly buckets: readonly number[];
  readonly isIgnored: (key: string) => boolean;

  constructor({ ignoreAttributes = [], keepAttributes = [], durationBuckets = DURATION_BUCKETS }: ShapeOptions) {
    const [isAsked, isKept, isUsual] = [
      keyMatcher(ignoreAttributes),
      keyMatcher(keepAttributes),
      keyMatcher(NOISY_ATTRIBUTES),
    ];
    this.isIgnored = (key) => !isKept(key) && (isAsked(key) || isUsual(key));
    this.buckets = durationBuckets;
  }

  label(span: Span): number {
    // A sum, so that the order of attributes does not count.
    let attributes = 0;
    for (const [name, value] of span.attributes) {
      const key = this.keyOf(name);
      if (key === null) continue;
      const hash = hashValue(this.hasher.start().integer(key.hash), value).finish();
      if (key.values.size < MANY_VALUES) key.values.add(hash);
      attributes += hash % 2 ** 42;
    }
    const duration = Number(span.end - span.start);
    let bucket = 0;
    for (const bound of this.buckets) if (duration >= bound) bucket++;

    const hasher = this.hasher.start().text(serviceOf(span)).text(span.name);
    return hasher.integer(span.kind).integer(span.statusCode).integer(bucket).integer(attributes).finish();
  }

  /** Attributes that count in shapes, and have so many values that they may drown all else. */
  suspectAttributes(): string[] {
    return [...this.keys].flatMap(([name, key]) => (key !== null && key.values.size >= MANY_VALUES ? [name] : []));
  }

  private keyOf(name: string): Key | null {
    let key = this.keys.get(name);
    if (key === undefined) {
      key = this.isIgnored(name) ? null : { hash: hashText(name), values: new Set() };
      if (this.keys.size < REMEMBERED_KEYS) this.keys.set(name, key);
    }
    return key;
  }
}

function hashValue(hasher: Hasher, value: AttributeValue): Hasher {
  if (typeof value === 'string') return hasher.text(value);
  // A double is a measurement: only its sign and order of magnitude count.
  if (typeof value === 'number') return hasher.integer(Math.sign(value)).integer(Math.log10(Math.abs(value)) | 0);
  if (value === null || typeof value !== 'object') return hasher.text(String(value));
  if (value instanceof Uint8Array) return hasher.text(Buffer.from(value).toString('latin1'));
  const inner = isList(value) ? value : [...value].sort(([left], [right]) => (left < right ? -1 : 1)).flat();
  return inner.reduce(hashValue, hasher.integer(inner.length));
}
