import { expect, it } from 'vitest';
import { goLayoutFault, strptimeFault } from '../../src/go/time-layout.js';
import { isTimeZone } from '../../src/go/time-zone.js';
import { faultyPart } from '../helpers/fault.js';

it.each([
  ['%Y-%m-%dT%H:%M:%S.%LZ %%', undefined],
  ['%s', undefined],
  ['%S:%f', '%f'],
  ['%H:%M:%S.%3N', '3'],
  ['%Y %-d', '%-'],
])('the strptime layout %s is at fault at %s', (layout, part) => expect(faultyPart(strptimeFault, layout)).toBe(part));

it.each([
  ['15:04:05.999Z', undefined],
  ['15:04:05:999', '999'],
])('the Go layout %s is at fault at %s', (layout, part) => expect(faultyPart(goLayoutFault, layout)).toBe(part));

it('knows time zones by their exact names', () => {
  expect(['UTC', 'Local', 'EST', 'America/Argentina/Salta', 'Etc/GMT+5'].filter((name) => !isTimeZone(name))).toEqual(
    [],
  );
  expect(['utc', 'PST', 'Europe/Berlinn', '+02:00', 'America'].filter(isTimeZone)).toEqual([]);
});
