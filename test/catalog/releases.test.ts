import { describe, expect, it } from 'vitest';
import { loadCatalog } from '../../src/catalog/index.js';
import { KINDS } from '../../src/catalog/types.js';
import { hullOf, spansOf } from '../../tools/catalog/history/timeline.js';

const at = (collectorVersion: string) => loadCatalog({ collectorVersion });
const schema = (release: string, key: string) => at(release).find(...key.split('/')).schema;

describe('what reflection shows', () => {
  it('has types, ranges, secrets and defaults', () => {
    const batch = schema('0.165', 'processor/batch');
    expect(batch.default).toEqual({ metadata_cardinality_limit: 1000, send_batch_size: 8192, timeout: '200ms' });
    expect(batch.properties.send_batch_size).toMatchObject({ type: 'integer', minimum: 0 });
    expect(batch.properties.timeout).toMatchObject({ type: 'string', format: 'duration' });
    expect(schema('0.165', 'exporter/otlp').properties.tls.properties.key_pem.secret).toBe(true);
  });

  it('marks an optional block that is off', () => {
    const otlp = schema('0.165', 'receiver/otlp');
    expect(otlp.default.protocols.grpc).toMatchObject({ $off: true, endpoint: 'localhost:4317' });
    expect(otlp.properties.protocols.properties.grpc.optional).toBe('block');
  });

  it('finds the types behind registries', () => {
    const { cases } = schema('0.165', 'receiver/filelog').properties.operators.items.variants;
    expect(cases.regex_parser.default).toMatchObject({ parse_from: 'body', on_error: 'send' });
    const job = schema('0.165', 'receiver/prometheus').properties.config.properties.scrape_configs.items;
    expect(job.properties.kubernetes_sd_configs.items.properties.role.decoder).toBe('yaml');
    expect(job.default.metrics_path).toBe('/metrics');
    const { cpu } = schema('0.139', 'receiver/hostmetrics').properties.scrapers.properties;
    expect(cpu.properties.metrics.properties['system.cpu.time'].properties.enabled.type).toBe('boolean');
  });

  it('lets unknown keys pass below an operator, and not beside it', () => {
    const filelog = schema('0.165', 'receiver/filelog');
    const parser = filelog.properties.operators.items.variants.cases.regex_parser;
    expect([parser, parser.properties.severity, filelog].map((each) => each.additionalProperties)).toEqual([
      {},
      {},
      undefined,
    ]);
  });

  it('gives the same objects each time, and nothing for the keys of every object', () => {
    expect(loadCatalog({ distribution: 'any' })).toBe(loadCatalog());
    expect(loadCatalog().find('exporter', 'otlp')).toBe(loadCatalog().find('exporter', 'otlp_grpc'));
    expect(loadCatalog().telemetry().properties.logs).toBe(loadCatalog().telemetry().properties.logs);
    expect(loadCatalog().find('exporter', 'constructor')).toBeUndefined();
    expect(loadCatalog().absence('exporter', '__proto__')).toBeUndefined();
    expect(loadCatalog().telemetry().properties.constructor).toBeUndefined();
  });

  it.each(['0.100', '0.139', '0.150', 'latest', '0.199'])('finds every name that it lists at %s', (release) => {
    for (const kind of KINDS) {
      const types = at(release)
        .names(kind)
        .map((name) => [name, at(release).find(kind, name)]);
      expect(types.filter(([name, type]) => !type?.names.includes(name) || type.names[0] !== type.name)).toEqual([]);
    }
  });
});

