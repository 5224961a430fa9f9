import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { idFault } from '../../config/ids.js';
import type { Setting } from '../../config/setting.js';
import { parseDuration } from '../../go/duration.js';
import { splitHostPort } from '../../go/hostport.js';
import { inspectRegexp, RegexpError } from '../../go/regexp.js';
import { parseRequestUri } from '../../go/url.js';
import {
  compileTree,
  type Expr,
  ExprRuntimeError,
  type ExprValue,
  LazyObject,
  parseExpr,
} from '../../languages/expr/index.js';
import { builtTreeOf } from './condition-trees.js';
import { parseUrlOn } from './urls.js';

/** Where a constraint stands. */
export interface Place {
  readonly setting: Setting;
  /** Undefined in `service::telemetry`. */
  readonly component: Component | undefined;
  readonly config: Config;
}

/** Thrown through the evaluator when a condition reads what is not known. One object, as a stack trace is dear. */
const UNKNOWN = new Error('unknown value');

/** The place of the condition that is being evaluated, for the functions below. */
let current: Place;

function valueOf(setting: Setting): ExprValue {
  if (setting.isUnknown) throw UNKNOWN;
  // The decoder reads what is written in a block that is switched off.
  if (setting === current.setting && !setting.isSet && setting.node && 'value' in setting.node)
    return setting.node.value;
  const type =
    setting.schema.type ??
    (setting.node?.kind === 'list' ? 'array' : setting.node?.kind === 'map' ? 'object' : undefined);
  const value = !setting.isSet
    ? null
    : type === 'array'
      ? setting.items().map(valueOf)
      : type === 'object'
        ? new BlockView(setting)
        : (setting.scalar() ?? null);
  const isEmpty = !value || (Array.isArray(value) && value.length === 0);
  if (isEmpty && mayBeSetElsewhere(setting)) throw UNKNOWN;
  return value;
}

/** In a fragment, another file may give what this one leaves out. */
function mayBeSetElsewhere(setting: Setting): boolean {
  return !setting.isWritten && (current.config.isFragment || setting.parent?.isIncomplete === true);
}

class BlockView extends LazyObject {
  constructor(readonly setting: Setting) {
    super();
  }

  member(name: string): ExprValue {
    return valueOf(this.setting.get(name));
  }

  keys(): readonly string[] {
    const keys = this.setting
      .entries()
      .filter((entry) => entry.isSet || entry.isWritten)
      .map((entry) => entry.key);
    // Maps are merged, so another file can also fill one that is written empty.
    if (keys.length === 0 && (current.config.isFragment || mayBeSetElsewhere(this.setting))) throw UNKNOWN;
    return keys;
  }

  override has(name: string): boolean {
    const isThere = super.has(name);
    if (!isThere && current.config.isFragment) throw UNKNOWN;
    return isThere;
  }
}

/** The block that holds a setting. For a list's item, that is the block that holds the list. */
function blockAbove({ parent }: Setting): Setting | undefined {
  return parent?.schema.type === 'array' ? blockAbove(parent) : parent;
}

/** What a name means at a place: a setting of the block, or else one of a few that are always there. */
export function settingNamed(name: string, { setting, component, config }: Place): Setting | undefined {
  if (setting.schema.properties?.[name] !== undefined) return setting.get(name);
  if (name === 'self' || name === 'value') return setting;
  if (name === 'parent') return blockAbove(setting);
  return name === 'root' ? (component?.settings ?? config.telemetry) : setting.get(name);
}

class Scope extends LazyObject {
  member(name: string): ExprValue {
    const { setting, component, config } = current;
    if (setting.schema.properties?.[name] === undefined) {
      if (name === 'key') return setting.key;
      if (name === 'pipelineSignals') {
        if (config.isFragment) throw UNKNOWN;
        return component?.signals ?? [];
      }
    }
    const named = settingNamed(name, current);
    return named === undefined ? null : valueOf(named);
  }

