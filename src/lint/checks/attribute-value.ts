import type { Setting } from '../../config/setting.js';
import { writtenSettings } from '../../config/walk.js';
import type { Report } from '../rule.js';
import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { selected } from './shared/select.js';

/** An attribute can hold any YAML value but a date. */
export const datesIn = (value: Setting): Report[] =>
  writtenSettings(value)
    .filter((at) => at.node?.kind === 'timestamp' && !at.isUnknown)
    .map((at) => ({
      at,
      message: `${nameOf(at)} ${at.show()} is read as a date, which an attribute cannot hold`,
      hint: 'put it in quotes',
    }));

/** A value that becomes an attribute's. */
export default defineCheck((context) => {
  for (const date of selected(context).flatMap(datesIn)) context.report({ ...date, rule: 'wrong-type' });
});
