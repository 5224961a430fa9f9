import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { lint } from '../../../src/index.js';
import { plainConfigs } from '../../../tools/conformance/shared.js';
import { plausibleEnv } from '../../../tools/conformance/variables.js';
import { validateAll } from '../../../tools/reference/index.js';
import { fixed, migrated } from '../../helpers/fixing.js';
import { load } from '../../helpers/lint.js';

/** A refusal that the catalog dates. */
const DATED = / was removed | no longer /;
/** Removals that are older than the catalog's history, or are not of a name. Each was read off the corpus's findings. */
const UNDATED = [
  /no setting "(ballast_size_mib|max_connections|insecure_skip_verify)"/,
  /^transform\S* has no setting "(logs|metrics|traces)"/,
  /^convert_(gauge_to_sum|sum_to_gauge) cannot be used in the datapoint context/,
  /^a variable's name has only/,
  /needs aggregation_type/,
];
const isUpstreamsDoing = ({ message }) => [DATED, ...UNDATED].some((pattern) => pattern.test(message));

const configs = plainConfigs();

/** file_storage is refused unless its folders exist, which is up to the machine and not to the file. */
function foldersThatExist(text: string): string[] {
  const storages = load(text).config?.components.filter((component) => component.is('extension', 'file_storage')) ?? [];
  return storages.flatMap(({ id }) =>
    ['directory', 'compaction.directory'].map((key) => `extensions.${id}.${key}=${tmpdir()}`),
  );
}

/** Valid with no variable set, or with plausible ones. */
async function verdictsOf(texts: string[]) {
  const ask = (envOf) =>
    validateAll(
      texts.map((text, index) => ({
        configs: [text],
        env: envOf(text),
        sets: foldersThatExist(text),
        cwd: dirname(configs[index].file),
      })),
    );
  const [bare, full] = [await ask(() => ({})), await ask(plausibleEnv)];
  return full.map((verdict, index) => ({
    ...verdict,
    isValid: [verdict, bare[index]].some((each) => each.verdict === 'accepted'),
  }));
}

let rows;
beforeAll(async () => {
  const results = [];
  for (const { name, text } of configs) {
    const { findings } = await lint({ config: [{ path: name, content: text }], allowEmpty: true });
    const refusals = findings.filter(({ category }) => category === 'invalid');
    results.push({ name, old: text, refusals, text: (await migrated(text)).text });
  }
  const [before, after] = [
    await verdictsOf(configs.map(({ text }) => text)),
    await verdictsOf(results.map(({ text }) => text)),
  ];
  rows = results.map((result, index) => ({ ...result, before: before[index], after: after[index] }));
}, 240_000);

test('migrate makes 90% of the configs valid that are refused only for what upstream took away', () => {
  const outdated = rows.filter(
    ({ before, refusals }) => !before.isValid && refusals.length > 0 && refusals.every(isUpstreamsDoing),
  );
  const failed = outdated.filter(({ after }) => !after.isValid);
  console.log(`${outdated.length - failed.length} of ${outdated.length} are valid once migrated`);
  for (const { name, after } of failed) console.log(`${name}: ${after.error.slice(0, 300)}`);
  expect(outdated.length).toBeGreaterThan(20);
  expect(failed.length / outdated.length).toBeLessThanOrEqual(0.1);
});

test('migrate turns no valid config into a refused one', () => {
  const changed = rows.filter(({ before, old, text }) => before.isValid && text !== old);
  console.log(`${changed.length} of ${rows.filter(({ before }) => before.isValid).length} valid configs are changed`);
  expect(changed.length).toBeGreaterThan(30);
  expect(changed.filter(({ after }) => !after.isValid).map(({ name, after }) => `${name}: ${after.error}`)).toEqual([]);
});

test('a second migration changes nothing', async () => {
  for (const { name, old, text } of rows) if (text !== old) expect((await migrated(text)).text, name).toBe(text);
}, 120_000);

test('lint --fix-unsafe turns no valid config into a refused one, and is done in one run', async () => {
  const texts = [];
  for (const { name, old } of rows) {
    const { text } = await fixed(old, { unsafe: true, preset: 'production' });
    if (text !== old) expect((await fixed(text, { unsafe: true, preset: 'production' })).text, name).toBe(text);
    texts.push(text);
  }
  const after = await verdictsOf(texts);
  expect(
    rows.flatMap(({ name, before }, index) =>
      before.isValid && !after[index].isValid ? `${name}: ${after[index].error}` : [],
    ),
  ).toEqual([]);
}, 240_000);
