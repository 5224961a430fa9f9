/** Holds the models of `otelcfg size` against a real Redis and the reference Collector. Usage: [redis | heap [ROW…]] */
import { measureHeap } from './sizing/heap.js';
import { measureRedis } from './sizing/redis.js';

const [only, ...rows] = process.argv.slice(2);
const comparisons = [
  ...(only === 'heap' ? [] : await measureRedis()),
  ...(only === 'redis' ? [] : await measureHeap(rows.map(Number))),
];

const under = comparisons.filter(({ predicted, measured }) => predicted < measured);
const far = comparisons.filter(({ predicted, measured }) => predicted > 1.25 * measured);
console.log(`\n${comparisons.length} cases: ${under.length} predicted too low, ${far.length} more than 25% too high.`);
if (under.length > 0) process.exitCode = 1;
