export { startAll, validateAll } from './batch.js';
export { linkedNames, referenceRelease, runReference } from './binary.js';
export { startCollector, type Collector } from './collector.js';
export { Namespace, runInNamespace } from './namespace.js';
export type { Request, Verdict } from './types.js';
