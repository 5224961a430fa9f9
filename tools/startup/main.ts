// Compares the `startup` findings with what the reference Collector does when it is really started.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadCatalog } from '../../src/catalog/index.js';
import { Tally } from '../conformance/tally.js';
import { compareStarts } from './compare.js';
import { basesOf, corpusSamples, mutantsOf, sampleOf } from './samples.js';

const { values } = parseArgs({
  options: {
    mutants: { type: 'string', default: '3000' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    out: { type: 'string', default: join(tmpdir(), 'otelcfg-startup') },
  },
});
const only = values.only.split(',').filter((name) => name !== '');
const catalog = loadCatalog();
const corpus = new Tally('corpus', 'Valid corpus configs, started');
const starts = new Tally('starts', 'Valid starting points, started');
const mutants = new Tally('mutants', `Valid mutants, started, seed ${values.seed}`);

if (only.length === 0) await compareStarts(corpusSamples(), catalog, corpus);
corpus.report(values.out);
// When the Kafka receiver fails to start, the Collector hangs, which costs half a minute each time.
const bases = basesOf(catalog, only).filter(({ subject }) => only.length > 0 || subject !== 'receiver/kafka');
const samples = bases.map((base, index) => ({ ...sampleOf(base), name: `${base.origin} #${index}` }));
const started = await compareStarts(samples, catalog, starts);
starts.report(values.out);
const comeUp = new Set(started.filter(({ judgement }) => judgement.outcome === 'both accept').map(({ name }) => name));
const sound = bases.filter((_, index) => comeUp.has(samples[index]?.name ?? ''));
await compareStarts(mutantsOf(sound, Number(values.mutants), Number(values.seed)), catalog, mutants);
mutants.report(values.out);

const tallies = [corpus, starts, mutants];
console.log(`\nAn example of each cause is in ${values.out}.`);
process.exitCode = tallies.some((tally) => tally.count('false alarm') + tally.count('crash') > 0) ? 1 : 0;
