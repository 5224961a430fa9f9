import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/index.js';
import { checkSettingNames } from '../../src/discovery/check-names.js';
import { Plan } from '../../src/discovery/plan.js';
import { propertiesFromEnvironment, propertyVariable } from '../../src/discovery/properties.js';
import { expandSettings, resolveSettings } from '../../src/discovery/settings.js';
import { folderWith } from '../helpers/cli.js';

const KEY = 'splunk.discovery.receivers';
const planOf = ({ files = {}, environment = {}, flags = [], propertiesFile = undefined }) => {
  const configDir = folderWith(files);
  return new Plan({ configDir, environment, flags, propertiesFile: propertiesFile && join(configDir, propertiesFile) });
};
const settingsOf = (id: string, sources) =>
  resolveSettings(planOf(sources).receivers.get(id)!.settings, id, sources.environment ?? {});
const flag = (setting: string, id = 'redis') => ({ flags: [`${KEY}.${id}.config.${setting}`] });

describe('precedence', () => {
  test.each([1, 2, 3, 4, 5, 6])('level %i wins over those below it', (top) => {
    const at = (level: number, text: string) => (level <= top ? text : '');
    const { written } = settingsOf('redis', {
      files: {
        'receivers/r.discovery.yaml': at(2, 'redis: {config: {default: {endpoint: level2}}}'),
        'properties.discovery.yaml':
          at(4, `${KEY}.redis.config.endpoint: level4\n`) +
          at(3, 'splunk.discovery: {receivers: {redis: {config: {endpoint: level3}}}}'),
      },
      environment: top >= 5 ? { SPLUNK_DISCOVERY_RECEIVERS_redis_CONFIG_endpoint: 'level5' } : {},
      flags: top === 6 ? [`${KEY}.redis.config.endpoint=level6`] : [],
    });
    expect(written.endpoint).toBe(top === 1 ? '`endpoint`' : `level${top}`);
  });

  test("--discovery-properties replaces the folder's file", () => {
    const files = {
      'properties.discovery.yaml': `${KEY}.redis.config.username: a`,
      'own.yaml': `${KEY}.redis.config.timeout: 1s`,
    };
    expect(settingsOf('redis', { files, propertiesFile: 'own.yaml' }).written).toEqual({
      endpoint: '`endpoint`',
      timeout: '1s',
    });
  });

  test('observers are switched and set in the same ways', () => {
    const { observers } = planOf({
      files: {
        'extensions/d.discovery.yaml':
          'docker_observer: {enabled: false, timeout: 1s}\nhost_observer: {config: {refresh_interval: 2s}}',
      },
      environment: {
        SPLUNK_DISCOVERY_EXTENSIONS_docker_observer_ENABLED: 'true',
        SPLUNK_DISCOVERY_EXTENSIONS_k8s_observer_ENABLED: '0',
      },
    });
    expect([...observers.values()]).toEqual([
      { id: 'host_observer', settings: [{ path: ['refresh_interval'], value: '2s' }] },
      { id: 'docker_observer', enabled: true, settings: [{ path: ['timeout'], value: '1s' }] },
      { id: 'k8s_observer', enabled: false, settings: [] },
    ]);
  });

  test('a setting of the user takes away the fallbacks that would undo it', () => {
    expect(planOf({}).receivers.get('postgresql')!.fallbacks).toHaveLength(1);
    expect(planOf(flag('tls::insecure=false', 'postgresql')).receivers.get('postgresql')!.fallbacks).toEqual([]);
  });
});

describe('values', () => {
  test.each([
    ['tls::insecure=true', { tls: { insecure: true } }],
    ['tls={insecure: true}', { tls: { insecure: true } }],
    ['databases=[a, b]', { databases: ['a', 'b'] }],
    ['endpoint=[::1]:6379', { endpoint: '[::1]:6379' }],
    ['endpoint=`host`:1', { endpoint: '`host`:1' }],
    ['username=1234', { username: '1234' }],
    ['username="quoted"', { username: 'quoted' }],
    ['metrics::redis.role::enabled=true', { metrics: { 'redis.role': { enabled: true } } }],
  ])('%s', (setting, live) => {
    expect(settingsOf('redis', flag(setting)).live).toMatchObject(live);
  });

  test.each(['007', '#x', 'a: b', 'a #b', 'a=b', 'p$$w', '[x]', 'null', 'a`b', 'x\\'])(
    'the password %s is sent as it is, and not written',
    (password) => {
      const { live, written } = settingsOf('redis', flag(`password=${password}`));
      expect(expandSettings(live, {}).password).toBe(password);
      expect(written.password).toBe('${env:REDIS_PASSWORD}');
    },
  );

  test.each([
    ['${PW}', 'set', '${env:PW}'],
    ['${env:NONE:-fallback}', 'fallback', '${env:NONE}'],
    ['salt${env:PW}', 'saltset', '${env:REDIS_PASSWORD}'],
  ])('the password %s', (value, live, written) => {
    const settings = settingsOf('redis', { ...flag(`password=${value}`), environment: { PW: 'set' } });
    expect([settings.live.password, settings.written.password]).toEqual([live, written]);
  });

  test("a secret from a property's variable is read from that variable", () => {
    const name = 'SPLUNK_DISCOVERY_RECEIVERS_redis_CONFIG_password';
    expect(settingsOf('redis', { environment: { [name]: 'x' } }).written.password).toBe(`\${env:${name}}`);
  });

  test('a file keeps the digits of a password, and an unset reference is named', () => {
    const files = { 'properties.discovery.yaml': `${KEY}.redis.config:\n  password: 0070\n  username: \${WHO}` };
    expect(settingsOf('redis', { files })).toMatchObject({ live: { password: '0070' }, unresolved: ['${env:WHO}'] });
  });

  test("any id and setting survive being a variable's name", () => {
    const word = fc.string({ unit: fc.constantFrom(...'ab/-é😀'), minLength: 1 });
    fc.assert(
      fc.property(word, word, (id, setting) => {
        const name = propertyVariable('receivers', id, `${setting}::x`);
        expect(name).toMatch(/^\w+$/);
        expect(propertiesFromEnvironment({ [name]: 'v' })).toMatchObject([
          { id, settings: [{ path: [setting, 'x'] }] },
        ]);
      }),
      { seed: 1 },
    );
  });
});

