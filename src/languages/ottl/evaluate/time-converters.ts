import { parseDuration } from '../../../go/duration.js';
import { asDuration, asInt, asString, asTime } from './conversions.js';
import { converter, type Converter, type Converters } from './converter.js';
import { parseTime } from './parse-time.js';
import { Duration, Failure, Time, type Datum } from './values.js';

const MICROSECOND = 1000n;
const MILLISECOND = 1000n * MICROSECOND;
const SECOND = 1000n * MILLISECOND;

/** Go rounds times down from the year 1. */
const YEAR_ONE = -62_135_596_800n * SECOND;

const modulo = (value: bigint, unit: bigint): bigint => ((value % unit) + unit) % unit;
const floored = (value: bigint, unit: bigint): bigint => (value - modulo(value, unit)) / unit;

function duration(text: Datum): Datum {
  const nanoseconds = parseDuration(asString(text));
  if (nanoseconds === undefined) throw new Failure('the text is not a duration');
  return new Duration(BigInt(Math.round(nanoseconds)));
}

function truncateTime(time: Datum, step: Datum): Datum {
  const [nanoseconds, unit] = [asTime(time).nanoseconds, asDuration(step)];
  return asTime(time).at(unit <= 0n ? nanoseconds : nanoseconds - modulo(nanoseconds - YEAR_ONE, unit));
}

const wholeUnits = (unit: bigint): Converter => converter('duration', (value) => asDuration(value) / unit);

const fractionalUnits = (unit: bigint): Converter =>
  converter('duration', (value) => Number(asDuration(value) / unit) + Number(asDuration(value) % unit) / Number(unit));

const sinceEpoch = (unit: bigint): Converter => converter('time', (time) => floored(asTime(time).nanoseconds, unit));

const datePart = (part: (date: Date) => number): Converter =>
  converter('time', (time) => {
    const { nanoseconds, offsetSeconds } = asTime(time);
    const result = part(new Date(Number(floored(nanoseconds, MILLISECOND)) + offsetSeconds * 1000));
    if (Number.isNaN(result)) throw new Failure('the time is out of range');
    return BigInt(result);
  });

export const TIME_CONVERTERS: Converters = {
  Day: datePart((date) => date.getUTCDate()),
  Duration: converter('duration', duration),
  Hour: datePart((date) => date.getUTCHours()),
  Hours: fractionalUnits(3600n * SECOND),
  Microseconds: wholeUnits(MICROSECOND),
  Milliseconds: wholeUnits(MILLISECOND),
  Minute: datePart((date) => date.getUTCMinutes()),
  Minutes: fractionalUnits(60n * SECOND),
  Month: datePart((date) => date.getUTCMonth() + 1),
  Nanosecond: converter('time', (time) => modulo(asTime(time).nanoseconds, SECOND)),
  Nanoseconds: wholeUnits(1n),
  Second: datePart((date) => date.getUTCSeconds()),
  Seconds: fractionalUnits(SECOND),
  Time: converter('time format location? locale?', parseTime),
  TruncateTime: converter('time duration', truncateTime),
  Unix: converter('seconds nanoseconds?', (seconds, rest) => new Time(asInt(seconds) * SECOND + asInt(rest ?? 0n))),
  UnixMicro: sinceEpoch(MICROSECOND),
  UnixMilli: sinceEpoch(MILLISECOND),
  UnixNano: sinceEpoch(1n),
  UnixSeconds: sinceEpoch(SECOND),
  Weekday: datePart((date) => date.getUTCDay()),
  Year: datePart((date) => date.getUTCFullYear()),
};
