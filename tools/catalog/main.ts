import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import { createCatalog } from '../../src/catalog/catalog.js';
import { formatRelease, releaseOf } from '../../src/catalog/release.js';
import { causeOf } from '../../src/errors.js';
import { checkOverlays } from './check-overlays.js';
import { compose, readSources, storeOf } from './compose.js';
import { coverage } from './coverage.js';
import { driftOf, writeFolder } from './folder.js';
import { formatJson, generatedFiles, readGenerated, type Reflected } from './generated.js';
import { learnHistory } from './history/index.js';
import { linkedRelease, linkRelease, reflect } from './reflect.js';

const schemas = fileURLToPath(new URL('../../schemas', import.meta.url));
const folderOf = (release: string): string => join(schemas, 'generated', formatRelease(releaseOf(release)));

function fullRelease(text: string): string {
  if (!/^v\d+\.\d+\.\d+$/.test(text)) throw new InvalidArgumentError('Write it as v0.166.0.');
  return text;
}

function file(release: string, reading: Reflected): void {
  console.log(`${release}: ${writeFolder(folderOf(release), generatedFiles(reading)).length} files changed`);
  fail(overlayProblems());
}

function overlayProblems(): string[] {
  const sources = readSources(schemas);
  return checkOverlays(sources.overlays, compose(sources));
}

function fail(problems: string[]): void {
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
}

const program = new Command('npm run catalog --')
  .description('Regenerates schemas/generated for the release of tools/manifest.yaml.')
  .option('--check', 'write nothing, and fail if schemas/generated has drifted')
  .addOption(
    new Option('--add <release>', 'move tools/ to this release first').argParser(fullRelease).conflicts('check'),
  )
  .action(({ check, add }: { check?: boolean; add?: string }) => {
    if (add) linkRelease(add);
    const release = linkedRelease();
    if (!check) return file(release, reflect());
    const drift = driftOf(folderOf(release), generatedFiles(reflect()));
    fail([...drift.map((path) => `${release}/${path} has drifted: run npm run catalog`), ...overlayProblems()]);
    if (!process.exitCode) console.log(`${release}: no drift`);
  });

program
  .command('import')
  .description('File what the generator printed when it was built beside other factories.')
  .argument('<release>', 'their release', fullRelease)
  .argument('<file>', "the generator's output")
  .action((release: string, path: string) => file(release, JSON.parse(readFileSync(path, 'utf8'))));

program
  .command('history')
  .description('Rewrite schemas/history from clones of three repositories.')
  .requiredOption('--releases <folder>', 'open-telemetry/opentelemetry-collector-releases, with its tags')
  .requiredOption('--core <folder>', 'open-telemetry/opentelemetry-collector, with its tags')
  .requiredOption('--names <folder>', 'minuk-dev/otelcol-config-schemas, checked out')
  .action((sources) => {
    const parts = Object.entries(learnHistory(sources, readGenerated(schemas)));
    const files = new Map(parts.map(([name, part]) => [`${name}.json`, formatJson(part)]));
    console.log(`history: ${writeFolder(join(schemas, 'history'), files).length} files changed`);
  });

program
  .command('todo')
  .description('List what overlays have yet to describe, and their mistakes.')
  .argument('[release]', 'the target', 'latest')
  .action((collectorVersion: string) => {
    const catalog = createCatalog(storeOf(compose(readSources(schemas))), { collectorVersion });
    for (const [what, names] of Object.entries(coverage(catalog)))
      console.log(`${what} (${names.length}): ${names.join(' ')}\n`);
    fail(overlayProblems());
  });

try {
  program.parse();
} catch (error) {
  console.error(causeOf(error));
  process.exitCode = 2;
}
