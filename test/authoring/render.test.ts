import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { splitList } from '../../src/authoring/render/arguments.js';
import { renderConfig } from '../../src/authoring/render/config.js';
import { loadCatalog } from '../../src/catalog/index.js';
import { toYaml } from '../../src/edit/index.js';
import { lint } from '../../src/index.js';
import { tokenize } from '../../src/languages/ottl/lexer.js';
import { sourceFromText } from '../../src/source/file.js';
import { folderWith } from '../helpers/cli.js';
import { load } from '../helpers/lint.js';
import { parameterSetsOf, renderShipped, SHIPPED } from './shipped.js';

const APP = `
receivers:
  filelog: {include: '\${var:paths}'}
  statsd: {endpoint: '\${var:statsd}'}
processors:
  transform: {log_statements: ['set(log.attributes["team"], "\${var:team}")']}
pipelines:
  logs: {receiver: filelog, processors: [transform]}
  logs/raw: {receiver: filelog}
  logs/tag: {processors: [transform, transform]}
  metrics: {receiver: statsd}
`;

function configWith(integration: object, pipelines: object = { logs: { receivers: ['integration/a'] } }, rest = {}) {
  return toYaml({
    extensions: { file_integrations: { path: '.' } },
    receivers: { otlp: { protocols: { grpc: null } }, 'integration/a': { name: 'app', ...integration } },
    exporters: { debug: null },
    ...rest,
    service: {
      extensions: ['file_integrations'],
      pipelines: Object.fromEntries(
        Object.entries(pipelines).map(([id, lists]) => [id, { ...lists, exporters: ['debug'] }]),
      ),
    },
  });
}

async function render(config: string, files: Record<string, string> | string = { 'app.yaml': APP }, target = {}) {
  const cwd = typeof files === 'string' ? files : folderWith(files);
  const rendered = await renderConfig(sourceFromText(config, 'config.yaml'), { catalog: loadCatalog(target), cwd });
  expect(parse(rendered.text, { merge: true })).toEqual(rendered.value);
  return { ...rendered, value: rendered.value as never as Record<string, Record<string, never>> };
}

const parameters = { paths: ['a.log'], team: 'shop' };

