import { expect, test } from 'vitest';
import { fixedBy } from '../../helpers/fixed.js';
import { configWith, findingsOf } from '../../helpers/lint.js';

const SECRET = 'q7Lm2vXr9KpW';
const securityOf = async (text, options = {}) =>
  (await findingsOf(text, options)).filter(({ category }) => category === 'security');
const http = (settings) => configWith('exporter', 'otlp_http', { endpoint: 'https://otlp.example.com', ...settings });
const redis = (password) => configWith('receiver', 'redis', { endpoint: 'redis:6379', password }, 'metrics');
const htpasswd = (inline) => configWith('extension', 'basicauth', { htpasswd: { inline } });

test.each([
  ['a secret setting', redis(SECRET), '${env:REDIS_PASSWORD}'],
  ['a header', http({ headers: { Authorization: `Bearer ${SECRET}` } }), 'Bearer ${env:OTLP_HTTP_AUTHORIZATION}'],
  ['a header in a list', http({ headers: [{ name: 'api-key', value: SECRET }] }), '${env:OTLP_HTTP_API_KEY}'],
  [
    'a URL',
    http({ endpoint: `https://shop:${SECRET}@otlp.example.com` }),
    'https://shop:${env:OTLP_HTTP_PASSWORD}@otlp',
  ],
  [
    'a list of tokens',
    configWith('extension', 'bearertokenauth', { tokens: [SECRET] }),
    '${env:BEARERTOKENAUTH_TOKENS}',
  ],
  ['an htpasswd', htpasswd(`shop:${SECRET}\n`), 'shop:${env:BASICAUTH_PASSWORD}'],
  [
    'a data source',
    configWith('extension', 'db_storage', { driver: 'pgx', datasource: `host=db password=${SECRET} user=shop` }),
    'password=${env:DB_STORAGE_PASSWORD} user',
  ],
  [
    'a template',
    configWith('receiver', 'receiver_creator', {
      receivers: { redis: { rule: 'type == "port"', config: { password: SECRET } } },
    }),
    '${env:RECEIVER_CREATOR_PASSWORD}',
  ],
])('literal-secret finds %s, never prints it, and puts a variable in its place', async (_, text, mended) => {
  const findings = await securityOf(text);
  expect(findings).toMatchObject([{ rule: 'literal-secret' }]);
  expect(JSON.stringify(findings)).not.toContain(SECRET);
  const [fixed] = await fixedBy('literal-secret', text);
  expect(fixed).toContain(mended);
  expect(await securityOf(fixed)).toEqual([]);
});

test('literal-secret finds a password beside a reference', async () => {
  expect(await securityOf(http({ endpoint: `https://shop:${SECRET}@\${env:HOST}` }))).toHaveLength(1);
});

test.each([
  ...['${env:PASSWORD}', '${file:/run/secrets/redis}', '$PASSWORD', '{{ .Values.password }}', '<password>'].map(redis),
  ...['', 'changeme', 'YOUR_PASSWORD', 'my-secret-password', 'xxxx-xxxx'].map(redis),
  http({ headers: { Authorization: 'Bearer ${env:TOKEN}', 'X-Scope-OrgID': SECRET } }),
  http({ endpoint: 'https://${env:USER}:${env:PASSWORD}@otlp.example.com' }),
  http({ endpoint: 'https://${env:USER}@otlp.example.com' }),
  http({ tls: { ca_pem: `-----BEGIN CERTIFICATE-----\n${SECRET}` } }),
  htpasswd(`shop:$$2y$$05$$${SECRET}`),
  configWith('extension', 'oauth2client', {
    client_id: SECRET,
    client_secret_file: 'secret',
    token_url: 'https://a/token',
  }),
  configWith('processor', 'attributes', { actions: [{ key: 'password', value: 'hidden-by-us', action: 'update' }] }),
  configWith('exporter', 'prometheus', { endpoint: ':8889', const_labels: { token: SECRET } }, 'metrics'),
])('literal-secret accepts case %#', async (text) => {
  expect(await securityOf(text)).toEqual([]);
  expect(await securityOf(text, { env: { PASSWORD: SECRET, TOKEN: SECRET, USER: 'shop' } })).toEqual([]);
});

test.each([
  ['pprof', { endpoint: ':1777' }, 1],
  ['zpages', { endpoint: '[::]:55679' }, 1],
  ['zpages', { endpoint: '0.0.0.0:55679', auth: { authenticator: 'basicauth' } }, 0],
  ['pprof', { endpoint: '${env:MY_POD_IP}:1777' }, 0],
  ['pprof', null, 0],
  ['health_check', { endpoint: '0.0.0.0:13133' }, 0],
])('exposed-debug-endpoint: %s with %j', async (id, settings, count) => {
  const text = configWith('extension', id, settings);
  expect(await securityOf(text)).toHaveLength(count);
  if (count > 0) expect(await securityOf(await fixedBy('exposed-debug-endpoint', text))).toEqual([]);
});

test('logs-sensitive-data reports each switch that is on', async () => {
  const telemetry = { log_request_body: true, log_response_body: false, log_failed_docs_input: true };
  const findings = await securityOf(
    configWith('exporter', 'elasticsearch', { endpoint: 'https://es:9200', telemetry }),
  );
  expect(findings.map(({ path }) => path.split('::').at(-1))).toEqual(['log_request_body', 'log_failed_docs_input']);
});
