import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../helpers/cli.js';
import { isReadAlike } from '../../helpers/simple-yaml.js';

test('the simple reader takes most files of the corpus, and reads them as the yaml package does', () => {
  const corpus = join(projectRoot, '../shared/corpus');
  const names = readdirSync(corpus, { recursive: true, encoding: 'utf8' }).filter((name) => /\.ya?ml$/.test(name));
  const read = names.filter((name) => isReadAlike(readFileSync(join(corpus, name), 'utf8')));
  expect(read.length).toBeGreaterThan(names.length * 0.7);
});
