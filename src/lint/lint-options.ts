import type { Target } from '../catalog/types.js';
import type { Severity } from './types.js';

/** A file that is in memory. `path` is the name that findings show. */
export interface Source {
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** Files that a Collector merges into one config. */
export interface Group {
  /** In the order of the Collector's `--config` flags. */
  readonly config: readonly string[];
  /** Applied before the run's own `set`. */
  readonly set?: readonly string[];
  /** Wins over the run's own `env`. */
  readonly env?: Readonly<Record<string, string>>;
}

export interface LintOptions {
  /** Files, each checked alone, and folders to search. */
  readonly paths?: readonly (string | Source)[];
  /** Files that are merged in this order, as by the Collector's `--config`. They must make a whole config. */
  readonly config?: readonly (string | Source)[];
  /** `key=value` overrides for every config, as by the Collector's `--set`. */
  readonly set?: readonly string[];
  /** Values for `${env:NAME}`. Any other is unknown: the process's environment is not read. */
  readonly env?: Readonly<Record<string, string>>;
  /** The Collector that the configs are for. Default: the newest release, with every known component. */
  readonly target?: Target;
  /** Severities by rule id. */
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  /** `production` turns the advice rules on. */
  readonly preset?: 'production';
  /** What to leave out of `paths`, in the syntax of .gitignore. */
  readonly ignore?: readonly string[];
  /** Where `paths` leads to a file of a group, the group is checked in its place. */
  readonly groups?: readonly Group[];
  /** Whether to accept that no config is found. */
  readonly allowEmpty?: boolean;
  /** What paths, and the file names in findings, are relative to. Default: the process's working folder. */
  readonly cwd?: string;
  /** What `ignore` and `groups` are relative to. Default: `cwd`. */
  readonly root?: string;
}
