import { own } from '../../own.js';
import type { Expr, ExprOf } from './ast.js';
import { findBuiltin } from './builtins.js';
import { ExprRuntimeError } from './errors.js';
import { fetch, OPERATIONS, slice } from './operators.js';
import { parseExpr } from './parser.js';
import { type Predicate, PREDICATE_FUNCTIONS } from './predicates.js';
import {
  asBool,
  asInt,
  asList,
  asNumber,
  type ExprFunction,
  type ExprMap,
  type ExprValue,
  memberOf,
  toText,
} from './values.js';

/** What one evaluation knows: the caller's scope, `let` variables by depth, and the innermost predicate's pointers. */
interface Frame {
  readonly scope: ExprMap;
  readonly variables: readonly ExprValue[];
  readonly item: ExprValue;
  readonly index: number;
  readonly accumulator: ExprValue;
}
type Run = (frame: Frame) => ExprValue;

const NO_VARIABLES: readonly ExprValue[] = [];

const failing = (message: string) => (): never => {
  throw new ExprRuntimeError(message);
};

class Compiler {
  private readonly variables: string[] = [];
  /** `a < b < c` and `a ? : b` hold one node twice. Compiling it twice would take exponential time when nested. */
  private readonly done = new Map<Expr, Run>();

  constructor(private readonly functions: Readonly<Record<string, ExprFunction>>) {}

  compile(node: Expr): Run {
    let run = this.done.get(node);
    if (run === undefined) this.done.set(node, (run = this.translate(node)));
    return run;
  }

  private translate(node: Expr): Run {
    switch (node.kind) {
      case 'nil':
        return () => null;
      case 'bool':
      case 'int':
      case 'float':
      case 'string':
      case 'bytes':
        return () => node.value;
      case 'name':
        return this.name(node.name);
      case 'pointer':
        if (node.name === 'index') return (frame) => frame.index;
        if (node.name === 'acc') return (frame) => frame.accumulator;
        return node.name === '' ? (frame) => frame.item : failing(`there is no #${node.name}`);
      case 'unary': {
        const operand = this.compile(node.operand);
        if (node.operator === '!') return (frame) => !asBool(operand(frame));
        return node.operator === '-' ? (frame) => 0 - asNumber(operand(frame)) : operand;
      }
      case 'binary':
        return this.binary(node);
      case 'member': {
        const member = this.link(node);
        return (frame) => member(frame) ?? null;
      }
      case 'chain':
        return this.compile(node.inner);
      case 'slice': {
        const object = this.compile(node.object);
        const [from, to] = [node.from, node.to].map((bound) => bound && this.compile(bound));
        return (frame) => slice(object(frame), from && asInt(from(frame)), to && asInt(to(frame)));
      }
      case 'call':
        return this.call(node);
      case 'method':
        return failing('methods cannot be called here');
      case 'predicate':
        return this.compile(node.body);
      case 'conditional': {
        const test = this.compile(node.test);
        const whenTrue = this.compile(node.whenTrue);
        const whenFalse = this.compile(node.whenFalse);
        if (test === whenTrue) return (frame) => asBool(test(frame)) || whenFalse(frame);
        return (frame) => (asBool(test(frame)) ? whenTrue(frame) : whenFalse(frame));
      }
      case 'let': {
        const value = this.compile(node.value);
        this.variables.push(node.name);
        const body = this.compile(node.body);
        this.variables.pop();
        return (frame) => body({ ...frame, variables: [...frame.variables, value(frame)] });
      }
      case 'sequence':
      case 'array': {
        const items = node.items.map((item) => this.compile(item));
        const all = (frame: Frame): ExprValue[] => items.map((item) => item(frame));
        return node.kind === 'array' ? all : (frame) => all(frame).pop() ?? null;
      }
      case 'map': {
        const pairs = node.pairs.map(([key, value]) => [this.compile(key), this.compile(value)] as const);
        return (frame) => Object.fromEntries(pairs.map(([key, value]) => [toText(key(frame)), value(frame)]));
      }
    }
  }

  private name(name: string): Run {
    const depth = this.variables.lastIndexOf(name);
    if (depth >= 0) return (frame) => frame.variables[depth] ?? null;
    return name === '$env' ? (frame) => frame.scope : (frame) => memberOf(frame.scope, name);
  }

  /** A member, or undefined once a `?.` has met nil, which skips the rest of its chain. */
  private link(node: ExprOf<'member'>): (frame: Frame) => ExprValue | undefined {
    const object = node.object.kind === 'member' ? this.link(node.object) : this.compile(node.object);
    const property = this.compile(node.property);
    const { optional } = node;
    return (frame) => {
      const owner = object(frame);
      return owner === undefined || (optional && owner === null) ? undefined : fetch(owner, property(frame));
    };
  }

  private binary(node: ExprOf<'binary'>): Run {
    const left = this.compile(node.left);
    const right = this.compile(node.right);
    if (node.operator === '&&') return (frame) => asBool(left(frame)) && right(frame);
    if (node.operator === '||') return (frame) => asBool(left(frame)) || right(frame);
    if (node.operator === '??') return (frame) => left(frame) ?? right(frame);
    const operation = OPERATIONS[node.operator];
    return (frame) => operation(left(frame), right(frame));
  }

  private call({ name, args: nodes, builtin }: ExprOf<'call'>): Run {
    const args = nodes.map((node) => this.compile(node));
    const calling =
      (run: ExprFunction): Run =>
      (frame) =>
        run(...args.map((argument) => argument(frame)));
    const callers = builtin ? undefined : own(this.functions, name);
    if (callers) return calling(callers);

    const iterate = own(PREDICATE_FUNCTIONS, name);
    const [items, body, third] = args;
    if (iterate && items) {
      return (frame) => {
        const { scope, variables } = frame;
        const predicate: Predicate = (item, index, accumulator = null) =>
          body ? body({ scope, variables, item, index, accumulator }) : item;
        return iterate(asList(items(frame)), predicate, third?.(frame));
      };
    }

    const found = findBuiltin(name);
    if (found === undefined) return failing(`there is no function ${name}`);
    const [least, most, run] = found;
    return args.length < least || args.length > most
      ? failing(`${name} cannot take ${args.length} arguments`)
      : calling(run);
  }
}

/**
 * Turns an expression into a function of its variables. Bad text throws an `ExprSyntaxError` here, and a value of the
 * wrong type an `ExprRuntimeError` there. A name that the scope lacks is nil. `functions` hide built-ins.
 */
export function compileExpr(
  text: string,
  functions: Readonly<Record<string, ExprFunction>> = {},
): (scope: ExprMap) => ExprValue {
  return compileTree(
    parseExpr(text, (name) => Object.hasOwn(functions, name)),
    functions,
  );
}

/** `compileExpr`, for an expression that is already parsed. */
export function compileTree(
  tree: Expr,
  functions: Readonly<Record<string, ExprFunction>>,
): (scope: ExprMap) => ExprValue {
  const run = new Compiler(functions).compile(tree);
  return (scope) => run({ scope, variables: NO_VARIABLES, item: null, index: 0, accumulator: null });
}
