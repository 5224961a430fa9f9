import { inspectRegexp, RegexpError } from '../../go/regexp.js';
import type { Expr, ExprOf, Span } from './ast.js';
import { ExprSyntaxError, ExprTooDeepError } from './errors.js';
import { parseExpr, PREDICATE_ARITY } from './parser.js';
import { SIGNATURES } from './signatures.js';
import { ANY, describeType, either, isArray, resultOf, type StaticType, type TypeName } from './static-types.js';

export interface ExprProblem extends Span {
  readonly message: string;
  readonly hint?: string;
}

export interface CheckOptions {
  /** The whole must be a bool. */
  readonly condition?: boolean;
  /** Built-ins that the component switches off, as `receiver_creator` does with `type`. */
  readonly disabled?: readonly string[];
}

class ExprTypeError extends ExprSyntaxError {}

const RESULT_OF_TEST: Readonly<Record<string, TypeName>> = {
  all: 'bool',
  any: 'bool',
  none: 'bool',
  one: 'bool',
  count: 'int',
  findIndex: 'int',
  findLastIndex: 'int',
  filter: 'array',
  find: 'any',
  findLast: 'any',
};

/** expr's type check where no variable is declared, which is how every component calls it. */
class Checker {
  private readonly variables = new Map<string, StaticType>();
  private pointers: ReadonlyMap<string, StaticType> = new Map();
  /** `a < b < c` and `a ? : b` hold one node twice. */
  private readonly done = new Map<Expr, StaticType>();

  constructor(private readonly disabled: readonly string[]) {}

  typeOf(node: Expr): StaticType {
    let type = this.done.get(node);
    if (type === undefined) this.done.set(node, (type = this.infer(node)));
    return type;
  }

  require(node: Expr, allowed: readonly TypeName[], role: string): StaticType {
    const type = this.typeOf(node);
    if (type.name === 'any' || allowed.includes(type.name)) return type;
    const wanted = allowed.filter((name) => name !== 'bytes' && name !== 'duration').map(describeType);
    throw new ExprTypeError(`${role} must be ${wanted.join(' or ')}, not ${describeType(type.name)}`, node);
  }

  private isBuiltin(name: string): boolean {
    return (SIGNATURES.has(name) || PREDICATE_ARITY.has(name)) && !this.disabled.includes(name);
  }

  private infer(node: Expr): StaticType {
    switch (node.kind) {
      case 'name':
        return this.variables.get(node.name) ?? (this.isBuiltin(node.name) ? { name: 'function' } : ANY);
      case 'pointer': {
        const type = this.pointers.get(node.name);
        if (type === undefined) throw new ExprTypeError(`there is no #${node.name} in this predicate`, node);
        return type;
      }
      case 'unary':
        if (node.operator !== '!') return this.require(node.operand, ['int', 'float'], `what follows ${node.operator}`);
        this.require(node.operand, ['bool'], 'what is negated');
        return { name: 'bool' };
      case 'binary':
        return this.binary(node);
      case 'member':
        return this.member(node);
      case 'chain':
        return this.typeOf(node.inner);
      case 'slice': {
        const type = this.require(node.object, ['string', 'array', 'bytes'], 'what is sliced');
        for (const bound of [node.from, node.to])
          if (bound && type.name !== 'any') this.require(bound, ['int'], 'an index');
        return type;
      }
      case 'call':
        if (!this.isBuiltin(node.name)) return ANY;
        return PREDICATE_ARITY.has(node.name) ? this.iteration(node) : this.call(node);
      case 'method':
        this.typeOf(node.callee);
        return ANY;
      case 'predicate':
        return this.typeOf(node.body);
      case 'conditional':
        this.require(node.test, ['bool'], 'the condition');
        return either(this.typeOf(node.whenTrue), this.typeOf(node.whenFalse));
      case 'let':
        return this.declaration(node);
      case 'sequence':
        return node.items.map((item) => this.typeOf(item)).pop() ?? ANY;
      case 'array': {
        const names = new Set(node.items.map((item) => this.typeOf(item).name));
        const [name = 'any'] = names;
        return { name: 'array', item: names.size === 1 ? { name } : ANY };
      }
      case 'map':
        for (const part of node.pairs.flat()) this.typeOf(part);
        return { name: 'map' };
      default:
        return { name: node.kind };
    }
  }

