import { formatDuration } from '../../../go/duration.js';
import { CACHE_TTL_FACTOR, minimumCacheTtl } from '../../../sizing/formulas.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { distributedCaches, firstWritten, known } from './caches.js';

export const cacheTtl = defineRule({
  id: 'cache-ttl',
  category: 'data-loss',
  summary: 'Sampling decisions must outlive the traces they were made for.',
  check({ config, report }) {
    for (const cache of distributedCaches(config)) {
      const decisions = cache.get('cache_ttl');
      const traces = cache.get('traces_ttl');
      const ttl = known({ decisions, traces });
      if (ttl === undefined || ttl.decisions >= minimumCacheTtl(ttl.traces)) continue;

      const minimum = formatDuration(minimumCacheTtl(ttl.traces));
      const outlives = ttl.decisions > ttl.traces;
      const fault = outlives ? `is under ${CACHE_TTL_FACTOR} × traces_ttl` : 'is no longer than traces_ttl';
      report({
        at: firstWritten(decisions, traces),
        severity: outlives ? 'warning' : 'error',
        message: `cache_ttl ${decisions.show()} ${fault} ${traces.show()}, so late spans are sampled again`,
        hint: `set cache_ttl to ${minimum} or more`,
        fix: setValue(minimum, { safe: false, on: decisions }),
      });
    }
  },
});
