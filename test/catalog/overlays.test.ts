import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { createCatalog } from '../../src/catalog/catalog.js';
import { loadCatalog } from '../../src/catalog/index.js';
import { packagePath } from '../../src/package-path.js';
import { checkOverlays } from '../../tools/catalog/check-overlays.js';
import { compose, readSources, storeOf } from '../../tools/catalog/compose.js';
import { coverage } from '../../tools/catalog/coverage.js';

const shipped = readSources(packagePath('schemas'));

/** The generated catalog with only these overlays. */
function composed(...texts: string[]) {
  const overlays = texts.map((text, index) => ({ ...parse(text), file: `${index}.yaml` }));
  const contents = compose({ ...shipped, overlays });
  const catalog = (target = {}) => createCatalog(storeOf(contents), target);
  const schema = (key: string, target = {}) => catalog(target).find(...key.split('/')).schema;
  return { catalog, schema, problems: () => checkOverlays(overlays, contents) };
}

it('ships overlays that name only what exists', () => {
  expect(checkOverlays(shipped.overlays, compose(shipped))).toEqual([]);
});

describe('patches', () => {
  const { schema, catalog, problems } = composed(
    `
components:
  exporter/otlp:
    facts: {samples: false}
    schema:
      default: {timeout: 9s, compression: null, retry_on_failure: {multiplier: 3}}
      properties:
        authority: null
        tls: {properties: {ca_file: {secret: true}}}
        user_agent: {secret: true}
        balancer_name: {$ref: Mode}
  processor/batch:
    schema:
      - properties:
          vendor: {type: string, distributions: [acme]}
          timeout: {until: v0.150.0, deprecated: {use: vendor}}
          gated: {type: string, gate: service.profilesSupport}
        required: [timeout, send_batch_size]
        constraints: [{when: a, message: always}, {when: b, message: late, since: v0.150.0}]
      - {since: v0.160.0, properties: {send_batch_size: {maximum: 7}}}
  processor/acme: {distributions: [acme], names: [acme_old], stability: {logs: beta}, schema: {$ref: Tree}}
  processor/span: {schema: {checks: [{use: kept}]}}
definitions:
  Mode: {type: string, enum: [a, b]}
  Tree: {type: object, properties: {children: {type: array, items: {$ref: Tree}}}}
  configtls.Config: {required: [cert_file], constraints: [{when: c, message: embedded}]}
  configopaque.MapList: {open: false, anyOf: [{type: object, additionalProperties: {type: string}}, {type: array}]}
  relabel.Config: {open: false}
distributions:
  acme: {extends: otlp, components: [processor/batch], providers: [vault]}
`,
    `
components:
  exporter/otlp_grpc: {facts: {roles: [x]}, schema: {constraints: [{when: d, message: second file}]}}
  processor/span: {schema: {replace: true, type: object, properties: {only: {type: string}}}}
`,
  );
  const otlp = schema('exporter/otlp_grpc');

  it('has no problems', () => expect(problems()).toEqual([]));

  it('joins files that use different names of a type', () => {
    expect(catalog().find('exporter', 'otlp').facts).toEqual({ samples: false, roles: ['x'] });
    expect(otlp.constraints.map(({ message }) => message)).toEqual(['second file']);
  });

  it('merges defaults, and removes by null', () => {
    expect(otlp.default).toMatchObject({ timeout: '9s', retry_on_failure: { multiplier: 3, max_interval: '30s' } });
    expect(otlp.default).not.toHaveProperty('compression');
    expect(otlp.properties.authority).toBeUndefined();
  });

  it('patches a shared block at one place only', () => {
    expect(otlp.properties.tls.properties.ca_file).toEqual({ type: 'string', secret: true });
    expect(schema('exporter/otlphttp').properties.tls.properties.ca_file).toEqual({ type: 'string' });
  });

  it('brings along the refusals of an embedded struct', () => {
    expect(otlp.properties.tls).toMatchObject({ goType: 'configtls.ClientConfig', embeds: ['configtls.Config'] });
    expect(otlp.properties.tls).toMatchObject({ required: ['cert_file'], constraints: [{ message: 'embedded' }] });
  });

  it('lets a new $ref or anyOf take the place of the reflected shape', () => {
    expect(otlp.properties.balancer_name).toEqual({ type: 'string', enum: ['a', 'b'], goType: 'Mode' });
    const { type, open, anyOf } = otlp.properties.headers;
    expect([type, open, anyOf.map((form) => form.type)]).toEqual([undefined, undefined, ['object', 'array']]);
  });

  it('does not make a key of a patch for another release', () => {
    expect(otlp.properties.user_agent.secret).toBe(true);
    const old = schema('exporter/otlp', { collectorVersion: '0.139' });
    expect(old.properties.user_agent).toBeUndefined();
    expect(old.absent.user_agent.reason).toBe('was added in v0.151.0');
  });

  it('keeps the patches of other files over a replacement', () => {
    expect(Object.keys(schema('processor/span').properties)).toEqual(['only']);
    expect(schema('processor/span').checks).toEqual([{ use: 'kept' }]);
  });

  it('resolves releases, distributions and gates', () => {
    const [now, old] = [schema('processor/batch'), schema('processor/batch', { collectorVersion: '0.139' })];
    expect(now.absent.timeout).toEqual({ reason: 'was removed in v0.150.0', use: 'vendor' });
    expect([now.required, old.required]).toEqual([['send_batch_size'], ['timeout', 'send_batch_size']]);
    expect([now.constraints.length, old.constraints.length]).toEqual([2, 1]);
    expect([now, old].map(({ properties }) => properties.send_batch_size.maximum)).toEqual([7, undefined]);

    expect(now.properties.vendor).toBeDefined();
    expect(schema('processor/batch', { distribution: 'acme' }).properties.vendor).toBeDefined();
    expect(schema('processor/batch', { distribution: 'core' }).absent.vendor.reason).toBe('is in acme, not in core');

    expect(now.absent.gated.reason).toBe('needs the feature gate service.profilesSupport');
    expect(schema('processor/batch', { featureGates: ['service.profilesSupport'] }).properties.gated).toBeDefined();
  });

  it("declares a vendor's distribution and types", () => {
    const acme = catalog({ distribution: 'acme' });
    expect(acme.names('processor')).toEqual(['acme', 'acme_old', 'batch']);
    expect(acme.names('receiver')).toEqual(['otlp']);
    expect(['vault', 'env', 'http'].map((scheme) => acme.hasProvider(scheme))).toEqual([true, true, false]);
    expect(acme.find('processor', 'acme_old')).toMatchObject({ id: 'acme', stability: { logs: 'beta' } });
    expect(catalog({ distribution: 'contrib' }).absence('processor', 'acme').reason).toBe('is in acme, not in contrib');
  });

  it('closes a cycle on the same object', () => {
    const { items } = schema('processor/acme').properties.children;
    expect(items.properties.children.items).toBe(items);
  });

  it('counts what is still open or not ported', () => {
    const { open, unported, unread } = coverage(catalog());
    expect(open).toContain('configcompression.Type');
    expect(open).not.toContain('relabel.Config');
    expect(unported).toContain('configretry.BackOffConfig');
    expect(unported).not.toContain('batchprocessor.Config');
    expect(unread).toContain('processor/drain');
  });
});

