import type * as ast from './ast.js';
import type { Cursor } from './cursor.js';
import type { Grammar } from './lexer.js';
import { bytesLiteral, floatLiteral, intLiteral } from './literals.js';
import { OttlSyntaxError } from './syntax-error.js';

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const SIGNS = ['+', '-'];
const FACTORS = ['*', '/'];

/** OTTL's rules. As in the Collector, the first alternative that matches is taken, and never given up for a later one. */
export class Rules {
  readonly value: () => ast.Value | undefined;
  readonly condition: () => ast.Condition | undefined;
  private readonly converter: () => ast.Call | undefined;
  private readonly operand: () => ast.Value | undefined;
  private readonly sum: () => ast.Value | undefined;
  private readonly isCurrent: boolean;

  constructor(
    private readonly cursor: Cursor,
    grammar: Grammar,
  ) {
    this.isCurrent = grammar === 'current';
    this.value = cursor.rule(() => this.readValue());
    this.condition = cursor.rule(() => this.junction('or', () => this.junction('and', () => this.negatable())));
    this.converter = cursor.rule(() => this.call('upper'));
    this.operand = cursor.rule(() => this.reference() ?? this.number());
    this.sum = cursor.rule(() => this.chain(SIGNS, () => this.chain(FACTORS, () => this.signed())));
  }

  statement(): ast.Statement | undefined {
    const { cursor } = this;
    const editor = cursor.attempt(() => this.call('lower'));
    if (editor === undefined) {
      const converter = this.converter();
      if (converter === undefined) return cursor.miss('an editor such as set(…)');
      const message = `${converter.name.text} cannot start a statement: editors have lower-case names`;
      throw new OttlSyntaxError(message, converter.name, 'to keep the value of a converter, pass it to set(…)');
    }
    if (editor.keys[0] !== undefined) throw new OttlSyntaxError('an editor has no value to index', editor.keys[0]);
    const where = cursor.attempt(() => (cursor.expect('where') ? this.condition() : undefined));
    return { kind: 'statement', editor, ...(where && { where }), ...cursor.since(editor.start) };
  }

  private junction(kind: 'and' | 'or', read: () => ast.Condition | undefined): ast.Condition | undefined {
    const { start } = this.cursor.next;
    const first = read();
    if (first === undefined) return undefined;
    const rest = this.repeated(() => this.cursor.take('keyword', [kind]) && read());
    return rest.length === 0 ? first : { kind, operands: [first, ...rest], ...this.cursor.since(start) };
  }

  private negatable(): ast.Condition | undefined {
    const { cursor } = this;
    const not = cursor.take('keyword', ['not']);
    const operand =
      cursor.attempt(() => this.comparison()) ??
      this.boolean() ??
      this.converter() ??
      this.enclosed('(', this.condition, ')');
    return not && operand ? { kind: 'not', operand, ...cursor.since(not.start) } : operand;
  }

  private comparison(): ast.Comparison | undefined {
    const left = this.value();
    const token = left && (this.cursor.take('symbol', COMPARISONS) ?? this.cursor.miss('a comparison such as =='));
    const right = token && this.value();
    if (!left || !token || !right) return undefined;
    const operator = token.text as ast.ComparisonOperator;
    return { kind: 'comparison', operator, left, right, ...this.cursor.since(left.start) };
  }

  private readValue(): ast.Value | undefined {
    const { cursor } = this;
    const { start, end } = cursor.next;
    if (this.isCurrent ? cursor.take('keyword', ['nil']) : cursor.skip('nil')) return { kind: 'nil', start, end };
    const bytes = cursor.take('bytes');
    if (bytes) return bytesLiteral(bytes);
    return (
      cursor.attempt(() => (this.isCurrent ? this.lambda() : undefined)) ??
      this.sum() ??
      this.string() ??
      this.boolean() ??
      cursor.attempt(() => this.enumSymbol()) ??
      cursor.attempt(() => this.map()) ??
      cursor.attempt(() => this.list()) ??
      cursor.miss('a value')
    );
  }

  private chain(operators: readonly string[], read: () => ast.Value | undefined): ast.Value | undefined {
    const first = read();
    if (first === undefined) return undefined;
    const rest = this.repeated(() => {
      const token = this.cursor.take('symbol', operators);
      const operand = token && (read() ?? this.cursor.miss('a number, a path or a converter'));
      return token && operand && { operator: token.text as ast.MathOperator, operand };
    });
    return rest.length === 0 ? first : { kind: 'math', first, rest, ...this.cursor.since(first.start) };
  }

  private signed(): ast.Value | undefined {
    const { cursor } = this;
    const sign = this.isCurrent ? cursor.take('symbol', SIGNS) : undefined;
    const operand = this.operand() ?? this.parenthesizedSum();
    if (sign === undefined) return operand;
    if (operand === undefined) return cursor.miss('a number, a path or a converter');
    return { kind: 'signed', operator: sign.text as '+' | '-', operand, ...cursor.since(sign.start) };
  }

  private parenthesizedSum(): ast.MathChain | undefined {
    const { start } = this.cursor.next;
    const first = this.enclosed('(', () => this.sum() ?? this.cursor.miss('a value'), ')');
    return first && { kind: 'math', first, rest: [], ...this.cursor.since(start) };
  }

  private reference(): ast.Call | ast.Path | undefined {
    const editor = this.cursor.attempt(() => this.call('lower', { isQuiet: true }));
    if (editor === undefined) return this.converter() ?? this.cursor.attempt(() => this.path());
    const message = `${editor.name.text} cannot give a value: only converters can, and their names start with a capital`;
    throw new OttlSyntaxError(message, editor.name);
  }

