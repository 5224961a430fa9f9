import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { loadCatalog } from '../../src/catalog/index.js';
import { UserError } from '../../src/errors.js';

const folder = mkdtempSync(join(tmpdir(), 'otelcfg-target-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const MANIFEST = `dist: {name: mine, version: 3.1.0}
receivers:
  - gomod: go.opentelemetry.io/collector/receiver/otlpreceiver v0.139.0
  - gomod: example.com/things/receiver/myappreceiver/v2 v2.0.0
exporters:
  - gomod:
      github.com/open-telemetry/opentelemetry-collector-contrib/exporter/fileexporter v0.139.0
  - gomod: example.com/kafkaexporter v0.1.0
processors:
`;

const LISTING = `buildinfo: {command: acme, version: 9.9.9}
receivers:
  - name: file_log
    module: github.com/open-telemetry/opentelemetry-collector-contrib/receiver/filelogreceiver v0.150.0
    stability: {logs: Beta, metrics: Undefined, traces: Undefined}
connectors:
  - name: mine
    module: example.com/mine v1.0.0
    stability: {logs-to-metrics: Alpha, logs-to-logs: Undefined}
providers:
  - {scheme: env, module: go.opentelemetry.io/collector/confmap/provider/envprovider v1.56.0}
`;

describe('releases and distributions', () => {
  it.each(['0.139', 'v0.139.0', '0.139.1', 'v0.139.0-sumo-0'])('reads %s', (collectorVersion) => {
    const catalog = loadCatalog({ collectorVersion });
    expect([catalog.release, catalog.isAtLeast('v0.139.0'), catalog.isAtLeast('v0.140.0')]).toEqual([
      'v0.139.0',
      true,
      false,
    ]);
  });

  it('has only what a distribution shipped at the time', () => {
    expect(loadCatalog({ distribution: 'otlp' }).names('exporter')).toEqual([
      'otlp',
      'otlp_grpc',
      'otlp_http',
      'otlphttp',
    ]);
    const core = loadCatalog({ distribution: 'core' });
    expect(core.absence('processor', 'tail_sampling').reason).toBe('is in contrib, not in core');
    expect(core.absence('processor', 'batch')).toBeUndefined();
    expect(loadCatalog({ distribution: 'contrib' }).absence('extension', 'healthcheckv2').reason).toContain(
      'not in contrib',
    );
  });

  it('knows providers', () => {
    const has = (target, scheme) => loadCatalog(target).hasProvider(scheme);
    expect(['contrib', 'core', 'any'].map((distribution) => has({ distribution }, 's3'))).toEqual([true, false, true]);
    expect(has({ distribution: 'contrib', collectorVersion: '0.120' }, 's3')).toBe(false);
    expect(has({}, 'nosuchscheme')).toBeUndefined();
  });

  it('has the default of a gate at each release, which flags override', () => {
    const isOn = (collectorVersion, featureGates = []) =>
      loadCatalog({ collectorVersion, featureGates }).isGateOn('confmap.strictlyTypedInput');
    expect(['0.100', '0.104', '0.105', 'latest'].map((release) => isOn(release))).toEqual([false, false, true, true]);
    expect(isOn('0.104', ['a.b,+confmap.strictlyTypedInput'])).toBe(true);
    expect(isOn('0.105', ['-confmap.strictlyTypedInput'])).toBe(false);
  });

  it('takes custom components on trust', () => {
    const customComponents = [{ kind: 'exporter', type: 'mine', signals: ['logs'] }];
    const catalog = loadCatalog({ distribution: 'otlp', customComponents });
    expect(catalog.names('exporter')).toContain('mine');
    expect(catalog.find('exporter', 'mine').schema).toEqual({ open: true });
    expect(Object.keys(catalog.find('exporter', 'mine').stability)).toEqual(['logs']);
  });
});

describe('a builder manifest', () => {
  const catalog = () => loadCatalog({ builderConfig: file('builder.yaml', MANIFEST) });

  it('gives the release, the types and the default providers', () => {
    expect(catalog().release).toBe('v0.139.0');
    expect(catalog().find('exporter', 'file').schema.properties.path).toBeDefined();
    expect(['yaml', 's3'].map((scheme) => catalog().hasProvider(scheme))).toEqual([true, false]);
    expect(catalog().absence('processor', 'batch')).toEqual({
      reason: 'is not in builder.yaml',
      hint: 'add "gomod: go.opentelemetry.io/collector/processor/batchprocessor v0.139.0" to its processors',
    });
  });

  it("names others' modules by custom, and does not check their settings", () => {
    expect(catalog().find('receiver', 'my_app').schema).toEqual({ open: true });
    expect(catalog().find('exporter', 'kafka').schema).toEqual({ open: true });
    expect(catalog().find('receiver', 'other')).toBeUndefined();
  });

  it('is read again when it changes', () => {
    const builderConfig = file('changing.yaml', MANIFEST);
    expect(loadCatalog({ builderConfig }).find('processor', 'batch')).toBeUndefined();
    file('changing.yaml', `${MANIFEST}  - gomod: go.opentelemetry.io/collector/processor/batchprocessor v0.139.0\n`);
    expect(loadCatalog({ builderConfig }).find('processor', 'batch')).toBeDefined();
  });
});

describe('the output of `components`', () => {
  it.each([
    ['UTF-8', Buffer.from(LISTING)],
    ['UTF-8 with CR', Buffer.from(LISTING.replaceAll('\n', '\r'))],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${LISTING.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('is read as %s', (name, bytes) => {
    const catalog = loadCatalog({ componentsFile: file(`${name}.yaml`, bytes) });
    expect(catalog.release).toBe('v0.150.0');
    expect(catalog.names('receiver')).toEqual(['file_log', 'filelog']);
    expect(catalog.find('receiver', 'filelog').schema.properties.include).toBeDefined();
    expect(catalog.find('connector', 'mine').stability).toEqual({ logs_to_metrics: 'alpha' });
    expect(['env', 'file'].map((scheme) => catalog.hasProvider(scheme))).toEqual([true, false]);
  });

  it('can be a list of bare names', () => {
    const componentsFile = file('old.yaml', 'buildinfo: {command: otelcol, version: 0.100.0}\nexporters: [logging]\n');
    const catalog = loadCatalog({ componentsFile });
    expect([catalog.release, catalog.names('exporter'), catalog.hasProvider('env')]).toEqual([
      'v0.100.0',
      ['logging'],
      undefined,
    ]);
  });
});

it.each([
  [() => ({ collectorVersion: 'newest' }), '"newest" is no Collector release'],
  [() => ({ collectorVersion: 'v1.45.0' }), 'is no Collector release'],
  [() => ({ collectorVersion: '0.99' }), 'v0.99.0 is too old'],
  [() => ({ distribution: 'contirb' }), 'did you mean "contrib"?'],
  [() => ({ distribution: 'constructor' }), 'there is no distribution'],
  [() => ({ distribution: 'otlp', collectorVersion: '0.105' }), 'it was added in v0.111.0'],
  [() => ({ featureGates: ['service.profileSupport'] }), 'did you mean "service.profilesSupport"?'],
  [() => ({ featureGates: ['a=b'] }), 'is no feature gate'],
  [() => ({ featureGates: ['-configoptional.AddEnabledField'] }), 'can no longer be switched off'],
  [() => ({ builderConfig: join(folder, 'missing.yaml') }), 'no such file'],
  [() => ({ builderConfig: folder }), 'it is a folder'],
  [() => ({ builderConfig: file('broken.yaml', 'receivers: [') }), 'cannot read'],
  [() => ({ builderConfig: file('empty.yaml', '') }), 'is no builder manifest'],
  [() => ({ builderConfig: file('config.yaml', 'receivers: {otlp: {}}') }), 'Is this a Collector config?'],
  [() => ({ builderConfig: file('listing.yaml', LISTING) }), 'entry 1 of receivers has no gomod'],
  [() => ({ componentsFile: file('manifest.yaml', MANIFEST) }), 'entry 1 of receivers has no name'],
  [() => ({ builderConfig: 'a', componentsFile: 'b' }), 'give only one'],
])('refuses bad target %#, naming the cause', (target, cause) => {
  expect(() => loadCatalog(target())).toThrow(UserError);
  expect(() => loadCatalog(target())).toThrow(cause);
});