  keys(): readonly string[] {
    return [];
  }
}

/** Whether Go would call the value its type's zero. */
export function isZero(setting: Setting): boolean | undefined {
  if (setting.isUnknown) return undefined;
  if (!setting.isSet) return true;
  const { type, optional, properties } = setting.schema;
  if (optional !== undefined) return false;
  if (type === 'object' && properties !== undefined && !setting.schema.keyedByType) {
    const parts = setting.entries().map(isZero);
    return parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
  }
  if (type === 'array' || type === 'object') return setting.length() === 0;
  return type === undefined ? false : !setting.scalar();
}

const text = (value: ExprValue | undefined): string => (typeof value === 'string' ? value : '');

/** A setting by its `a::b` path, from the block that is given or from the constraint's own. */
function settingAt(first: ExprValue | undefined, second: ExprValue | undefined): Setting {
  const setting =
    first instanceof BlockView
      ? first.setting.get(...(second ? text(second).split('::') : []))
      : current.setting.get(...text(first).split('::'));
  if (setting.isUnknown && !setting.isWritten) throw UNKNOWN;
  return setting;
}

const FUNCTIONS: Readonly<Record<string, (...args: ExprValue[]) => ExprValue>> = {
  written: (first, second) => {
    const setting = settingAt(first, second);
    if (mayBeSetElsewhere(setting)) throw UNKNOWN;
    return setting.isWritten;
  },
  isZero: (first, second) => {
    const setting = settingAt(first, second);
    const zero = isZero(setting);
    if (zero === undefined || (zero && mayBeSetElsewhere(setting))) throw UNKNOWN;
    return zero;
  },
  isRegexp: (pattern) => !(inspectRegexp(text(pattern)) instanceof RegexpError),
  url: (address) => (parseUrlOn(current.config.catalog, text(address)) as ExprValue | undefined) ?? null,
  requestUri: (address) =>
    (parseUrlOn(current.config.catalog, text(address), parseRequestUri) as ExprValue | undefined) ?? null,
  hostPort: (address) => (splitHostPort(text(address)) as ExprValue | undefined) ?? null,
  isInteger: (digits) => /^[-+]?\d{1,18}$/.test(text(digits)),
  isId: (id) => idFault(text(id)) === undefined,
  isDuration: (duration) => parseDuration(text(duration)) !== undefined,
  isFileMode: (mode) => /^\+?0*[0-7]{1,3}$/.test(text(mode)),
  isNull: (first, second) => {
    const { node } = settingAt(first, second);
    if (node?.kind === 'unknown') throw UNKNOWN;
    return node?.kind === 'null';
  },
  isAtLeast: (release) => current.config.catalog.isAtLeast(text(release)),
  gate: (id) => current.config.catalog.isGateOn(text(id)),
};

const scope = new Scope();

type Evaluate = (scope: LazyObject) => ExprValue;

const conditions = new Map<string, Evaluate>();

export const parseCondition = (text: string): Expr => parseExpr(text, (name) => Object.hasOwn(FUNCTIONS, name));

function compileCondition(text: string): Evaluate {
  let evaluate = conditions.get(text);
  if (evaluate === undefined) {
    evaluate = compileTree(builtTreeOf(text) ?? parseCondition(text), FUNCTIONS);
    conditions.set(text, evaluate);
  }
  return evaluate;
}

/** What an overlay's condition comes to at a place. Undefined if it reads an unknown value or reaches into nil. */
export function outcomeOf(condition: string, place: Place): boolean | undefined {
  const evaluate = compileCondition(condition);
  current = place;
  try {
    const outcome = evaluate(scope);
    return typeof outcome === 'boolean' ? outcome : undefined;
  } catch (error) {
    if (error === UNKNOWN || error instanceof ExprRuntimeError) return undefined;
    throw error;
  }
}

export const holds = (condition: string, place: Place): boolean => outcomeOf(condition, place) === true;
