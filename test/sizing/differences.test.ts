import { expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/index.js';
import { CurrentSampler } from '../../src/sizing/current.js';
import { editsFor, shortfalls } from '../../src/sizing/differences.js';
import { DEFAULT_INPUTS, type Inputs } from '../../src/sizing/inputs.js';
import { planFor } from '../../src/sizing/plan.js';
import { reportOf } from '../../src/sizing/report.js';
import { findingsOf, load } from '../helpers/lint.js';
import { GATEWAY } from './gateway.js';

function planOf(texts: string | string[], inputs: Partial<Inputs> = {}, options = {}) {
  const current = new CurrentSampler(load(texts, options).config!);
  return planFor({ ...DEFAULT_INPUTS, ...current.inputs(), spansPerSec: 50_000, ...inputs }, current, options);
}
const written = (...args: Parameters<typeof planOf>) => applyEdits(editsFor(planOf(...args)).edits)[0]?.text ?? '';
const tooSmall = (...args: Parameters<typeof planOf>) =>
  shortfalls(planOf(...args)).map(
    ({ line, path, value, needed }) => `${line} ${path.split('::').at(-1)} ${value} ${needed}`,
  );
const dataLoss = async (text: string) => (await findingsOf(text)).filter(({ category }) => category !== 'security');

const IN_MEMORY = `processors:
  memory_limiter: { check_interval: 1s, limit_mib: 512 }
  tail_sampling:
    decision_wait: 10s
    num_traces: 100 # few
    policies: [{ name: slow, type: latency, latency: { threshold_ms: 500 } }]
`;

it('names each setting that is too small, at its line', () => {
  expect(tooSmall(GATEWAY)).toEqual([
    '11 pool_size 20 50',
    '12 traces_ttl 1m30s 2m4s',
    '13 partitions 4 27',
    '6 ingestion_workers 6 27',
  ]);
});

it('writes a config that is large enough, passes lint, and needs no second change', async () => {
  const text = written(GATEWAY);
  expect(text).toContain(
    'pool_size: 50 # as it came\n      traces_ttl: 2m4s # short on purpose\n      partitions: 27\n',
  );
  expect(await dataLoss(text)).toEqual([]);
  expect(tooSmall(text)).toEqual([]);
  expect(editsFor(planOf(text)).edits).toEqual([]);
});

it('never shrinks what is large enough', () => {
  const roomy = GATEWAY.replace('partitions: 4', 'partitions: 60').replace('pool_size: 20', 'pool_size: 99');
  expect(written(roomy)).toMatch(/pool_size: 99 .*partitions: 60\n/s);
});

it('fits the workers to partitions that must stay', async () => {
  const text = written(GATEWAY, { spansPerSec: 500_000 }, { keepsPartitions: true });
  expect(text).toContain('partitions: 4\n      partition_workers: 4\n');
  expect(text).not.toContain('hashing_strategy');
  expect(await dataLoss(text)).toEqual([]);
});

it('mends the timeouts that lint would report', async () => {
  const patient = GATEWAY.replace('password: hunter2', 'read_timeout: 2s').replace(
    '90s',
    '5m\n      in_flight_timeout: 5s',
  );
  expect(written(patient)).toMatch(/in_flight_timeout: 30s.*ingestion_response_timeout: 13s/s);
  expect(await dataLoss(written(patient))).toEqual([]);
});

it('reads and writes both forms of data_compression', () => {
  const text = GATEWAY.replace('partitions: 4', 'data_compression: { format: lz4 }');
  expect(planOf(text).inputs.compression).toBe('lz4');
  expect(written(text, { compression: 'zstd' })).toContain('data_compression: { format: zstd }');
});

it('neither shows nor changes a value from a variable', () => {
  const plan = planOf(GATEWAY.replace('90s', '${env:TTL}'), {}, { env: { TTL: '77777s' } });
  expect(JSON.stringify(reportOf(plan, { explains: true }))).not.toMatch(/77,?777|21h36m/);
  expect(reportOf(plan).warnings.join()).toContain('traces_ttl comes from a variable');
  expect(applyEdits(editsFor(plan).edits)[0]!.text).toContain('${env:TTL}');
});

it('says what it cannot write', () => {
  const { skipped } = editsFor(planOf(GATEWAY.replace('90s', '${env:TTL:-90s}')));
  expect(skipped).toMatchObject([{ wanted: '2m4s', reason: expect.stringContaining('reference') }]);
});

it('changes each setting in the file that holds it', () => {
  const override = 'processors:\n  tail_sampling:\n    distributed_cache:\n      traces_ttl: 1m\n';
  const changes = applyEdits(editsFor(planOf([GATEWAY, override])).edits);
  expect(changes.find(({ file }) => file.text === override)?.text).toContain('traces_ttl: 2m4s');
  expect(changes.find(({ file }) => file.text === GATEWAY)?.text).toMatch(/pool_size: 50 .*traces_ttl: 90s/s);
});

it('sizes a sampler without Redis, and its memory_limiter', async () => {
  expect(tooSmall(IN_MEMORY).map((line) => line.split(' ').slice(0, 3).join(' '))).toEqual([
    '5 num_traces 100',
    '3 sampled_cache_size 0',
    '3 non_sampled_cache_size 0',
    '2 limit_mib 512',
  ]);
  expect(written(IN_MEMORY)).toContain('limit_mib: 6103, spike_limit_mib: 1221 }');
  expect(tooSmall(written(IN_MEMORY))).toEqual([]);
  expect(await dataLoss(written(IN_MEMORY))).toEqual([]);
});

it('keeps GOMEMLIMIT under a limiter that is large enough', () => {
  expect(reportOf(planOf(IN_MEMORY, { spansPerSec: 100 })).collectors.goMemLimitMib).toBe(409);
});

it('moves a sampler to Redis', async () => {
  const text = written(IN_MEMORY, { mode: 'redis' });
  expect(text).toContain('trace_window_expiration: 10s');
  expect(text).not.toContain('decision_wait');
  expect(await dataLoss(text)).toEqual([]);
});

it('needs to be told which of several samplers', () => {
  const { config } = load('processors:\n  tail_sampling/a:\n  tail_sampling/b:\n');
  expect(() => new CurrentSampler(config!)).toThrow('tail_sampling/a, tail_sampling/b');
  expect(new CurrentSampler(config!, 'tail_sampling/b').component.id).toBe('tail_sampling/b');
  expect(() => new CurrentSampler(load('processors:\n  batch:\n').config!)).toThrow('no tail_sampling');
});

it('takes the same defaults as lint does', () => {
  const bare = 'processors:\n  tail_sampling:\n    distributed_cache: { connection: { address: "redis://cache" } }\n';
  for (const plan of [planOf(bare), planOf('processors:\n  tail_sampling:\n')]) {
    for (const { path, byDefault } of plan.proposals)
      expect(plan.current!.setting(path).scalar(), path).toBe(byDefault);
  }
});
