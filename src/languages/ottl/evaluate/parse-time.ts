/** The `Time` converter, for layouts with a whole date. Any other is refused, as Go's parser has many corners. */
import { asString } from './conversions.js';
import { CannotEvaluate, Failure, Time, type Datum } from './values.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
const shortNames = (names: readonly string[]): string => names.map((name) => name.slice(0, 3)).join('|');
const anyCase = (names: string): string => names.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const number = (name: string): string => String.raw`\s*(?<${name}>\d\d|\d(?!\d))`;

const PATTERNS: Readonly<Record<string, string>> = {
  '%Y': String.raw`\s*(?<year>\d{4})`,
  '%m': number('month'),
  '%b': `(?<monthName>${anyCase(shortNames(MONTHS))})`,
  '%B': `(?<monthName>${anyCase(MONTHS.join('|'))})`,
  '%d': number('day'),
  '%a': `(?:${anyCase(shortNames(WEEKDAYS))})`,
  '%A': `(?:${anyCase(WEEKDAYS.join('|'))})`,
  '%H': number('hour'),
  '%M': number('minute'),
  // Go takes a fraction after the seconds whether or not the layout has one.
  '%S': String.raw`${number('second')}(?:[.,](?<fraction>\d+))?`,
  '%z': String.raw`\s*(?:Z|(?<sign>[+-])(?<zoneHours>\d\d)(?::?(?<zoneMinutes>\d\d))?)`,
  ' ': '(?: +|$)',
  '.': String.raw`\.`,
};

const DATE = '(?:%Y[-/.]?%m[-/.]?%d|%[md][-/.]%[md][-/.]%Y|%d[-/ ]%[bB][-/ ]%Y|%[bB] %d,? %Y)';
const KNOWN_LAYOUT = new RegExp(`^(?:%[aA],? )?${DATE}(?:[T :]%H:?%M(?::?%S)?(?: ?%z|Z| UTC)?)?$`);

const patterns = new Map<string, RegExp>();

function patternOf(written: string): RegExp {
  const layout = written
    .replace('%F', '%Y-%m-%d')
    .replace('%T', '%H:%M:%S')
    .replace(/%S[.,]%[Lfs]/, '%S');
  if (!KNOWN_LAYOUT.test(layout) || /(%[md]).*\1/.test(layout)) throw new CannotEvaluate('Time with this layout');
  return new RegExp(`^${layout.replace(/%.|[ .]/g, (part) => PATTERNS[part] ?? part)}$`);
}

export function parseTime(text: Datum, format: Datum, location: Datum, locale: Datum): Time {
  if (locale !== null) throw new CannotEvaluate('Time with a locale');
  if (!['', 'UTC'].includes(asString(location ?? ''))) throw new CannotEvaluate('Time in another location than UTC');
  const layout = asString(format);
  const pattern = patterns.get(layout) ?? patternOf(layout);
  patterns.set(layout, pattern);

  const parts = pattern.exec(asString(text))?.groups;
  if (parts === undefined) throw new Failure('the text is not a time in this layout');
  const part = (name: string): number => Number(parts[name] ?? 0);
  if (part('year') === 0) throw new CannotEvaluate('Time in the year 0, for which the Collector takes the present one');
  const monthName = parts.monthName?.toLowerCase();
  const month = monthName ? MONTHS.findIndex((name) => name.startsWith(monthName)) : part('month') - 1;

  const date = new Date(0);
  date.setUTCFullYear(part('year'), month, part('day'));
  const isInRange =
    date.getUTCMonth() === month &&
    part('hour') < 24 &&
    Math.max(part('minute'), part('second')) < 60 &&
    part('zoneHours') <= 24 &&
    part('zoneMinutes') <= 60;
  if (!isInRange) throw new Failure('a part of the time is out of range');

  const offsetSeconds = (parts.sign === '-' ? -60 : 60) * (part('zoneHours') * 60 + part('zoneMinutes'));
  const seconds = date.setUTCHours(part('hour'), part('minute'), part('second')) / 1000 - offsetSeconds;
  const fraction = BigInt((parts.fraction ?? '').slice(0, 9).padEnd(9, '0'));
  return new Time(BigInt(seconds) * 1_000_000_000n + fraction, offsetSeconds);
}
