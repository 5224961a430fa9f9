/** Gathers settings until the Collector would take the component. What is missing is learnt from `lint`. */
import { type Addition, pathInside } from '../../../authoring/add/addition.js';
import {
  choicesFor,
  expectationOf,
  settingAt,
  valueFor,
  variableFor,
  withValue,
} from '../../../authoring/add/settings.js';
import { essentialsOf, type Settings } from '../../../authoring/add/starters.js';
import type { ComponentType } from '../../../catalog/types.js';
import type { Setting } from '../../../config/setting.js';
import { UserError } from '../../../errors.js';
import type { Finding } from '../../../lint/types.js';
import { printableLine } from '../../../text/escape.js';
import { note } from '../../output.js';
import { input, select } from '../../prompt.js';

export interface Completed {
  readonly settings: Settings;
  /** Those that its secrets are read from. */
  readonly variables: readonly string[];
}

interface Need {
  readonly path: readonly string[];
  readonly message: string;
  readonly hint?: string;
}

const keysOf = ({ schema }: Setting): string[] =>
  Object.entries(schema.properties ?? {}).flatMap(([key, child]) => (child.deprecated ? [] : key));

async function askFor(type: ComponentType, settings: Settings, path: readonly string[]): Promise<Settings> {
  const setting = settingAt(type, settings, path);
  const { schema } = setting;
  const name = path.join('::') || type.name;
  if (schema.type === 'array' && schema.items?.properties) {
    const first = [...path, '0'];
    return setting.length() ? askFor(type, settings, first) : withValue(type, settings, first, {});
  }
  const keys = keysOf(setting);
  if (keys.length > 0) {
    const choices = keys.sort().map((value) => ({ value, name: value }));
    const below = [...path, await select(`Which setting of ${name} do you want to give?`, choices)];
    const child = settingAt(type, settings, below);
    return keysOf(child).length > 0 && !child.isWritten
      ? withValue(type, settings, below, {})
      : askFor(type, settings, below);
  }
  const allowed = choicesFor(setting);
  if (allowed) {
    const choices = allowed.map((value) => ({ value, name: String(value) }));
    return withValue(type, settings, path, await select(`${name}:`, choices));
  }
  const expected = expectationOf(schema);
  const problemWith = (text: string): string | undefined =>
    text.trim() === '' || valueFor(schema, text.trim()) === undefined ? `That must be ${expected}.` : undefined;
  const text = await input(expected === 'text' ? `${name}:` : `${name} (${expected}):`, { problemWith });
  return withValue(type, settings, path, valueFor(schema, text.trim()) ?? null);
}

function needsOf(addition: Addition, settings: Settings, findings: readonly Finding[]): Need[] {
  const { type, id } = addition;
  const errors = findings.flatMap((finding) => {
    const path = finding.severity === 'error' ? pathInside(addition, finding) : undefined;
    return path ? [{ ...finding, path }] : [];
  });
  const [usual, ...others] = essentialsOf(type);
  const isLacking = usual !== undefined && ![usual, ...others].some((key) => Object.hasOwn(settings, key));
  return isLacking && errors.length === 0 ? [{ path: [usual], message: `${id} needs ${usual}` }] : errors;
}

function refusal(type: ComponentType, settings: Settings, needs: readonly Need[]): UserError {
  const lines = needs.flatMap(({ path, message, hint }) => {
    const setting = settingAt(type, settings, path);
    const flag = `give --setting ${path.join('.')}=VALUE (${expectationOf(setting.schema)})`;
    const advice = path.length > 0 && !setting.isWritten ? flag : hint;
    return advice ? [message, `  ${advice}`] : message;
  });
  return new UserError(lines.join('\n'));
}

export async function completeSettings(
  addition: Addition,
  given: Settings,
  findingsWith: (settings: Settings) => Promise<readonly Finding[]>,
  mayAsk: boolean,
): Promise<Completed> {
  const { type, id } = addition;
  const variables: string[] = [];
  for (let settings = given; ;) {
    const needs = needsOf(addition, settings, await findingsWith(settings));
    const [first] = needs;
    if (first === undefined) return { settings, variables };
    const places = needs.map(({ path }) => ({ path, setting: settingAt(type, settings, path) }));
    const secret = places.find(({ setting }) => setting.isSecret && !setting.isWritten);
    if (secret !== undefined) {
      variables.push(variableFor(id, secret.path));
      settings = withValue(type, settings, secret.path, `\${env:${variables.at(-1)}}`);
      continue;
    }
    const isMisspelt = places.some(
      ({ setting }) =>
        setting.isWritten &&
        setting.parent?.schemaOf(setting.key) === undefined &&
        setting.parent?.node?.kind === 'map',
    );
    if (!mayAsk || isMisspelt) throw refusal(type, settings, needs);
    note(
      printableLine(first.hint && !first.hint.startsWith('set ') ? `${first.message}: ${first.hint}` : first.message),
    );
    settings = await askFor(type, settings, first.path);
  }
}
