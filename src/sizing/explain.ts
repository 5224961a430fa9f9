import { redisSteps } from './explain-redis.js';
import { seconds, step, type Step } from './explain-step.js';
import { cpuLoad, tracesPerSec } from './inputs.js';
import * as memory from './memory.js';
import type { MemoryPlan, Plan } from './plan.js';
import { formatBytes as bytes, formatMemory, formatNumber as n, formatPercent as percent } from './units.js';

function memorySteps({ inputs, collectors, replica, limits, loadBalancers }: MemoryPlan): Step[] {
  const { HEAP, CACHE_FACTOR, GC_FACTOR, SPANS_PER_VCPU } = memory;
  const [more, traces, count] = [n(1 + inputs.headroom), n(tracesPerSec(inputs)), n(collectors.count)];
  const wait = `(${seconds(inputs.decisionWait)} + ${seconds(memory.DECISION_DELAY)})`;
  const [waiting, traceHeap] = [n(memory.waitingTraces(inputs)), bytes(memory.traceHeapBytes(inputs))];
  const spanHeap = bytes(memory.spanHeapBytes(inputs));
  const [loadHeap, room] = [bytes(memory.loadHeapBytes(inputs)), bytes(memory.heapRoomBytes(inputs))];
  const [limit, goLimit] = [`${n(limits.limitMib)} MiB`, `${n(limits.goMemLimitMib)} MiB`];
  const cpu = `${more} × ${n(cpuLoad(inputs))} ÷ ${n(SPANS_PER_VCPU)} ÷ ${inputs.collectorVcpus}`;
  const steps = [
    step('waiting traces', 'headroom × traces/s × (decision_wait + delay)', `${more} × ${traces} × ${wait}`, waiting),
    step(
      'heap of a span',
      'span + span size × rounding + attributes × value + slots for them × slot',
      `${HEAP.perSpan} B + ${bytes(inputs.spanBytes)} × ${HEAP.perSpanByte} + ${n(memory.attributesOf(inputs))} × ${HEAP.perAttribute} B + ${n(memory.slotsOf(inputs))} × ${HEAP.perSlot} B`,
      spanHeap,
    ),
    step(
      'heap of a trace',
      'trace + spans a trace × heap of a span',
      `${bytes(HEAP.perTrace)} + ${n(inputs.spansPerTrace)} × ${spanHeap}`,
      traceHeap,
    ),
    step(
      'heap of the load',
      'waiting traces × (heap of a trace + 2 caches × cache factor × decision)',
      `${waiting} × (${traceHeap} + 2 × ${CACHE_FACTOR} × ${bytes(HEAP.perDecision)})`,
      loadHeap,
    ),
    step(
      'limit_mib',
      'memory × share',
      `${formatMemory(inputs.collectorMemory)} × ${percent(memory.LIMIT_SHARE)}`,
      limit,
    ),
    step('soft limit', 'limit_mib × (1 − spike share)', `${limit} × (1 − ${percent(memory.SPIKE_SHARE)})`, goLimit),
    step(
      'room in a replica',
      'soft limit ÷ growth between collections − idle heap',
      `${goLimit} ÷ ${GC_FACTOR} − ${bytes(HEAP.idle)}`,
      room,
    ),
    step(
      'replicas',
      '⌈max(headroom × spans/s by CPU cost ÷ spans a vCPU ÷ vCPUs, heap of the load ÷ room)⌉',
      `⌈max(${cpu}, ${loadHeap} ÷ ${room})⌉`,
      count,
    ),
    step(
      'live heap',
      'idle heap + heap of the load ÷ replicas',
      `${bytes(HEAP.idle)} + ${loadHeap} ÷ ${count}`,
      bytes(replica.liveHeapBytes),
    ),
    step(
      'new traces/s',
      '⌈headroom × traces/s ÷ replicas⌉',
      `⌈${more} × ${traces} ÷ ${count}⌉`,
      n(replica.newTracesPerSec),
    ),
    step(
      'num_traces',
      'new traces/s × (decision_wait + delay)',
      `${n(replica.newTracesPerSec)} × ${wait}`,
      n(replica.numTraces),
    ),
    step(
      'each decision cache',
      'num_traces × cache factor',
      `${n(replica.numTraces)} × ${CACHE_FACTOR}`,
      n(replica.decisionCacheSize),
    ),
  ];
  const balancers = step(
    'load balancers',
    'max(fewest, ⌈replicas that CPU alone needs⌉)',
    `max(${memory.MIN_LOAD_BALANCERS}, ⌈${cpu}⌉)`,
    n(loadBalancers),
  );
  return loadBalancers > 0 ? [...steps, balancers] : steps;
}

export function explain(plan: Plan): Step[] {
  const { spansPerSec, spansPerTrace } = plan.inputs;
  const traces = step(
    'traces/s',
    'spans/s ÷ spans a trace',
    `${n(spansPerSec)} ÷ ${n(spansPerTrace)}`,
    n(tracesPerSec(plan.inputs)),
  );
  return [traces, ...(plan.mode === 'redis' ? redisSteps(plan) : memorySteps(plan))];
}
