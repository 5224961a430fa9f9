/** Reads `*.discovery.yaml` files: otelcfg's own, and those written for Splunk's Collector. */
import { idFault } from '../config/ids.js';
import { UserError } from '../errors.js';
import { RegexpError, tryRegexp } from '../go/regexp.js';
import { ExprSyntaxError, parseExpr } from '../languages/expr/index.js';
import { toJson } from '../source/nodes.js';
import type { Json, SourceFile, YamlNode } from '../source/types.js';
import { didYouMean } from '../text/suggest.js';
import { leavesOf, objectAt, textAt, valueAt, type JsonObject } from './json.js';
import { parseEnabled, type Setting } from './properties.js';
import { completeRule } from './rule.js';
import type { StatusEntry } from './status.js';
import { STATUSES } from './types.js';
import { placeOf, readTrees } from './yaml.js';

export interface ScopedSetting extends Setting {
  /** It holds only for this observer's endpoints. */
  readonly observer?: string;
}

/** Settings to try next, where a probe's statement matches `when`. */
export interface Fallback {
  readonly when: string;
  readonly settings: readonly Setting[];
}

export interface ObserverDefinition {
  readonly id: string;
  readonly enabled?: boolean;
  readonly settings: readonly ScopedSetting[];
}

export interface ReceiverDefinition extends ObserverDefinition {
  /** By observer. */
  readonly rules: Readonly<Record<string, string>>;
  readonly metrics: readonly StatusEntry[];
  readonly statements: readonly StatusEntry[];
  readonly fallbacks: readonly Fallback[];
  readonly resourceAttributes: JsonObject;
}

const RECEIVER_KEYS = ['enabled', 'rule', 'config', 'status', 'fallbacks', 'resource_attributes', 'service_type'];
const MATCHERS = ['strict', 'regexp', 'expr'] as const;
const ENTRY_KEYS = [...MATCHERS, 'status', 'message', 'append_pattern', 'log_record', 'first_only', 'ask', 'server'];

function refuse(node: YamlNode, message: string): never {
  throw new UserError(`${placeOf(node.keySpan ?? node.span)}: ${message}`);
}

function entriesOf(node: YamlNode | undefined, what: string, known?: readonly string[]): ReadonlyMap<string, YamlNode> {
  if (node === undefined || node.kind === 'null') return new Map();
  if (node.kind !== 'map') refuse(node, `${what} must be a map`);
  for (const [key, child] of node.entries) {
    if (known && !known.includes(key)) refuse(child, `${what} has no key "${key}"; ${didYouMean(key, known)}`);
  }
  return node.entries;
}

function itemsOf(node: YamlNode | undefined, what: string): readonly YamlNode[] {
  if (node === undefined || node.kind === 'null') return [];
  return node.kind === 'list' ? node.items : refuse(node, `${what} must be a list`);
}

function settingsOf(node: YamlNode | undefined, what: string): Setting[] {
  return leavesOf(Object.fromEntries([...entriesOf(node, what)].map(([key, child]) => [key, toJson(child)])));
}

function componentsOf(file: SourceFile): [string, YamlNode][] {
  const components = readTrees(file).flatMap((root) => [...entriesOf(root, 'a discovery file')]);
  for (const [id, node] of components) {
    const fault = idFault(id);
    if (fault) refuse(node, `"${id}" is no component id: ${fault}`);
  }
  return components;
}

const enabledOf = (node: YamlNode | undefined): boolean | undefined =>
  node && parseEnabled(toJson(node), placeOf(node.span));

export function readObserverDefinitions(file: SourceFile): ObserverDefinition[] {
  return componentsOf(file).map(([id, node]) => {
    const keys = entriesOf(node, id);
    // Older files have the settings beside `enabled`, and newer ones under `config`.
    const beside = settingsOf(node, id).filter(({ path }) => path[0] !== 'enabled' && path[0] !== 'config');
    return {
      id,
      enabled: enabledOf(keys.get('enabled')),
      settings: [...beside, ...settingsOf(keys.get('config'), 'config')],
    };
  });
}

