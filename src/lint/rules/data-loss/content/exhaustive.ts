import type { Comparison, Condition, Node, Value } from '../../../../languages/ottl/ast.js';
import type { ParsedOttl } from '../../../ottl/index.js';

/** One of the conditions that are ORed, with the text that its offsets are in. */
export interface Alternative {
  readonly source: ParsedOttl;
  readonly condition: Condition;
}

/** Alternatives of which one is always true. A single one is true by itself. */
export type Cover = readonly [Alternative] | readonly [Alternative, Alternative];

const MATCHES_ALL = ['', '.*', '^.*', '.*$', '^.*$'];
const OPPOSITES = { '==': '!=', '!=': '==', '<': '>=', '>=': '<', '>': '<=', '<=': '>' } as const;

export function alternativesOf(source: ParsedOttl, condition: Condition): Alternative[] {
  return condition.kind === 'or'
    ? condition.operands.flatMap((each) => alternativesOf(source, each))
    : [{ source, condition }];
}

/** The same for two nodes that differ only in spaces, or in whether their paths name the context. */
function textOf({ setting, scope }: ParsedOttl, node: Node): string {
  const text = (setting.string() ?? '').slice(node.start, node.end);
  const bare = text.replace(/"(?:\\.|[^"\\])*"|\s+|(?<![\w.])(\w+)\./g, (all, prefix?: string) =>
    all.startsWith('"') || (prefix !== undefined && prefix !== scope?.context) ? all : '',
  );
  return `${scope?.context} ${bare}`;
}

/** A field such as `name` always has a value, and an attribute may have none. */
const isAlwaysThere = (value: Value | undefined): boolean =>
  value?.kind === 'path' &&
  value.fields.every(({ keys, name }) => keys.length === 0 && name !== 'body' && !name.startsWith('value'));

function isAlwaysTrue(condition: Condition): boolean {
  if (condition.kind === 'bool') return condition.value;
  if (condition.kind !== 'call' || condition.name.text !== 'IsMatch') return false;
  const [target, pattern] = condition.arguments.map(({ value }) => value);
  return (
    target?.kind === 'path' &&
    isAlwaysThere(target) &&
    pattern?.kind === 'string' &&
    MATCHES_ALL.includes(pattern.value)
  );
}

/** A value that no other spelling equals, unlike a number or an enum beside a number. */
const isDistinct = ({ kind }: Value): boolean =>
  kind === 'string' || kind === 'int' || kind === 'enum' || kind === 'nil';

/** What an alternative claims, and the claim that would make up for it. */
function claimsOf({ source, condition }: Alternative): { claim: string; opposite?: string } {
  if (condition.kind === 'not')
    return { claim: `not ${textOf(source, condition.operand)}`, opposite: textOf(source, condition.operand) };
  if (condition.kind !== 'comparison')
    return { claim: textOf(source, condition), opposite: `not ${textOf(source, condition)}` };
  const { left, operator, right } = condition;
  const claimWith = (sign: Comparison['operator']): string =>
    `${textOf(source, left)} ${sign} ${textOf(source, right)}`;
  const hasOpposite = operator === '==' || operator === '!=' || isAlwaysThere(left);
  return { claim: claimWith(operator), opposite: hasOpposite ? claimWith(OPPOSITES[operator]) : undefined };
}

/** Why ORed conditions match everything, where that is plain: `true`, `a or not a`, or `x != 1 or x != 2`. */
export function coverOf(alternatives: readonly Alternative[]): Cover | undefined {
  const byClaim = new Map<string, Alternative>();
  const firstUnequal = new Map<string, { alternative: Alternative; value: string }>();
  for (const alternative of alternatives) {
    const { source, condition } = alternative;
    if (isAlwaysTrue(condition)) return [alternative];
    const { claim, opposite } = claimsOf(alternative);
    const complement = opposite === undefined ? undefined : byClaim.get(opposite);
    if (complement !== undefined) return [complement, alternative];
    byClaim.set(claim, alternative);

    if (condition.kind !== 'comparison' || condition.operator !== '!=' || !isDistinct(condition.right)) continue;
    const { left, right } = condition;
    const subject = `${textOf(source, left)} ${right.kind === 'nil' ? 'string' : right.kind}`;
    const value = right.kind === 'string' ? JSON.stringify(right.value) : textOf(source, right);
    const first = firstUnequal.get(subject) ?? { alternative, value };
    if (first.value !== value) return [first.alternative, alternative];
    firstUnequal.set(subject, first);
  }
  return undefined;
}
