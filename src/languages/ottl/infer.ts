import { own } from '../../own.js';
import { childrenOf, type Node, type Range } from './ast.js';
import type { Dialect, FunctionSet } from './dialect.js';
import { prefixOf } from './paths.js';

/** The context of a group is the first of these that any of its paths names. */
const PRIORITY = [
  ...['log', 'exemplar', 'datapoint', 'metric', 'spanevent', 'span', 'profile'],
  ...['scope', 'instrumentation_scope', 'resource'],
];

/** A function or constant that the context must have, in the tree with this index. */
export interface Need {
  readonly name: string;
  readonly kind: 'function' | 'enum' | 'either';
  readonly tree: number;
  readonly at: Range;
}

export interface Inference {
  /** Absent where no path names one of the candidates. */
  readonly context?: string;
  /** What that context lacks. If it is not empty, no context fits, and `context` is the one that comes closest. */
  readonly unmet: readonly Need[];
}

function survey(trees: readonly Node[], dialect: Dialect): { prefixes: Set<string | undefined>; needs: Need[] } {
  const prefixes = new Set<string | undefined>();
  const needs: Need[] = [];
  const visit = (node: Node, tree: number, locals: readonly string[], parent?: Node): void => {
    if (node.kind === 'path' && !locals.includes(node.fields[0].name)) prefixes.add(prefixOf(node));
    if (node.kind === 'call') needs.push({ name: node.name.text, kind: 'function', tree, at: node.name });
    if (node.kind === 'function' && !dialect.isLegacy)
      needs.push({ name: node.name, kind: 'function', tree, at: node });
    if (node.kind === 'enum') {
      const kind = parent?.kind === 'call' && !dialect.isLegacy ? 'either' : 'enum';
      needs.push({ name: node.name, kind, tree, at: node });
    }
    const inner = node.kind === 'lambda' ? [...locals, ...node.parameters.map(({ text }) => text)] : locals;
    const skipsKeys = node.kind === 'call' && dialect.isLegacy;
    const children = skipsKeys ? node.arguments.map(({ value }) => value) : childrenOf(node);
    for (const child of children) visit(child, tree, inner, node);
  };
  trees.forEach((tree, index) => visit(tree, index, []));
  return { prefixes, needs };
}

/** The one context in which the Collector runs a group that sets none. */
export function inferContext(
  trees: readonly Node[],
  candidates: readonly string[],
  functions: FunctionSet,
  dialect: Dialect,
): Inference {
  const { prefixes, needs } = survey(trees, dialect);
  const named = PRIORITY.find((context) => prefixes.has(context));
  if (named === undefined || !candidates.includes(named)) return { unmet: [] };

  const unmetIn = (context: string): Need[] =>
    needs.filter(({ name, kind }) => {
      const isFunction = kind !== 'enum' && dialect.functionsIn(functions, context).has(name);
      return !isFunction && (kind === 'function' || own(dialect.context(context)?.enums ?? {}, name) === undefined);
    });
  // A context that lacks a function gives way to one below it: span, for resource paths beside IsRootSpan().
  const isBelow = (context: string): boolean =>
    context !== named && candidates.includes(context) && dialect.context(context)?.prefixes.includes(named) === true;
  return [named, ...PRIORITY.filter(isBelow)]
    .map((context) => ({ context, unmet: unmetIn(context) }))
    .reduce((best, next) => (next.unmet.length < best.unmet.length ? next : best));
}
