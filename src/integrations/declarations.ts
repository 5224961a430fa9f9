import { parseDuration } from '../go/duration.js';
import type { YamlNode } from '../source/types.js';
import { didYouMean, listOf } from '../text/suggest.js';
import { entriesOf, entriesWithKeys } from './entries.js';
import type { Fault } from './problem.js';

const TYPES = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  duration: 'a duration such as 30s',
  list: 'a list',
  map: 'a map',
} as const;
export type ParameterType = keyof typeof TYPES;

export interface Declaration {
  readonly name: string;
  /** Absent: any. */
  readonly type?: ParameterType;
  /** Absent: the parameter is required. A null leaves out the settings that it is the whole value of. */
  readonly default?: YamlNode;
  readonly choices?: readonly string[];
  readonly isSecret: boolean;
  readonly help?: string;
  readonly example?: string;
}

export interface Declarations {
  readonly description?: string;
  readonly declarations: ReadonlyMap<string, Declaration>;
  /** Those that its components name. `render` adds each that the config does not define. */
  readonly extensions: ReadonlyMap<string, YamlNode>;
}

function hasType(node: YamlNode, type: ParameterType): boolean {
  switch (type) {
    case 'string':
      return node.kind === 'string' || node.substitution?.original !== undefined;
    case 'integer':
      return node.kind === 'number' && !node.isFloat;
    case 'duration':
      return node.kind === 'string' && parseDuration(node.value) !== undefined;
    case 'list':
      // The Collector reads a string as a list with commas.
      return node.kind === 'list' || node.kind === 'string';
    default:
      return node.kind === type;
  }
}

/** What a value must be and is not, in words that can follow the parameter's name. */
export function misfitOf(node: YamlNode, { type, choices }: Declaration): string | undefined {
  if (node.kind === 'unknown' || node.kind === 'null') return undefined;
  if (type !== undefined && !hasType(node, type)) {
    return `must be ${TYPES[type]}${type === 'string' && 'value' in node ? ', so it needs quotes' : ''}`;
  }
  const isChoice = choices === undefined || ('value' in node && choices.includes(String(node.value)));
  return isChoice ? undefined : `must be one of: ${listOf(choices)}`;
}

function textOf(node: YamlNode | undefined, path: readonly string[], fault: Fault): string | undefined {
  if (node === undefined || node.kind === 'null') return undefined;
  if ('value' in node) return String(node.value).trim();
  fault(node, path, `${path.at(-1)} must be text`);
  return undefined;
}

const isType = (text: string): text is ParameterType => Object.hasOwn(TYPES, text);

function readDeclaration(name: string, node: YamlNode, fault: Fault): Declaration {
  const path = ['parameters', name];
  const entries = entriesWithKeys(node, path, ['type', 'default', 'choices', 'secret', 'help', 'example'], fault);
  const [type, help, example] = ['type', 'help', 'example'].map((key) =>
    textOf(entries.get(key), [...path, key], fault),
  );
  const [secret, choices, byDefault] = ['secret', 'choices', 'default'].map((key) => entries.get(key));
  if (type !== undefined && !isType(type)) {
    const message = `there is no parameter type ${JSON.stringify(type)}`;
    fault(entries.get('type') ?? node, path, message, didYouMean(type, Object.keys(TYPES)));
  }
  if (secret && secret.kind !== 'boolean') fault(secret, path, 'secret must be true or false');
  if (choices && choices.kind !== 'list') fault(choices, path, 'choices must be a list');

  const declaration: Declaration = {
    name,
    type: type !== undefined && isType(type) ? type : undefined,
    default: byDefault,
    choices:
      choices?.kind === 'list'
        ? choices.items.flatMap((item) => textOf(item, [...path, 'a choice'], fault) ?? [])
        : undefined,
    isSecret: secret?.kind === 'boolean' && secret.value,
    help,
    example,
  };
  const misfit = byDefault && misfitOf(byDefault, declaration);
  if (byDefault && misfit) fault(byDefault, path, `the default of ${name} ${misfit}`);
  return declaration;
}

/** Reads a template's second document. */
export function readDeclarations(root: YamlNode | undefined, fault: Fault): Declarations {
  const entries = entriesWithKeys(root, ['the second document'], ['description', 'parameters', 'extensions'], fault);
  const parameters = [...entriesOf(entries.get('parameters'), ['parameters'], fault)];
  return {
    description: textOf(entries.get('description'), ['description'], fault),
    declarations: new Map(parameters.map(([name, node]) => [name, readDeclaration(name, node, fault)])),
    extensions: entriesOf(entries.get('extensions'), ['extensions'], fault),
  };
}
