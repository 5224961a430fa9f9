import type { Section } from '../section.js';
import type { AttributeValue, Span } from '../traces/span.js';
import type { Probe, View, Views } from './views.js';

export type TraceTest = (view: View) => boolean;

const STATUS_NAMES = ['Unset', 'Ok', 'Error'];

/** An item of `trace_accept_filters`: all its conditions must hold, each for any span. */
export function acceptCondition(filter: Section, views: Views): TraceTest {
  const properties = filter.get('properties');
  const tests = commonTests(filter, properties.get('name_pattern'), views);
  const minSpans = properties.get('min_number_of_spans').integer();
  const minErrors = properties.get('min_number_of_errors').integer();
  tests.push((view) => view.spans >= minSpans && view.errors >= minErrors);
  if (properties.get('min_duration').isSet) {
    const minMicroseconds = Math.max(1, Math.trunc(properties.get('min_duration').duration() / 1000));
    tests.push((view) => view.end / 1000n - view.start / 1000n >= minMicroseconds);
  }
  const isInverted = filter.get('invert_match').flag();
  return (view) => tests.every((test) => test(view)) !== isInverted;
}

/** An item of `trace_reject_filters`. Its status is that of the root span. */
export function rejectCondition(filter: Section, views: Views): TraceTest {
  const tests = commonTests(filter, filter.get('name_pattern'), views);
  const status = filter.get('status_code');
  if (status.isSet) {
    const code = STATUS_NAMES.indexOf(status.text());
    if (code === -1) throw status.error(`must be one of ${STATUS_NAMES.join(', ')}`);
    tests.push(found(views.probe((span) => span.parentSpanId === '' && span.statusCode === code)));
  }
  return (view) => tests.every((test) => test(view));
}

function found(probe: Probe): TraceTest {
  return (view) => probe.result(view) === 'match';
}

function commonTests(filter: Section, namePattern: Section, views: Views): TraceTest[] {
  const probes: Probe[] = [];
  if (namePattern.isSet) {
    const matches = namePattern.matcher([namePattern.text()]);
    probes.push(views.probe((span) => matches(span.name)));
  }
  const numeric = filter.get('numeric_attribute');
  if (numeric.isSet) {
    const [min, max] = [numeric.get('min_value').int64(), numeric.get('max_value').int64()];
    const isInRange = (value: bigint): boolean => value >= min && value <= max;
    const key = numeric.get('key').text();
    probes.push(views.probeAttribute(key, (value) => isInRange(typeof value === 'bigint' ? value : 0n)));
  }
  const text = filter.get('string_attribute');
  if (text.isSet) probes.push(views.probeAttribute(text.get('key').text(), textTest(text) ?? (() => false)));

  const attributeTests = filter.get('attributes').items().map(attributeTest);
  if (attributeTests.length > 0) probes.push(views.probe((span) => attributeTests.every((test) => test(span))));
  return probes.map(found);
}

/** Absent where no values are listed. A value of another type counts as an empty string. */
function textTest(settings: Section): ((value: AttributeValue) => boolean) | undefined {
  const isRegex = settings.get('use_regex').flag();
  const values = settings.get('values');
  const texts = values.texts().filter((text) => isRegex || text !== '');
  if (texts.length === 0) return undefined;
  const matches = isRegex ? values.matcher(texts) : (text: string) => texts.includes(text);
  return (value) => matches(typeof value === 'string' ? value : '');
}

/** An item of `attributes`. A span's own value hides its resource's. */
function attributeTest(settings: Section): (span: Span) => boolean {
  const key = settings.get('key').text();
  const matchesText = textTest(settings);
  const ranges = settings
    .get('ranges')
    .items()
    .map((range) => ({ min: range.get('min').int64(), max: range.get('max').int64() }));
  return (span) => {
    const value = (span.attributes.has(key) ? span : span.resource).attributes.get(key);
    if (value === undefined) return false;
    if (matchesText === undefined ? ranges.length === 0 : matchesText(value)) return true;
    const isNumber = typeof value === 'bigint' || typeof value === 'number';
    return isNumber && ranges.some(({ min, max }) => value >= min && value <= max);
  };
}
