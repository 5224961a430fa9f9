#!/usr/bin/env node
/* eslint-disable @typescript-eslint/no-require-imports */
if (process.argv[2] === 'lint' && !process.env.OTELCFG_DEBUG) {
  // lint runs on every commit, so it has a bundle of its own that needs no ES module loader, and a code cache.
  // That bundle is minified, so its stack traces are of no use for debugging.
  require('./parts.js').runPart(`${__dirname}/../dist/lint`, './main.cjs');
} else {
  import('../dist/cli.js');
}
