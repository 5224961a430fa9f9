import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { toYaml } from '../../src/edit/index.js';
import { SECOND } from '../../src/go/duration.js';
import { DEFAULT_INPUTS, tracesPerSec, type Inputs } from '../../src/sizing/inputs.js';
import { liveHeapBytes, sizeReplica } from '../../src/sizing/memory.js';
import { formatBytes, formatNumber } from '../../src/sizing/units.js';
import { startCollector, type Collector } from '../../tools/reference/index.js';
import { requestMaker, type Shape } from './otlp.js';
import { comparisonCells, printHeader, printRow, type Comparison } from './table.js';

const CASES: (Shape & { spansPerSec: number; waitSeconds: number; steadySeconds?: number })[] = [
  { spansPerSec: 10_000, waitSeconds: 30, spanBytes: 900, spansPerTrace: 20, spanAttributes: 18 },
  { spansPerSec: 10_000, waitSeconds: 15, spanBytes: 900, spansPerTrace: 20, spanAttributes: 24 },
  { spansPerSec: 10_000, waitSeconds: 15, spanBytes: 300, spansPerTrace: 5, spanAttributes: 5 },
  { spansPerSec: 5000, waitSeconds: 15, spanBytes: 300, spansPerTrace: 1, spanAttributes: 5 },
  { spansPerSec: 2000, waitSeconds: 15, spanBytes: 4000, spansPerTrace: 100, spanAttributes: 87 },
  { spansPerSec: 2000, waitSeconds: 15, spanBytes: 4000, spansPerTrace: 100, spanAttributes: 10 },
  { spansPerSec: 8000, waitSeconds: 15, spanBytes: 600, spansPerTrace: 8, spanAttributes: 13 },
  { spansPerSec: 5000, waitSeconds: 15, spanBytes: 1500, spansPerTrace: 50, spanAttributes: 34 },
  { spansPerSec: 4000, waitSeconds: 15, spanBytes: 2000, spansPerTrace: 10, spanAttributes: 36 },
  { spansPerSec: 1000, waitSeconds: 15, spanBytes: 9000, spansPerTrace: 25, spanAttributes: 4 },
  { spansPerSec: 5000, waitSeconds: 15, spanBytes: 700, spansPerTrace: 4, spanAttributes: 22 },
  // Long enough to fill the cache of traces that were not sampled.
  { spansPerSec: 10_000, waitSeconds: 2, steadySeconds: 48, spanBytes: 300, spansPerTrace: 1, spanAttributes: 5 },
];
const REQUESTS_PER_SECOND = 10;
const SAMPLED_SECONDS = 5;
const METRICS = 'http://127.0.0.1:8888/metrics';
const HEAP_PROFILE = 'http://127.0.0.1:1777/debug/pprof/heap?gc=1&debug=1';

function configFor(inputs: Inputs): string {
  const { numTraces, newTracesPerSec, decisionCacheSize } = sizeReplica(inputs, 1);
  return toYaml({
    extensions: { pprof: { endpoint: '127.0.0.1:1777' } },
    receivers: { otlp: { protocols: { http: { endpoint: '127.0.0.1:4318' } } } },
    processors: {
      tail_sampling: {
        decision_wait: `${inputs.decisionWait / SECOND}s`,
        num_traces: numTraces,
        expected_new_traces_per_sec: newTracesPerSec,
        decision_cache: { sampled_cache_size: decisionCacheSize, non_sampled_cache_size: decisionCacheSize },
        policies: [{ name: 'tenth', type: 'probabilistic', probabilistic: { sampling_percentage: 10 } }],
      },
    },
    exporters: { nop: null },
    service: {
      extensions: ['pprof'],
      pipelines: { traces: { receivers: ['otlp'], processors: ['tail_sampling'], exporters: ['nop'] } },
    },
  });
}

