import type { ChangedFile, Failure, Finding, Fixed } from '../lint/types.js';

export interface Applied extends Fixed {
  /** What the user must still see to. */
  readonly caveat?: string;
}

/** Something outdated that was not changed, or another reason why the target refuses the config. */
export interface Left extends Fixed, Pick<Finding, 'line' | 'column' | 'hint'> {
  readonly reason?: string;
}

export interface ChangedDefault {
  readonly file: string;
  readonly path: string;
  /** `v0.104.0`, or `v0.140.0 to v0.165.0` where the catalog cannot date it better. */
  readonly release: string;
  readonly message: string;
}

/** What `otelcfg migrate --format json` prints. */
export interface MigrateResult {
  readonly version: 1;
  readonly from?: string;
  readonly to: string;
  readonly applied: readonly Applied[];
  readonly left: readonly Left[];
  readonly defaults: readonly ChangedDefault[];
  readonly files: readonly ChangedFile[];
  readonly written: boolean;
  readonly failures?: readonly Failure[];
}
