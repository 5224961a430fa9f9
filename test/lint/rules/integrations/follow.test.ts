import { expect, test } from 'vitest';
import { runLint } from '../../../../src/lint/lint.js';
import { folderWith } from '../../../helpers/cli.js';

const TEMPLATE = `receivers:
  tcp_log:
    listen_address: \${var:address}
    max_log_size: \${var:size}
processors:
  transform:
    log_statements:
      - set(log.attributes["key"], "\${var:tag}")
pipelines:
  logs: {receiver: tcp_log, processors: [transform]}
`;

const CONFIG = `extensions:
  file_integrations: {path: templates}
receivers:
  integration/app:
    name: app
    pipelines: [logs]
    parameters:
      address: localhost:5170
      size: 1MiB
      tag: shop
exporters:
  debug:
service:
  extensions: [file_integrations]
  pipelines:
    logs: {receivers: [integration/app], exporters: [debug]}
`;

async function run(config = CONFIG, template = TEMPLATE, options = {}, file = 'templates/app.yaml') {
  const cwd = folderWith({ 'config.yaml': config, [file]: template });
  return runLint({ paths: ['config.yaml'], cwd, ...options }, { withSourceLines: true });
}

const found = async (...args: Parameters<typeof run>) =>
  (await run(...args)).findings.map(
    ({ file, line, column, rule, severity }) => `${file}:${line}:${column} ${severity} ${rule}`,
  );

test('a sound integration has no findings', async () => {
  expect(await found()).toEqual([]);
  expect(await found(CONFIG, TEMPLATE, { target: { distribution: 'elastic' } })).toEqual([]);
});

test("a template's mistake is at its line, and is not `invalid`, as validate reads no template", async () => {
  const { findings } = await run(CONFIG, TEMPLATE.replace('max_log_size', 'max_logsize'));
  expect(findings).toMatchObject([
    { file: 'templates/app.yaml', line: 4, rule: 'integration-template', category: 'startup' },
  ]);
  expect(await found(CONFIG, TEMPLATE.replace('set(', 'sett('))).toEqual([
    'templates/app.yaml:8:9 error integration-template',
  ]);
});

test("a parameter's mistake is at the parameter", async () => {
  const { findings } = await run(CONFIG.replace('1MiB', 'large'));
  const path = 'receivers::integration/app::parameters::size';
  expect(findings).toMatchObject([{ file: 'config.yaml', line: 9, column: 13, rule: 'integration-parameter', path }]);
});

test('a misspelt parameter is one error, and one that is not used a warning', async () => {
  expect(await found(CONFIG.replace('address:', 'adress:'))).toEqual(['config.yaml:8:7 error integration-parameter']);
  expect(await found(CONFIG.replace('      tag: shop\n', ''))).toEqual(['config.yaml:7:5 error integration-parameter']);
  expect(await found(CONFIG.replace('tag: shop', 'tag: shop\n      colour: red'))).toEqual([
    'config.yaml:11:7 warning integration-parameter',
  ]);
});

test('the other rules see inside a template, and a comment there silences them', async () => {
  const template = TEMPLATE.replace(
    'processors:',
    '    retry_on_failure: {enabled: true, max_elapsed_time: 30}\nprocessors:',
  );
  expect(await found(CONFIG, template)).toEqual([
    expect.stringMatching(/^templates\/app.yaml:5:\d+ \w+ duration-without-unit$/),
  ]);
  expect(await found(CONFIG, `# otelcfg-disable-file duration-without-unit\n${template}`)).toEqual([]);
});

test('what is not known here is no finding', async () => {
  expect(await found(CONFIG.replace('path: templates', 'path: /nowhere/templates'))).toEqual([]);
  expect(await found(CONFIG.replace('1MiB', '${env:SIZE}').replace('shop', '${env:TAG}'))).toEqual([]);
  expect(await found(CONFIG.replace('name: app', 'name: ${env:NAME}'))).toEqual([]);
  expect(await found(CONFIG.replace(/parameters:[^]*shop/, 'parameters: ${env:ALL}'))).toEqual([]);
});

test('a source that is not switched on does not count', async () => {
  const { findings } = await run(CONFIG.replace('  extensions: [file_integrations]\n', ''));
  expect(findings.find(({ rule }) => rule === 'integration-template')?.hint).toBe(
    'add file_integrations to service::extensions',
  );
});

test("what only render can do is an error for Elastic's own distribution", async () => {
  const elastic = { target: { distribution: 'elastic' } };
  const cases: [string, string, string?][] = [
    [CONFIG.replace('    pipelines: [logs]\n', ''), TEMPLATE],
    [CONFIG.replace('shop', '5'), TEMPLATE],
    [CONFIG.replace('      tag: shop\n', ''), `${TEMPLATE}---\nparameters: {tag: {default: x}}`],
    [CONFIG, TEMPLATE, 'templates/app.yml'],
  ];
  for (const [config, template, file] of cases) {
    expect(await found(config, template, {}, file)).toEqual([]);
    expect(await found(config, template, elastic, file)).toEqual([expect.stringContaining(' error integration-')]);
  }
});

const embedded = (template: string) =>
  CONFIG.replace(
    'file_integrations: {path: templates}',
    () => `config_integrations:\n    integrations:\n      app: |\n${template.replace(/^(?=.)/gm, '        ')}`,
  ).replace('file_integrations', 'config_integrations');
const ESCAPED = TEMPLATE.replaceAll('$', '$$$$');

test('an embedded template is checked in place, and validate does parse that one', async () => {
  expect(await found(embedded(ESCAPED))).toEqual([]);
  expect(await found(embedded(ESCAPED.replace('max_log_size', 'max_logsize')))).toEqual([
    'config.yaml:8:13 error integration-template',
  ]);
  expect(await found(embedded(ESCAPED.replace('receiver: tcp_log', 'receiver: tcp')))).toEqual([
    'config.yaml:14:28 error invalid-value',
  ]);
  expect(await found(embedded(TEMPLATE))).toEqual(['config.yaml:4:7 error invalid-value']);
});

test('a parameter that ends up in a secret is never shown', async () => {
  const template =
    'receivers: {redis: {endpoint: "h:1", password: "${var:word}"}}\npipelines: {metrics: {receiver: redis}}';
  const config = CONFIG.replaceAll('logs', 'metrics').replace(
    /parameters:[^]*shop/,
    'parameters: {word: hunter2x, spare: 1}',
  );
  const { findings, sourceLines } = await run(config, template);
  expect(findings.map(({ rule }) => rule)).toEqual(['integration-parameter', 'literal-secret']);
  expect(JSON.stringify([findings, [...sourceLines.values()]])).not.toContain('hunter2x');
});