describe('Smart Agent ids', () => {
  test('settings are translated, and what has no equivalent is named', () => {
    const sources = {
      files: {
        'properties.discovery.yaml': `splunk.discovery:
  receivers:
    smartagent/collectd/mysql:
      enabled: true
      config: {username: u, password: p, databases: "[{name: 'shop'}]", reportHost: true}`,
      },
    };
    expect(settingsOf('mysql', sources).live).toMatchObject({ username: 'u', password: 'p', database: 'shop' });
    expect([...planOf(sources).notes]).toEqual([expect.stringContaining('reportHost is left out')]);
  });

  test('a definition keeps its rule, its connection string and its URL', () => {
    const files = {
      'receivers/a.discovery.yaml': `smartagent/postgresql:
  rule: {host_observer: port == 1}
  config: {default: {type: postgresql, connectionString: 'sslmode=disable user=me password={{.password}}', params: {password: splunk.discovery.default}}}
smartagent/collectd/nginx:
  config: {default: {url: '\`(port == 443 ? "https" : "http") + "://{{.Host}}:{{.Port}}/s"\`'}}`,
    };
    expect(planOf({ files }).receivers.get('postgresql')!.rules.host_observer).toBe('type == "hostport" and port == 1');
    expect(settingsOf('postgresql', { files }).live).toEqual({
      endpoint: '`endpoint`',
      username: 'me',
      tls: { insecure: true },
    });
    expect(expandSettings(settingsOf('nginx', { files }).live, { port: 443, endpoint: 'h:443' }).endpoint).toBe(
      'https://h:443/s',
    );
  });

  test('switching a monitor off switches its receiver off, unless that is switched on', () => {
    const off = `${KEY}.smartagent/postgresql.enabled=false`;
    expect(planOf({ flags: [off] }).receivers.get('postgresql')!.enabled).toBe(false);
    expect(planOf({ flags: [`${KEY}.postgresql.enabled=true`, off] }).receivers.get('postgresql')!.enabled).toBe(true);
  });
});

describe('bad input', () => {
  const definition = (text: string) => ({ files: { 'receivers/x.discovery.yaml': `redis:\n  ${text}` } });

  test.each([
    [{ flags: ['hunter2'] }, /^--set takes key=value/],
    [{ flags: ['processors.batch.timeout=1s'] }, /is no discovery property/],
    [{ flags: [`${KEY}.redis.enabled=maybe`] }, /true or false/],
    [flag('username=a', 'postgres'), /did you mean "postgresql"|expected one of/],
    [flag('password=<password>'), /replace the text in angle brackets/],
    [{ environment: { SPLUNK_DISCOVERY_RECEIVERS_redis_password: 'x' } }, /must end in _ENABLED/],
    [{ files: { 'properties.discovery.yaml': 'a: [' } }, /properties.discovery.yaml:1: /],
    [
      { files: { 'properties.discovery.yaml': 'splunk.discovery:\n  receiver:\n    redis: 1' } },
      /:3: .*no discovery property/,
    ],
    [{ propertiesFile: 'none.yaml' }, /cannot read .*none.yaml/],
    [definition('rules: {}'), /x.discovery.yaml:2: .*did you mean "rule"/],
    [definition('rule: port == 1'), /:2: rule is given by observer/],
    [definition('rule: {host_observer: port = 1}'), /:2: the expression is not valid/],
    [definition('config: {password: x}'), /:2: config has no key "password"; expected default/],
    [definition('status: {metrics: {successful: [{regexp: "("}]}}'), /:2: the pattern is not valid/],
    [definition('status: {metrics: [{status: good, strict: a}]}'), /status must be one of/],
    [definition('status: {metrics: {failed: [{strict: a, expr: b}]}}'), /exactly one of/],
  ])('%j', (sources, message) => {
    expect(() => planOf(sources)).toThrow(
      expect.objectContaining({ name: 'UserError', message: expect.stringMatching(message) }),
    );
  });

  test('a misspelt setting is refused before anything is contacted', () => {
    expect(() => checkSettingNames(planOf(flag('pasword=x')), loadCatalog())).toThrow('did you mean "password"?');
    expect(() => checkSettingNames(planOf(flag('tls::insecure=true')), loadCatalog())).not.toThrow();
  });

  test('a setting that only a newer release can have gets a note', () => {
    const plan = planOf(flag('auth=x'));
    checkSettingNames(plan, loadCatalog());
    expect([...plan.notes]).toEqual([expect.stringContaining('redis had no setting "auth" in v0.139.0')]);
  });

  test.each(['smartagent/redis', 'smartagent/collectd/redis'])('%s is the redis receiver', (id) => {
    expect(settingsOf('redis', flag('auth=x', id)).live.password).toBe('x');
  });

  test("a variable for a service that only Splunk's Collector knows is a note", () => {
    const { notes } = planOf({ environment: { SPLUNK_DISCOVERY_RECEIVERS_mongodb_CONFIG_password: 'x' } });
    expect([...notes]).toEqual([expect.stringContaining('no definition is named "mongodb"')]);
  });
});
