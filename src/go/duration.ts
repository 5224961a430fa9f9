import { own } from '../own.js';

/** Durations are numbers of nanoseconds, as in Go. */
export const MILLISECOND = 1e6;
export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

const UNITS: Readonly<Record<string, number>> = {
  ns: 1,
  us: 1e3,
  '\u00b5s': 1e3,
  '\u03bcs': 1e3,
  ms: MILLISECOND,
  s: SECOND,
  m: MINUTE,
  h: HOUR,
};
const LONGEST = 2 ** 63;

/** What Go's `time.ParseDuration` returns, or undefined where it refuses the text. */
export function parseDuration(text: string): number | undefined {
  const unsigned = /^[-+]/.test(text) ? text.slice(1) : text;
  if (unsigned === '0') return 0;
  if (unsigned === '') return undefined;

  const term = /(\d*)(?:\.(\d*))?([^\d.]+)/y;
  let total = 0;
  while (term.lastIndex < unsigned.length) {
    const [, whole = '', fraction = '', unitName = ''] = term.exec(unsigned) ?? [];
    const unit = own(UNITS, unitName);
    if (unit === undefined || whole + fraction === '') return undefined;
    const digits = fraction.slice(0, 18);
    total += Number(whole) * unit + Math.floor(Number(digits) * (unit / 10 ** digits.length));
  }
  if (total > LONGEST) return undefined;
  return text.startsWith('-') && total > 0 ? -total : total;
}

/** As people write it: `2m`, `2m36s`, `1.5s`, `500ms`. `parseDuration` reads it back. */
export function formatDuration(nanoseconds: number): string {
  const whole = Math.round(nanoseconds);
  if (whole < 0) return `-${formatDuration(-whole)}`;
  if (whole === 0) return '0s';
  if (whole < 1e3) return `${whole}ns`;
  if (whole < MILLISECOND) return `${whole / 1e3}us`;
  if (whole < SECOND) return `${whole / MILLISECOND}ms`;

  const hours = Math.floor(whole / HOUR);
  const minutes = Math.floor((whole % HOUR) / MINUTE);
  const seconds = ((whole % MINUTE) / SECOND).toFixed(9).replace(/\.?0+$/, '');
  return (hours ? `${hours}h` : '') + (minutes ? `${minutes}m` : '') + (seconds === '0' ? '' : `${seconds}s`);
}
