import type { Literal } from '../../catalog/types.js';
import { parseDuration } from '../../go/duration.js';
import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { selected } from './shared/select.js';

/** A bound is a number, or a duration such as `5m`. One that is not given is NaN, which no value crosses. */
const amountOf = (bound: Literal | undefined): number =>
  typeof bound === 'number' ? bound : ((typeof bound === 'string' ? parseDuration(bound) : undefined) ?? NaN);

function wanted({ min, max, above }: Readonly<Record<string, Literal | undefined>>): string {
  if (min !== undefined && max !== undefined) return `must be from ${String(min)} to ${String(max)}`;
  if (amountOf(min) === 0) return 'cannot be negative';
  const bounds = Object.entries({ above, 'at least': min, 'at most': max }).filter(([, bound]) => bound !== undefined);
  return `must be ${bounds.map(([words, bound]) => `${words} ${String(bound)}`).join(' and ')}`;
}

/** The numbers and durations that `at` selects keep to `min`, `max` and `above`, where they are written. */
export default defineCheck((context) => {
  const { min, max, above } = context.options;
  for (const at of selected(context)) {
    const value = at.isWritten ? at.scalar() : undefined;
    if (typeof value !== 'number') continue;
    if (value < amountOf(min) || value > amountOf(max) || value <= amountOf(above)) {
      context.report({ at, message: `${nameOf(at)} ${at.show()} ${wanted(context.options)}` });
    }
  }
});
