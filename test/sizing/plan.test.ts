import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toYaml } from '../../src/edit/index.js';
import { HOUR, MINUTE, SECOND } from '../../src/go/duration.js';
import { explain } from '../../src/sizing/explain.js';
import { COMPRESSIONS, DEFAULT_INPUTS, MODES, type Inputs } from '../../src/sizing/inputs.js';
import { planFor } from '../../src/sizing/plan.js';
import { reportOf } from '../../src/sizing/report.js';
import { GB, GIB, MIB } from '../../src/sizing/units.js';
import type { Json } from '../../src/source/types.js';
import { findingsOf } from '../helpers/lint.js';

const plan = (inputs: Partial<Inputs> = {}) => planFor({ ...DEFAULT_INPUTS, spansPerSec: 10_000, ...inputs });
const report = (inputs?: Partial<Inputs>) => reportOf(plan(inputs));
const redis = (inputs?: Partial<Inputs>) => report(inputs).redis!;
const sampler = (settings: object) => ({ processors: { tail_sampling: settings } });

describe("the vendor's figures for 10,000 spans a second", () => {
  it.each<[string, Partial<Inputs>, number]>([
    ['networkMbps', {}, 144],
    ['networkMbps', { compression: 'lz4' }, 108],
    ['networkMbps', { compression: 'snappy' }, 108],
    ['traceDataBytes', {}, 2.7e9],
    ['traceDataBytes', { tracesTtl: HOUR }, 32.4e9],
    ['traceDataBytes', { tracesTtl: HOUR, compression: 'lz4' }, 24.3e9],
    ['overheadBytes', { tracesTtl: HOUR }, 40.5e9 - 32.4e9],
    ['overheadBytes', { tracesTtl: HOUR, compression: 'lz4' }, 30.375e9 - 24.3e9],
    ['decisionCacheBytes', {}, 45e6],
    ['decisionCacheBytes', { cacheTtl: 2 * HOUR }, 180e6],
    ['batchBytes', { maxTracesPerBatch: 500 }, 9e6],
  ])('%s with %j', (field, inputs, value) => {
    expect(redis(inputs)).toHaveProperty(field, value);
  });

  it.each([
    [0, 2, 3],
    [0.25, 3, 4],
  ])('three nodes, with a headroom of %d', (headroom, plain, compressed) => {
    expect(redis({ headroom, tracesTtl: HOUR })).toMatchObject({ nodes: 3, vcpusPerNode: plain });
    expect(redis({ headroom, tracesTtl: HOUR, compression: 'lz4' })).toMatchObject({
      nodes: 3,
      vcpusPerNode: compressed,
    });
  });
});

it.each([0, 0.25])("gives the vendor's deployment for 1M spans a minute, with a headroom of %d", (headroom) => {
  for (const spansPerSec of [16_000, 1e6 / 60, 16_667, 17_000])
    expect(report({ spansPerSec, headroom })).toMatchObject({
      collectors: { count: 3, vcpus: 4, memoryBytes: 8 * GB },
      redis: { nodes: 3, vcpusPerNode: 4, memoryBytesPerNode: 25 * GIB },
    });
});

it('says which resource sets the node count', () => {
  expect(redis()).toMatchObject({ limitedBy: 'minimum', tightest: 'cpu' });
  expect(redis({ spansPerSec: 100_000 })).toMatchObject({ limitedBy: 'cpu', nodes: 18 });
  expect(redis({ redisNetwork: 20 })).toMatchObject({ limitedBy: 'network', nodes: 9 });
  expect(redis({ redisMemory: GIB })).toMatchObject({ limitedBy: 'memory', nodes: 6 });
});

it('raises TTLs that would lose data, pays for it, and says so', () => {
  const { config, warnings, redis: raised } = report({ tracesTtl: MINUTE, cacheTtl: MINUTE });
  expect(config).toMatchObject(sampler({ distributed_cache: { traces_ttl: '2m4s', cache_ttl: '12m24s' } }));
  expect(warnings.join()).toContain('traces_ttl from 1m to 2m4s and cache_ttl from 1m to 12m24s');
  expect(raised!.memoryBytes).toBe(redis({ tracesTtl: 124 * SECOND, cacheTtl: 744 * SECOND }).memoryBytes);
});

it('has enough partitions to evaluate every trace, and hashes many consistently', () => {
  const { config } = report({ spansPerTrace: 1, maxTracesPerBatch: 100 });
  expect(config).toMatchObject(sampler({ distributed_cache: { partitions: 125, hashing_strategy: 'consistent' } }));
});

it('states what it assumes of zstd, and where it knows too little', () => {
  expect(report({ compression: 'zstd' }).assumptions.join()).toContain('no figure for zstd');
  expect(report().warnings).toEqual([]);
  expect(report({ spansPerSec: 5e6 }).warnings.join()).toContain('far outside');
});

describe('in memory', () => {
  it('needs no load balancer for one replica', () => {
    expect(report({ mode: 'memory' })).toMatchObject({
      collectors: { count: 1, goMemLimitMib: 4882 },
      loadBalancers: { count: 0 },
      config: sampler({ num_traces: 20_000, expected_new_traces_per_sec: 625 }),
    });
  });

  it('routes by trace id to several', () => {
    const { collectors, loadBalancers } = report({ mode: 'memory', spansPerSec: 100_000 });
    expect(collectors).toMatchObject({ count: 6, limitedBy: 'memory' });
    expect(loadBalancers).toMatchObject({
      count: 4,
      config: { exporters: { load_balancing: { routing_key: 'traceID' } } },
    });
  });
});

