import { Config } from '../../../config/config.js';
import type { LoadedConfig } from '../../../config/load.js';
import { secretSpans } from '../../../config/masking.js';
import { splitKeys } from '../../../config/merge.js';
import { writtenSettings } from '../../../config/walk.js';
import { applyChanges, expand, type Expansion } from '../../../integrations/expand.js';
import type { Problem } from '../../../integrations/problem.js';
import type { SourceFile, Span } from '../../../source/types.js';
import type { Diagnostic, Wording } from '../../diagnostic.js';
import type { Severity } from '../../types.js';
import { integrationParameter } from './integration-parameter.js';
import { integrationTemplate } from './integration-template.js';

/** A finding inside a template or a parameter, before the user's severities are applied. */
export interface Followed extends Wording {
  readonly rule: string;
  readonly span: Span;
  readonly path: readonly string[];
  readonly severity?: Severity;
}

export interface Following {
  readonly findings: readonly Followed[];
  readonly secrets: readonly Span[];
  /** The templates that are files of their own. */
  readonly files: readonly SourceFile[];
}

const RULE_ABOUT = { template: integrationTemplate.id, parameter: integrationParameter.id };

/** A config with plain components for its integrations. Their settings keep their places in template and parameters. */
export function expandedConfig(config: Config, { changes }: Expansion): LoadedConfig {
  const tree = config.root.node && applyChanges(config.root.node, changes, splitKeys);
  const expanded = tree && new Config(tree, config.catalog, config.isFragment);
  return { config: expanded, problems: [], files: [], lacksService: false };
}

function findingOf({ about, span, path, message, hint, isInvalid, isTolerated }: Problem): Followed {
  const rule = isInvalid ? 'invalid-value' : RULE_ABOUT[about];
  return { rule, span, path, message, hint, severity: isTolerated ? 'warning' : undefined };
}

const holds = (outer: Span, inner: Span): boolean =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;

/** Checks what a config's integrations stand for. `check` runs all rules on a config. */
export async function followIntegrations(
  config: Config,
  cwd: string,
  check: (loaded: LoadedConfig) => Promise<readonly Diagnostic[]>,
): Promise<Following> {
  const expansion = expand(config, { cwd });
  const { instances, problems } = expansion;
  const runsTemplatesItself = config.catalog.distribution === 'elastic';
  const findings = problems
    .filter(({ onlyFor }) => onlyFor === undefined || (onlyFor === 'elastic' && runsTemplatesItself))
    .filter(({ about, span }) => about === 'parameter' || !span.file.isSynthetic)
    .map(findingOf);

  // A template that is in no file may hold the values of variables.
  const templates = [...new Set(instances.map(({ template }) => template))].filter(
    ({ span }) => !span.file.isSynthetic,
  );
  const parameters = instances.flatMap(({ component }) => writtenSettings(component.settings.get('parameters')));
  const loaded = instances.length > 0 ? expandedConfig(config, expansion) : undefined;
  for (const { finding, span } of loaded ? await check(loaded) : []) {
    const parameter = parameters.findLast(({ node }) => node !== undefined && holds(node.span, span));
    if (parameter === undefined && !templates.some((template) => holds(template.span, span))) continue;
    const { message, detail, hint } = finding;
    const place = { span, path: parameter?.path ?? finding.path.split('::'), message, detail, hint };
    // `validate` reads no template, so what it would refuse in a config stops the Collector only when it starts.
    const isRefusal = finding.category === 'invalid' || finding.rule === 'fails-on-start';
    if (isRefusal) findings.push({ ...place, rule: RULE_ABOUT[parameter ? 'parameter' : 'template'] });
    else findings.push({ ...place, rule: finding.rule, severity: finding.severity });
  }

  const declaredSecrets = instances.flatMap(({ secrets }) => secrets.filter((node) => !node.substitution));
  const ownFiles = templates.filter(({ span }) => span.start === 0);
  return {
    findings,
    secrets: [...(loaded?.config ? secretSpans(loaded.config.root) : []), ...declaredSecrets.map(({ span }) => span)],
    files: ownFiles.map(({ span }) => span.file),
  };
}