async function figure(collector: Collector, url: string, pattern: RegExp): Promise<number> {
  return Number(pattern.exec((await collector.namespace.request(url)).body)?.[1] ?? NaN);
}

/** Sends at a steady rate. In the last seconds it collects garbage and reads the heap, at several phases of the tick. */
async function load(collector: Collector, inputs: Inputs, shape: Shape, steadySeconds: number) {
  const nextRequest = requestMaker(shape, tracesPerSec(inputs) / REQUESTS_PER_SECOND);
  const headers = { 'content-type': 'application/x-protobuf' };
  const [waitSeconds, began] = [inputs.decisionWait / SECOND, performance.now()];
  const heaps: Promise<number>[] = [];
  let cpuSeconds = 0;
  for (let sent = 0; sent < (waitSeconds + steadySeconds) * REQUESTS_PER_SECOND; sent++) {
    await sleep(Math.max(0, began + (sent * 1000) / REQUESTS_PER_SECOND - performance.now()));
    const reply = await collector.namespace.request('http://127.0.0.1:4318/v1/traces', {
      headers,
      body: nextRequest(),
    });
    if (reply.status !== 200) throw new Error(`The Collector answered ${reply.status}: ${reply.body}`);

    const steadyFor = sent - (waitSeconds + steadySeconds - SAMPLED_SECONDS) * REQUESTS_PER_SECOND;
    // Before the forced collections, which would count against it.
    if (steadyFor === 0) cpuSeconds = await figure(collector, METRICS, /^otelcol_process_cpu_seconds\S* (\S+)/m);
    if (steadyFor > 0 && steadyFor % 12 === 0) heaps.push(figure(collector, HEAP_PROFILE, /^# HeapAlloc = (\d+)/m));
  }
  const spans = inputs.spansPerSec * (waitSeconds + steadySeconds - SAMPLED_SECONDS);
  return { live: Math.max(...(await Promise.all(heaps))), spansPerCpuSecond: spans / cpuSeconds };
}

/** `rows` picks cases by their place in the table, from 1. Without any, all are run. */
export async function measureHeap(rows: readonly number[]): Promise<Comparison[]> {
  const loadColumns = ['Spans/s', 'Wait', 'Span', 'Attributes', 'Spans a trace'];
  printHeader(...loadColumns, 'Predicted', 'Live heap', 'Error', 'Peak resident', 'Dropped', 'Spans a CPU second');
  const comparisons: Comparison[] = [];
  const cases = CASES.filter((_, index) => rows.length === 0 || rows.includes(index + 1));
  for (const { waitSeconds, steadySeconds = 10, ...shape } of cases) {
    const inputs: Inputs = {
      ...DEFAULT_INPUTS,
      ...shape,
      mode: 'memory',
      headroom: 0,
      decisionWait: waitSeconds * SECOND,
    };
    const collector = await startCollector(configFor(inputs));
    try {
      if (!collector.ready) throw new Error(collector.error);
      const { live, spansPerCpuSecond } = await load(collector, inputs, shape, steadySeconds);
      const dropped = await figure(collector, METRICS, /^otelcol_\w+_trace_dropped_too_early\S* (\S+)/m);
      const resident = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${collector.pid}/status`, 'utf8'))?.[1]) * 1024;
      // The decision caches take minutes to fill, so the prediction counts what they hold by now.
      const predicted = liveHeapBytes(inputs, sizeReplica(inputs, 1).numTraces, tracesPerSec(inputs) * steadySeconds);
      const comparison = { predicted, measured: live };
      const sizes = [formatBytes(shape.spanBytes), shape.spanAttributes];
      const results = [...comparisonCells(comparison), formatBytes(resident), dropped, formatNumber(spansPerCpuSecond)];
      printRow(shape.spansPerSec, `${waitSeconds}s`, ...sizes, shape.spansPerTrace, ...results);
      comparisons.push(comparison);
    } finally {
      await collector.stop('SIGKILL');
    }
  }
  return comparisons;
}
