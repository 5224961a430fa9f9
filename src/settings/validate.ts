import { createRequire } from 'node:module';
import type { ErrorObject, ValidateFunction } from 'ajv';
import { packagePath } from '../package-path.js';
import { didYouMean } from '../text/suggest.js';

export interface SettingsProblem {
  readonly path: readonly string[];
  readonly message: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'a boolean',
  integer: 'a whole number',
  object: 'a map',
  string: 'a string',
};

/** What the published schema refuses. The messages repeat no value, as one may be a secret. */
export function settingsProblems(value: unknown): SettingsProblem[] {
  const compiled = packagePath('dist/settings-validator.cjs');
  const validate = createRequire(compiled)(compiled) as ValidateFunction;
  if (validate(value)) return [];
  const problems = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if').map(describe);
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}

function describe(error: ErrorObject): SettingsProblem {
  const steps = error.instancePath.split('/').slice(1);
  const path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const name = path.map((step, index) => (/^\d+$/.test(step) ? `[${step}]` : index > 0 ? `.${step}` : step)).join('');
  if (error.keyword !== 'additionalProperties') {
    return { path, message: `${name || 'the settings'} ${demandOf(error)}` };
  }
  const key = String(error.params.additionalProperty);
  const hint = didYouMean(key, Object.keys(error.parentSchema?.properties as object));
  return { path: [...path, key], message: `${name || 'otelcfg'} has no setting "${key}"${hint ? `; ${hint}` : ''}` };
}

function demandOf({ keyword, params, parentSchema, message }: ErrorObject): string {
  switch (keyword) {
    case 'type':
      return `must be ${either([params.type as string | string[]].flat().map((type) => TYPE_NAMES[type] ?? type))}`;
    case 'enum':
      return `must be ${either((params.allowedValues as unknown[]).map(String))}`;
    case 'pattern':
      return `must be ${String(parentSchema?.description)}`;
    case 'required':
      return `needs "${String(params.missingProperty)}"`;
    case 'minItems':
    case 'minLength':
      return 'must not be empty';
    default:
      return message ?? 'is not valid';
  }
}

function either(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}
