import { isIP } from 'node:net';
import { encodingNames, isEncoding } from '../../go/encoding.js';
import { inspectRegexp, RegexpError } from '../../go/regexp.js';
import { strptimeFault } from '../../go/time-layout.js';
import { isTimeZone, timeZoneNames } from '../../go/time-zone.js';
import { own } from '../../own.js';
import { didYouMean, nearMiss } from '../../text/suggest.js';
import { parseGoFloat } from './constants.js';
import { faultAt, type Fault } from './dialect.js';
import { Given, type BoundCall } from './given.js';
import { globProblem } from './patterns/glob.js';
import { grokProblem } from './patterns/grok.js';
import { xpathProblem } from './patterns/xpath.js';

type Refusal = (given: Given) => Fault | undefined;

/** A refusal of one argument, where that is a known string. */
const ofText =
  (field: string, refuse: (text: string, given: Given) => readonly [string, string?] | undefined): Refusal =>
  (given) => {
    const text = given.text(field);
    const problem = text === undefined ? undefined : refuse(text, given);
    return problem && given.fault(field, problem[0], problem[1]);
  };

const guess = (text: string, names: Iterable<string>): string | undefined => {
  const name = nearMiss(text, names);
  return name && `did you mean "${name}"?`;
};

const oneOf = (field: string, ...choices: string[]): Refusal =>
  ofText(field, (text) => (choices.includes(text) ? undefined : ['is not one that exists', didYouMean(text, choices)]));

const notEmpty = (field: string): Refusal => ofText(field, (text) => (text === '' ? ['cannot be empty'] : undefined));

const oneCharacter = (field: string): Refusal =>
  ofText(field, (text) => ([...text].length === 1 ? undefined : ['must be one character']));

