import type { Name, Range } from './ast.js';
import type { Token } from './lexer.js';
import { OttlSyntaxError } from './syntax-error.js';

/** Far more than any config needs, and far less than the stack holds. */
const MAX_DEPTH = 400;

/** A position in the tokens that can go back, and that remembers how far any reading came, for the error. */
export class Cursor {
  private position = 0;
  private depth = 0;
  private furthest = 0;
  private expected = new Set<string>();
  private readonly end: Token;

  constructor(private readonly tokens: readonly Token[]) {
    const end = tokens.at(-1)?.end ?? 0;
    this.end = { type: 'end', text: '', start: end, end };
  }

  get next(): Token {
    return this.tokens[this.position] ?? this.end;
  }

  /** From `start` to the end of the last token taken. */
  since(start: number): Range {
    return { start, end: this.tokens[this.position - 1]?.end ?? start };
  }

  /** Takes a token of this type, and with one of these texts if any are given. */
  take(type: Token['type'], texts?: readonly string[]): Token | undefined {
    return this.sees(type, texts) ? this.tokens[this.position++] : undefined;
  }

  sees(type: Token['type'], texts?: readonly string[]): boolean {
    return this.next.type === type && (texts === undefined || texts.includes(this.next.text));
  }

  /** Takes a token by its text alone. As in the Collector, the string "," therefore passes for a comma. */
  skip(text: string): boolean {
    if (this.next.text !== text) return false;
    this.position++;
    return true;
  }

  /** Like `skip`, for a token that the error should name if it is missing. */
  expect(text: string): boolean {
    return this.skip(text) || (this.miss(`"${text}"`) ?? false);
  }

  /** A name in mixed case. Its tokens are joined even across white space. */
  name(first: 'upper' | 'lower'): Name | undefined {
    const { start } = this.next;
    let text = this.take(first)?.text;
    if (text === undefined) return undefined;
    for (let part; (part = this.take('upper') ?? this.take('lower'));) text += part.text;
    return { text, ...this.since(start) };
  }

  miss(what: string): undefined {
    if (this.position > this.furthest) [this.furthest, this.expected] = [this.position, new Set()];
    if (this.position === this.furthest) this.expected.add(what);
    return undefined;
  }

  /** Goes back to where it was if `read` finds nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { position } = this;
    const result = read();
    if (result === undefined) this.position = position;
    return result;
  }

  /** A rule that is read once at each position, so that going back takes no more than linear time. */
  rule<T>(read: () => T | undefined): () => T | undefined {
    const results = new Map<number, { result: T | undefined; after: number }>();
    return () => {
      const { position } = this;
      let known = results.get(position);
      if (known === undefined) {
        if (++this.depth > MAX_DEPTH) throw new OttlSyntaxError('this is nested too deeply to read', this.next);
        known = { result: this.attempt(read), after: this.position };
        results.set(position, known);
        this.depth--;
      }
      this.position = known.after;
      return known.result;
    };
  }

  /** The token that no reading got past, and what would have been read there. */
  failure(): { found: Token; previous: Token | undefined; expected: string[] } {
    const found = this.tokens[this.furthest] ?? this.end;
    return { found, previous: this.tokens[this.furthest - 1], expected: [...this.expected] };
  }
}
