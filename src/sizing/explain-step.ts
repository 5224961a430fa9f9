import { SECOND } from '../go/duration.js';
import { formatNumber } from './units.js';

/** One figure of a plan as its formula, and again with the numbers put in. */
export interface Step {
  readonly name: string;
  readonly formula: string;
  readonly numbers: string;
  readonly result: string;
}

export const step = (name: string, formula: string, numbers: string, result: string): Step => ({
  name,
  formula,
  numbers,
  result,
});
export const seconds = (duration: number): string => `${formatNumber(duration / SECOND)} s`;
