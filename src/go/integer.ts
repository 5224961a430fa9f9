/** A number as Go's YAML library hands it over. */
export interface WrittenNumber {
  readonly value: number;
  readonly isFloat: boolean;
  /** All the digits of an integer that `value` has to round. */
  readonly digits?: string;
}

const SIGN_BIT = 2 ** 63;

/** Go leaves a float that does not fit to the processor. This is what amd64 makes of it. */
function wholePart({ value, isFloat, digits }: WrittenNumber, isUnsigned: boolean): bigint {
  if (!isFloat) return BigInt(digits ?? value);
  const fits = value >= -SIGN_BIT && value < (isUnsigned ? 2 * SIGN_BIT : SIGN_BIT);
  return BigInt(fits ? Math.trunc(value) : -SIGN_BIT);
}

/** What is left of a number in a Go integer of this size: no fraction, and no bits beyond the last. */
export function toInteger(number: WrittenNumber, bits: number, isUnsigned: boolean): number {
  const { value } = number;
  if (value < 2 ** (bits - 1) && value >= (isUnsigned ? 0 : -(2 ** (bits - 1)))) return Math.trunc(value);
  const whole = wholePart(number, isUnsigned);
  return Number(isUnsigned ? BigInt.asUintN(bits, whole) : BigInt.asIntN(bits, whole));
}

/** Whether a YAML library, which wraps nothing, finds the number too large for a 64-bit integer. */
export function overflows({ value, isFloat, digits }: WrittenNumber, isUnsigned: boolean): boolean {
  if (isFloat) return !(value <= (isUnsigned ? 2 * SIGN_BIT : SIGN_BIT));
  return !isUnsigned && BigInt(digits ?? value) >= BigInt(SIGN_BIT);
}
