import type { Deprecation, Kind, Literal } from '../../catalog/types.js';
import type { RuleInfo } from '../../lint/types.js';

/** A line in the list of a block's settings. */
export interface SettingSummary {
  readonly key: string;
  /** In words: `duration`, `list of strings`. */
  readonly type: string;
  /** Absent for a block, and where there is none. */
  readonly default?: Literal;
  readonly allowed?: readonly (string | number)[];
  readonly required?: true;
  readonly secret?: true;
  /** An optional block that is not in effect unless it is written. */
  readonly offByDefault?: true;
  readonly deprecated?: Deprecation;
}

interface Described {
  /** The release that the answer is for. */
  readonly release: string;
  /** The release that it was read at, where that is another. */
  readonly readFrom?: string;
  readonly settings: readonly SettingSummary[];
  /** It may take keys or values that are not listed. */
  readonly open?: true;
  /** What the Collector refuses here. Not all refusals can be put in a line. */
  readonly refuses: readonly string[];
  readonly links: readonly string[];
}

export interface ComponentExplanation extends Described {
  readonly subject: 'component';
  readonly kind: Kind;
  readonly name: string;
  readonly otherNames: readonly string[];
  readonly renamedIn?: string;
  readonly stability?: Readonly<Record<string, string>>;
  readonly deprecated?: Deprecation;
  readonly module?: string;
}

export interface SettingExplanation extends Described, SettingSummary {
  readonly subject: 'setting';
  readonly path: string;
  readonly ignoreCase?: true;
  readonly minimum?: number;
  readonly maximum?: number;
  /** The value of `key` decides which other settings the block has. */
  readonly variants?: { readonly key: string; readonly names: readonly string[] };
}

export interface RuleExplanation extends RuleInfo {
  readonly subject: 'rule';
  /** Markdown. */
  readonly page: string;
}

/** The types of one kind, or the settings that have one name. */
export interface ListExplanation {
  readonly subject: 'list';
  readonly title: string;
  /** Each can be explained in its turn. */
  readonly names: readonly string[];
}

export type Explanation = ComponentExplanation | SettingExplanation | RuleExplanation | ListExplanation;
