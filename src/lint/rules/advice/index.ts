import { batching } from './batching.js';
import { componentStability } from './component-stability.js';
import { debugExporter } from './debug-exporter.js';
import { errorMode } from './error-mode.js';
import { healthCheck } from './health-check.js';
import { memoryLimiter } from './memory-limiter.js';
import { openReceiver } from './open-receiver.js';
import { persistentQueue } from './persistent-queue.js';
import { processorOrder } from './processor-order.js';
import { unverifiedTls } from './unverified-tls.js';

export const adviceRules = [
  memoryLimiter,
  processorOrder,
  batching,
  persistentQueue,
  healthCheck,
  debugExporter,
  openReceiver,
  unverifiedTls,
  errorMode,
  componentStability,
];
