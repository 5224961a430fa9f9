import { nameOf } from '../../../../src/languages/ottl/arguments.js';
import type { Dialect, FunctionSet } from '../../../../src/languages/ottl/dialect.js';
import { quoteString } from '../../../../src/languages/ottl/strings.js';
import type { Parameter } from '../../../../src/languages/ottl/tables.js';
import type { Random } from './random.js';

const words = (text: string): string[] => text.split(' ');

/** Strings near the edge of what some function takes, by the Go field of the parameter. */
const STRINGS: Record<string, string[]> = {
  Pattern: words(
    String.raw`a.* (?P<x>\d+) ( [a a{2,1} (?=a) \8 *a \pL+ %{WORD:w} %{WORD} %{NOPE} %{OWN} %{SYSLOGLINE}`,
  ),
  XPath: ['', ...words('/a //a/@b /a[1] /a[ //*[text()="x"] / // a/ count(a) nope(a) a::b child::a a|b (a')],
  Format: ['', ...words('%Y-%m-%d %H:%M:%S.%f %S%L %Q 2006 %s %% % clf combined')],
  Location: ['', ...words('UTC Local Europe/Paris europe/paris Mars/Base EST')],
  Locale: ['', ...words('en es-ES en_US xx')],
  Encoding: ['', ...words('base64 base64-url Base64 utf-8 ISO-8859-1 latin1 nope us-ascii UTF-32')],
  Mode: words('key value strict lazyQuotes Key'),
  Strategy: words('insert update upsert merge'),
  ToCase: words('lower camel title'),
  Order: words('asc desc up'),
  Method: words('limit_buckets remove_explicit_bound other'),
  Networks: words('10.0.0.0/8 10.0.0.1 ::1/128 ::/129 1.2.3.4/33 01.2.3.4/8 1.2.3.4/08 ::ffff:1.2.3.4/100'),
  PatternDefinitions: words('OWN=a+ OWN=(?P<n>a) OWN=( OWN=%{WORD:w} OWN A:B=c OWN=%{NOPE}'),
  AggregationFunction: words('sum mean count avg'),
  StringAggTemp: words('delta cumulative Delta'),
  DistributionFn: ['', ...words('upper random lower')],
  SemconvVersion: words('1.37.0 1.43.0 1.43.1 1.36.9 v1.40 1 1.37.0-rc1 1.43.0-rc1 1.44.0-rc1 1.40.0+b x'),
};
STRINGS.RegexPattern = STRINGS.Pattern!;
const OTHER_STRINGS = [
  ...[
    '',
    ' ',
    '=',
    ',',
    '(',
    ')',
    '[',
    ']',
    'nil',
    'é',
    'ab',
    '1',
    '-2',
    '1.5',
    '1e3',
    '1_0',
    '0x1p2',
    'inf',
    't',
    'yes',
  ],
  ...['0123456789abcdef', '0123456789abcdeg', '01234567', '0123456789abcdef0123456789abcdef'],
];
const PATTERN_PIECES: Record<string, string[]> = {
  Pattern: [...'az[]-!{},*?\\^()|+'],
  XPath: [...'/@*[]().|=1, "', ...words("// a a b .. text() not last concat and :: self:: 'x' - < n:a")],
};
const INTS = words('0 1 2 3 100 -1 +1 (2) 007');
const FLOATS = words('0.0 0.5 1.0 2.0 50.0 100.0 -1.5 1. .5');
const BYTES = words('0x01 0x0123456789abcdef 0x0123456789abcdef0123456789abcdef');
const TOKENS = [
  ...'()[]{},.:=+-*/"\' _',
  ...words('where not and or nil true == != < => "a" "," 1 0x1 name Int A span'),
];

export interface Place {
  readonly context: string;
  readonly functions: FunctionSet;
  /** How likely a path is to name its own context. */
  readonly prefixed: number;
}

/** Writes OTTL that is mostly right, and wrong in any way now and then. */
export class Writer {
  private locals: string[] = [];

  constructor(
    private readonly random: Random,
    private readonly dialect: Dialect,
    private readonly place: Place,
  ) {}

  statement(): string {
    const editor = this.random.chance(0.5) ? `set(${this.path()}, ${this.call(/^[A-Z]/, 2)})` : this.call(/^[a-z]/, 2);
    return this.random.chance(0.2) ? `${editor} where ${this.condition(1)}` : editor;
  }

  condition(depth = 2): string {
    const { random } = this;
    const comparison = (): string => `${this.value(depth)} ${random.pick(words('== != < >='))} ${this.value(0)}`;
    if (depth <= 0 || random.chance(0.4)) return comparison();
    return random.pick([
      () => this.call(/^[A-Z]/, depth),
      () => this.call(/^[A-Z]/, depth),
      () => `not ${this.condition(depth - 1)}`,
      () => `(${this.condition(depth - 1)})`,
      () => `${this.condition(depth - 1)} ${random.pick(['and', 'or'])} ${random.pick(['true', comparison()])}`,
    ])();
  }

  value(depth = 2): string {
    const { random } = this;
    if (depth <= 0 || random.chance(0.4)) return random.chance(0.6) ? this.path() : this.literal();
    const inner = (): string => this.value(depth - 1);
    const operand = (): string => random.pick([this.path(), random.pick(INTS), random.pick(FLOATS)]);
    return random.pick([
      () => this.call(/^[A-Z]/, depth),
      () => `${this.call(/^[A-Z]/, depth)}[${this.key()}]`,
      () => `[${random.some(0, 2, inner).join(', ')}]`,
      () => `{${random.some(0, 2, () => `${random.chance(0.9) ? '"k"' : this.path()}: ${inner()}`).join(', ')}}`,
      () => `${operand()} ${random.pick([...'+-*/'])} ${operand()}`,
      () => `${random.pick(['-', '+', ''])}(${operand()})`,
    ])();
  }

