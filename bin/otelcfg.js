#!/usr/bin/env node
// lint runs on every commit, so it has a bundle of its own that needs no ES module loader, and a code cache.
// eslint-disable-next-line @typescript-eslint/no-require-imports
if (process.argv[2] === 'lint') require('./code-cache.js').runCached(`${__dirname}/../dist/lint.cjs`);
else import('../dist/cli.js');
