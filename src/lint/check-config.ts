import type { LoadedConfig } from '../config/load.js';
import { maskedLine, secretSpans } from '../config/masking.js';
import type { SourceFile, Span } from '../source/types.js';
import { type Diagnostic, diagnosticAt, diagnosticOf } from './diagnostic.js';
import type { Report, Rule } from './rule.js';
import { RULES } from './rules/index.js';
import type { Severity } from './types.js';
import { validate } from './validation/index.js';

export interface CheckOptions {
  /** `production` turns the advice on. */
  readonly preset?: 'production';
  /** By rule id. Giving a rule a severity turns it on. */
  readonly severities?: Readonly<Record<string, Severity | 'off'>>;
}

export interface CheckedConfig {
  /** In no particular order. */
  readonly diagnostics: readonly Diagnostic[];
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

/** Runs validation, then every rule that is on. */
export async function checkConfig(loaded: LoadedConfig, options: CheckOptions = {}): Promise<CheckedConfig> {
  const { config } = loaded;
  const diagnostics: Diagnostic[] = [];
  const chosenSeverity = (rule: Rule): Severity | undefined => {
    const chosen = options.severities?.[rule.id];
    return chosen === 'off' ? undefined : chosen;
  };
  const add = (rule: Rule, report: Report): void => {
    if (!isRuleOn(rule, options)) return;
    diagnostics.push(diagnosticOf(rule, { ...report, severity: chosenSeverity(rule) ?? report.severity }));
  };

  for (const { rule: id, span, path = [], message, hint } of loaded.problems) {
    const rule = ruleNamed(id);
    if (!isRuleOn(rule, options)) continue;
    diagnostics.push(diagnosticAt(span, path, rule, { message, hint, severity: chosenSeverity(rule) }));
  }
  if (config !== undefined) {
    // First, as it marks the values that are wrong, which keeps the other rules silent about them.
    await validate(loaded, config, (id, report) => add(ruleNamed(id), report));
    for (const rule of RULES) {
      if (rule.check === undefined || !isRuleOn(rule, options)) continue;
      const pending = rule.check({ config, report: (report) => add(rule, report) });
      if (pending instanceof Promise) await pending;
    }
  }

  let secrets: readonly Span[] | undefined;
  return {
    diagnostics: withoutRepeats(diagnostics),
    maskedLine: (file, line) => maskedLine(file, line, (secrets ??= config ? secretSpans(config.root) : [])),
  };
}