  private binary(node: ExprOf<'binary'>): StaticType {
    const { operator, left, right } = node;
    const [first, second] = [this.typeOf(left), this.typeOf(right)];
    const pattern = operator === 'matches' && right.kind === 'string' ? inspectRegexp(right.value) : undefined;
    if (pattern instanceof RegexpError) throw new ExprTypeError(`the pattern is not valid: ${pattern.message}`, right);
    if (operator === '%' && left.kind === 'int' && right.kind === 'int' && right.value === 0) {
      throw new ExprTypeError('this divides by zero', node);
    }
    const result = resultOf(operator, first, second);
    if (result) return result;

    const items = operator === 'in' && second.item ? ` of ${second.item.name}s` : '';
    const message = `${operator} does not work on ${describeType(first.name)} and ${describeType(second.name)}${items}`;
    const isNegated = left.kind === 'unary' && left.operator === '!';
    throw new ExprTypeError(
      message,
      node,
      isNegated ? '"not" binds tightly: put what it negates in parentheses' : undefined,
    );
  }

  private member({ object, property }: ExprOf<'member'>): StaticType {
    const owner = this.typeOf(object);
    this.typeOf(property);
    if (owner.name === 'map') this.require(property, ['string'], 'a key');
    else if (isArray(owner.name)) this.require(property, ['int'], 'an index');
    else if (['time', 'duration', 'zone'].includes(owner.name)) {
      if (property.kind !== 'string' || !/^[A-Z]/.test(property.value)) {
        throw new ExprTypeError(`${describeType(owner.name)} has only methods, which start with a capital`, property);
      }
    } else if (owner.name !== 'any') {
      throw new ExprTypeError(`${describeType(owner.name)} has no members`, object);
    }
    return owner.item ?? ANY;
  }

  private declaration(node: ExprOf<'let'>): StaticType {
    if (this.isBuiltin(node.name) || this.variables.has(node.name)) {
      throw new ExprTypeError(`the name ${node.name} is taken`, { start: node.start, end: node.value.end });
    }
    this.variables.set(node.name, this.typeOf(node.value));
    const type = this.typeOf(node.body);
    this.variables.delete(node.name);
    return type;
  }

  private call(node: ExprOf<'call'>): StaticType {
    const signature = SIGNATURES.get(node.name);
    if (signature === undefined) return ANY;
    const { parameters, least, variadic, result } = signature;
    if (node.args.length < least || (!variadic && node.args.length > parameters.length)) {
      const count = variadic ? `at least ${least}` : [...new Set([least, parameters.length])].join(' to ');
      throw new ExprTypeError(
        `${node.name} takes ${count} argument${/\b1$/.test(count) ? '' : 's'}, not ${node.args.length}`,
        node,
      );
    }
    node.args.forEach((argument, index) => {
      const allowed = parameters[index] ?? parameters.at(-1) ?? [];
      if (allowed.length === 0) this.typeOf(argument);
      else this.require(argument, allowed, `argument ${index + 1} of ${node.name}`);
    });
    return { name: result, item: node.name.startsWith('split') ? { name: 'string' } : undefined };
  }

  private iteration({ name, args: [list, predicate, third] }: ExprOf<'call'>): StaticType {
    const item = (list && this.require(list, ['array', 'bytes'], `the first argument of ${name}`).item) ?? ANY;
    const outer = this.pointers;
    const pointers = new Map([['', item]]);
    if (name === 'map' || name === 'reduce') pointers.set('index', { name: 'int' });
    if (name === 'reduce') pointers.set('acc', ANY);

    const resultOfTest = RESULT_OF_TEST[name];
    this.pointers = pointers;
    const body =
      predicate &&
      (resultOfTest ? this.require(predicate, ['bool'], `the predicate of ${name}`) : this.typeOf(predicate));
    this.pointers = outer;
    if (predicate && body?.name === 'nil')
      throw new ExprTypeError(`the predicate of ${name} gives only nil`, predicate);
    if (third) this.typeOf(third);

    if (name === 'map') return { name: 'array', item: body };
    if (name === 'filter') return { name: 'array', item };
    if (name === 'sortBy' && list) return this.typeOf(list);
    if (name === 'sum' || name === 'reduce') return body ?? item;
    if (name === 'find' || name === 'findLast') return item;
    return resultOfTest ? { name: resultOfTest } : ANY;
  }
}

/** The first reason for which Go's `expr.Compile` refuses the text. Unknown names and functions are none. */
export function checkExpr(
  text: string,
  { condition = false, disabled = [] }: CheckOptions = {},
): ExprProblem | undefined {
  try {
    const tree = parseExpr(text);
    const checker = new Checker(disabled);
    if (condition) checker.require(tree, ['bool'], 'a condition');
    else checker.typeOf(tree);
    return undefined;
  } catch (error) {
    if (!(error instanceof ExprSyntaxError)) throw error;
    const { start, end, message, hint } = error;
    return error instanceof ExprTooDeepError ? undefined : { start, end, message, hint };
  }
}