  private call(firstLetter: 'upper' | 'lower', { isQuiet = false } = {}): ast.Call | undefined {
    const { cursor } = this;
    const name = cursor.name(firstLetter);
    const mayBeSomethingElse = isQuiet || (name !== undefined && !/[a-z]/.test(name.text));
    if (name === undefined || !(mayBeSomethingElse ? cursor.skip('(') : cursor.expect('('))) return undefined;
    const list = this.separated(() => this.argument());
    if (!cursor.expect(')')) return undefined;
    return { kind: 'call', name, arguments: list, keys: this.keys(), ...cursor.since(name.start) };
  }

  private argument(): ast.Argument | undefined {
    const { cursor } = this;
    const { start } = cursor.next;
    const name = cursor.attempt(() => {
      const word = cursor.name('lower');
      return word && cursor.take('symbol', ['=']) && word;
    });
    const value = this.value() ?? this.functionName();
    return value && { ...(name && { name }), value, ...cursor.since(start) };
  }

  private functionName(): ast.FunctionName | undefined {
    const name = this.cursor.name('upper');
    return name && { kind: 'function', name: name.text, start: name.start, end: name.end };
  }

  private path(): ast.Path | undefined {
    const { cursor } = this;
    const field = (): ast.Field | undefined => {
      const token = cursor.take('lower');
      return token && { name: token.text, keys: this.keys(), ...cursor.since(token.start) };
    };
    const first = field();
    if (first === undefined) return undefined;
    const rest = this.repeated(() => (cursor.skip('.') ? (field() ?? cursor.miss('a lower-case name')) : undefined));
    return { kind: 'path', fields: [first, ...rest], ...cursor.since(first.start) };
  }

  private keys(): ast.Value[] {
    const key = (): ast.Value | undefined => {
      // An integer is taken at once, so [1 + 1] is no key, though [n + 1] is.
      const int = this.cursor.take('int');
      return int ? intLiteral(int) : (this.string() ?? this.sum() ?? this.cursor.miss('a key such as "name" or 0'));
    };
    return this.repeated(() => this.enclosed('[', key, ']'));
  }

  private lambda(): ast.Lambda | undefined {
    const { cursor } = this;
    const { start } = cursor.next;
    if (!cursor.skip('(')) return undefined;
    const parameters = this.separated(() => cursor.take('lower') ?? cursor.take('keyword', ['_']), { isQuiet: true });
    if (!cursor.skip(')') || !cursor.take('symbol', ['=>'])) return undefined;
    const wholeValue = (): ast.Value | undefined => {
      const value = this.value();
      return cursor.sees('keyword', ['and', 'or']) || cursor.sees('symbol', COMPARISONS) ? undefined : value;
    };
    const body = cursor.attempt(wholeValue) ?? this.condition();
    if (body?.kind === 'lambda') throw new OttlSyntaxError('a lambda cannot give another lambda', body);
    const names = parameters.map(({ text, start, end }) => ({ text, start, end }));
    return body && { kind: 'lambda', parameters: names, body, ...cursor.since(start) };
  }

  private list(): ast.List | undefined {
    const { cursor } = this;
    const { start } = cursor.next;
    if (!cursor.skip('[')) return undefined;
    const items = this.isCurrent
      ? this.separated(this.value)
      : [...this.repeated(this.value), ...this.repeated(() => (cursor.expect(',') ? this.value() : undefined))];
    return cursor.expect(']') ? { kind: 'list', items, ...cursor.since(start) } : undefined;
  }

  private map(): ast.MapLiteral | undefined {
    const { cursor } = this;
    const { start } = cursor.next;
    if (!cursor.skip('{')) return undefined;
    const entries = this.repeated(() => {
      const key = this.string() ?? (this.isCurrent ? this.reference() : undefined) ?? cursor.miss('a key');
      const value = key && cursor.expect(':') ? this.value() : undefined;
      if (value) cursor.expect(',');
      return key && value && { key, value };
    });
    return cursor.expect('}') ? { kind: 'map', entries, ...cursor.since(start) } : undefined;
  }

  private enumSymbol(): ast.EnumSymbol | undefined {
    const token = this.cursor.take('upper');
    if (token === undefined || this.cursor.sees('lower')) return undefined;
    return { kind: 'enum', name: token.text, start: token.start, end: token.end };
  }

  private number(): ast.Literal | undefined {
    const token = this.cursor.take('float') ?? this.cursor.take('int');
    return token && (token.type === 'int' ? intLiteral(token) : floatLiteral(token));
  }

  private string(): ast.StringLiteral | undefined {
    const token = this.cursor.take('string');
    return token && { kind: 'string', value: token.text, start: token.start, end: token.end };
  }

  private boolean(): Extract<ast.Literal, { kind: 'bool' }> | undefined {
    const token = this.cursor.take('keyword', ['true', 'false']);
    return token && { kind: 'bool', value: token.text === 'true', start: token.start, end: token.end };
  }

  private enclosed<T>(open: string, read: () => T | undefined, close: string): T | undefined {
    return this.cursor.attempt(() => {
      const inner = this.cursor.skip(open) ? read() : undefined;
      return inner !== undefined && this.cursor.expect(close) ? inner : undefined;
    });
  }

  private repeated<T>(read: () => T | undefined): T[] {
    const items: T[] = [];
    for (let item; (item = this.cursor.attempt(read)) !== undefined;) items.push(item);
    return items;
  }

  private separated<T>(read: () => T | undefined, { isQuiet = false } = {}): T[] {
    const { cursor } = this;
    const first = cursor.attempt(read);
    if (first === undefined) return [];
    return [first, ...this.repeated(() => ((isQuiet ? cursor.skip(',') : cursor.expect(',')) ? read() : undefined))];
  }
}
