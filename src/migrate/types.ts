import type { ChangedFile, Failure, Finding, Fixed } from '../lint/types.js';

export interface Applied extends Fixed {
  /** What the user must still see to. */
  readonly caveat?: string;
}

/** Something outdated that was not changed, or another reason why the target refuses the config. */
export interface Left extends Fixed, Pick<Finding, 'line' | 'column' | 'hint'> {
  readonly reason?: string;
}

/** Something to know about a place in a config that needs no change. */
export interface Note {
  readonly file: string;
  readonly path: string;
  readonly message: string;
}

export interface ChangedDefault extends Note {
  /** `v0.104.0`; or `v0.140.0 to v0.165.0` or `by v0.165.0`, where it cannot be dated better. */
  readonly release: string;
}

/** What `otelcfg migrate --format json` prints. */
export interface MigrateResult {
  readonly version: 1;
  readonly from?: string;
  readonly to: string;
  readonly applied: readonly Applied[];
  readonly left: readonly Left[];
  readonly defaults: readonly ChangedDefault[];
  readonly notes: readonly Note[];
  readonly files: readonly ChangedFile[];
  readonly written: boolean;
  readonly failures?: readonly Failure[];
}
