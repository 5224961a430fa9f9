import type { Config } from './config.js';

/**
 * Something that is worked out once for each config, and kept with it. In a WeakMap it would keep every config alive
 * until a full garbage collection, which a run over many files pays for.
 */
export class PerConfig<T> {
  get(config: Config): T | undefined {
    return config.derived.get(this) as T | undefined;
  }

  set(config: Config, value: T): void {
    config.derived.set(this, value);
  }
}
