import { splitId } from '../config/ids.js';
import { childrenOf, compileExpr, ExprRuntimeError, parseExpr, type Expr } from '../languages/expr/index.js';
import { typeOf } from '../languages/expr/values.js';
import { OBSERVER_ENDPOINTS, ruleType } from './endpoint-fields.js';
import type { JsonObject } from './json.js';
import type { Endpoint } from './types.js';

export const typeOfId = (id: string): string => splitId(id).type;

/** A rule as a test of an endpoint's fields. It throws `ExprSyntaxError` now, or `ExprRuntimeError` when run. */
export function compileRule(rule: string): (fields: JsonObject) => boolean {
  const evaluate = compileExpr(rule, { typeOf: (value = null) => typeOf(value) });
  return (fields) => {
    const value = evaluate(fields);
    if (typeof value !== 'boolean') throw new ExprRuntimeError(`its value is of type ${typeOf(value)}, not bool`);
    return value;
  };
}

/** The endpoints that a rule matches. As in the Collector, one for which it has no value does not match. */
export function matching(rule: string, endpoints: readonly Endpoint[], onError?: (cause: string) => void): Endpoint[] {
  const matches = compileRule(rule);
  return endpoints.filter(({ fields }) => {
    try {
      return matches(fields);
    } catch (error) {
      if (!(error instanceof ExprRuntimeError)) throw error;
      onError?.(error.message);
      return false;
    }
  });
}

/** A rule in the form that `receiver_creator` needs: it starts with the type, and compares `transport` as a string. */
export function completeRule(written: string, observer: string): string {
  let rule = written.trim();
  for (const { start, end } of bareTransports(parseExpr(rule)).sort((a, b) => b.start - a.start)) {
    rule = `${rule.slice(0, start)}string(${rule.slice(start, end)})${rule.slice(end)}`;
  }
  const type = OBSERVER_ENDPOINTS[typeOfId(observer)]?.[0]?.type;
  return ruleType(rule) || type === undefined ? rule : `type == "${type}" and ${asOperand(rule)}`;
}

function bareTransports(node: Expr): Expr[] {
  if (node.kind === 'name') return node.name === 'transport' ? [node] : [];
  return node.kind === 'call' && node.name === 'string' ? [] : [...new Set(childrenOf(node).flatMap(bareTransports))];
}

/** Text that can stand beside `and`. */
function asOperand(rule: string): string {
  if (/\/\/[^"\n]*$/.test(rule)) return `(${rule}\n)`;
  const root = parseExpr(rule);
  const isLoose = root.kind === 'binary' ? ['||', '??'].includes(root.operator) : root.kind !== 'call';
  return isLoose ? `(${rule})` : rule;
}

/** Fields that can tell endpoints apart, the ones that survive a restart first. */
const DISTINCTIONS: Readonly<Record<string, readonly string[]>> = {
  hostport: ['string(transport)', 'port', 'is_ipv6', 'endpoint'],
  container: ['string(transport)', 'port', 'image', 'name', 'endpoint'],
  port: ['string(transport)', 'port', 'pod.namespace', 'pod.name', 'endpoint'],
};

/** With `$` as an escape, so that a name cannot look like a variable to the Collector. */
const literalOf = (value: unknown): string => JSON.stringify(value)?.replaceAll('$', '\\u0024');

/** The rule, with as few conditions added as it takes to match all of `wanted` and none of `others`. */
export function narrowRule(rule: string, wanted: readonly Endpoint[], others: readonly Endpoint[]): string {
  const conditions = (DISTINCTIONS[ruleType(rule) ?? ''] ?? ['endpoint', 'id']).map((field) => {
    const read = compileExpr(field);
    const values = [...new Set(wanted.map(({ fields }) => literalOf(read(fields))))].sort();
    return values.length === 1 ? `${field} == ${values[0]}` : `${field} in [${values.join(', ')}]`;
  });
  const unwanted = matching(rule, others);
  if (unwanted.length === 0) return rule;

  let needed = conditions;
  for (const condition of conditions.toReversed()) {
    const fewer = needed.filter((other) => other !== condition);
    if (fewer.length > 0 && matching(fewer.join(' and '), unwanted).length === 0) needed = fewer;
  }
  const combined = ruleType(asOperand(rule)) ? asOperand(rule) : `type == "${ruleType(rule)}" and ${asOperand(rule)}`;
  return [combined, ...needed].join(' and ');
}
