import type { Trace } from '../recording/recording.js';

/** The spans' own clock. Samplers decide once a second, a fixed time after a trace's first span has reached them. */
export function secondOf(trace: Trace): number {
  return Number(trace.arrival / 1_000_000_000n);
}

export interface Limit {
  /** Takes `amount`, if all of it is there. */
  take(second: number, amount: number): boolean;
}

/** Starts full, and fills again at `rate` a second. */
export class TokenBucket implements Limit {
  private tokens: number;
  private second: number | undefined;

  constructor(
    private readonly rate: number,
    private readonly capacity: number,
  ) {
    this.tokens = capacity;
  }

  take(second: number, amount: number): boolean {
    const elapsed = Math.max(0, second - (this.second ?? second));
    this.tokens = Math.min(this.capacity, this.tokens + elapsed * Math.max(0, this.rate));
    this.second = second;
    if (amount > this.tokens) return false;
    this.tokens -= amount;
    return true;
  }
}

/** So much in each second, with nothing carried over. */
export class SecondQuota implements Limit {
  private used = 0;
  private second: number | undefined;

  constructor(private readonly quota: number) {}

  take(second: number, amount: number): boolean {
    if (second !== this.second) [this.second, this.used] = [second, 0];
    if (this.used + amount > this.quota) return false;
    this.used += amount;
    return true;
  }
}

/** With `num_shards`, each shard has its own limits, and its part of every rate. */
export class ShardedLimit {
  private limits: Limit[] = [];

  constructor(
    private readonly shards: number,
    private readonly create: () => Limit,
  ) {}

  take(trace: Trace, amount: number): boolean {
    const shard = this.shards > 1 ? shardOf(trace.id, this.shards) : 0;
    return (this.limits[shard] ??= this.create()).take(secondOf(trace), amount);
  }

  reset(): void {
    this.limits = [];
  }
}

export function ratePerShard(rate: number, shards: number): number {
  return rate <= 0 ? rate : Math.max(1, Math.floor(rate / shards));
}

/** The two halves of the id, through SplitMix64's last step. */
function shardOf(traceId: string, shards: number): number {
  const bytes = Buffer.from(traceId, 'hex');
  let hash = bytes.readBigUInt64LE(0) ^ bytes.readBigUInt64LE(8);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 30n)) * 0xbf58476d1ce4e5b9n);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 27n)) * 0x94d049bb133111ebn);
  return Number((hash ^ (hash >> 31n)) % BigInt(shards));
}