it('leaves no Validate without a port', () => {
  expect(coverage(loadCatalog()).unported).toEqual([]);
});

it('names each mistake in an overlay', () => {
  const { problems } = composed(`
component: {}
components:
  processor/bacth: {facts: {}}
  processor/batch:
    schema:
      requierd: [timeout]
      required: [timeot]
      properties:
        send_batch_sise: {secret: true}
        timeout: {$ref: Nothing, since: soon, gate: no.such.gate}
      constraints: [{when: a, mesage: b, stage: later}]
definitions:
  configtls.ClientConfg: {open: false}
`);
  expect(
    problems().map((problem) => /(no [a-z ]+ "[\w.]+"|\w+ is no release|\w+ must be text)/.exec(problem)[1]),
  ).toEqual([
    'no keyword "component"',
    'no definition "configtls.ClientConfg"',
    'no processor "bacth"',
    'no keyword "requierd"',
    'no keyword "mesage"',
    'message must be text',
    'no stage "later"',
    'no setting "send_batch_sise"',
    'soon is no release',
    'no feature gate "no.such.gate"',
    'no definition "Nothing"',
    'no setting "timeot"',
  ]);
});

it('dates what a newly added release renames, adds and removes', () => {
  const last = shipped.generated.at(-1);
  const next = { ...structuredClone(last), release: last.release + 2 };
  next.components['processor/batcher'] = { ...next.components['processor/batch'], aliases: ['batch'] };
  delete next.components['processor/batch'];
  delete next.components['exporter/otlp_grpc'].aliases;
  const { properties } = next.definitions['batchprocessor.Config'];
  properties.wait = properties.timeout;
  delete properties.timeout;

  const store = storeOf(compose({ ...shipped, generated: [...shipped.generated, next], overlays: [] }));
  const [before, between, after] = [0, 1, 2].map((step) =>
    createCatalog(store, { collectorVersion: `0.${last.release + step}` }),
  );
  const keysOf = (catalog) =>
    ['timeout', 'wait'].filter((key) => key in catalog.find('processor', 'batch').schema.properties);

  expect(createCatalog(store, {}).release).toBe(after.release);
  expect([before, between, after].map(keysOf)).toEqual([['timeout'], ['timeout', 'wait'], ['wait']]);
  expect([before, between, after].map((catalog) => catalog.find('processor', 'batch').names)).toEqual([
    ['batch'],
    ['batch', 'batcher'],
    ['batcher', 'batch'],
  ]);
  expect(between.find('exporter', 'otlp')).toBeDefined();
  expect(after.absence('exporter', 'otlp')).toEqual({ reason: `was removed by ${after.release}`, use: 'otlp_grpc' });
});

describe('a package that was read again', () => {
  const { schema, problems } = composed(
    'reread: {kubeletstatsreceiver: v0.149.0, batchprocessor: v0.150.0, gone: v0.150.0}',
  );

  it.each([
    ['v0.139.0', undefined],
    ['v0.143.0', 'v0.139.0'],
    ['v0.144.0', 'v0.149.0'],
    ['v0.149.0', undefined],
    ['latest', 'v0.149.0'],
  ])('names the nearest reading at %s, also in the packages below it', (collectorVersion, readFrom) => {
    const root = schema('receiver/kubeletstats', { collectorVersion });
    expect([root.readFrom, root.properties.metrics.readFrom]).toEqual([readFrom, readFrom]);
  });

  it('gives way to a later reading', () => expect(schema('processor/batch').readFrom).toBeUndefined());

  it('has to exist', () => expect(problems()).toEqual(['0.yaml: reread: no package "gone"']));
});
