import {
  hashingStrategyFor,
  MAX_RENDEZVOUS_PARTITIONS,
  minimumPartitions,
  PARTITIONS_PER_NODE,
} from '../../../sizing/formulas.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { distributedCaches, firstWritten, redisNodeCount } from './caches.js';

// For this reason neither `partitions` nor `hashing_strategy` has a fix.
const LOSES_TRACES = 'changing it on a running cluster loses the traces in flight';

export const partitionLayout = defineRule({
  id: 'partition-layout',
  category: 'data-loss',
  summary: 'Partitions must suit the Redis nodes, the workers and the hashing strategy.',
  check({ config, report }) {
    for (const cache of distributedCaches(config)) {
      const partitions = cache.get('partitions');
      const count = partitions.number();
      if (count === undefined) continue;

      const nodes = redisNodeCount(cache) ?? 1;
      if (nodes > 1 && count < minimumPartitions(nodes)) {
        report({
          at: firstWritten(partitions, cache.get('connection', 'address')),
          message: `partitions ${partitions.show()} is under ${PARTITIONS_PER_NODE} for each of the ${nodes} Redis nodes, so their load is uneven`,
          hint: `set partitions to ${minimumPartitions(nodes)} or more; ${LOSES_TRACES}`,
        });
      }
      const workers = cache.get('partition_workers');
      if ((workers.number() ?? 0) > count) {
        report({
          at: firstWritten(workers, partitions),
          message: `partition_workers ${workers.show()} is above partitions ${partitions.show()}, so partitions are evaluated more than once`,
          hint: `set partition_workers to ${partitions.show()} or less`,
          fix: setValue(count, { safe: false, on: workers }),
        });
      }
      const strategy = cache.get('hashing_strategy');
      if (strategy.string() === 'rendezvous' && hashingStrategyFor(count) !== 'rendezvous') {
        report({
          at: firstWritten(strategy, partitions),
          message: `rendezvous hashing is slow above ${MAX_RENDEZVOUS_PARTITIONS} partitions, and there are ${partitions.show()}`,
          hint: `set hashing_strategy to consistent; ${LOSES_TRACES}`,
        });
      }
    }
  },
});
