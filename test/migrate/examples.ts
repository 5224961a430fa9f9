import { configWith } from '../helpers/lint.js';

export interface Example {
  name: string;
  old: string;
  /** What the result holds, once parsed. */
  now: object;
  /** Text that the result no longer holds. */
  gone?: string;
  from?: string;
}

const of = (
  kind: string,
  id: string,
  old: string,
  newId: string,
  now: unknown,
  signal = 'traces',
  gone?: string,
): Example => ({
  name: `${kind} ${id}: ${old.split('\n').join(' ').slice(0, 60)}`,
  old: configWith(kind, id, old, signal, kind === 'connector' ? 'metrics' : signal),
  now: { [`${kind}s`]: { [newId]: now } },
  gone,
});

const withTelemetry = (metrics: string) =>
  `${configWith('exporter', 'debug', null)}  telemetry:\n    metrics: ${metrics}\n`;
const reader = (host: string, port: number) => ({
  service: { telemetry: { metrics: { readers: [{ pull: { exporter: { prometheus: { host, port } } } }] } } },
});

/** Outdated configs whose components the reference Collector has. */
export const EXAMPLES: Example[] = [
  of('exporter', 'logging', 'loglevel: debug', 'debug', { verbosity: 'detailed' }, 'traces', 'logging'),
  of('exporter', 'logging', 'logLevel: debug', 'debug', { verbosity: 'detailed' }),
  of(
    'exporter',
    'loki',
    'endpoint: http://a/loki/api/v1/push\ntenant_id: shop',
    'otlp_http',
    { headers: { 'X-Scope-OrgID': 'shop' } },
    'logs',
  ),
  of(
    'receiver',
    'prometheus',
    'use_start_time_metric: false\nstart_time_metric_regex: a\nconfig:\n  scrape_configs: [{job_name: a}]',
    'prometheus',
    {},
    'metrics',
    'start_time',
  ),
  of('exporter', 'logging/a', 'loglevel: WARN', 'debug/a', { verbosity: 'basic' }),
  of('exporter', 'jaeger', 'endpoint: jaeger:14250\ninsecure: true', 'otlp_grpc', {
    endpoint: 'jaeger:4317',
    tls: { insecure: true },
  }),
  of('exporter', 'jaeger_thrift', 'endpoint: http://jaeger:14268/api/traces', 'otlp_http', {
    endpoint: 'http://jaeger:4318',
  }),
  of(
    'exporter',
    'loki',
    'endpoint: http://${env:HOST}/loki/api/v1/push\ndefault_labels_enabled: {job: true}',
    'otlp_http',
    { endpoint: 'http://${env:HOST}/otlp' },
    'logs',
    'default_labels',
  ),
  of(
    'exporter',
    'opencensus',
    'endpoint: next:55678\nnum_workers: 2',
    'otlp_grpc',
    { endpoint: 'next:4317' },
    'traces',
    'num_workers',
  ),
  of('receiver', 'opencensus', '', 'otlp', { protocols: { grpc: { endpoint: 'localhost:55678' } } }),
  of('receiver', 'opencensus', 'endpoint: 0.0.0.0:1\ntransport: tcp', 'otlp', {
    protocols: { grpc: { endpoint: '0.0.0.0:1', transport: 'tcp' } },
  }),
  {
    ...of('extension', 'memory_ballast', 'size_mib: 64', '', null, 'traces', 'ballast'),
    now: { service: { extensions: [] } },
  },
  of(
    'processor',
    'memory_limiter',
    'check_interval: 1s\nlimit_mib: 400\nballast_size_mib: 64',
    'memory_limiter',
    { limit_mib: 400 },
    'traces',
    'ballast',
  ),
  of('processor', 'experimental_metricsgeneration', '', 'metricsgeneration', null, 'metrics'),
  of('exporter', 'otlphttp', 'endpoint: https://a\nmax_idle_conns: 5\nidle_conn_timeout: 9s', 'otlp_http', {
    keepalive: { max_idle_conns: 5, idle_conn_timeout: '9s' },
  }),
  of('exporter', 'otlphttp', 'endpoint: https://a\ndisable_keep_alives: true', 'otlp_http', {
    keepalive: { enabled: false },
  }),
  of('exporter', 'otlp', 'endpoint: a:4317\nsending_queue: {blocking: true}', 'otlp_grpc', {
    sending_queue: { block_on_overflow: true },
  }),
  of(
    'exporter',
    'otlp',
    'endpoint: a:4317\nbatcher: {enabled: true, min_size_items: 100}',
    'otlp_grpc',
    { sending_queue: { batch: { min_size: 100, sizer: 'items' } } },
    'traces',
    'batcher',
  ),
  of('receiver', 'otlp', 'protocols:\n  http:\n    cors_allowed_origins: [a]\n    idle_timeout: 5s', 'otlp', {
    protocols: { http: { cors: { allowed_origins: ['a'] }, keepalive: { idle_timeout: '5s' } } },
  }),
  of('exporter', 'kafka', 'topic: spans\nencoding: otlp_json', 'kafka', {
    traces: { topic: 'spans', encoding: 'otlp_json' },
  }),
  of('receiver', 'kafka', 'topic: ${env:TOPIC}', 'kafka', { logs: { topics: ['${env:TOPIC}'] } }, 'logs'),
  of(
    'receiver',
    'kafka',
    'logs:\n  topic: a\ngroup_rebalance_strategy: range',
    'kafka',
    { logs: { topics: ['a'] }, group_rebalance_strategies: ['range'] },
    'logs',
  ),
  of('exporter', 'kafka', 'auth:\n  tls: {insecure: true}\n  plain_text:\n    username: u\n    password: p', 'kafka', {
    tls: { insecure: true },
    auth: { sasl: { mechanism: 'PLAIN', username: 'u' } },
  }),
  of(
    'receiver',
    'jaeger',
    'protocols: {grpc: }\nremote_sampling: {endpoint: "a:1"}',
    'jaeger',
    {},
    'traces',
    'remote_sampling',
  ),
  of(
    'exporter',
    'prometheusremotewrite',
    'endpoint: https://a\nadd_metric_suffixes: false\nresource_to_telemetry_conversion:\n  enabled: true',
    'prometheus_remote_write',
    { translation_strategy: 'UnderscoreEscapingWithoutSuffixes', resource_constant_labels: { included: ['*'] } },
    'metrics',
  ),
  of('exporter', 'awss3', 's3uploader: {region: a, s3_bucket: b, s3_partition: hour}', 'awss3', {
    s3uploader: { s3_partition_format: 'year=%Y/month=%m/day=%d/hour=%H' },
  }),
  of(
    'processor',
    'metricstransform',
    'transforms:\n  - {include: a.*, match_type: regexp, action: combine, new_name: b}',
    'metrics_transform',
    { transforms: [{ aggregation_type: 'sum' }] },
    'metrics',
  ),
  of('connector', 'spanmetrics', 'dimensions_cache_size: 5', 'span_metrics', {}, 'traces', 'dimensions_cache_size'),
  of('extension', 'oidc', 'issuer_url: https://a\naudience: b', 'oidc', {
    providers: [{ issuer_url: 'https://a', audience: 'b' }],
  }),
  of('processor', 'filter', 'traces:\n  span:\n    - name == "a#b"\n  spanevent: [name == "c"]', 'filter', {
    trace_conditions: [
      { context: 'span', conditions: ['name == "a#b"'] },
      { context: 'spanevent', conditions: ['name == "c"'] },
    ],
  }),
  of(
    'processor',
    'filter',
    'logs:\n  log_record:\n    # noise\n    - body == "a" # too\n',
    'filter',
    { log_conditions: [{ context: 'log', conditions: ['body == "a"'] }] },
    'logs',
  ),
  of(
    'processor',
    'filter',
    'metric_conditions:\n  - IsMatch(metric.name, "^k8s\\\\.pod\\\\.cpu\\\\.utilization$$")',
    'filter',
    { metric_conditions: ['IsMatch(metric.name, "^k8s\\\\.pod\\\\.cpu\\\\.usage$$")'] },
    'metrics',
  ),
  of('processor', 'filter', 'trace_conditions: [span.kind.deprecated_string == "SPAN_KIND_SERVER"]', 'filter', {
    trace_conditions: ['span.kind.string == "Server"'],
  }),
  of(
    'processor',
    'transform',
    'logs:\n  queries:\n    - keep_keys(attributes, "a", "b")',
    'transform',
    { log_statements: [{ context: 'log', statements: ['keep_keys(log.attributes, ["a", "b"])'] }] },
    'logs',
  ),
  of(
    'processor',
    'transform',
    'log_statements:\n  - set(log.body, Base64Decode(Base64Decode(log.body)))',
    'transform',
    { log_statements: ['set(log.body, Decode(Decode(log.body, "base64"), "base64"))'] },
    'logs',
  ),
  of(
    'processor',
    'transform',
    'log_statements:\n  - context: log\n    statements:\n      - replace_pattern(body, "(a)$$", "$$1") where attributes["a"] == resource.attributes["a"]',
    'transform',
    {
      log_statements: [
        {
          statements: [
            'replace_pattern(log.body, "(a)$$", "$$1") where log.attributes["a"] == resource.attributes["a"]',
          ],
        },
      ],
    },
    'logs',
  ),
  of(
    'processor',
    'transform',
    'metric_statements:\n  - context: datapoint\n    statements:\n      - convert_sum_to_gauge() where metric.name == "a"',
    'transform',
    { metric_statements: [{ context: 'metric' }] },
    'metrics',
  ),
  of('exporter', 'otlp_grpc', 'endpoint: $HOST:${env:PORT}', 'otlp_grpc', { endpoint: '${env:HOST}:${env:PORT}' }),
  {
    ...of('exporter', 'otlp_grpc', 'endpoint: $host:4317', 'otlp_grpc', { endpoint: '${env:host}:4317' }),
    from: 'v0.90.0',
  },
  of('exporter', 'otlp_grpc', 'endpoint: a:1\nheaders:\n  - a: ${env:A}\n  - b: $$c', 'otlp_grpc', {
    headers: { a: '${env:A}', b: '$$c' },
  }),
  of('exporter', 'otlp_grpc', 'endpoint: a:1\nauthority: 7\ntls: {insecure: "true"}', 'otlp_grpc', {
    authority: '7',
    tls: { insecure: true },
  }),
  of('processor', 'batch', 'send_batch_size: "10"\nmetadata_keys: {}', 'batch', {
    send_batch_size: 10,
    metadata_keys: [],
  }),
  of('processor', 'transform', 'flatten_data: false', 'transform', { flatten: { log: false } }, 'logs'),
  of(
    'receiver',
    'prometheus',
    'report_extra_scrape_metrics: true\nconfig:\n  scrape_configs: [{job_name: a}]',
    'prometheus',
    { config: { global: { extra_scrape_metrics: true } } },
    'metrics',
  ),
  of(
    'receiver',
    'kafka',
    'logs: {topic: ^a, exclude_topic: ^ab}',
    'kafka',
    { logs: { exclude_topics: ['^ab'] } },
    'logs',
  ),
  of(
    'exporter',
    'kafka',
    'auth:\n  sasl:\n    mechanism: AWS_MSK_IAM\n    aws_msk: {region: r, broker_addr: b}',
    'kafka',
    { auth: { sasl: { mechanism: 'AWS_MSK_IAM_OAUTHBEARER' } } },
    'traces',
    'broker_addr',
  ),
  of('processor', 'resourcedetection', 'detectors: [env, gke]', 'resource_detection', { detectors: ['env', 'gcp'] }),
  of(
    'exporter',
    'splunk_hec',
    'endpoint: https://a\ntoken: ${env:T}\nbatcher: {enabled: true, min_size: 5}',
    'splunk_hec',
    {
      sending_queue: { batch: { min_size: 5 } },
    },
  ),
  of(
    'receiver',
    'postgresql',
    'username: a\npassword: ${env:P}\ntop_query_collection: {enabled: true, top_n_query: 5}',
    'postgresql',
    { events: { 'db.server.top_query': { enabled: true } } },
    'logs',
  ),
  { name: 'address', old: withTelemetry('{address: ":9999"}'), now: reader('0.0.0.0', 9999), gone: 'address' },
  {
    name: 'address with a variable',
    old: withTelemetry('\n      address: ${env:MY_POD_IP}:8888'),
    now: reader('${env:MY_POD_IP}', 8888),
  },
  {
    name: 'the routing processor',
    old: configWith(
      'processor',
      'routing',
      'from_attribute: X-Tenant\ndefault_exporters: [nop/other]\ntable:\n  - {value: acme, exporters: [nop/other]}',
    ),
    now: {
      connectors: {
        routing: {
          default_pipelines: ['traces/routing_1'],
          table: [{ context: 'request', condition: 'request["X-Tenant"] == "acme"' }],
        },
      },
      service: {
        pipelines: {
          traces: { exporters: ['routing'] },
          'traces/routing_1': { receivers: ['routing'], exporters: ['nop/other'] },
        },
      },
    },
  },
];