describe('wiring', () => {
  test('a pipeline with no other receiver takes the processors itself, after its limiter', async () => {
    const processors = { memory_limiter: { check_interval: '1s', limit_mib: 100 }, batch: null };
    const logs = { receivers: ['integration/a'], processors: ['memory_limiter', 'batch'] };
    const { value } = await render(configWith({ pipelines: ['logs'], parameters }, { logs }, { processors }));
    expect(value.service).toEqual({
      pipelines: {
        logs: {
          receivers: ['file_log/a'],
          processors: ['memory_limiter', 'transform/a', 'batch'],
          exporters: ['debug'],
        },
      },
    });
    expect(Object.keys(value)).toEqual(['receivers', 'exporters', 'processors', 'service']);
  });

  test('beside another receiver they get a pipeline of their own', async () => {
    const logs = { receivers: ['otlp', 'integration/a'] };
    const { value } = await render(configWith({ pipelines: ['logs'], parameters }, { logs, 'logs/2': logs }));
    expect(value.connectors).toEqual({ 'forward/a': {} });
    expect(value.service!.pipelines).toEqual({
      logs: { receivers: ['otlp', 'forward/a'], exporters: ['debug'] },
      'logs/2': { receivers: ['otlp', 'forward/a'], exporters: ['debug'] },
      'logs/a': { receivers: ['file_log/a'], processors: ['transform/a'], exporters: ['forward/a'] },
    });
  });

  test('without pipelines, all are taken that have a receiver for a signal in use', async () => {
    const { value, findings } = await render(configWith({ parameters }));
    expect(value.service!.pipelines).toMatchObject({ logs: { receivers: ['forward/a', 'file_log/a'] } });
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('pipelines that were not chosen need no parameters', async () => {
    const { value } = await render(configWith({ pipelines: ['logs/raw'], parameters: { paths: ['a.log'] } }));
    expect(Object.keys(value.receivers!)).toEqual(['otlp', 'file_log/a']);
    expect(value.processors).toBeUndefined();
  });

  test('a processor becomes its chain, and no id is used twice', async () => {
    const processors = { 'transform/p': {}, 'integration/p': { name: 'app', pipeline: 'logs/tag', parameters } };
    const logs = { receivers: ['otlp'], processors: ['integration/p', 'transform/p'] };
    const { value, dropped } = await render(configWith({}, { logs }, { processors }));
    expect(value.service!.pipelines).toMatchObject({
      logs: { processors: ['transform/p-2', 'transform/p-3', 'transform/p'] },
    });
    expect(dropped).toEqual(['integration/a']);
  });

  test('types are named as the target names them, which need not have Elastic’s components', async () => {
    const target = { distribution: 'contrib', collectorVersion: 'v0.139.0' };
    const files = { 'app.yml': APP.replaceAll('filelog', 'file_log') };
    const { text, findings } = await render(configWith({ pipelines: ['logs'], parameters }), files, target);
    expect(text).toContain('filelog/a:');
    expect(text).not.toMatch(/integration/);
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('comments, references and line ends stay, and new sections come in their usual place', async () => {
    const config = [
      '# top',
      'receivers:',
      '  integration:',
      '    name: nginx',
      '',
      '# the way out',
      'exporters:',
      '  otlp_grpc: {endpoint: "${env:TO:-there:4317}"} # here',
      'service:',
      '  pipelines:',
      '    metrics: {receivers: [integration], exporters: [otlp_grpc]}',
      '',
    ];
    const { text } = await render(config.join('\r\n'));
    expect(text).toMatch(
      /^# top\r\nreceivers:\r\n {2}nginx\/nginx:\r\n[^#]*\r\nprocessors:\r\n[^#]*\r\n\r\n# the way out\r\n/,
    );
    expect(text).toContain(config[7]);
    expect(text).not.toMatch(/[^\r]\n/);
  });

  test('a list that two pipelines share through an anchor is rendered for each', async () => {
    const config = `
receivers: {integration: {name: redis}, nop: {}}
exporters: {debug: {}}
service:
  pipelines:
    metrics: &both {receivers: [integration, nop], exporters: [debug]}
    metrics/2: *both`;
    const both = { receivers: ['redis/redis', 'nop'], exporters: ['debug'] };
    expect((await render(config)).value.service!.pipelines).toEqual({ metrics: both, 'metrics/2': both });
  });
});

describe('a parameter stays a value', () => {
  const renderOne = async (settings: string, given: object, type = 'transform', cwd = folderWith()) => {
    const template = `processors: {${type}: ${settings}}\npipelines: {logs: {processors: [${type}]}}`;
    const config = toYaml({
      extensions: { config_integrations: { integrations: { t: template.replaceAll('$', '$$$$$$$$') } } },
      processors: { integration: { name: 't', pipeline: 'logs', parameters: given } },
      service: { extensions: ['config_integrations'], pipelines: { logs: { processors: ['integration'] } } },
    } as never);
    const { value, text } = await render(config, cwd);
    return { written: value.processors![`${type}/t`], text };
  };

  test('a whole value keeps its type, and a part becomes text', async () => {
    const given = { n: 5, yes: true, list: [1], map: { a: 'b' }, text: 'a: b', port: '${env:PORT}' };
    const settings = Object.fromEntries(Object.keys(given).map((name) => [name, `\${var:${name}}`]));
    const { written } = await renderOne(
      JSON.stringify({ ...settings, part: 'h:${var:n}:${var:port}' }),
      given,
      'custom',
    );
    expect(written).toEqual({ ...given, part: 'h:5:${env:PORT}' });
  });

  test('whatever its text, the Collector reads it back as one OTTL string', async () => {
    const cwd = folderWith();
    const pieces = fc.constantFrom(
      '"',
      '\\',
      '$',
      '${env:X}',
      '${var:x}',
      '{',
      '}',
      '\n',
      ': ',
      "'",
      ' #',
      'é',
      ') where true',
    );
    const property = fc.asyncProperty(fc.array(pieces, { maxLength: 6 }), async (parts) => {
      const value = parts.join('');
      const settings = `{log_statements: ['set(log.body, "$$\${var:x}{env:Y}")']}`;
      const { text } = await renderOne(settings, { x: value.replaceAll('$', '$$$$') }, 'transform', cwd);
      const statement = load(text).config!.root.get('processors', 'transform/t', 'log_statements', 0).string()!;
      const strings = tokenize(statement, 'current').filter(({ type }) => type === 'string');
      expect(strings.map((token) => token.text)).toEqual([`$${value}{env:Y}`]);
    });
    await fc.assert(property, { seed: 8, numRuns: 40 });
  });

  test.each([
    ['filter', `{logs: {log_record: ['body == "\${var:x}"']}}`, { logs: { log_record: ['body == "a\\"b"'] } }],
    ['custom', `{conditions: ['body == "\${var:x}"']}`, { conditions: ['body == "a\\"b"'] }],
    ['resource', `{attributes: [{value: 'say "\${var:x}"'}]}`, { attributes: [{ value: 'say "a"b"' }] }],
  ])('quotes are escaped in code, and only there: %s', async (type, settings, expected) => {
    expect((await renderOne(settings, { x: 'a"b' }, type)).written).toEqual(expected);
  });

  test('outside quotes it may be one value, and nothing more', async () => {
    const settings = "{log_statements: ['set(log.body, 1) where log.severity_number > ${var:x}']}";
    expect((await renderOne(settings, { x: 9 })).text).toContain('severity_number > 9');
    await expect(renderOne(settings, { x: '9 or true' })).rejects.toThrow('x would become code');
  });

  test('a list cannot be a part of a text', async () => {
    await expect(renderOne("{a: 'x${var:x}'}", { x: [1] }, 'custom')).rejects.toThrow('cannot be a list');
  });
});

describe('a template is confined', () => {
  const using = (value: string, more = '') => ({
    'app.yaml': `receivers: {custom: {a: '${value}'}}\npipelines: {logs: {receiver: custom}}\n${more}`,
  });

  test.each(['${env:HOME}', 'x${file:/etc/hostname}', '${var:${env:A}}', '${yaml:a}'])(
    'it cannot read %s',
    async (value) => {
      await expect(render(configWith({}), using(value))).rejects.toThrow(
        /app\.yaml:1:\d+: a template can refer only to/,
      );
    },
  );

  test('nor through a default', async () => {
    const files = using('${var:a}', "---\nparameters: {a: {default: '${env:HOME}'}}");
    await expect(render(configWith({}), files)).rejects.toThrow('app.yaml:4:28: a template can refer only');
  });

  test('what is text in a template stays text for the Collector', async () => {
    const { value } = await render(configWith({}), using('${HOME} $${env:HOME} $1 end$'));
    expect(value.receivers!['custom/a']).toEqual({ a: '$${HOME} $${env:HOME} $$1 end$' });
  });

  test.each(['../app', 'inner/../../app', '/etc/app', '..\\app'])(
    'the name %s does not leave the folder',
    async (name) => {
      const config = configWith({ name }).replace('path: .', 'path: inner');
      await expect(render(config, { 'app.yaml': APP, 'inner/x': '' })).rejects.toThrow('leads out of the folder');
    },
  );

  test('nor does a link', async () => {
    const cwd = folderWith({ 'app.yaml': APP, 'inner/x': '' });
    symlinkSync('../app.yaml', join(cwd, 'inner/app.yaml'));
    await expect(render(configWith({}).replace('path: .', 'path: inner'), cwd)).rejects.toThrow(
      'leads out of its folder',
    );
  });
});

test.each([
  [
    { parameters: { paths: [] } },
    'needs the parameter team\n  it takes: paths (required), statsd (required), team (required)',
  ],
  [
    { parameters: { paths: [], taem: 'x' } },
    /^config.yaml:\d+:7: the template app has no parameter "taem"\n {2}did you mean "team"\?[^\n]*$/,
  ],
  [{ pipelines: ['logs/row'] }, 'has no pipeline "logs/row"\n  did you mean "logs/raw"?'],
  [{ pipelines: ['logs/tag'] }, 'has no receiver'],
  [{ pipelines: ['metrics'], parameters: { statsd: ':1' } }, 'integration/a gives no logs'],
  [{ name: 'ap' }, 'there is no template "ap"'],
  [{ parameter: {} }, 'has no setting "parameter"'],
  [{ parameters: '${env:ALL}' }, 'parameters must be written as a map'],
])('refuses %j', async (integration, message) => {
  await expect(render(configWith(integration))).rejects.toThrow(message);
});

test.each([
  ['', 'has no pipelines'],
  ['pipelines: [', 'app.yaml:1:'],
  ['extensions: {}\npipelines: {logs: }', 'a template has no key "extensions"'],
  ['pipelines: {logs: {receivers: [a]}}', 'did you mean "receiver"?'],
  ['pipelines: {logs: {processors: [a]}}', 'defines no processor "a"'],
  ['pipelines: {log: }', "is not a pipeline's id"],
  ['pipelines: {logs: }\n---\nparameters: {a: {type: int}}', 'no parameter type "int"'],
  ['pipelines: {logs: }\n---\nparameters: {a: {type: integer, default: x}}', 'the default of a must be a whole number'],
])('refuses the template %j', async (template, message) => {
  await expect(render(configWith({}), { 'app.yaml': template })).rejects.toThrow(message);
});

test('a folder that is not here is not replaced by a shipped template of the same name', async () => {
  const config = configWith({ name: 'redis' }).replace('path: .', 'path: elsewhere');
  await expect(render(config)).rejects.toThrow('name their folder with --templates');
});

test('splitList keeps the commas of a glob', () => {
  expect(splitList('a/*.{log,txt}, b')).toEqual(['a/*.{log,txt}', 'b']);
  expect(splitList('["a", b]')).toEqual(['a', 'b']);
});

describe('the shipped templates', () => {
  test('are twelve', () => expect(SHIPPED).toHaveLength(12));

  test.each(SHIPPED)('%s passes lint, whatever its parameters, on both releases', async (name) => {
    for (const target of [{}, { collectorVersion: 'v0.139.0' }]) {
      for (const set of parameterSetsOf(name)) {
        const { text } = await renderShipped(name, set, target);
        const { findings } = await lint({ paths: [{ path: 'out.yaml', content: text }], target });
        expect(findings, set.join(' ')).toEqual([]);
      }
    }
  });

  test("a --param's type is its parameter's, not YAML's", async () => {
    const given = ['password=0123', 'username=a: [b]', 'insecure=false', 'databases=one,2'];
    expect(parse((await renderShipped('postgresql', given)).text).receivers['postgresql/postgresql']).toMatchObject({
      password: '0123',
      username: 'a: [b]',
      databases: ['one', '2'],
      tls: { insecure: false },
    });
    await expect(renderShipped('redis', ['insecure=maybe'])).rejects.toThrow('insecure must be true or false');
    await expect(renderShipped('redis', ['endpoint=cache'])).rejects.toThrow('host:port');
  });
});
