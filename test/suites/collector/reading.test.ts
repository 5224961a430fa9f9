import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { loadCatalog } from '../../../src/catalog/index.js';
import { diffConfigs } from '../../../src/inspect/diff/index.js';
import { printConfig } from '../../../src/inspect/print/index.js';
import { startingPoints } from '../../../tools/conformance/mutants/bases.js';
import { plainConfigs } from '../../../tools/conformance/shared.js';
import { plausibleEnv } from '../../../tools/conformance/variables.js';
import { startCollector, validateAll } from '../../../tools/reference/index.js';
import { folderWith } from '../../helpers/cli.js';
import { load } from '../../helpers/lint.js';

const catalog = loadCatalog({});

/** Each linked component alone, in the settings that conformance starts from, without the repeats for each signal. */
function components() {
  const bases = startingPoints(catalog);
  const once = new Map(bases.map(({ focus, tree }) => [focus.join('::'), JSON.stringify(tree)]));
  return [...once].map(([name, text]) => ({ name, text }));
}

test.each([
  ['the corpus', plainConfigs],
  ['each component', components],
])('the Collector accepts what print --defaults makes of %s', async (title, source) => {
  const configs = source().map(({ name, text }) => ({ name, text, env: plausibleEnv(text) }));
  const verdicts = await validateAll(configs.map(({ text, env }) => ({ configs: [text], env })));
  const accepted = configs.filter((_, index) => verdicts[index]?.verdict === 'accepted');
  const printed = accepted.map(({ text, env }) => ({
    configs: [printConfig(load(text, { catalog }).config!, { defaults: true }).yaml],
    env,
  }));
  const refused = (await validateAll(printed)).flatMap(({ verdict, error }, index) =>
    verdict === 'accepted' ? [] : [`${accepted[index]?.name}: ${error}`],
  );
  console.log(`${title}: ${accepted.length} configs are accepted`);
  expect(refused).toEqual([]);
  expect(accepted.length).toBeGreaterThan(150);
});

test("a type's other name gets another persistent queue, as diff warns", async () => {
  const directory = folderWith();
  const configWith = (id: string) => `
extensions: {file_storage: {directory: ${JSON.stringify(directory)}}}
receivers: {nop: }
exporters: {${id}: {endpoint: '127.0.0.1:1', sending_queue: {storage: file_storage}}}
service:
  extensions: [file_storage]
  pipelines: {logs: {receivers: [nop], exporters: [${id}]}}`;
  for (const id of ['otlp', 'otlp_grpc']) {
    const collector = await startCollector(configWith(id));
    onTestFinished(() => collector.stop());
    expect(collector.ready, collector.error).toBe(true);
    await collector.stop();
  }
  expect(readdirSync(directory).sort()).toEqual(['exporter_otlp__logs', 'exporter_otlp_grpc__logs']);
  const { warnings } = diffConfigs(load(configWith('otlp')).config!, load(configWith('otlp_grpc')).config!);
  expect(warnings.map(({ id }) => id)).toEqual(['stranded-state']);
});
