import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { lint } from '../../../src/index.js';
import { HostFiles } from '../../../src/kubernetes/find.js';
import { loadFound } from '../../../src/kubernetes/load.js';
import { checkConfig } from '../../../src/lint/check-config.js';
import { readSourceFile } from '../../../src/source/file.js';
import { toJson } from '../../../src/source/nodes.js';
import { judge } from '../../../tools/conformance/judge.js';
import { plausibleEnv } from '../../../tools/conformance/variables.js';
import { validateAll } from '../../../tools/reference/index.js';

const CORPUS = '../shared/corpus';
const EXAMPLES = `${CORPUS}/opentelemetry-helm-charts/charts/opentelemetry-collector/examples`;
const read = (path: string) => readFileSync(path, 'utf8');

/** Told by their text alone, so that the code under test has no say in it. */
const hostFiles = readdirSync(CORPUS, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.ya?ml$/.test(name))
  .map((name) => join(CORPUS, name))
  .filter((path) => /^(?:kind: (?:OpenTelemetryCollector|ConfigMap)|mode: \w+)\s*$/m.test(read(path)))
  .filter((path) => /^\s+(?:pipelines|processors):/m.test(read(path)));

function configsIn(path: string) {
  const file = readSourceFile(path);
  return new HostFiles([file]).configsIn(file);
}

test('every resource, ConfigMap and values file with a config is recognised', () => {
  expect(hostFiles.length).toBeGreaterThan(200);
  expect(hostFiles.filter((path) => configsIn(path).length === 0)).toEqual([]);
});

test('each embedded config gets the verdict of the reference Collector', async () => {
  const whole = hostFiles
    .flatMap((path) => configsIn(path).map((found) => ({ path, found })))
    .filter(({ found }) => found.extent !== 'override' && found.sources.every(({ file }) => !file.isSynthetic))
    .map(({ path, found }) => {
      const text = JSON.stringify(toJson(found.sources[0]!.document.root!));
      return { path, sources: found.sources, text, env: plausibleEnv(text) };
    })
    .filter(({ text }) => !text.includes('{{'));
  const verdicts = await validateAll(whole.map(({ text, env }) => ({ configs: [text], env })));

  const outcomes = [];
  for (const [index, { path, sources, env }] of whole.entries()) {
    const loaded = loadFound({ sources, extent: 'whole' }, { target: {}, cwd: '.', set: [], env });
    const findings = (await checkConfig(loaded)).diagnostics.map(({ finding }) => finding);
    const { outcome } = judge(verdicts[index]!, findings);
    outcomes.push({ path, outcome, error: verdicts[index]!.error });
  }
  expect(outcomes.filter(({ outcome }) => ['false alarm', 'miss', 'crash'].includes(outcome))).toEqual([]);
  expect(outcomes.filter(({ outcome }) => outcome !== 'not judged').length).toBeGreaterThan(200);
}, 120_000);

const cases = read('../shared/cases/expected.tsv')
  .split('\n')
  .map((row) => row.split('\t'))
  .filter(([name]) => name?.endsWith('.yaml') && /^(?:apiVersion|mode):/m.test(read(`../shared/cases/${name}`)));

test('there are cases', () => expect(cases.length).toBeGreaterThanOrEqual(5));

test.each(cases)('%s is caught, and has no other finding', async (name, _, rule, line) => {
  const { findings } = await lint({ paths: [`../shared/cases/${name}`] });
  expect(findings).toMatchObject([{ rule, ...(line && { line: Number(line) }) }]);
});

test.each([
  ['deployment-otlp-traces/values.yaml', 'deployment-otlp-traces/rendered/configmap.yaml'],
  ['kubernetesAttributes/values.yaml', 'kubernetesAttributes/rendered/configmap.yaml'],
  ['daemonset-and-deployment/daemonset-values.yaml', 'daemonset-and-deployment/rendered/configmap-agent.yaml'],
])('%s gives the components and pipelines that Helm rendered', (values, configMap) => {
  const outline = ({ service, ...sections }) => {
    const ids = Object.entries(sections).map(([name, components]) => [name, Object.keys(components as object).sort()]);
    const text = JSON.stringify([Object.fromEntries(ids), service.pipelines, service.extensions]);
    return JSON.parse(text.replaceAll('k8sattributes', 'k8s_attributes'));
  };
  const ours = toJson(configsIn(`${EXAMPLES}/${values}`)[0]!.sources[0]!.document.root!);
  const theirs = parse(parseAllDocuments(read(`${EXAMPLES}/${configMap}`))[0]!.toJS().data.relay);
  expect(outline(ours as never)).toEqual(outline(theirs));
});
