/** What a real config says about its tail sampler. */
import type { Component } from '../config/component.js';
import type { Config } from '../config/config.js';
import type { Setting } from '../config/setting.js';
import { UserError } from '../errors.js';
import { listOf } from '../text/suggest.js';
import { COMPRESSIONS, type Inputs } from './inputs.js';
import { DURATION_RANGE } from './quantities.js';

function pickSampler(config: Config, id: string | undefined): Component {
  const all = config.components.filter(({ kind, typeName }) => kind === 'processor' && typeName === 'tail_sampling');
  const ids = listOf(all.map((each) => each.id));
  if (all.length === 0) {
    throw new UserError('--config has no tail_sampling processor: leave --config out to get a block to start from');
  }
  const running = all.filter((each) => config.isRunning(each));
  const candidates = id !== undefined ? all.filter((each) => each.id === id) : running.length > 0 ? running : all;
  const [only] = candidates;
  if (only && candidates.length === 1) return only;
  throw new UserError(`--processor must name one of the config's tail samplers: ${ids}`);
}

/** Values that came from a variable are never shown, so they count as unknown. */
export const isOpaque = (setting: Setting): boolean =>
  setting.isUnknown || setting.node?.substitution?.isPrivate === true || (!!setting.parent && isOpaque(setting.parent));

export class CurrentSampler {
  readonly component: Component;

  constructor(
    readonly config: Config,
    id?: string,
  ) {
    this.component = pickSampler(config, id);
  }

  /** The setting at a path such as `distributed_cache::partitions`. */
  setting(path: string): Setting {
    return this.component.settings.get(...path.split('::'));
  }

  get usesRedis(): boolean {
    const { node } = this.setting('distributed_cache');
    return node !== undefined && node.kind !== 'null';
  }

  /** Undefined where it is left to its default, or unknown. A duration is in nanoseconds. */
  number(path: string): number | undefined {
    const setting = this.setting(path);
    return setting.isWritten && !isOpaque(setting) ? setting.duration() : undefined;
  }

  string(path: string): string | undefined {
    const setting = this.setting(path);
    return setting.isWritten && !isOpaque(setting) ? setting.string() : undefined;
  }

  /** `data_compression` is a word, or a block with a `format`. */
  get compressionPath(): string {
    const path = 'distributed_cache::data_compression';
    return this.setting(path).node?.kind === 'map' ? `${path}::format` : path;
  }

  /** The `memory_limiter` in the sampler's pipelines, or the only one of a fragment. */
  get limiter(): Component | undefined {
    const limiters = this.config.runningOfType('processor', 'memory_limiter');
    const { pipelines } = this.component;
    return limiters.find((each) => pipelines.length === 0 || each.pipelines.some((one) => pipelines.includes(one)));
  }

  /** The inputs that the config settles. Flags go over them. */
  inputs(): Partial<Inputs> {
    const upTo = (most: number, path: string): number | undefined => {
      const value = this.number(path);
      if (value !== undefined && value > most) throw new UserError(`--config: ${path} is too large to size for`);
      return value !== undefined && value > 0 ? value : undefined;
    };
    const duration = (path: string): number | undefined => upTo(DURATION_RANGE.most, path);
    const inputs: Partial<Inputs> = {
      mode: this.usesRedis ? 'redis' : 'memory',
      decisionWait: duration(this.usesRedis ? 'distributed_cache::trace_window_expiration' : 'decision_wait'),
      tracesTtl: duration('distributed_cache::traces_ttl'),
      cacheTtl: duration('distributed_cache::cache_ttl'),
      maxTracesPerBatch: upTo(1e9, 'distributed_cache::max_traces_per_batch'),
      compression: COMPRESSIONS.find((name) => name === this.string(this.compressionPath)),
    };
    return Object.fromEntries(Object.entries(inputs).filter(([, value]) => value !== undefined));
  }
}
