import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { looksLikeConfig } from '../../../src/config/detect.js';
import { sourceFromText } from '../../../src/source/file.js';
import { parseYaml } from '../../../src/source/parse.js';
import { loadCatalog } from '../../../src/catalog/index.js';
import { editorSchema } from '../../../src/inspect/schema/index.js';
import { lintText } from '../../../tools/conformance/linter.js';
import { configWith, findingsOf, refusalsOf } from '../../helpers/lint.js';

const VAULT = 'endpoint: "https://vault:8200", path: secret/kv';
const withSources = (sources, timeout = '1s') =>
  `config_sources: ${sources}\n${configWith('processor', 'batch', { timeout })}`;
const faultsOf = async (text, target = {}) =>
  (await refusalsOf(text, target)).map(({ rule, path }) => `${rule} ${path}`);

test.each([
  [`{vault/kv: {${VAULT}, auth: {token: "\${env:TOKEN}"}}}`, '${vault/kv:data.timeout}'],
  [`{vault: {${VAULT}, auth: {iam: {role: a}}}}`, '${vault:data.${env:KEY}}'],
  ['{include: }', '${include:/etc/timeout?unit=s}'],
  ['{env: {defaults: {T: 1s}}}', '${env:T?optional=true}'],
  ['{splunk_secret: {}}', '${splunk_secret:realm:user}'],
  ['{etcd2: {endpoints: ["http://a:2379"]}, zookeeper/a: {timeout: 1s}}', '${ zookeeper/a:/timeout }'],
])("Splunk's Collector takes %s, and %s is unknown", async (sources, reference) => {
  for (const distribution of ['any', 'splunk']) {
    expect(await faultsOf(withSources(sources, reference), { distribution })).toEqual([]);
  }
});

test.each([
  ['{valut: {}}', 'unknown-key config_sources::valut'],
  ['{include: {watch_file: true}}', 'unknown-key config_sources::include::watch_file'],
  ['{include: {delete_files: true}}', 'unknown-key config_sources::include::delete_files'],
  ['{zookeeper: {timeout: soon}}', 'invalid-duration config_sources::zookeeper::timeout'],
  ['{etcd2: {endpoints: [etcd]}}', 'invalid-value config_sources::etcd2::endpoints::0'],
  ['{vault: {endpoint: "https://a", auth: {token: a}}}', 'missing-setting config_sources::vault::path'],
  [`{vault: {${VAULT}}}`, 'missing-setting config_sources::vault::auth'],
  [`{vault: {${VAULT}, auth: {token: a, gcp: {role: b}}}}`, 'invalid-value config_sources::vault::auth'],
  [`{vault: {${VAULT}, auth: {token: a}, poll_interval: 0s}}`, 'invalid-value config_sources::vault::poll_interval'],
])('%s is refused', async (sources, fault) => {
  expect(await faultsOf(withSources(sources))).toEqual([fault]);
});

test('a source that a later release may have is unverified', async () => {
  expect(await findingsOf(withSources('{consul: {}}', '${consul:a}'))).toMatchObject([{ category: 'unverified' }]);
});

test('a named source must be declared', async () => {
  expect(await faultsOf(withSources('{include: }', '${vault/kv:a}'))).toEqual([
    'invalid-substitution processors::batch::timeout',
  ]);
});

test.each(['contrib', 'core', 'elastic'])('%s refuses the section, once', async (distribution) => {
  const refusals = await refusalsOf(withSources('{vault/kv: {}}', '${vault/kv:a}'), { distribution });
  expect(refusals.map(({ message }) => message)).toEqual([
    expect.stringMatching(new RegExp(`"config_sources".* is in splunk, not in ${distribution}`)),
  ]);
});

test('a Collector that the builder made refuses it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'otelcfg-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const builderConfig = join(folder, 'manifest.yaml');
  writeFileSync(builderConfig, 'receivers: [{gomod: go.opentelemetry.io/collector/receiver/nopreceiver v0.165.0}]');
  expect(await faultsOf('config_sources: {include: }', { builderConfig })).toEqual(['unknown-key config_sources']);
});

test('the comparison with the reference Collector refuses it', async () => {
  expect(await lintText(withSources('{include: }'), loadCatalog())).toMatchObject([{ path: 'config_sources' }]);
});

test('a fragment with the section is a config', () => {
  const file = sourceFromText('config_sources: {include: }\nreceivers: {otlp: }', 'a.yaml');
  expect(looksLikeConfig(file, parseYaml(file))).toBe(true);
});

test("the editor's schema has the section only where the target does", () => {
  const hasSection = (distribution) => 'config_sources' in editorSchema(loadCatalog({ distribution })).properties;
  expect(['splunk', 'core'].map(hasSection)).toEqual([true, false]);
});
