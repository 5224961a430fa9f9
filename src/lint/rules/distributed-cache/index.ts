import { cacheTtl } from './cache-ttl.js';
import { inFlightTimeout } from './in-flight-timeout.js';
import { partitionLayout } from './partition-layout.js';
import { redisConnection } from './redis-connection.js';
import { timeoutAlignment } from './timeout-alignment.js';
import { ttlCascade } from './ttl-cascade.js';

export const distributedCacheRules = [
  ttlCascade,
  cacheTtl,
  inFlightTimeout,
  timeoutAlignment,
  partitionLayout,
  redisConnection,
];
