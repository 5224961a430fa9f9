// How fast simulate and tune are, and how near tune comes to exhaustive search. Arguments: speed, quality (default: both).
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { traceFiles } from '../src/sampling/traces/files.js';
import { findTarget, gatherCandidates, sectionOf } from '../src/sampling/tuning/candidates.js';
import { proposePolicies } from '../src/sampling/tuning/propose.js';
import { TUNING_DEFAULTS } from '../src/sampling/tuning/reward.js';
import { search } from '../src/sampling/tuning/search.js';
import { DEFAULT_HOLDOUT, prepareArena } from '../src/sampling/tuning/tune.js';
import { bestByExhaustion } from './sampling-exhaustive.js';
import { shopTraffic } from './sampling-traces.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const sample = (name: string) => join(root, 'examples/sampling', name);
const folder = mkdtempSync(join(tmpdir(), 'otelcfg-bench-'));
const REPORT_USAGE = `process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

function record(spans: number): string {
  const path = join(folder, `${spans}.jsonl`);
  const file = openSync(path, 'w');
  let written = 0;
  for (const batch of shopTraffic({ traces: Math.ceil(spans / 4), perSecond: 200 })) {
    writeSync(file, `${JSON.stringify(batch)}\n`);
    if ((written += batch.resourceSpans[0]?.scopeSpans[0]?.spans?.length ?? 0) >= spans) break;
  }
  closeSync(file);
  return path;
}

function time(title: string, args: string[]) {
  const preload = join(folder, 'usage.cjs');
  writeFileSync(preload, REPORT_USAGE);
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['-r', preload, join(root, 'bin/otelcfg.js'), ...args], {
    encoding: 'utf8',
  });
  const wall = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(stderr);
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split('\n').at(-1) ?? '');
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  console.log(
    `${title.padEnd(44)} ${wall.toFixed(1)} s, CPU ${cpu.toFixed(1)} s, ${Math.round(usage.maxRSS / 1024)} MiB`,
  );
  return { wall, cpu };
}

async function speed() {
  const [small, large] = [record(100_000), record(1_000_000)];
  const policies = await proposePolicies(traceFiles([small]), () => true, TUNING_DEFAULTS);
  writeFileSync(join(folder, 'policies.json'), JSON.stringify(policies));
  const config = sample('gateway.yaml');
  const tenth = time('simulate, 100,000 spans', ['simulate', config, '--traces', small]);
  const whole = time(`simulate, 1,000,000 spans (${Math.round(statSync(large).size / 1e6)} MB)`, [
    'simulate',
    config,
    '--traces',
    large,
  ]);
  const tuned = time(`tune ${policies.length} policies on them`, [
    'tune',
    config,
    '--policies',
    join(folder, 'policies.json'),
    '--traces',
    large,
  ]);
  console.log(
    `Ten times the spans: ${(whole.wall / tenth.wall).toFixed(1)} times as long (CPU ${(whole.cpu / tenth.cpu).toFixed(1)}).`,
  );
  console.log(`Tuning adds ${(tuned.wall - whole.wall).toFixed(1)} s (CPU ${(tuned.cpu - whole.cpu).toFixed(1)} s).`);
}

async function quality() {
  const source = traceFiles([record(50_000)]);
  const proposed = await proposePolicies(source, () => true, TUNING_DEFAULTS);
  const sets = {
    "the sample's policies": JSON.parse(readFileSync(sample('tail_sampling_policies.json'), 'utf8')),
    'the first 12 proposed': proposed.slice(0, 12),
    'the last 12 proposed': proposed.slice(-12),
  };
  console.log('Seeds of 10 that reach 99% of the best reward of all 4,095 sets:');
  for (const [name, policies] of Object.entries(sets)) {
    for (const budget of [0.05, 0.1, 0.2]) {
      const options = { ...TUNING_DEFAULTS, budget, holdout: DEFAULT_HOLDOUT };
      const target = findTarget(undefined);
      const candidates = gatherCandidates(target, { policies: sectionOf(policies).items() });
      const { score } = await prepareArena(target, candidates, source, options);
      const best = bestByExhaustion(candidates.length, score, budget);
      const runs = Array.from({ length: 10 }, (_, index) =>
        search(
          candidates.map(() => false),
          score,
          { ...options, seed: index + 1 },
        ),
      );
      const near = (key: 'learnt' | 'best') =>
        runs.filter((run) => run[key].reward >= best - 0.01 * Math.abs(best)).length;
      console.log(
        `  ${name}, budget ${budget * 100}%: ${near('learnt')} by REINFORCE, ${near('best')} after refining (best ${best.toFixed(3)})`,
      );
    }
  }
}

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const [name, part] of Object.entries({ speed, quality })) {
    if (process.argv.length === 2 || process.argv.includes(name)) await part();
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
