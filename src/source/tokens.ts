import { type CST, Lexer, Parser } from 'yaml';
import { MAX_DEPTH, tooDeep } from './depth.js';

type Scan = (this: LexerInternals) => Generator<string, unknown>;

interface LexerInternals {
  indentNext: number;
  parseFlowCollection: Scan;
  parseQuotedScalar: Scan;
}

/**
 * Go's YAML library lets the later lines of a `[…]`, `{…}` or quoted string be indented any way, and the standard
 * does not. Such files run, so they must parse: the lexer forgets the indentation while it is inside one.
 */
class GoLexer extends Lexer {}
const internals = GoLexer.prototype as unknown as LexerInternals;
for (const method of ['parseFlowCollection', 'parseQuotedScalar'] as const) {
  const strict = internals[method];
  internals[method] = function* lenient() {
    const indent = this.indentNext;
    this.indentNext = 0;
    const next: unknown = yield* strict.call(this);
    this.indentNext = indent;
    return next;
  };
}

export function lexemesOf(text: string): Iterable<string> {
  // Go also takes a lone carriage return as a line end.
  return new GoLexer().lex(text.replace(/\r(?!\n)/g, '\n'));
}

export interface Tokens {
  readonly tokens: readonly CST.Token[];
  /** The names after a `*`. */
  readonly aliased: ReadonlySet<string>;
  /** Where blocks went past the nesting limit, and the tokens end. */
  readonly cutAt?: number;
}

/** Stops at the nesting limit, before anything recurses that deep. */
export function tokenize(text: string, path: string): Tokens {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const aliased = new Set<string>();
  for (const lexeme of lexemesOf(text)) {
    if (lexeme[0] === '*') aliased.add(lexeme.slice(1));
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length <= MAX_DEPTH + 2) continue;
    if (parser.stack.some((token) => token.type === 'flow-collection')) throw tooDeep(path);
    return { cutAt: parser.offset, tokens: [...tokens, ...parser.end()], aliased };
  }
  tokens.push(...parser.end());
  return { tokens, aliased };
}
