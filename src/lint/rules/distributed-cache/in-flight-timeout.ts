import { removeSetting } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { distributedCaches, effectiveInFlightTimeout, known } from './caches.js';

export const inFlightTimeout = defineRule({
  id: 'in-flight-timeout',
  category: 'data-loss',
  summary: 'A batch must have at least the trace window before it counts as orphaned.',
  check({ config, report }) {
    for (const cache of distributedCaches(config)) {
      const timeout = effectiveInFlightTimeout(cache);
      const window = cache.get('trace_window_expiration');
      const timing = known({ timeout, window });
      if (timing === undefined || timing.timeout >= timing.window) continue;
      report({
        at: timeout,
        message: `in_flight_timeout ${timeout.show()} is shorter than trace_window_expiration ${window.show()}`,
        detail: 'A batch that is still being evaluated is queued again, and its traces can be sent twice.',
        hint: `set it to ${window.show()} or more, or remove it: it defaults to the window`,
        fix: removeSetting({ safe: false }),
      });
    }
  },
});
