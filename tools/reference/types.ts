import type { Stage } from '../../src/catalog/types.js';

/** What a Collector's command line and environment would say. Merged in the order `files`, `configs`, `sets`. */
export interface Request {
  readonly files?: readonly string[];
  /** YAML texts. */
  readonly configs?: readonly string[];
  /** As `--set` takes them: `a.b=c`. */
  readonly sets?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly featureGates?: readonly string[];
  /** Where relative paths lead. Default: an empty temporary folder. */
  readonly cwd?: string;
}

export interface Verdict {
  /** `crashed` is a panic or a fatal error of Go's, which also ends `otelcol validate` with a failure. */
  readonly verdict: 'accepted' | 'refused' | 'crashed' | 'hung';
  /** Where it was refused. `load` covers YAML and `${…}`. */
  readonly stage?: 'load' | Stage;
  readonly error?: string;
}

/** A string is one YAML text. */
export const asRequest = (config: string | Request): Request =>
  typeof config === 'string' ? { configs: [config] } : config;
