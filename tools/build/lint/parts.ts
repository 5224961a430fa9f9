/**
 * The parts of lint's bundle, each with the paths of its modules. The first match wins, and what none matches is in
 * `core`. A part is read when one of its exports is first used, so a module in the wrong part costs time, unless
 * two parts need each other to load. A test looks for that.
 */
const PARTS: Readonly<Record<string, readonly string[]>> = {
  core: [
    // What the reader of ordinary YAML needs.
    'yaml/browser/dist/(nodes/|parse/cst|compose/resolve-(end|flow-scalar|block-scalar))',
    'src/kubernetes/deployment.ts',
  ],
  flags: ['node_modules/commander/', 'src/cli/(program|options|commands/lint)\\.ts'],
  colours: ['node_modules/chalk/'],
  yaml: ['node_modules/yaml/', 'src/source/(tokens|stray-tab)'],
  regexp: ['node_modules/re2js/'],
  folders: ['node_modules/ignore/', 'src/lint/files-ignored'],
  settings: [
    'src/settings/(read|validate)',
    'settings-validator',
    'src/catalog/(builder-config|components-file|target-file)',
    'src/config/env-file',
  ],
  targets: ['src/catalog/(draft|keys|resolve)\\.'],
  expr: ['src/languages/expr/(lexer|parser|token-stream)'],
  ottl: ['src/languages/ottl/', 'src/lint/ottl/(layouts|verdicts)', 'src/lint/checks/ottl'],
  checks: [
    'src/lint/checks/(cipher|dimension|docker|encoding|endpoint-rule|expr|glob|output|pem|prometheus|stanza|telemetry|time)',
    'src/languages/(prometheus|stanza)/',
    'src/languages/expr/(check|signatures|static-types)',
    'src/go/(encoding|glob|time-)',
  ],
  kubernetes: ['src/kubernetes/', 'src/lint/lint-(deployments|review)', 'src/lint/rules/kubernetes/hint-faults'],
  templates: [
    'src/(integrations|discovery)/',
    'src/lint/rules/integrations/follow',
    'src/lint/rules/discovery/(templates|fields|observers)',
    'src/lint/validation/nested-receiver',
  ],
  findings: [
    'src/lint/validation/(unknown-key|wrong-type)',
    'src/lint/migrations/(index|key-change|references|rewrites|routing|variables)',
    'src/config/masking',
    'src/report/(frame|sarif)',
    'src/edit/(included|refusal)',
    'src/lint/diagnostic',
    'src/lint/migrations/written',
    'src/report/findings',
    'src/source/(indentation|inside-string)',
  ],
  widths: ['node_modules/fast-string-'],
  fixing: [
    'src/edit/',
    'src/lint/(fixing|baseline)/',
    'src/cli/(commands/lint-(baseline|fix)|confirm|deliver|patch|prompt)',
    'node_modules/diff/',
  ],
};

/** Undefined for the entry, which the bundler keeps in a part of its own. */
export function partOf(module: string): string | undefined {
  const path = module.replaceAll('\\', '/');
  if (path.endsWith('src/cli/main.ts')) return undefined;
  return Object.keys(PARTS).find((name) => PARTS[name].some((pattern) => new RegExp(pattern).test(path))) ?? 'core';
}
