import type { BinaryOperator, Expr, UnaryOperator } from './ast.js';
import { ExprSyntaxError } from './errors.js';
import { numberOf, type Token } from './lexer.js';
import { TokenStream } from './token-stream.js';

const level = (precedence: number, operators: string): [string, number][] =>
  operators.split(' ').map((operator) => [operator, precedence]);

const UNARY = new Map([...level(50, 'not !'), ...level(90, '- +')]);
const BINARY = new Map([
  ...level(0, '|'),
  ...level(10, 'or ||'),
  ...level(15, 'and &&'),
  ...level(20, '== != < > <= >= in matches contains startsWith endsWith'),
  ...level(25, '..'),
  ...level(30, '+ -'),
  ...level(60, '* / %'),
  ...level(100, '** ^'),
  ...level(500, '??'),
]);
const SYNONYMS: Readonly<Record<string, string>> = { or: '||', and: '&&', '^': '**', not: '!' };
const NEGATABLE = new Set(['in', 'matches', 'contains', 'startsWith', 'endsWith']);
const ORDERINGS = new Set(['<', '>', '<=', '>=']);

type Arity = readonly [least: number, most: number];

/** The functions whose second argument is a predicate. */
export const PREDICATE_ARITY: ReadonlyMap<string, Arity> = new Map<string, Arity>([
  ...'all none any one filter map find findIndex findLast findLastIndex groupBy'
    .split(' ')
    .map((name) => [name, [2, 2]] as const),
  ['count', [1, 2]],
  ['sum', [1, 2]],
  ['sortBy', [2, 3]],
  ['reduce', [2, 3]],
]);

class Parser extends TokenStream {
  private openPredicates = 0;

  constructor(
    text: string,
    private readonly isCallers: (name: string) => boolean,
  ) {
    super(text);
  }

  whole(): Expr {
    const result = this.sequence();
    if (!this.atEnd()) throw this.unexpected('an operator');
    return result;
  }

  private sequence(): Expr {
    const first = this.expression();
    const items = [first];
    while (this.accept(';') && !this.atEnd()) items.push(this.expression());
    return items.length === 1 ? first : this.node(first.start, { kind: 'sequence', items });
  }

  private expression(precedence = 0): Expr {
    return this.nested(() => {
      if (precedence > 0) return this.operations(precedence);
      if (this.at('let')) return this.declaration();
      return this.at('if') ? this.ifElse() : this.ternary(this.operations(0));
    });
  }

  private operations(least: number): Expr {
    const { start } = this.token;
    let left = this.primary();
    let previous = '';
    while (this.token.kind === 'symbol') {
      const negated = this.at('not');
      const token = negated ? this.peek() : this.token;
      if (negated && !(token.kind === 'symbol' && NEGATABLE.has(token.value))) throw this.unexpected('an operator');
      const precedence = BINARY.get(token.value);
      if (precedence === undefined || precedence < least) break;
      if (negated) this.next();
      this.next();

      if (token.value === '|') left = this.call(start, this.expectName(), [left]);
      else if (previous === '??' && token.value !== '??') {
        throw new ExprSyntaxError(`?? cannot be mixed with ${token.value}`, token, 'put one of them in parentheses');
      } else left = this.binary(start, left, token.value, precedence);

      if (negated) left = this.node(start, { kind: 'unary', operator: '!', operand: left });
      previous = token.value;
    }
    return left;
  }

  private binary(start: number, left: Expr, written: string, precedence: number): Expr {
    const operator = (SYNONYMS[written] ?? written) as BinaryOperator;
    let right = this.expression(operator === '**' ? precedence : precedence + 1);
    let result = this.node(start, { kind: 'binary', operator, left, right });
    // `a < b < c` means `a < b && b < c`.
    while (ORDERINGS.has(operator) && this.token.kind === 'symbol' && ORDERINGS.has(this.token.value)) {
      const middle = right;
      const next = this.next().value as BinaryOperator;
      right = this.expression(precedence + 1);
      const step = this.node(middle.start, { kind: 'binary', operator: next, left: middle, right });
      result = this.node(start, { kind: 'binary', operator: '&&', left: result, right: step });
    }
    return result;
  }

  private declaration(): Expr {
    const { start } = this.next();
    const name = this.expectName().value;
    this.expect('=');
    const value = this.expression();
    this.expect(';');
    return this.node(start, { kind: 'let', name, value, body: this.sequence() });
  }

  private ifElse(): Expr {
    const { start } = this.next();
    const test = this.expression();
    const whenTrue = this.block();
    this.expect('else');
    const whenFalse = this.at('if') ? this.expression() : this.block();
    return this.node(start, { kind: 'conditional', test, whenTrue, whenFalse });
  }

  private block(): Expr {
    this.expect('{');
    const body = this.sequence();
    this.expect('}');
    return body;
  }

  private ternary(test: Expr): Expr {
    if (!this.accept('?')) return test;
    const whenTrue = this.at(':') ? test : this.expression();
    this.expect(':');
    return this.ternary(this.node(test.start, { kind: 'conditional', test, whenTrue, whenFalse: this.expression() }));
  }

