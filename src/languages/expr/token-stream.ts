import { own } from '../../own.js';
import { childrenOf, type Expr, type ExprNode } from './ast.js';
import { ExprSyntaxError, ExprTooDeepError } from './errors.js';
import { readToken, type Token } from './lexer.js';

/** Go's own limit. */
const MOST_NODES = 10_000;
/** Both keep every walk of the text or the tree well inside the stack. */
const MOST_NESTING = 200;
const TALLEST_TREE = 1000;

const MISTAKEN: Readonly<Record<string, string>> = {
  '=': 'compare with ==',
  '&': 'write && or "and"',
  AND: 'write "and" in lower case',
  OR: 'write "or" in lower case',
  startswith: 'write startsWith',
  endswith: 'write endsWith',
  match: 'write "matches"',
};

/** The parser's cursor over the tokens, and its limits. */
export class TokenStream {
  protected token: Token;
  private previousEnd = 0;
  private nesting = 0;
  private readonly heights = new Map<ExprNode, number>();

  constructor(private readonly text: string) {
    this.token = readToken(text, 0);
  }

  protected peek(): Token {
    return readToken(this.text, this.token.end);
  }

  protected next(): Token {
    const taken = this.token;
    this.previousEnd = taken.end;
    this.token = this.peek();
    return taken;
  }

  protected at(symbol: string): boolean {
    return this.token.kind === 'symbol' && this.token.value === symbol;
  }

  protected atEnd(): boolean {
    return this.token.kind === 'end';
  }

  protected accept(symbol: string): boolean {
    const found = this.at(symbol);
    if (found) this.next();
    return found;
  }

  protected expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`"${symbol}"`);
  }

  protected expectName(): Token {
    if (this.token.kind !== 'name') throw this.unexpected('a name');
    return this.next();
  }

  protected unexpected(wanted: string): ExprSyntaxError {
    const { kind, value } = this.token;
    if (kind === 'end') {
      const last = { start: Math.max(0, this.previousEnd - 1), end: this.previousEnd };
      return new ExprSyntaxError(`expected ${wanted}, but the expression ends`, last);
    }
    const found = kind === 'string' || kind === 'bytes' ? 'a string' : `"${value}"`;
    const hint = kind === 'string' ? undefined : own(MISTAKEN, value);
    return new ExprSyntaxError(`expected ${wanted}, but found ${found}`, this.token, hint);
  }

  protected nested(parse: () => Expr): Expr {
    if (++this.nesting > MOST_NESTING) throw new ExprTooDeepError('the expression is nested too deeply', this.token);
    const result = parse();
    this.nesting--;
    return result;
  }

  /** A node that reaches from `start` to the last token that was taken. */
  protected node(start: number, content: ExprNode): Expr {
    const node = Object.assign(content, { start, end: this.previousEnd });
    let height = 1;
    for (const child of childrenOf(node)) height = Math.max(height, 1 + (this.heights.get(child) ?? 0));
    if (height > TALLEST_TREE) throw new ExprTooDeepError('the expression is nested too deeply', node);
    this.heights.set(node, height);
    if (this.heights.size > MOST_NODES) {
      throw new ExprSyntaxError(`the expression has more than ${MOST_NODES} parts`, node);
    }
    return node;
  }
}
