export { startAll, validateAll } from './batch.js';
export { linkedNames, runReference } from './binary.js';
export { startCollector, type Collector } from './collector.js';
export { Namespace, runInNamespace } from './namespace.js';
export type { Request, Verdict } from './types.js';
