const NAME = String.raw`[\p{L}\p{M}_][\p{L}\p{M}\p{N}_.\u00b7-]*`;
const TOKEN =
  String.raw`\s*(?:(?<literal>"[^"]*"|'[^']*'|\d+\.?\d*|\.\d+)|(?<axis>${NAME})\s*::` +
  String.raw`|(?<name>${NAME}(?::(?:\*|${NAME}))?)|(?<symbol>[<>!]=|\.\.|//|[-,@()|*[\]+=$<>!./])|$)`;
// Built on first use: its Unicode classes cost start-up time.
let tokenPattern: RegExp | undefined;

const AXES = new Set([
  ...['ancestor', 'ancestor-or-self', 'attribute', 'child', 'descendant', 'descendant-or-self', 'following'],
  ...['following-sibling', 'namespace', 'parent', 'preceding', 'preceding-sibling', 'self'],
]);
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];
const OPERATORS = ['or', 'and', 'div', 'mod', '=', '!=', '<', '<=', '>', '>=', '+', '-', '*'];

/** Functions, by the least number of arguments that they take. */
const FUNCTIONS = [
  'normalize-space name local-name namespace-uri true false last position boolean number string',
  'lower-case string-length not count sum ceiling floor round reverse',
  'starts-with ends-with contains matches substring substring-before substring-after concat string-join',
  'replace translate',
].map((names) => names.split(' '));

class XPathError extends Error {}

/** Reads XPath 1.0 as the Collector's library does, which ignores whatever follows a whole expression. */
class Reader {
  private type: 'literal' | 'axis' | 'name' | 'function' | 'symbol' | 'end' = 'end';
  private text = '';
  private offset = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.advance();
  }

  expression(): void {
    if (++this.depth > 200) throw new XPathError('it is nested too deeply');
    do {
      while (this.take('-'));
      do this.operand();
      while (this.take('|'));
    } while (this.take(...OPERATORS));
    this.depth--;
  }

  private advance(): void {
    tokenPattern ??= new RegExp(TOKEN, 'uy');
    tokenPattern.lastIndex = this.offset;
    const groups = tokenPattern.exec(this.source)?.groups;
    if (groups === undefined) throw new XPathError('it has a stray character, or a quote that is not closed');
    this.offset = tokenPattern.lastIndex;
    const type = (['literal', 'axis', 'name', 'symbol'] as const).find((each) => groups[each] !== undefined);
    this.text = (type && groups[type]) ?? '';
    this.type = type === 'name' && /^\s*\(/.test(this.source.slice(this.offset)) ? 'function' : (type ?? 'end');
  }

  private take(...texts: string[]): boolean {
    if (this.type === 'axis' || !texts.includes(this.text)) return false;
    this.advance();
    return true;
  }

  private expect(text: string): void {
    if (!this.take(text)) throw new XPathError(`a ${text} is missing`);
  }

  private operand(): void {
    if (this.primary()) {
      this.predicates();
      if (!this.take('/', '//')) return;
    } else if (this.take('/')) {
      const isStep = ['name', 'function', 'axis'].includes(this.type) || ['.', '..', '@', '*'].includes(this.text);
      if (!isStep) return;
    } else {
      this.take('//');
    }
    do this.step();
    while (this.take('/', '//'));
  }

  private primary(): boolean {
    if (this.type === 'function' && !NODE_TYPES.includes(this.text)) this.call();
    else if (this.type === 'literal' || this.take('$')) this.advance();
    else if (this.take('(')) {
      this.expression();
      this.expect(')');
    } else return false;
    return true;
  }

  private call(): void {
    const name = this.text.replace(/^.*:/, '');
    this.advance();
    this.expect('(');
    let count = 0;
    for (let more = this.text !== ')'; more; more = this.take(','), count++) this.expression();
    this.expect(')');
    const least = FUNCTIONS.findIndex((names) => names.includes(name));
    if (least < 0) throw new XPathError(`there is no function ${name}`);
    if (count < least) throw new XPathError(`${name} has too few arguments`);
  }

  private step(): void {
    if (this.take('(')) {
      if (++this.depth > 200) throw new XPathError('it is nested too deeply');
      do this.step();
      while (this.take(','));
      this.depth--;
      return this.expect(')');
    }
    if (!this.take('.', '..')) this.nodeTest();
    this.predicates();
  }

  private nodeTest(): void {
    if (this.type === 'axis' && !AXES.has(this.text)) throw new XPathError(`there is no axis ${this.text}`);
    if (this.type === 'axis' || this.text === '@') this.advance();
    const { type, text } = this;
    if (type !== 'name' && type !== 'function' && text !== '*') throw new XPathError('the name of a node is missing');
    this.advance();
    if (type !== 'function' || !NODE_TYPES.includes(text)) return;
    this.expect('(');
    if (text === 'processing-instruction' && this.type === 'literal') this.advance();
    this.expect(')');
  }

  private predicates(): void {
    while (this.take('[')) {
      this.expression();
      this.expect(']');
    }
  }
}

/** Why the Collector refuses an XPath. */
export function xpathProblem(xpath: string): string | undefined {
  try {
    new Reader(xpath).expression();
    return undefined;
  } catch (error) {
    if (error instanceof XPathError) return error.message;
    throw error;
  }
}
