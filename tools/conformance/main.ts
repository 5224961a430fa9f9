import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { packagePath } from '../../src/package-path.js';
import { freshCatalog } from '../reference/catalog.js';
import { referenceRelease } from '../reference/index.js';
import { checkRefusedCases } from './cases.js';
import { compareCorpus, compareRecordedVerdicts, lintWholeCorpus } from './corpus.js';
import { compareMutants } from './mutants/run.js';
import { openTypes } from './open-types.js';
import type { Tally } from './tally.js';

const USAGE = `usage: npm run conformance -- [--mutants N] [--seed S] [--only TYPE,...] [--configs FOLDER] [--out FOLDER]

  --mutants  how many (default 20000; 0 compares only the corpus and the cases)
  --seed     a whole number (default 1)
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
  const { linked, others } = openTypes(catalog);
  console.log(`\nTypes still open: ${linked.length} in linked components, ${others.length} in the others`);
  if (linked.length > 0) console.log(`  ${linked.join(', ')}`);
}

if (Number(flags.mutants) > 0) {
  const options = {
    count: Number(flags.mutants),
    seed: Number(flags.seed),
    only: flags.only?.split(',') ?? [],
    configs: flags.configs,
  };
  const [starts, mutants] = await compareMutants(catalog, options);
  report(starts, ['false alarm']);
  report(mutants, ['false alarm']);
  const found = mutants.count('both refuse');
  reportShare('refusals found', found, found + mutants.count('miss'), MIN_FOUND);
  reportShare('of those, at the mutated setting', found - mutants.count('misplaced'), found, MIN_AT_MUTATION);
}

console.log(`\nAn example of each cause is in ${flags.out}`);
console.log(failures.length === 0 ? 'Conformance holds.' : ['Conformance fails:', ...failures].join('\n  '));
process.exitCode = failures.length === 0 ? 0 : 1;