  private slips(): boolean {
    return this.random.chance(0.03);
  }

  private literal(): string {
    const { random } = this;
    const context = this.slips() ? random.pick(['span', 'log', 'datapoint']) : this.place.context;
    const enums = Object.keys(this.dialect.context(context)!.enums);
    const nested = words('[] [1] [{"a":1}] {} {"a":[{"b":1}]} {"a":[[{"b":1}]]}');
    const kind = random.pick([INTS, FLOATS, BYTES, words('true false nil'), nested, enums, []]);
    return kind.length === 0 ? this.string('') : random.pick(kind);
  }

  private string(field: string): string {
    const { random } = this;
    const pieces = PATTERN_PIECES[field];
    if (pieces && random.chance(0.5)) return quoteString(random.some(1, 6, () => random.pick(pieces)).join(''));
    return quoteString(random.pick(STRINGS[field] ?? OTHER_STRINGS));
  }

  private key(): string {
    return this.random.chance(0.8) ? this.random.pick(['"k"', '0']) : this.value(1);
  }

  private path(): string {
    const { random, dialect, place } = this;
    if (this.locals.length > 0 && random.chance(0.6))
      return random.pick(this.locals) + random.pick(['', '', '[0]', '.a']);
    const anyContext = (): string => random.pick(Object.keys(dialect.tables.contexts));
    const reached = random.chance(0.7) ? place.context : random.pick(dialect.context(place.context)!.reaches);
    const owner = this.slips() ? anyContext() : reached;
    const [name, keys] = random.pick(Object.entries(dialect.context(this.slips() ? anyContext() : owner)!.paths));
    const prefix = owner !== place.context || random.chance(place.prefixed) ? `${owner}.` : '';
    return prefix + name + random.some(0, this.slips() ? 2 : keys, () => `[${this.key()}]`).join('');
  }

  private call(kind: RegExp, depth: number): string {
    const { random, dialect, place } = this;
    const offered = [...dialect.functionsIn(place.functions, place.context)];
    const names = (this.slips() ? dialect.tables.functionNames : offered).filter((name) => kind.test(name));
    const hasEdges = (name: string): boolean =>
      dialect
        .signature(name)!
        .parameters?.some(({ field, type }) => field in STRINGS || /^[a-z]|Lambda|Byte/.test(type)) ?? false;
    const name = random.pick(random.chance(0.6) ? names.filter(hasEdges) : names);
    const parameters = dialect.signature(name)!.parameters ?? [];
    let isNamed = false;
    const written = parameters.flatMap((parameter) => {
      const isLeftOut = parameter.optional ? random.chance(0.4) : this.slips();
      isNamed ||= isLeftOut || random.chance(0.05);
      if (isLeftOut) return [];
      const label = this.slips() ? nameOf(random.pick(parameters)) : nameOf(parameter);
      return [`${isNamed && !this.slips() ? `${label} = ` : ''}${this.argument(parameter, depth - 1)}`];
    });
    if (this.slips()) written.push(random.pick(['1', 'Hex', 'nope.nope', 'NOPE']));
    return `${name}(${written.join(', ')})`;
  }

  private argument(parameter: Parameter, depth: number): string {
    const { random } = this;
    const { field, type, list } = parameter;
    if (this.slips()) return this.value(depth);
    if (list === 'computed' && random.chance(0.4)) return this.value(0);
    if (list) return `[${random.some(0, 3, () => this.argument({ field, type }, depth)).join(', ')}]`;
    if (type === 'string' || (type === 'StringGetter' && field in STRINGS)) return this.string(field);
    if (type === 'LambdaExpression') return this.lambda(field, depth);
    if (type.endsWith('Setter')) return this.path();
    const choices = { int64: INTS, float64: FLOATS, bool: ['true', 'false'], bytes: BYTES }[type];
    if (choices) return random.pick(choices);
    if (type === 'FunctionGetter') return random.pick(words('SHA256 Hex ToUpperCase NOPE Nope ToValidUTF8 IsRootSpan'));
    if (type.includes('Like') && random.chance(0.4)) return this.string('');
    return random.chance(0.6) ? this.path() : this.value(depth);
  }

  private lambda(field: string, depth: number): string {
    const { random } = this;
    const count = random.chance(0.15) ? random.below(4) : ({ Condition: 0, Accumulator: 3 }[field] ?? 2);
    const names = random.some(count, count, () => random.pick(words('_ _ k v x y name span')));
    const outer = this.locals;
    this.locals = [...outer, ...names.filter((name) => name !== '_')];
    const body = random.chance(0.5) ? this.value(depth) : this.condition(depth);
    this.locals = outer;
    return `(${names.join(', ')}) => ${body}`;
  }
}

/** Drops, doubles, swaps or adds one token, or one character. */
export function mutate(text: string, random: Random): string {
  const parts = (random.chance(0.7) ? text.match(/"(?:\\.|[^\\"])*"|\w+|[^]/g) : [...text]) ?? [];
  const index = random.below(parts.length);
  const [part = '', next = ''] = parts.slice(index);
  const token = random.pick(TOKENS);
  parts.splice(
    index,
    2,
    ...random.pick([[next], [part, ' ', part, next], [next, part], [token, next], [part, token, next]]),
  );
  return parts.join('');
}
