import type { Component } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { partlyKnownText, UNKNOWN_PART } from '../../../config/listeners.js';
import type { Setting } from '../../../config/setting.js';
import { writtenChildren, writtenSettings } from '../../../config/walk.js';
import { BacktickError, splitBackticks, type TemplatePart } from '../../../discovery/backticks.js';
import { type EndpointType, isEndpointType, ruleType, TYPES_WITH_PORT } from '../../../discovery/endpoint-fields.js';
import { type Expr, ExprSyntaxError, parseExpr } from '../../../languages/expr/index.js';
import { setValue } from '../../fix.js';
import type { Report } from '../../rule.js';
import { nestedReceiverFaults } from '../../validation/nested-receiver.js';
import { type Fault, fieldFaults } from './fields.js';
import { neverEmitted } from './observers.js';

function parsed(text: string): Expr | ExprSyntaxError {
  try {
    return parseExpr(text);
  } catch (error) {
    if (error instanceof ExprSyntaxError) return error;
    throw error;
  }
}

function reportOf(at: Setting, text: string, { start, end, message, hint, mended }: Fault): Report {
  if (at.node?.substitution?.isPrivate && at.node.kind !== 'unknown') {
    return { at, message: `${at.show()} cannot be worked out for any endpoint` };
  }
  const whole = mended && (text.slice(0, start) + mended + text.slice(end)).replaceAll('$', '$$$$');
  const inside = at.node?.kind === 'string' ? { start, end } : undefined;
  return { at, inside, message, hint, fix: whole ? setValue(whole, { safe: false }) : undefined };
}

/** The types that a rule can match. Undefined where a branch of it may match any. */
function typesOf(node: Expr): EndpointType[] | undefined {
  if (node.kind !== 'binary') return undefined;
  const { operator, left, right } = node;
  if (operator === '&&') return typesOf(left) ?? typesOf(right);
  if (operator === '||') {
    const [first, second] = [typesOf(left), typesOf(right)];
    return first && second && [...new Set([...first, ...second])];
  }
  const isTypeTest = operator === '==' && left.kind === 'name' && left.name === 'type';
  return isTypeTest && right.kind === 'string' && isEndpointType(right.value) ? [right.value] : undefined;
}

function portTwice(parts: readonly TemplatePart[], types: readonly EndpointType[]): Fault[] {
  if (!types.every((type) => TYPES_WITH_PORT.includes(type))) return [];
  return parts.flatMap(({ kind, text, start, end }, index) => {
    const next = parts[index + 1];
    const addsPort =
      next?.kind === 'text' && (/^:[\d\0]/.test(next.text) || (next.text === ':' && index + 2 < parts.length));
    if (kind !== 'expression' || text.trim() !== 'endpoint' || !addsPort) return [];
    const message = `endpoint ends in the port for the type ${types.join(' or ')}, so this address has two`;
    return [{ start, end, message, hint: 'write `host` before a port, or `endpoint` alone', mended: 'host' }];
  });
}

function expressionFaults({ text, start }: TemplatePart, types: readonly EndpointType[] | undefined): Fault[] {
  if (text.includes(UNKNOWN_PART)) return [];
  const tree = parsed(text);
  const faults =
    tree instanceof ExprSyntaxError
      ? [{ start: tree.start, end: tree.end, message: `this cannot be expanded: ${tree.message}`, hint: tree.hint }]
      : fieldFaults(tree, text, types ?? []).filter(() => types !== undefined);
  return faults.map((fault) => ({ ...fault, start: start + fault.start, end: start + fault.end }));
}

function backtickFaults(text: string, types: readonly EndpointType[] | undefined): Fault[] {
  try {
    const parts = splitBackticks(text);
    const inExpressions = parts.flatMap((part) => (part.kind === 'expression' ? expressionFaults(part, types) : []));
    return [...inExpressions, ...(types ? portTwice(parts, types) : [])];
  } catch (error) {
    if (!(error instanceof BacktickError)) throw error;
    const { start, end, message } = error;
    return [
      { start, end, message: `this cannot be expanded: ${message}`, hint: 'a backtick that is text is written \\`' },
    ];
  }
}

function faultsBelow(root: Setting, types: readonly EndpointType[] | undefined): Report[] {
  return writtenSettings(root).flatMap((setting) => {
    const text = setting.node?.kind === 'string' ? setting.node.value : partlyKnownText(setting);
    if (!text?.includes('`')) return [];
    // A password with a backtick in it is the likeliest case, and must not be quoted.
    const faults = backtickFaults(text, types);
    if (!setting.isSecret || faults.length === 0) return faults.map((fault) => reportOf(setting, text, fault));
    return [
      {
        at: setting,
        message: `the backticks in ${setting.key} cannot be expanded`,
        hint: 'one that is text is written \\`',
      },
    ];
  });
}

function faultsOfTemplate(template: Setting, creator: Component, config: Config): Report[] {
  const rule = template.get('rule');
  const text = rule.string() ?? '';
  // The Collector refuses a rule that does not parse, or does not start with a type.
  const tree = ruleType(text) && parsed(text);
  const types = tree && !(tree instanceof ExprSyntaxError) ? typesOf(tree) : undefined;
  const inTemplate = ['config', 'resource_attributes'].flatMap((key) => faultsBelow(template.get(key), types));
  if (types === undefined || tree === undefined || tree instanceof ExprSyntaxError) return inTemplate;

  const unmatched = neverEmitted(types, creator, config);
  // With the wrong type, its fields are wrong too.
  if (unmatched && !unmatched.fix) return [{ ...unmatched, at: rule, severity: 'error' }];
  const inRule = fieldFaults(tree, text, types).map((fault) => reportOf(rule, text, fault));
  return [...(unmatched ? [{ ...unmatched, at: rule, severity: 'error' as const }] : []), ...inRule, ...inTemplate];
}

/** What the receiver will refuse once it is started, which `validate` never tries. */
async function refusalsOfTemplate(template: Setting, creator: Component, config: Config): Promise<Report[]> {
  const settings = template.get('config');
  if (settings.isUnknown) return [];
  const refusals = await nestedReceiverFaults(template.key, settings.node, template, config, creator.signals);
  return refusals
    .filter(({ at }) => at.isWritten || !config.isFragment)
    .map(({ at, fix, ...refusal }) => {
      const keys = at.path.slice(2);
      return { ...refusal, at: keys.length > 0 ? settings.get(...keys) : template, fix: fix && (() => fix(at)) };
    });
}

export async function faultsOfCreator(creator: Component, config: Config): Promise<Report[]> {
  const { settings } = creator;
  const templates = writtenChildren(settings.get('receivers'));
  const observers = settings.get('watch_observers');
  if (observers.length() === 0 && templates.length > 0 && !config.isFragment && !settings.isIncomplete) {
    const message = `${creator.id} watches no observer, so it starts no receiver`;
    return [{ at: observers, severity: 'error', message, hint: 'name one in watch_observers' }];
  }
  const refusals: Report[] = [];
  for (const template of templates) refusals.push(...(await refusalsOfTemplate(template, creator, config)));
  return [
    ...refusals,
    ...templates.flatMap((template) => faultsOfTemplate(template, creator, config)),
    ...writtenChildren(settings.get('resource_attributes')).flatMap((attributes) =>
      faultsBelow(attributes, isEndpointType(attributes.key) ? [attributes.key] : undefined),
    ),
  ];
}
