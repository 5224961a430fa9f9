import type { Config } from '../config/config.js';
import type { Setting } from '../config/setting.js';
import type { FixRecipe } from './fix.js';
import type { Category, RuleInfo, Severity } from './types.js';

/** A finding as a rule states it: it names a setting, and the engine finds the place in the file. */
export interface Report {
  /** A setting that is not written is shown at the nearest block that is. */
  readonly at: Setting;
  /** By default a scalar's value, and a block's key. */
  readonly part?: 'key' | 'value';
  /** Offsets into the setting's string. */
  readonly inside?: { readonly start: number; readonly end: number };
  /** What is wrong, in the user's terms. Put values in with `Setting.show`, which keeps secrets out. */
  readonly message: string;
  readonly detail?: string;
  /** What to write instead. */
  readonly hint?: string;
  /** Where this finding is more or less certain than the rule's usual ones. */
  readonly severity?: Severity;
  readonly fix?: FixRecipe;
}

export interface RuleContext {
  readonly config: Config;
  readonly report: (report: Report) => void;
}

export interface Rule extends RuleInfo {
  /** Rules whose finding at the same place as one of its own is left out. */
  readonly supersedes?: readonly string[];
  /** Absent for a rule whose findings come from loading or from validation, which are one pass each. */
  readonly check?: (context: RuleContext) => void | Promise<void>;
}

const USUAL_SEVERITY: Readonly<Record<Category, Severity>> = {
  invalid: 'error',
  unverified: 'warning',
  startup: 'error',
  'data-loss': 'warning',
  security: 'warning',
  deprecated: 'warning',
  advice: 'info',
};

export function defineRule(rule: Omit<Rule, 'severity'> & { readonly severity?: Severity }): Rule {
  return { severity: USUAL_SEVERITY[rule.category], ...rule };
}
