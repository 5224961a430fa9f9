import { HOUR, MILLISECOND, MINUTE, SECOND } from '../../go/duration.js';

const DURATION = /^(?:(\d+)y)?(?:(\d+)w)?(?:(\d+)d)?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?(?:(\d+)ms)?$/;
const UNITS = [365 * 24 * HOUR, 7 * 24 * HOUR, 24 * HOUR, HOUR, MINUTE, SECOND, MILLISECOND];

/** Nanoseconds. Unlike Go's, a Prometheus duration has days, weeks and years, no fractions, and its units in order. */
export function parsePrometheusDuration(text: string): number | undefined {
  if (text === '0') return 0;
  const amounts = text === '' ? undefined : DURATION.exec(text)?.slice(1);
  if (amounts === undefined) return undefined;
  const total = UNITS.reduce((sum, unit, index) => sum + unit * Number(amounts[index] ?? 0), 0);
  return total < 2 ** 63 ? total : undefined;
}

/** The bytes in a size such as `10MB` or `1GiB512MiB`. Both spellings are powers of 1024, and they do not mix. */
export function parsePrometheusSize(text: string): number | undefined {
  const unsigned = text.replace(/^[-+]/, '');
  if (unsigned === '0') return 0;
  const term = unsigned.includes('i')
    ? /(\d+(?:\.\d*)?|\.\d+)(?:([KMGTPE])i)?B/gy
    : /(\d+(?:\.\d*)?|\.\d+)([KMGTPE])?B/gy;
  let total = 0;
  let length = 0;
  for (const [whole, amount, prefix = ' '] of unsigned.matchAll(term)) {
    total += Number(amount) * 1024 ** ' KMGTPE'.indexOf(prefix);
    length += whole.length;
  }
  if (length === 0 || length < unsigned.length || total > 2 ** 63) return undefined;
  return text.startsWith('-') ? -total : total;
}
