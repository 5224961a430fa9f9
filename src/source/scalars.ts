export type ScalarValue =
  | { readonly kind: 'null' }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'number'; readonly value: number; readonly isFloat: boolean; readonly digits?: string }
  | { readonly kind: 'timestamp'; readonly value: string };

const float = (value: number): ScalarValue => ({ kind: 'number', value, isFloat: true });

const WORDS = new Map<string, ScalarValue>();
for (const [words, value] of [
  [['', '~', 'null', 'Null', 'NULL'], { kind: 'null' }],
  [['true', 'True', 'TRUE'], { kind: 'boolean', value: true }],
  [['false', 'False', 'FALSE'], { kind: 'boolean', value: false }],
  [['.nan', '.NaN', '.NAN'], float(NaN)],
  [['.inf', '.Inf', '.INF', '+.inf', '+.Inf', '+.INF'], float(Infinity)],
  [['-.inf', '-.Inf', '-.INF'], float(-Infinity)],
] as const) {
  for (const word of words) WORDS.set(word, value);
}

const INTEGER = /^([-+]?)(0[xX][\da-fA-F]+|0[bB][01]+|0[oO]?[0-7]+|[1-9]\d*|0)$/;
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/;
const TIME = String.raw`([01]?\d|2[0-3]):[0-5]?\d:[0-5]?\d([.,]\d+)?`;
const TIMESTAMP = new RegExp(String.raw`^(\d{4})-(\d\d?)-(\d\d?)([Tt]${TIME}(Z|[-+]\d\d:\d\d)| +${TIME})?$`);

function isTimestamp(text: string): boolean {
  const [, year, month, day] = TIMESTAMP.exec(text)?.map(Number) ?? [];
  if (year === undefined || month === undefined) return false;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** Undefined where it fits neither an int64 nor, written without a sign, a uint64. */
function integer(sign: string | undefined, magnitude: string): ScalarValue | undefined {
  const size = Number(magnitude);
  const value = sign === '-' && size > 0 ? -size : size;
  if (Number.isSafeInteger(value)) return { kind: 'number', value, isFloat: false };
  const exact = sign === '-' ? -BigInt(magnitude) : BigInt(magnitude);
  const kept = sign ? BigInt.asIntN(64, exact) : BigInt.asUintN(64, exact);
  return kept === exact ? { kind: 'number', value, isFloat: false, digits: String(exact) } : undefined;
}

/**
 * What Go's YAML library makes of an unquoted scalar, or undefined where it is a string. It is neither YAML 1.1 nor
 * 1.2: `yes` and `off` are strings, but `0755` is octal, `1_000` is a number and `2024-01-01` is a time.
 */
export function resolvePlainScalar(text: string): ScalarValue | undefined {
  if (text.length <= 5 && WORDS.has(text)) return WORDS.get(text);
  if (!/^[-+.\d]/.test(text)) return undefined;
  if (text[4] === '-' && isTimestamp(text)) return { kind: 'timestamp', value: text };

  const digits = text.replaceAll('_', '');
  const [, sign, magnitude] = INTEGER.exec(digits) ?? [];
  if (magnitude !== undefined) {
    const number = integer(sign, magnitude.replace(/^0(?=\d)/, '0o'));
    if (number !== undefined) return number;
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? float(Number(digits)) : undefined;
}
