import type { Config } from '../config/config.js';
import { doubtWhatIsLeftOut } from '../config/fragment.js';
import type { LoadedConfig } from '../config/load.js';
import { maskedLine, secretSpans } from '../config/masking.js';
import type { SourceFile, Span } from '../source/types.js';
import { type Diagnostic, diagnosticAt, diagnosticOf } from './diagnostic.js';
import type { Report, Rule } from './rule.js';
import { RULES } from './rules/index.js';
import type { Following } from './rules/integrations/follow.js';
import type { Severity } from './types.js';
import { validate } from './validation/index.js';

export interface CheckOptions {
  /** `production` turns the advice on. */
  readonly preset?: 'production';
  /** By rule id. Giving a rule a severity turns it on. */
  readonly severities?: Readonly<Record<string, Severity | 'off'>>;
  /** What the folders of integration templates are relative to. Default: the process's working folder. */
  readonly cwd?: string;
  /** Leave `integration` components unexpanded. */
  readonly skipsTemplates?: boolean;
  /** Judge a fragment as if no other file added to it. */
  readonly assumesDefaults?: boolean;
}

/** A config, with what the document round it knows. */
export interface CheckableConfig extends LoadedConfig {
  /** Rewords a finding, or drops one that does not hold there. */
  readonly review?: (rule: Rule, report: Report) => Report | undefined;
  /** Masks the secrets of that whole document, and `more`. */
  readonly maskedLine?: (file: SourceFile, line: number, more: readonly Span[]) => string;
}

export interface CheckedConfig {
  /** In no particular order. */
  readonly diagnostics: readonly Diagnostic[];
  /** The integration templates that were read from files of their own. */
  readonly templateFiles: readonly SourceFile[];
  /** A line of one of the config's files, with stars over its secrets. */
  maskedLine(file: SourceFile, line: number): string;
}

const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

export function ruleById(id: string): Rule | undefined {
  return RULES_BY_ID.get(id);
}

function ruleNamed(id: string): Rule {
  const rule = ruleById(id);
  if (rule === undefined) throw new Error(`there is no rule ${id}`);
  return rule;
}

export function isRuleOn(rule: Rule, { preset, severities }: CheckOptions): boolean {
  const chosen = severities?.[rule.id];
  return chosen === undefined ? rule.category !== 'advice' || preset === 'production' : chosen !== 'off';
}

/** A mistake under an anchor is met once for each alias, and is one mistake. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ finding, span }) => {
    const key = `${finding.rule}\0${finding.file}\0${span.start}\0${finding.message}`;
    return !seen.has(key) && seen.add(key);
  });
}

/** The code for templates is loaded only for a config that has some. */
async function follow(config: Config | undefined, options: CheckOptions): Promise<Following | undefined> {
  const usesTemplates = config?.components.some(
    ({ type }) => type?.id === 'integration' || type?.id === 'config_integrations',
  );
  if (!config || !usesTemplates || options.skipsTemplates) return undefined;
  const { followIntegrations } = await import('./rules/integrations/follow.js');
  const check = async (inner: LoadedConfig) =>
    (await checkConfig(inner, { ...options, skipsTemplates: true })).diagnostics;
  return followIntegrations(config, options.cwd ?? process.cwd(), check);
}

/** Where a rule is certain of what another only suspects at the same place, that is one mistake. */
function withoutSuperseded(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const keyOf = (rule: string, { finding, span }: Diagnostic): string => `${rule}\0${finding.file}\0${span.start}`;
  const superseded = new Set(
    diagnostics.flatMap((each) => ruleNamed(each.finding.rule).supersedes?.map((id) => keyOf(id, each)) ?? []),
  );
  return superseded.size === 0
    ? diagnostics
    : diagnostics.filter((each) => !superseded.has(keyOf(each.finding.rule, each)));
}

/** Runs validation, then every rule that is on. */
export async function checkConfig(loaded: CheckableConfig, options: CheckOptions = {}): Promise<CheckedConfig> {
  const { config } = loaded;
  const diagnostics: Diagnostic[] = [];
  const chosenSeverity = (rule: Rule): Severity | undefined => {
    const chosen = options.severities?.[rule.id];
    return chosen === 'off' ? undefined : chosen;
  };
  const add = (rule: Rule, made: Report): void => {
    const report = loaded.review ? loaded.review(rule, made) : made;
    if (report === undefined || !isRuleOn(rule, options)) return;
    diagnostics.push(diagnosticOf(rule, { ...report, severity: chosenSeverity(rule) ?? report.severity }));
  };

  for (const { rule: id, span, path = [], message, hint } of loaded.problems) {
    const rule = ruleNamed(id);
    if (!isRuleOn(rule, options)) continue;
    diagnostics.push(diagnosticAt(span, path, rule, { message, hint, severity: chosenSeverity(rule) }));
  }
  if (config !== undefined) {
    if (config.isFragment && !options.assumesDefaults) doubtWhatIsLeftOut(config);
    // First, as it marks the values that are wrong, which keeps the other rules silent about them.
    await validate(loaded, config, (id, report) => add(ruleNamed(id), report));
    for (const rule of RULES) {
      if (rule.check === undefined || !isRuleOn(rule, options)) continue;
      const pending = rule.check({ config, report: (report) => add(rule, report) });
      if (pending instanceof Promise) await pending;
    }
  }
  const following = await follow(config, options);
  for (const { rule: id, span, path, ...wording } of following?.findings ?? []) {
    const rule = ruleNamed(id);
    // A rule can meet a parameter twice: where it is given, and where it is used.
    const isKnown = rule.check && diagnostics.some((each) => each.finding.rule === id && each.span === span);
    if (isKnown || !isRuleOn(rule, options)) continue;
    diagnostics.push(
      diagnosticAt(span, path, rule, { ...wording, severity: chosenSeverity(rule) ?? wording.severity }),
    );
  }

  const allSecrets = (): Span[] => [...(config ? secretSpans(config.root) : []), ...(following?.secrets ?? [])];
  let secrets: readonly Span[] | undefined;
  return {
    diagnostics: withoutRepeats(withoutSuperseded(diagnostics)),
    templateFiles: following?.files ?? [],
    maskedLine: (file, line) => (loaded.maskedLine ?? maskedLine)(file, line, (secrets ??= allSecrets())),
  };
}
