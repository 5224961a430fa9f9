import { dropsEverything } from './content/drops-everything.js';
import { literalDollar } from './content/literal-dollar.js';
import { unroutedData } from './content/unrouted-data.js';
import { connectionContextLost } from './context/connection-context-lost.js';
import { requestMetadataLost } from './context/request-metadata-lost.js';
import { fileOffsets } from './files/file-offsets.js';
import { logFeedbackLoop } from './files/log-feedback-loop.js';
import { queueNotDurable } from './files/queue-not-durable.js';
import { elasticsearchMapping } from './metrics/elasticsearch-mapping.js';
import { metricsAfterSampling } from './metrics/metrics-after-sampling.js';
import { singleWriter } from './metrics/single-writer.js';
import { temporalityMismatch } from './metrics/temporality-mismatch.js';
import { unboundedCardinality } from './metrics/unbounded-cardinality.js';
import { batchTooLarge } from './network/batch-too-large.js';
import { endpointProtocol } from './network/endpoint-protocol.js';
import { streamLifetime } from './network/stream-lifetime.js';
import { tlsMismatch } from './network/tls-mismatch.js';
import { zstdLevelClash } from './network/zstd-level-clash.js';
import { samplingBudget } from './sampling/sampling-budget.js';
import { samplingCapacity } from './sampling/sampling-capacity.js';
import { samplingPolicy } from './sampling/sampling-policy.js';

export const dataLossRules = [
  requestMetadataLost,
  connectionContextLost,
  endpointProtocol,
  tlsMismatch,
  streamLifetime,
  zstdLevelClash,
  batchTooLarge,
  temporalityMismatch,
  metricsAfterSampling,
  singleWriter,
  unboundedCardinality,
  elasticsearchMapping,
  samplingPolicy,
  samplingBudget,
  samplingCapacity,
  queueNotDurable,
  fileOffsets,
  logFeedbackLoop,
  literalDollar,
  dropsEverything,
  unroutedData,
];