describe('keys by release', () => {
  it('has exactly the keys of a release that was read', () => {
    const [old, now] = [schema('0.139', 'exporter/otlphttp'), schema('0.165', 'exporter/otlphttp')];
    expect([old.readFrom, now.readFrom]).toEqual([undefined, undefined]);
    expect([old.default.max_idle_conns, now.default.keepalive.max_idle_conns]).toEqual([100, 100]);
    expect(old.absent.keepalive.reason).toBe('is not in v0.139.0, but in v0.165.0');
    expect(now.absent.max_idle_conns.reason).toBe('was removed by v0.165.0');
  });

  it('accepts the keys of both readings in between, unless the history rules them out', () => {
    const between = schema('0.160', 'exporter/otlphttp');
    expect(Object.keys(between.properties)).toEqual(expect.arrayContaining(['keepalive', 'max_idle_conns']));
    expect(between.readFrom).toBe('v0.165.0');
    expect(schema('0.143', 'processor/tail_sampling').absent.decision_wait_after_root_received.reason).toBe(
      'was added in v0.144.0',
    );
    expect(schema('0.144', 'processor/tail_sampling').properties.decision_wait_after_root_received.format).toBe(
      'duration',
    );
  });

  it('accepts a key in the releases that could not be seen', () => {
    const has = (release: string) => 'sample_on_first_match' in schema(release, 'processor/tail_sampling').properties;
    expect(['0.120', '0.121', '0.130'].map(has)).toEqual([false, true, true]);
  });

  it('gives a component that was read earlier the newer shared blocks', () => {
    const zipkin = schema('0.165', 'exporter/zipkin');
    const queue = zipkin.properties.sending_queue;
    expect([zipkin.readFrom, queue.readFrom, queue.optional]).toEqual(['v0.148.0', undefined, 'block']);
    expect(queue.properties.enabled.type).toBe('boolean');
    expect(zipkin.absent.max_idle_conns).toBeDefined();
    expect(schema('0.165', 'receiver/influxdb').default.transport).toBe('tcp');
    expect(schema('0.165', 'exporter/loadbalancing').default.sending_queue).toMatchObject({
      $off: true,
      num_consumers: 10,
    });
  });

  it('gives it the keys that the history shows, and takes away those that went', () => {
    expect(schema('0.165', 'receiver/awss3').properties.s3downloader.absent.s3_partition.reason).toBe(
      'was removed in v0.142.0',
    );
    expect(schema('0.165', 'receiver/awss3').properties.s3downloader.properties.s3_partition_format).toEqual({});
    expect(schema('0.139', 'receiver/awss3').properties.s3downloader.absent.s3_partition_format).toBeDefined();
  });

  it('switches optional blocks by `enabled` only where the gate is on', () => {
    const grpc = (target) => loadCatalog(target).find('receiver', 'otlp').schema.properties.protocols.properties.grpc;
    const gated = { collectorVersion: '0.139', featureGates: ['configoptional.AddEnabledField'] };
    const targets = [{ collectorVersion: '0.139' }, gated, { collectorVersion: '0.140' }];
    expect(targets.map((target) => 'enabled' in grpc(target).properties)).toEqual([false, true, true]);
  });

  it('is unsure of everything in a release that is newer than itself', () => {
    expect(schema('0.199', 'processor/batch').readFrom).toBe('v0.165.0');
    expect(schema('0.199', 'exporter/otlphttp').absent.max_idle_conns).toBeDefined();
    expect(['0.199', '0.165'].map((release) => at(release).find('processor', 'batch').mayHaveMoreSignals)).toEqual([
      true,
      false,
    ]);
  });
});

describe('types by release', () => {
  it('has one id, and the names of the release', () => {
    expect(at('0.139').find('exporter', 'otlp')).toMatchObject({ id: 'otlp_grpc', name: 'otlp', names: ['otlp'] });
    expect(at('0.144').find('exporter', 'otlp')).toMatchObject({ names: ['otlp_grpc', 'otlp'], renamedIn: 'v0.144.0' });
    expect(at('0.143').absence('exporter', 'otlp_grpc')).toEqual({ reason: 'was added in v0.144.0', use: 'otlp' });
  });

  it('says when a type went, and what took its place on the target', () => {
    expect(at('0.110').find('exporter', 'logging').deprecated).toMatchObject({ use: 'debug' });
    expect(at('0.111').absence('exporter', 'logging')).toMatchObject({
      reason: 'was removed in v0.111.0',
      use: 'debug',
    });
    expect(['0.139', '0.165'].map((release) => at(release).absence('exporter', 'jaeger').use)).toEqual([
      'otlp',
      'otlp_grpc',
    ]);
    expect(at('latest').absence('extension', 'memory_ballast').hint).toContain('GOMEMLIMIT');
  });

  it('knows types that came after the last full reading by name and signal', () => {
    expect(at('latest').find('receiver', 'macos_unified_logging')).toMatchObject({
      schema: { open: true },
      stability: { logs: 'alpha' },
    });
    expect(at('0.139').absence('processor', 'drain').reason).toMatch(/^was added in v0\.15\d\.0$/);
  });
});

it('turns sightings into spans', () => {
  const spans = spansOf(
    new Map([
      [100, false],
      [110, true],
      [111, false],
      [112, true],
    ]),
  );
  expect(spans).toEqual([{ since: 'v0.110.0', maybeSince: 'v0.101.0', until: 'v0.111.0' }, { since: 'v0.112.0' }]);
  expect(hullOf(spans)).toEqual({ since: 'v0.110.0', maybeSince: 'v0.101.0' });
});
