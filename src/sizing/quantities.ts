/** Readers of the numbers that people type. Each throws a UserError that can follow the flag's name. */
import { UserError } from '../errors.js';
import { formatDuration, HOUR, parseDuration, SECOND } from '../go/duration.js';
import { own } from '../own.js';
import { formatBytes, formatMbps, formatMemory, formatNumber, formatPercent, GB, GIB, MB, MIB, tidy } from './units.js';

export type Reader = (text: string) => number;

interface Quantity {
  /** By how they are written, the empty string for none. */
  readonly units: Readonly<Record<string, number>>;
  readonly example: string;
  readonly least: number;
  readonly most: number;
  readonly format: (value: number) => string;
  readonly isWhole?: boolean;
}

const NUMBER_AND_UNIT = /^([-+]?(?:\d+(?:_\d+)*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?) ?([a-zA-Z%/]*)$/;

function inRange(value: number, { least, most, format }: Pick<Quantity, 'least' | 'most' | 'format'>): number {
  if (value <= 0 && least > 0) throw new UserError('must be more than zero');
  if (value < least) throw new UserError(`must be at least ${format(least)}`);
  if (value > most) throw new UserError(`is too large: the most is ${format(most)}`);
  return value;
}

function reader(quantity: Quantity): Reader {
  const { units, example } = quantity;
  return (text) => {
    const [, digits, unit = ''] = NUMBER_AND_UNIT.exec(text.trim()) ?? [];
    if (digits === undefined) {
      const fault = /\d,\d/.test(text) ? 'has a comma, which could mean thousands or decimals' : 'is not a number';
      throw new UserError(`${fault}: write it like ${example}`);
    }
    const factor = own(units, unit);
    if (factor === undefined) {
      throw new UserError(
        `${unit === '' ? 'needs a unit' : `has the unknown unit "${unit}"`}: write it like ${example}`,
      );
    }
    const exact = Number(digits.replaceAll('_', '')) * factor;
    const value = inRange(Number.isInteger(exact) ? exact : tidy(exact), quantity);
    if (quantity.isWhole && !Number.isInteger(value)) throw new UserError('must be a whole number');
    return value;
  };
}

const COUNTS = { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9 };
const PERIODS = { '': 1, '/s': 1, '/min': 60, '/h': 3600, '/day': 86_400 };
const RATES = Object.fromEntries(
  Object.entries(COUNTS).flatMap(([count, factor]) =>
    Object.entries(PERIODS).map(([period, seconds]) => [count + period, factor / seconds]),
  ),
);
const SIZES = { B: 1, k: 1e3, K: 1e3, kB: 1e3, KB: 1e3, M: MB, MB, G: GB, GB, TB: 1e12 };
const BINARY_SIZES = { Ki: 1024, KiB: 1024, Mi: MIB, MiB: MIB, Gi: GIB, GiB: GIB, Ti: 2 ** 40, TiB: 2 ** 40 };

export const readRate = reader({
  units: RATES,
  example: '10000, 10k, 1.5M or 1M/min',
  least: 0.001,
  most: 1e9,
  format: formatNumber,
});

export const readSpanBytes = reader({
  units: { '': 1, ...SIZES, ...BINARY_SIZES },
  example: '900 or 1.5kB',
  least: 1,
  most: 10 * MB,
  format: formatBytes,
});

const count = { units: COUNTS, least: 1, most: 1e6, format: formatNumber };
export const readSpansPerTrace = reader({ ...count, example: '20 or 7.5' });
export const readSpanAttributes = reader({ ...count, example: '20 or 7.5', least: 0, most: 100_000 });
export const readBatchSize = reader({ ...count, example: '1000 or 5k', isWhole: true });
export const readVcpus = reader({ ...count, units: { '': 1 }, example: '4', most: 1024, isWhole: true });

export const readMemory = reader({
  units: { ...SIZES, ...BINARY_SIZES },
  example: '8GB or 25GiB',
  least: 512 * MB,
  most: 64 * 2 ** 40,
  format: formatMemory,
});

export const readMbps = reader({
  units: { Mbps: 1, Gbps: 1000 },
  example: '500Mbps or 10Gbps',
  least: 1,
  most: 1e6,
  format: formatMbps,
});

/** `25%`, `25` and `0.25` are the same share. */
function shareReader(most: number): Reader {
  const read = reader({ units: { '%': 0.01 }, example: '25%', least: 0, most, format: formatPercent });
  return (text) => {
    const bare = /^[-+]?[\d.]+$/.test(text.trim()) ? Number(text) : NaN;
    if (bare === 1) throw new UserError('could mean 1% or 100%: write it with %');
    return read(Number.isNaN(bare) ? text : `${Math.abs(bare) < 1 ? tidy(bare * 100) : bare}%`);
  };
}

export const readHeadroom = shareReader(10);
export const readSaving = shareReader(0.95);

export const DURATION_RANGE = { least: SECOND, most: 720 * HOUR, format: formatDuration };

export const readDuration: Reader = (text) => {
  const value = parseDuration(text.trim());
  if (value !== undefined) return inRange(value, DURATION_RANGE);
  if (/^\d+[hms]$/.test(text.trim())) return inRange(Infinity, DURATION_RANGE);
  throw new UserError('is not a duration: write it like 30s, 5m or 1h30m');
};
