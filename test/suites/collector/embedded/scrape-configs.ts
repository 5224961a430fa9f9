import { below, type Subject } from './variations.js';

const DURATIONS = ['5s', '30s', '2m', '1d', '0', '0s', '1.5s', '1s1m', 30];
const URLS = ['https://a.invalid/b', 'a.invalid', 'ftp://a.invalid', 'http://', 'http://a b', '127.0.0.1:80', '/a'];
const PROTOCOLS = [
  ['PrometheusProto'],
  ['PrometheusProto', 'PrometheusProto'],
  ['prometheusproto'],
  ['OpenMetricsText2.0.0'],
];
const UUID = '11111111-1111-1111-1111-111111111111';
const oauth2 = { client_id: 'a', token_url: 'b' };

const common = {
  scrape_interval: DURATIONS,
  scrape_timeout: DURATIONS,
  scrape_protocols: PROTOCOLS,
  body_size_limit: ['10MB', '1KiB', '1kb', 100],
  sample_limit: [1, '1'],
  metric_name_validation_scheme: ['legacy', 'utf8', 'UTF8'],
  metric_name_escaping_scheme: ['allow-utf-8', 'dots', 'none'],
};
// No cert_file, key_file or credentials_file: the Collector looks for those on its machine.
const tls = {
  ca: ['a'],
  ca_file: ['a'],
  cert: ['a'],
  cert_ref: ['a'],
  key: ['a'],
  key_ref: ['a'],
  min_version: ['TLS12', '1.2'],
  insecure_skip_verify: [true, 'yes', 'true'],
};
const proxy = {
  proxy_url: URLS,
  no_proxy: ['a'],
  proxy_from_environment: [true],
  proxy_connect_header: [{ a: ['b'] }],
};
const client = {
  ...proxy,
  basic_auth: [
    { username: 'a', password: 'b' },
    { username: 'a', username_file: 'b' },
    { password: 'a', password_ref: 'b' },
  ],
  authorization: [{ credentials: 'a' }, { type: ' Basic' }, { credentials: 'a', credentials_ref: 'b' }],
  oauth2: [oauth2, { client_id: 'a' }],
  bearer_token: ['a'],
  tls_config: [{ insecure_skip_verify: true }, { insecure_skip_verify: false }, { cert: 'a' }],
  follow_redirects: [false, true],
  http_headers: [{ 'X-A': { values: ['b'] } }, { 'user-agent': { values: ['b'] } }],
};
const relabel = {
  action: [
    'keep',
    'Drop',
    'hashmod',
    'labelmap',
    'labeldrop',
    'labelkeep',
    'lowercase',
    'keepequal',
    'dropequal',
    'replace',
  ],
  source_labels: [['a'], ['a.b'], [''], []],
  target_label: ['a', 'a.b', '$$1', '$${1}-a'],
  regex: ['(.*)', '(', 'a)(b', '*', '(?=a)', 'a\\'],
  replacement: ['$$1', 'a', 'a-$$1', ''],
  separator: [';', ','],
  modulus: [0, 2],
};

const prometheus = (base, values, wrap?): Subject => ({ receiver: 'prometheus', base, values, wrap });
const inJob = (settings) => ({ config: { scrape_configs: [{ job_name: 'a', ...settings }] } });
const discovery = (name, base, values = {}): Subject =>
  prometheus(
    base,
    {
      ...Object.fromEntries(Object.keys(base).map((key) => [key, []])),
      basic_auth: client.basic_auth.slice(0, 2),
      refresh_interval: ['0s'],
      ...values,
    },
    (block) => inJob({ [`${name}_sd_configs`]: [block] }),
  );
const allocator = { endpoint: 'http://127.0.0.1:1', collector_id: 'a', interval: '30s' };

