import type { Target } from '../catalog/types.js';
import type { Severity } from '../lint/types.js';

/** Values for `${env:NAME}`. */
export interface Variables {
  readonly env?: Readonly<Record<string, string | number | boolean>>;
  readonly envFiles?: readonly string[];
}

export interface SettingsGroup extends Variables {
  readonly config: readonly string[];
  readonly set?: readonly string[];
}

/** What schemas/settings.schema.json accepts. */
export interface Settings extends Target, Variables {
  readonly preset?: 'production';
  readonly failOn?: Severity | 'never';
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  readonly baseline?: string | false;
  readonly ignore?: readonly string[];
  readonly groups?: readonly SettingsGroup[];
}

export interface LoadedSettings {
  readonly settings: Settings;
  /** The absolute path that the paths in `settings` are relative to. */
  readonly folder: string;
  /** The file's name for messages. Absent where there is no settings file. */
  readonly file?: string;
}
