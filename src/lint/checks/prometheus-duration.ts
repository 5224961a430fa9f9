import { parsePrometheusDuration } from '../../languages/prometheus/units.js';
import { defineCheck } from '../validation/check.js';

/** A duration as Prometheus writes it. With `positive`, zero is refused too. */
export default defineCheck(({ setting: at, options, report }) => {
  const text = at.string();
  if (text === undefined) return;
  const duration = at.node?.kind === 'null' ? 0 : parsePrometheusDuration(text);
  if (duration === undefined) {
    const hint = 'write whole numbers with units, the largest first (y, w, d, h, m, s, ms), as in 1m30s';
    report({ rule: 'invalid-duration', at, message: `${at.key} ${at.show()} is not a Prometheus duration`, hint });
  } else if (duration === 0 && options.positive) {
    report({ at, message: `${at.key} must be above zero` });
  }
});
