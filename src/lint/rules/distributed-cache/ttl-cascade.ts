import { formatDuration } from '../../../go/duration.js';
import { minimumTracesTtl } from '../../../sizing/formulas.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { distributedCaches, effectiveInFlightTimeout, firstWritten, known } from './caches.js';

export const ttlCascade = defineRule({
  id: 'ttl-cascade',
  category: 'data-loss',
  severity: 'error',
  summary: 'A trace must stay in Redis until it has been evaluated, retries included.',
  check({ config, report }) {
    for (const cache of distributedCaches(config)) {
      const tracesTtl = cache.get('traces_ttl');
      const window = cache.get('trace_window_expiration');
      const inFlightTimeout = effectiveInFlightTimeout(cache);
      const maxRetries = cache.get('max_retries');
      const evaluationInterval = cache.get('evaluation_interval');
      const timing = known({
        tracesTtl,
        traceWindowExpiration: window,
        inFlightTimeout,
        maxRetries,
        evaluationInterval,
      });
      if (timing === undefined || timing.tracesTtl >= minimumTracesTtl(timing)) continue;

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
