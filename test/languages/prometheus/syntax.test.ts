import { expect, it } from 'vitest';
import { fieldSelectorFault, labelSelectorFault } from '../../../src/languages/prometheus/selectors.js';
import { parsePrometheusDuration, parsePrometheusSize } from '../../../src/languages/prometheus/units.js';
import { faultyPart } from '../../helpers/fault.js';

it.each([
  ['1d', 86_400e9],
  ['1m500ms', 60.5e9],
  ['0', 0],
  ...['', '15', '1.5s', '1s1m', '-1s', '1us', '300y'].map((text) => [text, undefined]),
])('the duration %s is %s', (text, value) => expect(parsePrometheusDuration(text)).toBe(value));

it.each([
  ['1.5KB', 1536],
  ['1MiB1B', 1048577],
  ...['', '10', '1kB', '1MiB1KB', '1 MB'].map((text) => [text, undefined]),
])('the size %s is %s', (text, value) => expect(parsePrometheusSize(text)).toBe(value));

it.each([
  ['a=b,,c!=d\\,e', undefined],
  ['a=b,c', 'c'],
  ['a=b=c', 'a=b=c'],
])('the field selector %s is at fault at %s', (text, part) => expect(faultyPart(fieldSelectorFault, text)).toBe(part));

it.each([
  ['example.com/app = web,tier notin (a, b),!canary,n>1,empty=', undefined],
  ['a=b,app: web', 'app: web'],
  ['a in b', 'a in b'],
  ['a=b c=d', 'a=b c=d'],
  ['a=*', 'a=*'],
  ['a,', ','],
])('the label selector %s is at fault at %s', (text, part) => expect(faultyPart(labelSelectorFault, text)).toBe(part));
