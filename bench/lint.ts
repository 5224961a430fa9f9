// Times `otelcfg lint` beside its baselines. The commands of a comparison take turns, so that load hits them alike.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, loadavg, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { COMPONENTS_PER_PIPELINE, configOf } from './lint-configs.js';
import { COLLECTOR_MANIFEST, unrelatedManifest } from './lint-manifests.js';

const bin = fileURLToPath(new URL('../bin/otelcfg.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'otelcfg-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function write(name: string, text: string): string {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
  return name;
}

// Node cannot ask what a child has used, so this tells. It slows a run's start, and is left out of those that are timed.
const usageFile = join(folder, 'usage');
const probe = write(
  'probe.cjs',
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(usageFile)}, JSON.stringify(process.resourceUsage())));`,
);

interface Command {
  label: string;
  args: string[];
  env?: Record<string, string>;
  /** The most that it may take, as a multiple of the first command's time. */
  limit?: string;
}

/** Gives the milliseconds that it took. */
function runOnce({ label, args, env }: Command): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    env: { XDG_CACHE_HOME: join(folder, 'cache'), ...env },
    maxBuffer: 1 << 28,
  });
  const wall = performance.now() - start;
  if (status !== 0) throw new Error(`${label} exited with ${status}:\n${stderr}${stdout.subarray(0, 2000)}`);
  return wall;
}

function measure(command: Command) {
  const wall = runOnce(command);
  runOnce({ ...command, args: ['--require', `./${probe}`, ...command.args] });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(usageFile, 'utf8'));
  return { wall, cpu: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS / 1024 };
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

function compare(title: string, runs: number, commands: Command[]): void {
  const rounds = Array.from({ length: runs }, () => commands.map(measure));
  const medianOf = (index: number, key: string) => median(rounds.map((round) => round[index][key]));
  console.log(`\n${title} (median of ${runs})`);
  commands.forEach(({ label, limit }, index) => {
    const time = (key: string) =>
      `${medianOf(index, key).toFixed(0).padStart(6)} ms ${(medianOf(index, key) / medianOf(0, key)).toFixed(2).padStart(5)}×`;
    const memory = `${medianOf(index, 'memory').toFixed(0).padStart(4)} MB`;
    console.log(
      `  ${label.padEnd(34)} wall${time('wall')}   CPU${time('cpu')}  ${memory}${limit ? `   ${limit}` : ''}`,
    );
  });
}

const lint = (path: string) => [bin, 'lint', path];
const lineCount = (text: string) => text.split('\n').length - 1;

const MEASURES = {
  start() {
    const text = configOf({ pipelines: 6, languages: true });
    const args = lint(write('one.yaml', text));
    compare(`One config of ${lineCount(text)} lines, with OTTL and tail sampling`, 41, [
      { label: 'an empty Node script', args: [write('empty.js', '')] },
      { label: 'otelcfg lint', args, limit: 'at most 2.5×' },
      { label: '  with plain components only', args: lint(write('plain.yaml', configOf({ pipelines: 7 }))) },
      { label: '  with six warnings to print', args: lint(write('old.yaml', text.replaceAll('otlp_grpc', 'otlp'))) },
      { label: '  for an older release', args: [...args, '--collector-version', 'v0.160.0'] },
      { label: '  with a settings file', args: [...args, '--settings', write('settings.yaml', 'failOn: error\n')] },
      { label: '  without its code cache', args, env: { OTELCFG_NO_CACHE: '1' } },
    ]);
  },

  files() {
    const texts = Array.from({ length: 1000 }, (_, seed) => configOf({ pipelines: 3, languages: true, seed }));
    texts.forEach((text, index) => write(`many/${index}.yaml`, text));
    const parseOnly = `const fs = require('fs');
      const { parse } = require(${JSON.stringify(createRequire(import.meta.url).resolve('yaml'))});
      for (const name of fs.readdirSync('many')) parse(fs.readFileSync('many/' + name, 'utf8'));`;
    compare(`1,000 configs of ${lineCount(texts[0])} lines in one call`, 3, [
      { label: 'yaml, only parsing them', args: [write('parse.cjs', parseOnly)] },
      { label: 'otelcfg lint', args: lint('many'), limit: 'at most 2×, in 300 MB' },
    ]);
  },

  components() {
    const sized = (count: number) =>
      lint(write(`${count}.yaml`, configOf({ pipelines: Math.round(count / COMPONENTS_PER_PIPELINE) })));
    compare('One large config', 3, [
      { label: '1,000 components', args: sized(1000) },
      { label: '10,000 components', args: sized(10_000), limit: 'about 10× at most' },
    ]);
  },

  manifests() {
    write('crowded/collector.yaml', COLLECTOR_MANIFEST);
    for (let index = 0; index < 1000; index++) write(`crowded/${index}.yaml`, unrelatedManifest(index));
    compare('A Collector among other manifests', 5, [
      { label: 'alone', args: lint(write('alone/collector.yaml', COLLECTOR_MANIFEST)) },
      { label: 'with 1,000 others', args: lint('crowded'), limit: 'under 1 s more' },
    ]);
  },
};

const { positionals } = parseArgs({ allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) throw new Error(`there is no measure "${unknown}": choose from ${Object.keys(MEASURES).join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(MEASURES)) MEASURES[name]();
