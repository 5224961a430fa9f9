import { listOf } from '../../text/suggest.js';
import type { Condition, Statement, Value } from './ast.js';
import { checkTree } from './check.js';
import { basicFaultAt, faultAt, type Dialect, type Fault, type FunctionSet, type Prefixes } from './dialect.js';
import { inferContext } from './infer.js';
import { parseCondition, parseStatement, parseValue } from './parser.js';
import { OttlSyntaxError } from './syntax-error.js';

export type Form = 'statement' | 'condition' | 'value';
export type Tree = Statement | Condition | Value;

export interface Source {
  /** Absent where it is not known. */
  readonly text: string | undefined;
  readonly form: Form;
  readonly functions: FunctionSet;
  readonly prefixes: Prefixes;
}

/** Texts that run in one context. */
export interface Group {
  readonly sources: readonly Source[];
  /** The context, or those that it may be. */
  readonly contexts: readonly string[];
  /** Set where the Collector picks the context by the paths: the functions that it goes by. */
  readonly inferWith?: FunctionSet;
}

export interface Verdict {
  /** Absent where it cannot be told. */
  readonly context?: string;
  /** One for each source. */
  readonly readings: readonly { readonly tree?: Tree; readonly faults: readonly Fault[] }[];
  /** A fault that is in none of the texts. */
  readonly fault?: { readonly message: string; readonly hint: string };
}

const PARSERS = { statement: parseStatement, condition: parseCondition, value: parseValue };
const CACHE_SIZE = 20_000;

/** Judges groups as one release would. A text that it has seen costs a look-up. */
export class Judge {
  private readonly trees = new Map<string, Tree | OttlSyntaxError>();
  private readonly faults = new WeakMap<Tree, Map<string, readonly Fault[]>>();

  constructor(readonly dialect: Dialect) {}

  judge(group: Group): Verdict {
    const { sources, inferWith } = group;
    const contexts = group.contexts.filter((context) => this.dialect.context(context) !== undefined);
    const parsed = sources.map(({ text, form }) => (text === undefined ? undefined : this.parse(text, form)));
    const trees = parsed.map((tree) => (tree instanceof OttlSyntaxError ? undefined : tree));
    const isWhole = trees.every((tree) => tree !== undefined);
    const inferred = inferWith && isWhole ? inferContext(trees, contexts, inferWith, this.dialect) : undefined;
    const context = inferWith === undefined && contexts.length === 1 ? contexts[0] : inferred?.context;

    const readings = sources.map((source, index) => {
      const tree = parsed[index];
      if (tree === undefined) return { faults: [] };
      if (tree instanceof OttlSyntaxError) return { faults: [basicFaultAt(tree, tree.message, tree.hint)] };
      return { tree, faults: this.fewestFaults(tree, source, context === undefined ? contexts : [context]) };
    });
    if (inferred === undefined || readings.some(({ faults }) => faults.length > 0)) return { context, readings };

    const [need] = inferred.unmet;
    if (need !== undefined) {
      const message = `no context can be inferred for a group that uses ${need.name}`;
      const faults = [faultAt(need.at, message, `set "context: ${context}"`)];
      return { readings: readings.map((reading, index) => (index === need.tree ? { ...reading, faults } : reading)) };
    }
    if (context !== undefined) return { context, readings };
    const hint = `set "context", or use a path that starts with one of: ${listOf(contexts)}`;
    return { readings, fault: { message: 'no context is set, and no path shows which is meant', hint } };
  }

  private parse(text: string, form: Form): Tree | OttlSyntaxError {
    const key = `${form} ${text}`;
    let tree = this.trees.get(key);
    if (tree !== undefined) return tree;
    try {
      tree = PARSERS[form](text, this.dialect.grammar);
    } catch (error) {
      if (!(error instanceof OttlSyntaxError)) throw error;
      tree = error;
    }
    if (this.trees.size >= CACHE_SIZE) this.trees.clear();
    this.trees.set(key, tree);
    return tree;
  }

  /** Where the context is not certain, a text is refused only if every context refuses it. */
  private fewestFaults(tree: Tree, { functions, prefixes }: Source, contexts: readonly string[]): readonly Fault[] {
    const known = this.faults.get(tree) ?? new Map<string, readonly Fault[]>();
    this.faults.set(tree, known);
    let fewest: readonly Fault[] | undefined;
    for (const context of contexts) {
      const key = `${context} ${functions} ${prefixes}`;
      const faults = known.get(key) ?? checkTree(tree, { context, functions, prefixes }, this.dialect);
      known.set(key, faults);
      if (fewest === undefined || faults.length < fewest.length) fewest = faults;
    }
    return fewest ?? [];
  }
}
