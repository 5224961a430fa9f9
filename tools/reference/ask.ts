import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { startAll, validateAll } from './batch.js';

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
for (const [index, { verdict, stage, error }] of verdicts.entries()) {
  console.log(`${configs[index]?.name}: ${verdict}${stage ? ` (${stage})` : ''}`);
  if (error)
    console.log(
      `  ${error
        .replace(/\s+/g, ' ')
        .replace(/\(valid values: .*?\)/g, '')
        .slice(0, 600)}`,
    );
}
