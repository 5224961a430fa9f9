import { formatDuration, SECOND } from '../../../go/duration.js';
import { totalRetryBackoff, worstRedisCall } from '../../../sizing/formulas.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { atLeast, cachesWithDefaults, firstWritten, known } from './caches.js';

export const timeoutAlignment = defineRule({
  id: 'timeout-alignment',
  category: 'data-loss',
  severity: 'error',
  summary: 'The slowest Redis call must end before ingestion stops waiting for it.',
  check({ config, report }) {
    for (const cache of cachesWithDefaults(config)) {
      const connection = cache.get('connection');
      const settings = {
        responseTimeout: cache.get('ingestion_response_timeout'),
        poolTimeout: connection.get('pool_timeout'),
        readTimeout: connection.get('read_timeout'),
        writeTimeout: connection.get('write_timeout'),
        maxRetries: connection.get('max_retries'),
        minRetryBackoff: connection.get('min_retry_backoff'),
        maxRetryBackoff: connection.get('max_retry_backoff'),
      };
      const timing = known(settings);
      if (timing === undefined || (config.isFragment && !settings.responseTimeout.isWritten)) continue;
      if (worstRedisCall(atLeast(settings, config)) < timing.responseTimeout) continue;

      const { responseTimeout, poolTimeout, readTimeout, writeTimeout, maxRetries } = settings;
      const worst = formatDuration(worstRedisCall(timing));
      const enough = formatDuration((Math.floor(worstRedisCall(timing) / SECOND) + 1) * SECOND);
      const call = (timing.readTimeout >= timing.writeTimeout ? readTimeout : writeTimeout).show();
      const backoff = formatDuration(totalRetryBackoff(timing));
      report({
        at: firstWritten(responseTimeout, ...Object.values(settings)),
        message: `a Redis call can take ${worst}, and ingestion_response_timeout is ${responseTimeout.show()}`,
        detail: `pool ${poolTimeout.show()} + call ${call} + ${maxRetries.show()} retries × ${call} + backoff ${backoff} = ${worst}. Ingestion gives up on spans while Redis is still being tried.`,
        hint: `set ingestion_response_timeout to ${enough} or more, or lower the connection's timeouts or max_retries`,
        fix: setValue(enough, { safe: false, on: responseTimeout }),
      });
    }
  },
});