export function readReceiverDefinitions(file: SourceFile): ReceiverDefinition[] {
  return componentsOf(file).map(([id, node]) => {
    const keys = entriesOf(node, id, RECEIVER_KEYS);
    const status = entriesOf(keys.get('status'), 'status', ['metrics', 'statements']);
    const rules = [...observersIn(keys.get('rule'), 'rule')].map(
      ([observer, rule]) => [observer, completeRule(expressionOf(rule), observer)] as const,
    );
    const configs = observersIn(keys.get('config'), 'config');
    const settings: ScopedSetting[] = settingsOf(configs.get('default'), 'config::default');
    for (const [observer, config] of configs) {
      if (observer !== 'default') settings.push(...settingsOf(config, observer).map((leaf) => ({ ...leaf, observer })));
    }
    return {
      id,
      enabled: enabledOf(keys.get('enabled')),
      rules: Object.fromEntries(rules),
      settings,
      metrics: statusEntries(status.get('metrics')),
      statements: statusEntries(status.get('statements')),
      fallbacks: itemsOf(keys.get('fallbacks'), 'fallbacks').map(fallbackOf),
      resourceAttributes: objectAt(toJson(node), 'resource_attributes'),
    };
  });
}

function observersIn(node: YamlNode | undefined, what: 'rule' | 'config'): ReadonlyMap<string, YamlNode> {
  const expected = `${what === 'config' ? 'default, ' : ''}host_observer, docker_observer or k8s_observer`;
  const entries = entriesOf(node, `${what} is given by observer (${expected}), so it`);
  for (const [key, child] of entries) {
    const isKnown = /^\w+_observer(\/|$)/.test(key) || (key === 'default' && what === 'config');
    if (!isKnown) refuse(child, `${what} has no key "${key}"; expected ${expected}`);
  }
  return entries;
}

function textOf(node: YamlNode): string {
  return node.kind === 'string' && node.value.trim() !== '' ? node.value : refuse(node, 'expected text');
}

function expressionOf(node: YamlNode): string {
  try {
    parseExpr(textOf(node));
  } catch (error) {
    if (!(error instanceof ExprSyntaxError)) throw error;
    refuse(node, `the expression is not valid: ${error.message}${error.hint ? `; ${error.hint}` : ''}`);
  }
  return textOf(node);
}

function patternOf(node: YamlNode): string {
  const pattern = tryRegexp(textOf(node));
  return pattern instanceof RegexpError ? refuse(node, `the pattern is not valid: ${pattern.message}`) : textOf(node);
}

function fallbackOf(node: YamlNode): Fallback {
  const keys = entriesOf(node, 'a fallback', ['when', 'config']);
  const when = patternOf(keys.get('when') ?? refuse(node, 'a fallback needs "when"'));
  return { when, settings: settingsOf(keys.get('config'), 'config') };
}

/** Entries are either grouped under their status, or listed with a `status` each. */
function statusEntries(node: YamlNode | undefined): StatusEntry[] {
  const entries =
    node?.kind === 'list'
      ? node.items.map((item) => statusEntry(item, valueAt(toJson(item), 'status')))
      : [...entriesOf(node, 'status', STATUSES)].flatMap(([status, list]) =>
          itemsOf(list, status).map((item) => statusEntry(item, status)),
        );
  return entries.sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
}

function statusEntry(node: YamlNode, writtenStatus: Json | undefined): StatusEntry {
  const keys = entriesOf(node, 'a status entry', ENTRY_KEYS);
  const status = STATUSES.find((name) => name === writtenStatus);
  if (!status) refuse(node, `status must be one of: ${STATUSES.join(', ')}`);
  const [matcher, ...others] = MATCHERS.filter((name) => keys.has(name));
  const written = matcher && keys.get(matcher);
  if (!written || others.length > 0) refuse(node, `a status entry needs exactly one of: ${MATCHERS.join(', ')}`);

  const entry = toJson(node);
  return {
    status,
    matcher,
    pattern: { strict: textOf, regexp: patternOf, expr: expressionOf }[matcher](written),
    message: (textAt(entry, 'message') || textAt(entry, 'log_record', 'body')).trim(),
    appendsStatement: (valueAt(entry, 'append_pattern') ?? valueAt(entry, 'log_record', 'append_pattern')) === true,
    ask: settingsOf(keys.get('ask'), 'ask'),
    server: textAt(entry, 'server').split('\n').filter(Boolean),
  };
}
