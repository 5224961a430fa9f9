import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import type { Report } from '../rule.js';

export type Refuse = (rule: string, report: Report) => void;

export interface Validation {
  readonly config: Config;
  readonly refuse: Refuse;
  /**
   * Ids that the user has defined in a way that is already reported: misspelt, or in the wrong place. A pipeline that
   * names one is not at fault.
   */
  readonly misplacedIds: Set<string>;
}

/** What a message calls a setting: its key, or for a list's item `include[2]`. */
export function nameOf(setting: Setting): string {
  const { parent, key } = setting;
  if (parent === undefined) return 'a config';
  return parent.node?.kind === 'list' ? `${nameOf(parent)}[${key}]` : key;
}
