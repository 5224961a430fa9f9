/** Turns a component's settings into two trees: one to test with, and one that is safe to write. */
import { UserError } from '../errors.js';
import { readSourceFile } from '../source/file.js';
import type { Json } from '../source/types.js';
import { expandBackticks } from './backticks.js';
import { isObject, mapScalars, withValue, type JsonObject } from './json.js';
import type { Environment, Setting } from './properties.js';
import { isSecret, secretVariable, URL_PASSWORD } from './secrets.js';
import { parseValue } from './yaml.js';

/** What Splunk's definitions write for a setting that has no value yet. */
export const UNSET = 'splunk.discovery.default';
const REFERENCE = /\$\$|\$\{(?:([A-Za-z][\w+.-]+):(?!-))?([^{}]+)\}/g;
const WHOLE_REFERENCE = /^((?:Basic|Bearer) )?\$\{([^{}]+?)(?::-[^{}]*)?\}$/;
/** A secret that the Collector reads from the endpoint, such as `` `labels["password"]` ``. */
const FROM_ENDPOINT = /^`(?:pod\.)?(?:labels|annotations)\b[^`]*`$/;

export interface Secret {
  readonly path: readonly string[];
  readonly value: string;
  /** The variable that otelcfg chose, and that the user has yet to give the Collector. */
  readonly variable?: string;
}

export interface ResolvedSettings {
  /** With references replaced and secrets in place. Never print it. */
  readonly live: JsonObject;
  /** With references as written, and `${env:NAME}` for each secret. */
  readonly written: JsonObject;
  readonly secrets: readonly Secret[];
  /** Secrets and the values of variables, to be kept out of messages. */
  readonly hidden: readonly string[];
  /** References that have no value here. */
  readonly unresolved: readonly string[];
}

/** Later settings win. `owner` names the variables that stand for secrets. */
export function resolveSettings(
  settings: readonly Setting[],
  owner: string,
  environment: Environment,
): ResolvedSettings {
  const resolver = new Resolver(owner, environment);
  let live: JsonObject = {};
  let written: JsonObject = {};
  for (const setting of effective(settings)) {
    const { path, value } = setting;
    live = withValue(
      live,
      path,
      mapScalars(value, (scalar, at) => resolver.live(scalar, at, setting), path),
    );
    written = withValue(
      written,
      path,
      mapScalars(value, (scalar, at) => resolver.written(scalar, at, setting), path),
    );
  }
  const { secrets, hidden, unresolved } = resolver;
  return { live, written, secrets, hidden, unresolved: [...unresolved] };
}

function effective(settings: readonly Setting[]): Setting[] {
  const overlap = (a: Setting, b: Setting): boolean => a.path.every((key, at) => key === (b.path[at] ?? key));
  const isEmptyMap = ({ value }: Setting): boolean => isObject(value) && Object.keys(value).length === 0;
  return settings
    .filter((setting, at) => !settings.slice(at + 1).some((later) => !isEmptyMap(later) && overlap(setting, later)))
    .filter((setting) => setting.value !== UNSET && setting.value !== '' && setting.value !== null)
    .sort((a, b) => Number(isEmptyMap(b)) - Number(isEmptyMap(a)));
}

class Resolver {
  readonly secrets: Secret[] = [];
  readonly hidden: string[] = [];
  readonly unresolved = new Set<string>();

  constructor(
    private readonly owner: string,
    private readonly environment: Environment,
  ) {}

  live(value: Json, path: readonly string[], setting: Setting): Json {
    if (isSecret(path)) {
      const text = String(value);
      return setting.isLiteral || !/\$\{.+\}/.test(text) ? text : this.substitute(text);
    }
    if (typeof value !== 'string' || setting.isLiteral) return value;
    const text = this.substitute(value);
    const typed = WHOLE_REFERENCE.test(value) && /^(true|false|\[.*\])$/.test(text) ? parseValue(text) : undefined;
    return typed ?? text;
  }

  written(value: Json, path: readonly string[], setting: Setting): Json {
    if (isSecret(path)) return this.writtenSecret(String(value), path, setting);
    if (typeof value !== 'string') return value;
    const plain = (text: string): string => (setting.isLiteral ? escapeDollars(text) : withSchemes(text));
    const [, before = '', password, after = ''] = URL_PASSWORD.exec(value) ?? [];
    if (password === undefined) return plain(value);
    const reference = this.writtenSecret(password, [...path, 'password'], { ...setting, variable: undefined });
    return plain(before) + reference + plain(after);
  }

  private writtenSecret(text: string, path: readonly string[], setting: Setting): string {
    if (FROM_ENDPOINT.test(text)) return text;
    const value = String(this.live(text, path, setting));
    this.hidden.push(value);
    // A reference's default is left out, as it is a secret too.
    const [, scheme = '', reference] = (!setting.isLiteral && WHOLE_REFERENCE.exec(text)) || [];
    if (reference !== undefined) {
      this.secrets.push({ path, value });
      return withSchemes(`${scheme}\${${reference}}`);
    }
    const isWholeVariable = path.length === setting.path.length && this.environment[setting.variable ?? ''] === value;
    const variable = (isWholeVariable && setting.variable) || secretVariable(this.owner, path);
    this.secrets.push({ path, value, variable });
    return `\${env:${variable}}`;
  }

  private substitute(text: string): string {
    return text.replace(REFERENCE, (reference, scheme: string = 'env', body?: string) => {
      if (body === undefined) return '$';
      const [name = '', fallback] = body.split(/:-(.*)/s);
      const value = scheme === 'env' ? this.environment[name] : scheme === 'file' ? contentOf(body) : undefined;
      if (value !== undefined) this.hidden.push(value);
      else if (fallback === undefined) this.unresolved.add(withSchemes(reference));
      return value ?? fallback ?? '';
    });
  }
}

function contentOf(path: string): string | undefined {
  try {
    return readSourceFile(path).text;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** `${NAME}` as `${env:NAME}`. */
function withSchemes(text: string): string {
  return text.replace(REFERENCE, (reference, scheme?: string, body?: string) =>
    body === undefined || scheme !== undefined ? reference : `\${env:${body}}`,
  );
}

/** Text that the Collector reads back as it is. */
export function escapeDollars(text: string): string {
  return text.replace(/\$(?=[${\w])|(?<=\$)\$/g, '$$$$');
}

/** The settings for one endpoint: backticks expanded, but not in a secret, where they are characters like others. */
export function expandSettings(config: JsonObject, fields: JsonObject): JsonObject {
  const expand = (value: Json, path: readonly string[]): Json =>
    typeof value !== 'string' || (isSecret(path) && !FROM_ENDPOINT.test(value))
      ? value
      : expandBackticks(value, fields);
  return mapScalars(config, expand) as JsonObject;
}