export const PROMETHEUS_SUBJECTS: Subject[] = [
  prometheus(inJob({}), {
    config: [],
    'config/global': [],
    'config/scrape_configs': [],
    'config/scrape_configs/1': [{ job_name: 'a' }, { job_name: 'b' }],
    ...below('config/global', { ...common, external_labels: [{ 'a.b': 'c' }, { a: 1 }, { '': 'a' }] }),
    ...below('config/scrape_configs/0', { ...common, job_name: [], fallback_scrape_protocol: ['PrometheusText0.0.4'] }),
  }),
  prometheus(inJob({}), {
    ...below('config', {
      rule_files: [['a']],
      remote_write: [[{ url: 'http://a.invalid' }]],
      remote_read: [[{ url: 'http://a.invalid' }]],
      scrape_config_files: [['/nowhere/*.yaml'], ['/nowhere/*/a.yaml']],
      alerting: [{ alertmanagers: [{}] }, { alert_relabel_configs: [{ action: 'drop' }] }],
      tracing: [{ endpoint: 'a' }],
      'runtime/log_level': ['WARN'],
      'runtime/gogc': [50],
      'storage/tsdb/retention/percentage': [100, 101],
      'storage/tsdb/retention/size': ['-1B', '1GB'],
      'storage/tsdb/chunk_encoding/floats': ['xor2'],
      'global/metric_name_validation_scheme': ['legacy'],
      ...below('otlp', {
        translation_strategy: ['NoTranslation', 'UnderscoreEscapingWithoutSuffixes'],
        promote_all_resource_attributes: [true],
        promote_resource_attributes: [['a'], ['a', ' a']],
        ignore_resource_attributes: [['a'], [' ']],
      }),
    }),
    api_server: [{ enabled: true }],
    'api_server/server_config/endpoint': [''],
    'api_server/server_config/transport': ['udp'],
  }),
  prometheus(
    { endpoint: 'a' },
    { endpoint: [], client_type: ['http'], compression: ['gzip'], headers: [{ Authorization: 'a' }, { host: 'a' }] },
    (tracing) => ({ config: { ...inJob({}).config, tracing } }),
  ),
  prometheus(
    { static_configs: [{ targets: ['a:1'] }] },
    {
      static_configs: [],
      'static_configs/0/targets': [['http://a:1']],
      'static_configs/0/targets/0': ['a:1/metrics'],
      'static_configs/0/labels': [{ 'a.b': 1 }, { '': 'a' }],
      relabel_configs: [[{ action: 'drop' }]],
      metric_relabel_configs: [],
      kubernetes_sd_configs: [],
      linode_sd_configs: [],
      params: [{ a: ['b'] }],
      scheme: ['ftp'],
      honor_labels: ['true', 'on'],
    },
    inJob,
  ),
  prometheus({}, client, inJob),
  prometheus({}, below('tls_config', tls), inJob),
  prometheus(
    { oauth2 },
    below('oauth2', {
      ...proxy,
      client_id: [],
      token_url: [],
      client_secret: ['a'],
      client_secret_file: ['a'],
      client_certificate_key: ['a'],
      client_certificate_key_file: ['a'],
      grant_type: ['urn:ietf:params:oauth:grant-type:jwt-bearer'],
      signature_algorithm: ['RS256', 'HS256'],
    }),
    inJob,
  ),
  ...['utf8', 'legacy'].flatMap((scheme) =>
    [
      { target_label: 'a' },
      { action: 'labeldrop' },
      { action: 'keepequal', target_label: 'a' },
      { action: 'labelmap' },
    ].map((base) =>
      prometheus(base, relabel, (rule) =>
        inJob({ metric_name_validation_scheme: scheme, metric_relabel_configs: [rule] }),
      ),
    ),
  ),
  discovery(
    'kubernetes',
    { role: 'pod' },
    {
      ...client,
      role: ['node', 'endpoints', 'Pod'],
      api_server: URLS,
      kubeconfig_file: ['a'],
      'namespaces/own_namespace': [true],
    },
  ),
  discovery(
    'kubernetes',
    { role: 'pod', selectors: [{ role: 'pod' }] },
    {
      role: ['node', 'endpoints', 'endpointslice', 'ingress'],
      selectors: [],
      'selectors/0/role': ['node', 'service'],
      'selectors/1': [{ role: 'pod' }, { role: 'service' }],
      'selectors/0/field': ['a=b,c!=d', 'a', 'a=b=c'],
      'selectors/0/label': [
        'a=b,!c',
        'a in (b, c)',
        'a in (b,,)',
        'a in b',
        'a: b',
        'A.b/c',
        'a>1',
        'a>b',
        'a=,b',
        'a,',
        '!a=b',
      ],
    },
  ),
  discovery('file', { files: ['a.json'] }, { files: [['a/*.YML'], ['a.txt'], ['*/a.json']] }),
  discovery('dns', { names: ['a'] }, { type: ['a', 'AAAA', 'TXT'], port: [1] }),
  discovery('http', { url: URLS[0] }, { url: URLS }),
  discovery('puppetdb', { url: URLS[0], query: 'a' }, { url: URLS }),
  ...['eureka', 'kuma'].map((name) => discovery(name, { server: URLS[0] }, { server: URLS })),
  discovery(
    'consul',
    {},
    {
      server: [' '],
      username: ['a'],
      password: ['a'],
      token: ['a'],
      oauth2: [oauth2],
      authorization: [{}],
      bearer_token: ['a'],
    },
  ),
  discovery('nomad', {}, { server: [' '] }),
  discovery('docker', { host: 'unix:///a' }, { host: URLS }),
  discovery('dockerswarm', { host: 'unix:///a', role: 'tasks' }, { host: URLS, role: ['nodes'] }),
  discovery('ec2', { region: 'a' }, { filters: [[{ name: 'a' }], [{ name: 'a', values: ['b'] }]] }),
  discovery('aws', { role: 'ec2', region: 'a' }, { role: ['rds'], filters: [[{ name: 'a' }]] }),
  ...['ecs', 'msk', 'rds', 'elasticache', 'lightsail'].map((name) =>
    discovery(name, { region: 'a' }, { request_concurrency: [0, 1] }),
  ),
  discovery(
    'azure',
    { subscription_id: 'a', tenant_id: 'a', client_id: 'a', client_secret: 'a' },
    { authentication_method: ['SDK', 'WorkloadIdentity'] },
  ),
  discovery('gce', { project: 'a', zone: 'a' }),
  discovery('digitalocean', {}, { role: ['databases'] }),
  discovery('hetzner', { role: 'robot' }),
  discovery('ionos', { datacenter_id: 'a' }),
  ...['linode', 'vultr'].map((name) => discovery(name, {})),
  discovery(
    'marathon',
    { servers: ['a'] },
    { auth_token: ['a'], auth_token_file: ['a'], bearer_token: ['a'], authorization: [{}] },
  ),
  ...['nerve', 'serverset'].map((name) => discovery(name, { servers: ['a'], paths: ['/a'] })),
  discovery(
    'oci',
    { region: 'a', tenancy: 'a', user: 'a', fingerprint: 'a', key_file: 'a' },
    {
      auth: ['instance_principal'],
      key_passphrase: ['a'],
      key_passphrase_file: ['a'],
      compartments: [['']],
    },
  ),
  discovery('openstack', { role: 'instance', region: 'a' }, { availability: ['admin'] }),
  discovery('outscale', { region: 'a', access_key: 'a', secret_key: 'a' }, { secret_key_file: ['a'] }),
  discovery('ovhcloud', {
    endpoint: 'a',
    application_key: 'a',
    application_secret: 'a',
    consumer_key: 'a',
    service: 'vps',
  }),
  discovery(
    'scaleway',
    { role: 'instance', project_id: UUID, access_key: `SCW${'X'.repeat(17)}`, secret_key: UUID },
    {
      secret_key_file: ['a'],
      zone: ['nl-ams-1'],
      api_url: [...URLS, 'https://a.invalid/'],
    },
  ),
  discovery('stackit', { region: 'a' }, { endpoint: URLS }),
  discovery('triton', { account: 'a', dns_suffix: 'a', endpoint: 'a' }, { role: ['cn'] }),
  discovery('uyuni', { server: 'a', username: 'a', password: 'a' }, { server: URLS }),
  prometheus(
    { target_allocator: allocator },
    {
      target_allocator: [],
      config: [],
      ...below('target_allocator', {
        endpoint: URLS,
        collector_id: ['$${A}'],
        interval: ['0s'],
        enabled: [false],
        http_sd_config: [],
        http_scrape_config: [],
      }),
    },
  ),
  ...['http_sd_config', 'http_scrape_config'].map((key) =>
    prometheus({}, { ...client, refresh_interval: DURATIONS, url: ['a'], other: [1] }, (block) => ({
      target_allocator: { ...allocator, [key]: block },
    })),
  ),
];
