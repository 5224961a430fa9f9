import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadConfig } from '../../src/config/load.js';
import { checkConfig } from '../../src/lint/check-config.js';
import { sourceFromText } from '../../src/source/file.js';
import { startAll, validateAll } from './batch.js';
import { referenceRelease } from './binary.js';
import { freshCatalog } from './catalog.js';

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    start: { type: 'boolean' },
    env: { type: 'string', multiple: true, default: [] },
    set: { type: 'string', multiple: true, default: [] },
    'feature-gates': { type: 'string' },
  },
});
if (files.length === 0) {
  console.error('usage: tsx tools/reference/ask.ts [--start] [--env K=V] [--set k=v] [--feature-gates a,-b] FILE...');
  console.error('A file may hold several configs, split by lines of "---". "-" is stdin.');
  process.exit(2);
}

const env = Object.fromEntries(flags.env.map((pair) => pair.split(/=(.*)/s, 2)));
const featureGates = flags['feature-gates']?.split(',');
const configs = files.flatMap((file) =>
  readFileSync(file === '-' ? 0 : file, 'utf8')
    .split(/^---\n/m)
    .filter((text) => text.trim() !== '')
    .map((text, index, all) => ({ name: all.length > 1 ? `${file} #${index + 1}` : file, text })),
);
const verdicts = await (flags.start ? startAll : validateAll)(
  configs.map(({ text }) => ({ configs: [text], env, sets: flags.set, featureGates })),
);
const catalog = freshCatalog({ collectorVersion: referenceRelease(), featureGates });

for (const [index, { name, text }] of configs.entries()) {
  const { verdict, stage, error = '' } = verdicts[index] ?? {};
  const cause = error.replace(/\s+/g, ' ').replace(/^failed to get config: .*?error\(s\): |\(valid values: .*?\)/g, '');
  console.log(`${name}\n  collector: ${verdict}${stage ? ` (${stage})` : ''} ${cause.slice(0, 500)}`);

  const loaded = loadConfig({ files: [sourceFromText(text, name)], set: flags.set, env, catalog, mustBeWhole: true });
  const { diagnostics } = await checkConfig(loaded);
  if (diagnostics.length === 0) console.log('  otelcfg:   no findings');
  for (const { line, category, rule, message } of diagnostics.map(({ finding }) => finding)) {
    console.log(`  otelcfg:   line ${line}, ${category} [${rule}] ${message}`);
  }
}
