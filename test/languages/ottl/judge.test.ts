import { describe, expect, it } from 'vitest';
import { Dialect } from '../../../src/languages/ottl/dialect.js';
import { Judge, type Group } from '../../../src/languages/ottl/judge.js';

const SLICES = 'pkg.ottl.functions.enableDynamicSliceArguments';
const current = new Judge(new Dialect('v0.165.0', (gate) => gate === SLICES));
const gated = new Judge(new Dialect('v0.165.0', (gate) => gate !== SLICES));
const legacy = new Judge(new Dialect('v0.139.0', () => false));

/** Each fault as `text at the fault: message (hint)`. */
function faultsOf(group: Group, judge = current): string[] {
  const { readings, fault } = judge.judge(group);
  const inTexts = readings.flatMap(({ faults }, index) =>
    faults.map(
      ({ start, end, message, hint }) => `${group.sources[index]!.text!.slice(start, end)}: ${message} (${hint})`,
    ),
  );
  return fault ? [...inTexts, fault.message] : inTexts;
}

const statement = (text, context = 'span', prefixes = 'optional'): Group => ({
  contexts: [context],
  sources: [{ text, form: 'statement', functions: 'transform', prefixes }],
});
const value = (text) => statement(`set(name, ${text})`);

describe('a value', () => {
  it.each([
    'span.attributes["a"][0]',
    'resource.attributes[name]',
    'instrumentation_scope.version',
    'otelcol.client.metadata["tenant"]',
    'STATUS_CODE_ERROR',
    'Now(anything.at.all)',
    'ParseKeyValue(name, pairDelimiter = ";")',
    'Sort(order = "asc")',
    'Substring(name, -1, SPAN_KIND_CLIENT)',
    'Substring(name, 1.5 + 1, 2)',
    'Int(1.5)',
    'Double("1_000")',
    'Concat(cache["parts"], "")',
    'IsInCIDR(name, [name, "not looked at"])',
    'SpanID("0123456789abcdef")',
    'SpanID(1)',
    'Time(name, "%Y-%m-%d", "Europe/Paris", "fr")',
    'ExtractGrokPatterns(name, "%{OWN}", true, ["OWN=%{WORD:w}"])',
    'ExtractGrokPatterns(name, "%{A}", false, ["A=%{B}%{B}", "B=x"])',
    'GetXML(name, "//a[@b=1 and not(c)]/text() ]")',
  ])('%s is accepted', (text) => expect(faultsOf(value(text))).toEqual([]));

  it.each([
    ['atributes["a"]', 'atributes: span has no path "atributes" (did you mean "attributes"?)'],
    ['attributes.http.method', 'attributes["http.method"]'],
    ['body', 'it is a path of log'],
    ['log.body', 'log: log paths cannot be reached here'],
    ['resorce.attributes', 'did you mean "resource"?'],
    ['resource', 'is a context'],
    ['resource.cache', 'write span.cache'],
    ['constructor', 'no path "constructor"'],
    ['name[0]', 'name[0]: span.name takes no key'],
    ['status["a"].code', 'span.status takes no key'],
    ['trace_state["a"]["b"]', 'only one key'],
    ['cache[nope]', 'nope: '],
    ['STATUS_CODE_EROR', 'did you mean "STATUS_CODE_ERROR"?'],
    ['SEVERITY_NUMBER_INFO', 'it belongs to: log'],
    ['GET', 'a string needs double quotes'],
    ['Hex', 'Hex is not a value'],
    ['ParseJson(name)', 'did you mean "ParseJSON"?'],
    ['ParseCEF(name)', 'it belongs to: log'],
    ['Base64Decode(name)', 'Decode(value, "base64")'],
    ['Concat([name])', 'Concat takes 2 arguments, not 1 (Concat(vals, delimiter))'],
    ['Concat("a", "")', 'must be a list'],
    ['Split(target = name, ",")', 'needs a name too'],
    ['Sort(name, ordre = "asc")', 'ordre: Sort has no argument "ordre" (did you mean "order"?)'],
    ['Sort(name, name)', 'must be a string in quotes, not a path'],
    ['Sort(name, "up")', 'expected one of: asc, desc'],
    ['Split(1, ",")', '1: target of Split must be a string, not an integer'],
    ['Int("1.5")', 'reads as an integer'],
    ['Double("one")', 'reads as a number'],
    ['Hours(1)', 'a duration'],
    ['ContainsValue([{"a": 1}], name)', 'a list without maps'],
    ['{"a": [[{"b": 1}]]}', 'list of lists of maps'],
    ['{name: 1}', 'pkg.ottl.enableDynamicMapKeys'],
    ['All(cache, (k, v) => true)', 'ottl.functions.enableLambda'],
    ['IsMatch(name, "a(?=b)")', 'no look-around'],
    ['Time(name, "2006-01-02")', 'cannot hold digits'],
    ['Time(name, "%Y", "Europe/paris")', 'did you mean "Europe/Paris"?'],
    ['Time(name, "%Y", locale = "en_US")', 'did you mean "en-US"?'],
    ['Time(time = name, location = "UTC")', 'format of Time cannot be empty'],
    ['Decode(name, "base46")', 'did you mean "base64"?'],
    ['ParseKeyValue(name, " ")', 'must differ'],
    ['ParseCSV(name, name, "ab")', 'one character'],
    ['IsInCIDR(name, ["10.0.0.1"])', 'CIDR'],
    ['TraceID(0x01)', '32 hexadecimal digits'],
    ['Coalesce([])', 'cannot be empty'],
    ['ExtractGrokPatterns(name, "%{WROD:w}")', 'did you mean "WORD"?'],
    ['ExtractGrokPatterns(name, "%{WORD}", true)', 'names nothing to capture'],
    ['ExtractGrokPatterns(name, "%{OWN}", false, ["OWN=("])', 'not valid'],
    ['GetXML(name, "/a[1")', 'a ] is missing'],
    ['GetXML(name, "a|-b")', 'the name of a node is missing'],
    ['GetXML(name, "size(/a)")', 'no function size'],
  ])('%s is refused', (text, fault) => expect(faultsOf(value(text))).toEqual([expect.stringContaining(fault)]));
});

