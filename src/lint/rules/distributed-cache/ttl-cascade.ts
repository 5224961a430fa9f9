import { formatDuration } from '../../../go/duration.js';
import { minimumTracesTtl } from '../../../sizing/formulas.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { atLeast, cachesWithDefaults, effectiveInFlightTimeout, firstWritten, known } from './caches.js';

export const ttlCascade = defineRule({
  id: 'ttl-cascade',
  category: 'data-loss',
  severity: 'error',
  summary: 'A trace must stay in Redis until it has been evaluated, retries included.',
  check({ config, report }) {
    for (const cache of cachesWithDefaults(config)) {
      const tracesTtl = cache.get('traces_ttl');
      const window = cache.get('trace_window_expiration');
      const inFlightTimeout = effectiveInFlightTimeout(cache);
      const maxRetries = cache.get('max_retries');
      const evaluationInterval = cache.get('evaluation_interval');
      const terms = { traceWindowExpiration: window, inFlightTimeout, maxRetries, evaluationInterval };
      const timing = known({ tracesTtl, ...terms });
      if (timing === undefined || (config.isFragment && !tracesTtl.isWritten)) continue;
      // Another file can set it below the window that it defaults to.
      const own = config.isFragment && !cache.get('in_flight_timeout').isWritten && { inFlightTimeout: 0 };
      if (timing.tracesTtl >= minimumTracesTtl({ ...atLeast(terms, config), ...own })) continue;

      const minimum = formatDuration(minimumTracesTtl(timing));
      const retries = `${maxRetries.show()} retries × ${evaluationInterval.show()}`;
      report({
        at: firstWritten(tracesTtl, window, inFlightTimeout, maxRetries, evaluationInterval),
        message: `traces_ttl ${tracesTtl.show()} is shorter than the ${minimum} that an evaluation can need`,
        detail: `(window ${window.show()} + in flight ${inFlightTimeout.show()} + ${retries}) × 2 = ${minimum}. Traces can expire before they are sampled.`,
        hint: `set traces_ttl to ${minimum} or more`,
        fix: setValue(minimum, { safe: false, on: tracesTtl }),
      });
    }
  },
});