const magnitude = (least: number, most: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => Math.round(least * (most / least) ** (step / 1000)));
const anyInputs: fc.Arbitrary<Inputs> = fc.record({
  mode: fc.constantFrom(...MODES),
  spansPerSec: magnitude(1, 1e8),
  spanBytes: magnitude(50, 50_000),
  spansPerTrace: magnitude(1, 1000),
  headroom: fc.constantFrom(0, 0.25, 1),
  decisionWait: magnitude(1, 600).map((seconds) => seconds * SECOND),
  collectorVcpus: magnitude(1, 64),
  collectorMemory: magnitude(512, 65_536).map((mib) => mib * MIB),
  tracesTtl: magnitude(1, 86_400).map((seconds) => seconds * SECOND),
  cacheTtl: magnitude(1, 86_400).map((seconds) => seconds * SECOND),
  compression: fc.constantFrom(...COMPRESSIONS),
  maxTracesPerBatch: magnitude(1, 100_000),
  redisVcpus: magnitude(1, 64),
  redisMemory: magnitude(1, 500).map((gib) => gib * GIB),
  redisNetwork: magnitude(10, 100_000),
});

describe('for any load', () => {
  it('never gives less hardware for more', () => {
    const hardware = (inputs: Inputs) => {
      const { redis, collectors, loadBalancers } = report(inputs);
      return [redis?.nodes, redis?.vcpusPerNode, redis?.memoryBytes, collectors.count, loadBalancers?.count];
    };
    const more = fc.constantFrom(
      'spansPerSec',
      'spanBytes',
      'tracesTtl',
      'cacheTtl',
      'decisionWait',
      'headroom' as const,
    );
    const property = fc.property(anyInputs, more, fc.constantFrom(1.001, 1.3, 10), (inputs, key, factor) => {
      const before = hardware(inputs);
      hardware({ ...inputs, [key]: inputs[key] * factor }).forEach((amount, index) => {
        expect(amount ?? 0).toBeGreaterThanOrEqual(before[index] ?? 0);
      });
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });

  it('keeps within what each machine has', () => {
    const property = fc.property(anyInputs, (inputs) => {
      const { redis, collectors } = report(inputs);
      const [used, room] = redis
        ? [redis.perNode.memoryBytes, redis.maxmemoryBytes]
        : [collectors.peakHeapBytes!, collectors.goMemLimitMib! * MIB];
      expect(used).toBeLessThanOrEqual(room + 2);
      if (redis) expect(redis.perNode.vcpus).toBeLessThanOrEqual(redis.vcpusPerNode);
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });

  it('suggests blocks in which lint finds nothing', async () => {
    const whole = (block: Json) => {
      const { processors = {}, exporters = { nop: null } } = block as Record<string, Record<string, Json>>;
      const traces = { receivers: ['nop'], processors: Object.keys(processors), exporters: Object.keys(exporters) };
      return toYaml({ receivers: { nop: null }, processors, exporters, service: { pipelines: { traces } } });
    };
    const property = fc.asyncProperty(anyInputs, async (inputs) => {
      const { config, loadBalancers } = report(inputs);
      expect(await findingsOf(whole(config))).toEqual([]);
      if (loadBalancers?.config) expect(await findingsOf(whole(loadBalancers.config))).toEqual([]);
    });
    await fc.assert(property, { seed: 6, numRuns: 100 });
  });
});

/** The value of a line of `--explain`, worked out as a reader would. */
function calculate(line: string): number {
  const units = { s: 1, B: 1, kB: 1e3, MB: 1e6, GB, TB: 1e12, MiB: MIB, GiB: GIB, Mbps: 1e6, Gbps: 1e9 };
  const code = line
    .replace(/^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/, (_, h = 0, m = 0, s = 0) => `${h * 3600 + m * 60 + +s}`)
    .replace(/(?<=\d),(?=\d)/g, '')
    .replace(/([\d.]+) (\w+)/g, (_, number, unit: keyof typeof units) => `(${number * units[unit]})`)
    .replace(/[×÷−⌈⌉%]/g, (sign) => ({ '×': '*', '÷': '/', '−': '-', '⌈': 'ceil(', '⌉': ')', '%': '/100' })[sign]!);
  return new Function('max', 'min', 'ceil', `return ${code}`)(Math.max, Math.min, Math.ceil);
}

it.each<Partial<Inputs>>([
  {},
  { spansPerSec: 77_000, compression: 'zstd', tracesTtl: HOUR, spanBytes: 1400 },
  { mode: 'memory' },
  { mode: 'memory', spansPerSec: 210_000, spansPerTrace: 7 },
])('explains %j with sums that come out', (inputs) => {
  for (const { name, numbers, result } of explain(plan(inputs))) {
    expect(Math.abs(calculate(numbers) / calculate(result) - 1), `${name}: ${numbers} = ${result}`).toBeLessThan(0.01);
  }
});