describe('a statement', () => {
  it.each([
    ['span', 'set("a", 1)', 'must be a path'],
    ['span', 'truncate_all(attributes, -1)', 'must be a plain integer'],
    ['span', 'limit(attributes, 1, ["a", "b"])', 'must be 2 or more'],
    ['span', 'append(cache["a"])', 'is missing'],
    ['span', 'replace_match(name, "[a-z0-9]", "")', 'one range'],
    ['span', 'replace_pattern(name, "a", "b", Nope)', 'no function Nope'],
    ['span', 'set_semconv_span_name("1.20.0")', 'from 1.37.0'],
    ['metric', 'scale_metric(10)', 'with a decimal point'],
    ['metric', 'convert_exponential_histogram_to_histogram("upper", [2.0, 1.0])', 'must rise'],
    ['datapoint', 'convert_sum_to_gauge()', 'it belongs to: metric'],
    ['datapoint', 'merge_histogram_buckets(1.5, "limit_buckets")', 'whole number'],
  ])('in %s, %s is refused', (context, text, fault) => {
    expect(faultsOf(statement(text, context))).toEqual([expect.stringContaining(fault)]);
  });

  it('has each of its faults reported', () => {
    expect(faultsOf(statement('set(nmae, Nope()) where knid == 1'))).toHaveLength(3);
  });

  it('reads instrumentation_scope in the scope context only where prefixes are ignored', () => {
    const text = 'set(instrumentation_scope.name, "a")';
    expect(faultsOf(statement(text, 'scope', 'ignored'))).toEqual([]);
    expect(faultsOf(statement(text, 'scope', 'optional'))).toHaveLength(1);
  });
});

describe('with other feature gates', () => {
  it.each([
    ['Filter(attributes, (k, _) => k == name)', undefined],
    ['{name: 1}', undefined],
    ['Concat(cache["parts"], "")', SLICES],
    ['Filter(attributes, (k) => true)', '2 parameters'],
    ['Filter(attributes, (k, k) => true)', 'two parameters named k'],
    ['Filter(attributes, (k, v) => v.a)', 'write v["a"]'],
    ['Filter(attributes, (span, v) => name)', 'hides the context'],
    ['Len((k) => 1)', 'a function that takes one'],
  ])('%s', (text, fault) => {
    expect(faultsOf(value(text), gated)).toEqual(fault ? [expect.stringContaining(fault)] : []);
  });
});

describe('v0.139.0', () => {
  it.each(['Base64Decode(name)', 'Split(1, ",")', 'Time(name, "2006")', 'Split(name, ",")[Nope()]'])(
    'accepts %s, which v0.165.0 refuses',
    (text) => expect([legacy, current].map((judge) => faultsOf(value(text), judge).length)).toEqual([0, 1]),
  );

  it.each(['flags', 'Coalesce([name])', 'SpanID(name)', 'Concat(name, "")', '1 -1'])(
    'refuses %s, which v0.165.0 accepts',
    (text) => expect([legacy, current].map((judge) => faultsOf(value(text), judge).length)).toEqual([1, 0]),
  );
});

describe('a group without a context', () => {
  const group = (...texts): Group => ({
    contexts: ['metric', 'datapoint', 'scope', 'resource'],
    inferWith: 'transform',
    sources: texts.map((text) => ({ text, form: 'statement', functions: 'transform', prefixes: 'required' })),
  });

  it.each([
    [['set(resource.attributes["a"], 1)'], 'resource'],
    [['set(resource.attributes["a"], 1)', 'set(metric.name, datapoint.attributes["a"])'], 'datapoint'],
    [['convert_sum_to_gauge() where resource.schema_url == ""'], 'metric'],
    [['set(metric.name, FLAG_NONE)'], 'datapoint'],
    [['replace_pattern(scope.name, "a", "b", SHA256)'], 'scope'],
  ])('%j runs in %s', (texts, context) => {
    expect(current.judge(group(...texts)).context).toBe(context);
    expect(faultsOf(group(...texts))).toEqual([]);
  });

  it.each([
    [['set(name, "a")'], 'write metric.name'],
    [['convert_sum_to_gauge()'], 'no path shows'],
    [[], 'no path shows'],
    [['set(instrumentation_scope.name, "a")'], 'no path shows'],
    [['convert_sum_to_gauge()', 'set(datapoint.count, 1)'], 'cannot be used in the datapoint context'],
    [['set(metric.cache["a"], datapoint.count)'], 'write datapoint.cache'],
    [['set(metric.name, Now(Nope()))'], 'no context can be inferred'],
  ])('%j is refused', (texts, fault) => expect(faultsOf(group(...texts))).toEqual([expect.stringContaining(fault)]));

  it('is refused beside an unknown text only for what no context takes', () => {
    expect(faultsOf(group(undefined, 'convert_sum_to_gauge()', 'set(datapoint.cache["a"], 1)'))).toEqual([]);
    expect(faultsOf(group(undefined, 'set(metric.nmae, "a")'))).toHaveLength(1);
  });

  it('cannot name a hash function in v0.139.0', () => {
    expect(faultsOf(group('replace_pattern(scope.name, "a", "b", SHA256)'), legacy)).toHaveLength(1);
  });
});