const regexp = (field: string): Refusal =>
  ofText(field, (text) => {
    const error = inspectRegexp(text);
    if (!(error instanceof RegexpError)) return undefined;
    const hint = /\(\?<?[=!]|\\[1-9]/.test(text) ? 'Go has no look-around and no back-references' : undefined;
    return [`is not a valid regular expression: ${error.reason}`, hint];
  });

const glob = ofText('Pattern', (text) => {
  const problem = globProblem(text);
  return problem === undefined ? undefined : [`is not a valid glob: ${problem}`];
});

const xpath = ({ mayBeEmpty = false } = {}): Refusal =>
  ofText('XPath', (text) => {
    const problem = mayBeEmpty && text === '' ? undefined : xpathProblem(text);
    return problem === undefined ? undefined : [`is not valid: ${problem}`];
  });

const atLeast =
  (field: string, least: number): Refusal =>
  (given) =>
    (given.number(field) ?? least) < least ? given.fault(field, `must be ${least} or more`) : undefined;

const timeFormat = ofText('Format', (text, { dialect }) => {
  if (text === '') return ['cannot be empty'];
  // v0.139.0 looks only at the directives.
  const parts = dialect.isLegacy ? (text.match(/%./gu) ?? []) : [text];
  const fault = parts.map(strptimeFault).find((each) => each !== undefined);
  return fault && [`is not valid: ${fault.message}`, fault.hint];
});

const timeZone = ofText('Location', (text) =>
  isTimeZone(text) ? undefined : ['is not a time zone', guess(text, timeZoneNames()) ?? 'write one like Europe/Paris'],
);

const locale = ofText('Locale', (text, { dialect: { tables } }) =>
  tables.locales.includes(text) ? undefined : ['is not a known language tag', guess(text, tables.locales)],
);

const BASE64 = ['base64', 'base64-raw', 'base64-url', 'base64-raw-url'];
const encoding = ofText('Encoding', (text, { dialect }) =>
  dialect.isLegacy || BASE64.includes(text) || isEncoding(text)
    ? undefined
    : ['is not one that exists', guess(text, [...BASE64, ...encodingNames()])],
);

const distinctDelimiters: Refusal = (given) =>
  (given.text('Delimiter') ?? '=') === (given.text('PairDelimiter') ?? ' ')
    ? given.fault(given.has('PairDelimiter') ? 'PairDelimiter' : 'Delimiter', 'must differ from the other delimiter')
    : undefined;

const grok: Refusal = (given) => {
  const definitions = new Map<string, string>();
  for (const item of given.items('PatternDefinitions')) {
    const [, name, pattern] = (item?.kind === 'string' && /^([^=:]*)=([^]*)$/.exec(item.value)) || [];
    if (name !== undefined && pattern !== undefined) definitions.set(name, pattern);
    else if (item) return faultAt(item, 'a definition must read NAME=pattern, with no colon in the name');
  }
  const pattern = given.text('Pattern');
  const flag = given.constant('NamedCapturesOnly');
  const namedOnly = flag?.kind === 'bool' && flag.value;
  const problem =
    pattern === undefined ? undefined : grokProblem(pattern, definitions, namedOnly, given.dialect.tables.grok);
  return problem && faultAt(given.range('Pattern'), problem.message, problem.hint);
};

function isCidr(text: string): boolean {
  const [, address = '', bits] = /^([^/%]*)\/(\d+)$/.exec(text) ?? [];
  const version = isIP(address);
  return version !== 0 && Number(bits) <= (version === 4 ? 32 : 128);
}

const networks: Refusal = (given) => {
  // The Collector stops looking at the first item that is not a literal.
  const item = given.items('Networks').find((each) => each?.kind !== 'string' || !isCidr(each.value));
  return item && faultAt(item, 'this is not a network in CIDR form', 'write one like 10.0.0.0/8');
};

const identifier =
  (size: number): Refusal =>
  (given) => {
    const field = given.dialect.isLegacy ? 'Bytes' : 'Target';
    const id = given.constant(field);
    if (id === undefined) return undefined;
    const bytes = id.kind === 'string' || id.kind === 'bytes' ? Buffer.from(id.value) : undefined;
    const length = bytes?.length ?? (id.kind === 'int' || id.kind === 'float' ? 8 : 0);
    const isHex = length === size * 2 && !given.dialect.isLegacy && /^[\da-f]+$/i.test(bytes?.toString('latin1') ?? '');
    return length === size || isHex ? undefined : given.fault(field, `must be ${size * 2} hexadecimal digits`);
  };

const lambdaOf =
  (field: string, count: number): Refusal =>
  (given) => {
    const lambda = given.node(field);
    const isRight = lambda?.kind === 'lambda' ? lambda.parameters.length === count : given.isOptional(field);
    return isRight ? undefined : given.fault(field, `must be a lambda with ${count} parameters`);
  };

const risingBounds: Refusal = (given) => {
  const bounds = given.items('ExplicitBounds').map((item) => (item?.kind === 'float' ? item.value : NaN));
  if (bounds.length === 0) return given.fault('ExplicitBounds', 'cannot be empty');
  const isRising = given.dialect.isLegacy || bounds.every((bound, index) => bound > (bounds[index - 1] ?? -Infinity));
  return isRising ? undefined : given.fault('ExplicitBounds', 'must rise from each to the next');
};

const distribution: Refusal = (given) =>
  given.dialect.isLegacy && given.text('DistributionFn') === ''
    ? undefined
    : oneOf('DistributionFn', 'upper', 'midpoint', 'random', 'uniform')(given);

const bucketTarget: Refusal = (given) => {
  const target = given.constant('TargetValue');
  if (target?.kind === 'nil') return given.fault('TargetValue', 'cannot be nil');
  if (target === undefined || given.text('Method') !== 'limit_buckets') return undefined;
  const count = target.kind === 'string' ? (parseGoFloat(target.value) ?? 0) : Number(target.value);
  const isCount = Number.isInteger(count) && count >= 1 && count <= 2 ** 63;
  return isCount ? undefined : given.fault('TargetValue', 'must be a whole number of buckets, 1 or more');
};

const semconvVersion = ofText('SemconvVersion', (text) => {
  const [, major, minor, patch = 0, preview] = /^v?(\d+)\.(\d+)(?:\.(\d+))?(-[\w.-]+)?(?:\+[\w.-]+)?$/.exec(text) ?? [];
  const rank = Number(minor) + (Number(patch) > 0 ? 0.5 : preview === undefined ? 0 : -0.25);
  return Number(major) === 1 && rank >= 37 && rank <= 43 ? undefined : ['must be from 1.37.0 to 1.43.0'];
});

const aggregation = oneOf('AggregationFunction', 'sum', 'mean', 'min', 'max', 'median', 'count');
const temporality = oneOf('StringAggTemp', 'delta', 'cumulative');
const delimiters = [notEmpty('Delimiter'), notEmpty('PairDelimiter'), distinctDelimiters];

/** What each function refuses when the Collector creates it, beyond the types of its arguments. */
const REFUSALS: Readonly<Record<string, readonly Refusal[]>> = {
  aggregate_on_attribute_value: [aggregation],
  aggregate_on_attributes: [aggregation],
  append: [(given) => (given.has('Value') || given.has('Values') ? undefined : given.fault('Value', 'is missing'))],
  convert_exponential_histogram_to_histogram: [distribution, risingBounds],
  convert_gauge_to_sum: [temporality],
  convert_summary_count_val_to_sum: [temporality],
  convert_summary_sum_val_to_sum: [temporality],
  delete_matching_keys: [regexp('Pattern')],
  extract_percentile_metric: [
    (given) => {
      const percentile = given.number('Percentile') ?? 0;
      return percentile > 0 && percentile < 100 ? undefined : given.fault('Percentile', 'must be between 0 and 100');
    },
  ],
  flatten: [atLeast('Depth', 1)],
  keep_keys: [
    (given) =>
      !given.dialect.isLegacy && (!given.has('Keys') || given.constant('Keys')?.kind === 'nil')
        ? given.fault('Keys', 'must be a list')
        : undefined,
  ],
  keep_matching_keys: [regexp('Pattern')],
  limit: [(given) => atLeast('Limit', given.items('PriorityKeys').length)(given)],
  merge_histogram_buckets: [oneOf('Method', 'remove_explicit_bound', 'limit_buckets'), bucketTarget],
  merge_maps: [oneOf('Strategy', 'insert', 'update', 'upsert')],
  replace_all_matches: [glob],
  replace_all_patterns: [oneOf('Mode', 'key', 'value'), regexp('RegexPattern')],
  replace_match: [glob],
  replace_pattern: [regexp('RegexPattern')],
  set_semconv_span_name: [semconvVersion, notEmpty('OriginalSpanNameAttribute')],
  truncate_all: [(given) => atLeast('Limit', Buffer.byteLength(given.text('TruncationMarker') ?? ''))(given)],

  All: [lambdaOf('Predicate', 2)],
  Any: [lambdaOf('Predicate', 2)],
  Coalesce: [(given) => (given.items('Values').length > 0 ? undefined : given.fault('Values', 'cannot be empty'))],
  ConvertAttributesToElementsXML: [xpath({ mayBeEmpty: true })],
  ConvertCase: [oneOf('ToCase', 'lower', 'upper', 'snake', 'camel')],
  ConvertTextToElementsXML: [xpath({ mayBeEmpty: true })],
  Decode: [encoding],
  ExtractGrokPatterns: [grok],
  ExtractPatterns: [regexp('Pattern')],
  Filter: [lambdaOf('Predicate', 2)],
  Find: [lambdaOf('Predicate', 2), lambdaOf('Mapper', 2)],
  FormatTime: [timeFormat],
  GetXML: [xpath()],
  InsertXML: [xpath()],
  IsInCIDR: [networks],
  IsMatch: [regexp('Pattern')],
  MapEach: [lambdaOf('Mapper', 2)],
  MapKeys: [lambdaOf('KeyMapper', 2)],
  ParseCLF: [oneOf('Format', 'clf', 'combined')],
  ParseCSV: [
    oneCharacter('Delimiter'),
    oneCharacter('HeaderDelimiter'),
    oneOf('Mode', 'strict', 'lazyQuotes', 'ignoreQuotes'),
  ],
  ParseKeyValue: delimiters,
  ProfileID: [identifier(16)],
  Reduce: [lambdaOf('Accumulator', 3)],
  RemoveXML: [xpath()],
  Sort: [oneOf('Order', 'asc', 'desc')],
  SpanID: [identifier(8)],
  Time: [timeFormat, timeZone, locale],
  ToKeyValueString: delimiters,
  TraceID: [identifier(16)],
  When: [lambdaOf('Condition', 0)],
};

/** Why the Collector cannot create a function whose arguments have the right types. */
export function factoryFault(bound: BoundCall): Fault | undefined {
  const given = new Given(bound);
  for (const refuse of own(REFUSALS, bound.call.name.text) ?? []) {
    const fault = refuse(given);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