  private primary(): Expr {
    const { start, kind, value } = this.token;
    if (kind === 'number') return this.node(start, numberOf(this.next()));
    if (kind === 'name' && (value === 'true' || value === 'false' || value === 'nil')) {
      this.next();
      return this.node(start, value === 'nil' ? { kind: 'nil' } : { kind: 'bool', value: value === 'true' });
    }
    return this.postfix(start, this.operand());
  }

  private operand(): Expr {
    const { start, kind, value } = this.token;
    if (kind === 'string' || kind === 'bytes') return this.node(start, { kind, value: this.next().value });
    if (kind === 'name') {
      const name = this.next();
      return this.at('(') ? this.call(start, name, []) : this.node(start, { kind: 'name', name: value });
    }
    if (this.openPredicates > 0 && (kind === 'pointer' || this.at('.'))) {
      return this.node(start, { kind: 'pointer', name: kind === 'pointer' ? this.next().value.slice(1) : '' });
    }
    const precedence = UNARY.get(value);
    if (precedence !== undefined) {
      const operator = (SYNONYMS[value] ?? value) as UnaryOperator;
      this.next();
      return this.node(start, { kind: 'unary', operator, operand: this.expression(precedence) });
    }
    if (this.accept('(')) {
      const inner = this.sequence();
      this.expect(')');
      return inner;
    }
    if (this.accept('::')) return this.call(start, this.expectName(), [], true);
    if (this.accept('[')) return this.node(start, { kind: 'array', items: this.list(']', () => this.expression()) });
    if (this.accept('{')) return this.node(start, { kind: 'map', pairs: this.list('}', () => this.pair()) });
    throw this.unexpected('a value');
  }

  private list<Item>(close: string, item: (index: number) => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(close)) {
      items.push(item(items.length));
      if (!this.at(close) && !this.accept(',')) throw this.unexpected(`"," or "${close}"`);
    }
    return items;
  }

  private pair(): [Expr, Expr] {
    const isPlain = ['number', 'string', 'name'].includes(this.token.kind);
    if (!isPlain && !this.at('(')) throw this.unexpected('a key');
    const key = isPlain ? this.tokenAsString() : this.expression();
    this.expect(':');
    return [key, this.expression()];
  }

  private tokenAsString(): Expr {
    const { start, value } = this.next();
    return this.node(start, { kind: 'string', value });
  }

  private call(start: number, name: Token, piped: Expr[], builtin = false): Expr {
    const arity = builtin || !this.isCallers(name.value) ? PREDICATE_ARITY.get(name.value) : undefined;
    this.expect('(');
    const argument = (index: number): Expr =>
      arity && piped.length + index === 1 ? this.predicate() : this.expression();
    const args = [...piped, ...this.list(')', argument)];
    const call = this.node(start, { kind: 'call', name: name.value, args, builtin });
    if (arity && (args.length < arity[0] || args.length > arity[1])) {
      const wanted = [...new Set(arity)].join(' or ');
      throw new ExprSyntaxError(`${name.value} takes ${wanted} arguments, not ${args.length}`, call);
    }
    return call;
  }

  private predicate(): Expr {
    const { start } = this.token;
    this.openPredicates++;
    const body = this.at('{') ? this.block() : this.expression();
    this.openPredicates--;
    return this.node(start, { kind: 'predicate', body });
  }

  private postfix(start: number, operand: Expr): Expr {
    let node = operand;
    for (;;) {
      const optional = this.accept('?.');
      if (this.accept('[')) node = this.index(start, node, optional);
      else if (optional || this.accept('.')) node = this.member(start, node, optional);
      else return node;
    }
  }

  private member(start: number, owner: Expr, optional: boolean): Expr {
    const isKeyword = this.token.kind === 'symbol' && /^[a-z]/.test(this.token.value);
    if (this.token.kind !== 'name' && !isKeyword) throw this.unexpected('a name');
    const object = owner.kind === 'chain' ? owner.inner : owner;
    let node = this.node(start, { kind: 'member', object, property: this.tokenAsString(), optional });
    if (this.accept('(')) {
      node = this.node(start, { kind: 'method', callee: node, args: this.list(')', () => this.expression()) });
    }
    return optional || owner.kind === 'chain' ? this.node(start, { kind: 'chain', inner: node }) : node;
  }

  private index(start: number, object: Expr, optional: boolean): Expr {
    const from = this.at(':') ? undefined : this.expression();
    if (from === undefined || this.at(':')) {
      this.next();
      const to = this.at(']') ? undefined : this.expression();
      this.expect(']');
      return this.node(start, { kind: 'slice', object, from, to });
    }
    this.expect(']');
    const node = this.node(start, { kind: 'member', object, property: from, optional });
    return optional ? this.node(start, { kind: 'chain', inner: node }) : node;
  }
}

/**
 * Reads an expression, or throws an `ExprSyntaxError`.
 * `isCallers` names the functions that hide a built-in, whose arguments are then no predicates.
 */
export function parseExpr(text: string, isCallers: (name: string) => boolean = () => false): Expr {
  return new Parser(text, isCallers).whole();
}
