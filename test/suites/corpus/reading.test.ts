import { Chalk } from 'chalk';
import { XMLValidator } from 'fast-xml-parser';
import { expect, onTestFinished, test } from 'vitest';
import { loadCatalog } from '../../../src/catalog/index.js';
import { secretSpans } from '../../../src/config/masking.js';
import { diffConfigs } from '../../../src/inspect/diff/index.js';
import { diffText } from '../../../src/inspect/diff/text.js';
import { topologyOf } from '../../../src/inspect/graph/model.js';
import { svgGraph } from '../../../src/inspect/graph/svg.js';
import { terminalGraph } from '../../../src/inspect/graph/terminal.js';
import { printConfig } from '../../../src/inspect/print/index.js';
import { editorSchema } from '../../../src/inspect/schema/index.js';
import { toJson } from '../../../src/source/nodes.js';
import { plainConfigs } from '../../../tools/conformance/shared.js';
import { startLanguageServer } from '../../helpers/language-server.js';
import { load, refusalsOf } from '../../helpers/lint.js';

const catalog = loadCatalog({});
const plain = new Chalk({ level: 0 });
const corpus = plainConfigs().flatMap((file) => {
  const { config } = load(file.text, { catalog });
  return config ? [{ ...file, config }] : [];
});

test('what print gives loads as the same config, and its defaults change nothing', () => {
  const unmasked = corpus.filter(({ config }) => printConfig(config).masked === 0);
  console.log(`${unmasked.length} of ${corpus.length} configs have nothing to mask`);
  expect(unmasked.length).toBeGreaterThan(200);
  for (const { name, config } of unmasked) {
    const again = load(printConfig(config).yaml, { catalog }).config!;
    expect.soft(toJson(again.root.node!), name).toEqual(toJson(config.root.node!));
    const spelt = load(printConfig(config, { defaults: true }).yaml, { catalog }).config!;
    expect.soft(diffConfigs(config, spelt), name).toEqual({ version: 1, changes: [], warnings: [], idle: [] });
  }
});

test('any two configs can be compared, and neither print nor diff shows a secret', () => {
  let secrets = 0;
  corpus.forEach(({ name, config, text }, index) => {
    const other = corpus.at(index - 1)!;
    const shown = printConfig(config).yaml + diffText(diffConfigs(other.config, config), plain);
    for (const { start, end } of secretSpans(config.root)) {
      const secret = text.slice(start, end).replace(/^["']|["']$/g, '');
      const isOnlyThere = secret.length > 5 && !secret.includes('${') && (text + other.text).split(secret).length === 2;
      if (isOnlyThere && ++secrets) expect.soft(shown.includes(secret), `${name}: ${secret}`).toBe(false);
    }
  });
  expect(secrets).toBeGreaterThan(10);
});

test('every config is drawn within 80 columns, with all its names, and as well-formed SVG', () => {
  for (const { name, config } of corpus) {
    const topology = topologyOf(config);
    const picture = terminalGraph(topology, 80, plain);
    expect
      .soft(
        picture.split('\n').filter((line) => line.length > 80),
        name,
      )
      .toEqual([]);
    expect.soft(config.running.filter(({ id }) => !config.isFragment && !picture.includes(id)).length, name).toBe(0);
    expect.soft(XMLValidator.validate(svgGraph(topology)), name).toBe(true);
  }
});

test.each([
  ['the newest release', {}],
  ['contrib v0.139.0', { distribution: 'contrib', collectorVersion: 'v0.139.0' }],
])('with the schema of %s, an editor marks no valid config, and many that are refused', async (title, target) => {
  const chosen = loadCatalog(target);
  const editor = await startLanguageServer(editorSchema(chosen));
  onTestFinished(() => editor.stop());
  const results = await Promise.all(
    corpus.map(async ({ name, text, recorded }) => ({
      name,
      isValid: 'distribution' in target ? recorded === 'valid' : (await refusalsOf(text, { catalog })).length === 0,
      // The editor's own remark, which no schema has a say in.
      marks: (await editor.diagnose(text)).filter(({ message }) => !message.startsWith('Unused anchor')),
    })),
  );
  const valid = results.filter(({ isValid }) => isValid);
  const marked = results.filter(({ marks }) => marks.length > 0);
  console.log(`${title}: ${valid.length} valid; ${marked.length} of the other ${results.length - valid.length} marked`);
  expect(valid.filter(({ marks }) => marks.length > 0)).toEqual([]);
  expect(valid.length).toBeGreaterThan(70);
  expect(marked.length).toBeGreaterThan(10);
});
