import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { packagePath } from '../../src/package-path.js';
import { coverage } from '../catalog/coverage.js';
import { freshCatalog } from '../reference/catalog.js';
import { linkedNames, referenceRelease } from '../reference/index.js';
import { checkRefusedCases } from './cases.js';
import { compareCorpus, compareRecordedVerdicts, lintWholeCorpus } from './corpus.js';
import { compareMutants } from './mutants/run.js';
import { compareSweep } from './mutants/sweep.js';
import { compareStarts } from './mutants/trial.js';
import type { Tally } from './tally.js';

const USAGE = `usage: npm run conformance -- [--mutants N] [--seed S] [--sweep] [--only TYPE,...] [--configs FOLDER] [--out FOLDER]

  --mutants  how many (default 20000; 0 compares only the corpus and the cases)
  --seed     a whole number (default 1)
  --sweep    instead of mutants, try boundary and odd values on every setting
  --only     mutate only these, and leave the corpus out: otlp, exporter/kafka, telemetry, service
  --configs  more configs to start from
  --out      where an example of each kind of disagreement goes`;

const RECORDED_TARGET = { distribution: 'contrib', collectorVersion: 'v0.139.0' };
const MIN_FOUND = 0.99;
const MIN_AT_MUTATION = 0.95;

const { values: flags } = parseArgs({
  options: {
    mutants: { type: 'string', default: '20000' },
    seed: { type: 'string', default: '1' },
    sweep: { type: 'boolean' },
    only: { type: 'string' },
    configs: { type: 'string' },
    out: { type: 'string', default: join(tmpdir(), 'otelcfg-conformance', basename(packagePath(''))) },
    help: { type: 'boolean' },
  },
});
if (flags.help || !/^\d+$/.test(flags.mutants) || !/^\d+$/.test(flags.seed)) {
  console.error(USAGE);
  process.exit(flags.help ? 0 : 2);
}

const failures: string[] = [];

function report(tally: Tally, forbidden: readonly ('false alarm' | 'miss')[]): void {
  tally.report(flags.out);
  for (const outcome of [...forbidden, 'crash'] as const) {
    if (tally.count(outcome) > 0) failures.push(`${tally.id}: ${outcome} ${tally.count(outcome)}`);
  }
}

function reportList(title: string, wrong: readonly string[]): void {
  console.log([`\n${title}`, ...wrong.slice(0, 15)].join('\n  '));
  if (wrong.length > 0) failures.push(title);
}

function reportShare(label: string, part: number, whole: number, minimum: number): void {
  const share = whole === 0 ? 1 : part / whole;
  const line = `${label}: ${part} of ${whole}, ${(share * 100).toFixed(2)}% (at least ${minimum * 100}%)`;
  console.log(`  ${line}`);
  if (share < minimum) failures.push(line);
}

const catalog = freshCatalog({ collectorVersion: referenceRelease() });

if (flags.only === undefined) {
  report(await compareCorpus(catalog), ['false alarm', 'miss']);
  report(await compareRecordedVerdicts(freshCatalog(RECORDED_TARGET)), ['false alarm', 'miss']);
  const { files, crashes } = await lintWholeCorpus();
  reportList(`Corpus files linted without a crash: ${files - crashes.length} of ${files}`, crashes);
  const cases = await checkRefusedCases();
  reportList(
    `Cases of group A found at their line: ${cases.files - cases.missed.length} of ${cases.files}`,
    cases.missed,
  );
  const linked = coverage(catalog, (kind, id) => linkedNames(kind).includes(id)).open;
  const others = coverage(catalog).open.filter((name) => !linked.includes(name));
  console.log(`\nTypes still open: ${linked.length} in linked components, ${others.length} in the others`);
  if (linked.length > 0) console.log(`  ${linked.join(', ')}`);
}

if (Number(flags.mutants) > 0) {
  const starts = await compareStarts(catalog, { only: flags.only?.split(',') ?? [], configs: flags.configs });
  report(starts.tally, ['false alarm']);
  const seed = Number(flags.seed);
  const mutants = await (flags.sweep
    ? compareSweep(catalog, starts, seed)
    : compareMutants(catalog, starts, Number(flags.mutants), seed));
  report(mutants, ['false alarm']);
  const found = mutants.count('both refuse');
  reportShare('refusals found', found, found + mutants.count('miss'), MIN_FOUND);
  if (!flags.sweep)
    reportShare('of those, at the mutated setting', found - mutants.count('misplaced'), found, MIN_AT_MUTATION);
}

console.log(`\nAn example of each cause is in ${flags.out}`);
console.log(failures.length === 0 ? 'Conformance holds.' : ['Conformance fails:', ...failures].join('\n  '));
process.exitCode = failures.length === 0 ? 0 : 1;
