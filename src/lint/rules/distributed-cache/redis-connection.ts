import type { Setting } from '../../../config/setting.js';
import { defineRule, type Report } from '../../rule.js';
import { distributedCaches, firstWritten, known, redisNodeCount } from './caches.js';

function above(lower: Setting, upper: Setting, consequence: string): Report | undefined {
  const values = known({ lower, upper });
  // To the Redis client, zero and less mean "the default" or "none", not a limit.
  if (values === undefined || values.upper <= 0 || values.lower <= values.upper) return undefined;
  return {
    at: firstWritten(lower, upper),
    message: `${lower.key} ${lower.show()} is above ${upper.key} ${upper.show()}, ${consequence}`,
    hint: `lower ${lower.key}, or raise ${upper.key}`,
  };
}

function routingWithoutCluster(cache: Setting): Report | undefined {
  if (redisNodeCount(cache) !== 1) return undefined;
  const replica = cache.get('connection', 'replica');
  const at = ['route_by_latency', 'route_randomly', 'read_only_replicas']
    .map((key) => replica.get(key))
    .find((routing) => routing.isWritten && routing.boolean());
  const hint = "list the cluster's nodes in address, separated by commas, or remove replica";
  return at && { at, message: `${at.key} works only with a Redis cluster, and address names one server`, hint };
}

export const redisConnection = defineRule({
  id: 'redis-connection',
  category: 'data-loss',
  summary: "The Redis client's settings must agree with each other.",
  check({ config, report }) {
    for (const cache of distributedCaches(config)) {
      const setting = (key: string): Setting => cache.get('connection', key);
      const idleAbovePool = (key: string): Report | undefined =>
        above(setting(key), setting('pool_size'), 'and the pool never holds that many');
      const faults = [
        routingWithoutCluster(cache),
        idleAbovePool('min_idle_conns') ?? idleAbovePool('max_idle_conns'),
        above(setting('min_retry_backoff'), setting('max_retry_backoff'), 'so retries do not back off'),
      ];
      for (const fault of faults) if (fault !== undefined) report(fault);
    }
  },
});
