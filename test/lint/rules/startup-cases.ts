import { stringify } from 'yaml';

/** A whole config in which all of the receivers and exporters run. Every extension is enabled, unless `enabled` says. */
export function whole({
  receivers = { nop: null },
  exporters = { nop: null },
  extensions = {},
  ...rest
}: Record<string, unknown>) {
  const { enabled = Object.keys(extensions), signal = 'metrics', telemetry, processors = {} } = rest;
  const pipeline = {
    receivers: Object.keys(receivers),
    processors: Object.keys(processors),
    exporters: Object.keys(exporters),
  };
  const service = { extensions: enabled, pipelines: { [signal]: pipeline }, telemetry };
  return stringify({ receivers, processors, exporters, extensions, service }, { aliasDuplicateObjects: false });
}

const otlp = (protocols) => ({ receivers: { otlp: { protocols } } });
const at = (endpoint, more = {}) => otlp({ grpc: { endpoint, ...more } });
const pair = (grpc, http) => otlp({ grpc: { endpoint: grpc }, http: { endpoint: http } });
const reader = (prometheus) => ({ metrics: { readers: [{ pull: { exporter: { prometheus } } }] } });
const scraped = (endpoint) => ({ exporters: { prometheus: { endpoint } } });
const token = { extensions: { bearertokenauth: { token: 'changeme' } } };
const auth = { auth: { authenticator: 'bearertokenauth' } };
const grpcTo = (endpoint, more) => ({ exporters: { otlp_grpc: { endpoint, ...more } } });
const storage = { extensions: { file_storage: { directory: '.' } } };
const kafka = (settings) => ({ exporters: { kafka: { brokers: ['localhost:9'], ...settings } } });
const pushed = (exporter) => ({ telemetry: { metrics: { readers: [{ periodic: { exporter } }] } } });
const insecure = { tls: { insecure: true } };

/** Each validates. With a rule it exits on start, and without one it comes up. All addresses are loopback or wildcards. */
export const STARTUP_CASES: [name: string, rule: string | undefined, parts: object][] = [
  [
    'an authenticator that is not enabled',
    'extension-reference',
    { ...grpcTo('localhost:9', auth), ...token, enabled: [] },
  ],
  ['an authenticator that is not defined', 'extension-reference', at('localhost:4317', auth)],
  ['auth that is switched off', undefined, at('localhost:4317', { auth: { ...auth.auth, enabled: false } })],
  [
    'a middleware that is not defined',
    'extension-reference',
    otlp({ http: { middlewares: [{ id: 'memory_limiter' }] } }),
  ],
  [
    "a queue's storage",
    'extension-reference',
    { ...grpcTo('localhost:9', { sending_queue: { storage: 'file_storage' } }), ...storage, enabled: [] },
  ],
  [
    'the storage of a queue that is off',
    undefined,
    grpcTo('localhost:9', { sending_queue: { enabled: false, storage: 'file_storage' } }),
  ],
  [
    "a file's encoding",
    'extension-reference',
    { exporters: { file: { path: 'out.json', encoding: 'otlp_encoding' } } },
  ],
  ['an encoding that Kafka has for logs only', 'extension-reference', kafka({ metrics: { encoding: 'raw' } })],
  ['an encoding for a signal that is not sent', undefined, kafka({ logs: { encoding: 'nonsense' } })],
  [
    'a text encoding of Kafka',
    undefined,
    { receivers: { kafka: { brokers: ['localhost:9'], logs: { encoding: 'text_utf-16' } } }, signal: 'logs' },
  ],

  [
    'a health check as storage',
    'extension-role',
    { ...grpcTo('localhost:9', { sending_queue: { storage: 'health_check' } }), extensions: { health_check: null } },
  ],

  ['gRPC and HTTP on one port', 'port-conflict', pair('localhost:4317', '127.0.0.1:4317')],
  ['a wildcard and a default', 'port-conflict', otlp({ grpc: null, http: { endpoint: ':4317' } })],
  ['the IPv4 wildcard and IPv6 loopback', 'port-conflict', pair('0.0.0.0:4317', '[::1]:4317')],
  ['two addresses', undefined, pair('127.0.0.1:4317', '127.0.0.2:4317')],
  ['IPv4 and IPv6 loopback', undefined, pair('localhost:4317', '[::1]:4317')],
  [
    'tcp4 beside IPv6',
    undefined,
    otlp({ grpc: { endpoint: '0.0.0.0:4317', transport: 'tcp4' }, http: { endpoint: '[::1]:4317' } }),
  ],
  ['port 0 twice', undefined, pair('localhost:0', 'localhost:0')],
  ['two receivers by default', 'port-conflict', { receivers: { zipkin: null, 'zipkin/2': null }, signal: 'traces' }],
  [
    'TCP and UDP',
    undefined,
    { receivers: { ...otlp({ grpc: null }).receivers, statsd: { endpoint: 'localhost:4317' } } },
  ],
  [
    'statsd over TCP',
    'port-conflict',
    { receivers: { ...otlp({ grpc: null }).receivers, statsd: { endpoint: 'localhost:4317', transport: 'tcp' } } },
  ],
  [
    "fluent_forward's heartbeats",
    'port-conflict',
    {
      receivers: { fluent_forward: { endpoint: 'localhost:8006' }, udp_log: { listen_address: 'localhost:8006' } },
      signal: 'logs',
    },
  ],
  [
    'syslog and tcp_log',
    'port-conflict',
    {
      receivers: {
        syslog: { protocol: 'rfc5424', tcp: { listen_address: ':5140' } },
        tcp_log: { listen_address: 'localhost:5140' },
      },
      signal: 'logs',
    },
  ],
  [
    "Jaeger's Thrift ports",
    'port-conflict',
    {
      receivers: {
        jaeger: { protocols: { thrift_compact: null } },
        'jaeger/2': { protocols: { thrift_binary: { endpoint: ':6831' } } },
      },
      signal: 'traces',
    },
  ],
  ['its own metrics', 'port-conflict', scraped('localhost:8888')],
  [
    'its own metrics, switched off',
    undefined,
    { ...scraped('localhost:8888'), telemetry: { metrics: { level: 'none' } } },
  ],
  [
    'its own metrics, moved away',
    undefined,
    { ...scraped('localhost:8888'), telemetry: reader({ host: 'localhost', port: 8889 }) },
  ],
  [
    'its own metrics, moved in the way',
    'port-conflict',
    { ...scraped('localhost:8889'), telemetry: reader({ host: '0.0.0.0', port: 8889 }) },
  ],
  ['both health checks', 'port-conflict', { extensions: { health_check: null, healthcheckv2: null } }],
  [
    "the second health check's own servers",
    undefined,
    { extensions: { health_check: null, healthcheckv2: { use_v2: true, grpc: null } } },
  ],

  ['a URL', 'listen-address', at('http://localhost:4317')],
  ['a URL without a port', 'listen-address', scraped('http://localhost')],
  ['a path', 'listen-address', otlp({ http: { endpoint: 'localhost:4318/v1/traces' } })],
  ['no port', 'listen-address', at('0.0.0.0')],
  ['only a port', 'listen-address', at('4317')],
  ['a port out of range', 'listen-address', at('localhost:70000')],
  ['IPv6 without brackets', 'listen-address', at('::1:4317')],
  ['a star', 'listen-address', at('*:4317')],
  ['a variable without braces', 'listen-address', at('$POD_IP:4317')],
  [
    'a URL as the host of its own metrics',
    'listen-address',
    { telemetry: reader({ host: 'http://localhost', port: 8888 }) },
  ],
  ['no host', undefined, at(':4317')],
  ['an empty port', undefined, at('localhost:')],
  ['a Unix socket', undefined, at('otlp.sock', { transport: 'unix' })],
  [
    "fluent_forward's Unix socket",
    undefined,
    { receivers: { fluent_forward: { endpoint: 'unix://fluent.sock' } }, signal: 'logs' },
  ],

  ['a token without TLS', 'auth-needs-tls', { ...grpcTo('localhost:9', { ...auth, ...insecure }), ...token }],
  [
    'a password without TLS',
    'auth-needs-tls',
    {
      ...grpcTo('http://localhost:9', { auth: { authenticator: 'basicauth' }, ...insecure }),
      extensions: { basicauth: { client_auth: { username: 'shop', password: 'changeme' } } },
    },
  ],
  ['no tls block, so TLS', undefined, { ...grpcTo('http://localhost:9', auth), ...token }],
  [
    'https, which wins over insecure',
    undefined,
    { ...grpcTo('https://localhost:9', { ...auth, ...insecure }), ...token },
  ],
  [
    'a token over plain HTTP',
    undefined,
    { exporters: { otlp_http: { endpoint: 'http://localhost:9', ...auth, ...insecure } }, ...token },
  ],

  [
    'two pprof extensions',
    'fails-on-start',
    { extensions: { pprof: null, 'pprof/2': { endpoint: 'localhost:1778' } } },
  ],
  ['an HTTP server on UDP', 'fails-on-start', otlp({ http: { transport: 'udp' } })],
  ['a compression that only HTTP has', 'fails-on-start', grpcTo('localhost:9', { compression: 'zlib' })],
  ['auth without an authenticator', 'fails-on-start', at('localhost:4317', { auth: {} })],
  ['auth with no value', undefined, at('localhost:4317', { auth: null })],
  ['a path as ca_pem', 'fails-on-start', grpcTo('localhost:9', { tls: { ca_pem: 'ca.pem' } })],
  [
    'a proxy without a scheme',
    'fails-on-start',
    { exporters: { otlp_http: { endpoint: 'http://localhost:9', proxy_url: '127.0.0.1:9' } } },
  ],
  ['a broker with a scheme and no port', 'fails-on-start', kafka({ brokers: ['kafka://localhost'] })],
  ['a long idle time for Kafka', 'fails-on-start', kafka({ conn_idle_timeout: '30m' })],
  ['a slow refresh for Kafka', 'fails-on-start', kafka({ metadata: { refresh_interval: '2h' } })],
  ['a long linger for Kafka', 'fails-on-start', kafka({ producer: { linger: '2m' } })],
  [
    'statsd on a stream socket',
    'fails-on-start',
    { receivers: { statsd: { endpoint: 'statsd.sock', transport: 'unix' } } },
  ],
  ['a reader without a host', 'fails-on-start', { telemetry: reader({ port: 8889 }) }],
  [
    'a reader without a host, switched off',
    undefined,
    { telemetry: { metrics: { ...reader({ port: 8889 }).metrics, level: 'none' } } },
  ],
  ['a reader without a protocol', 'fails-on-start', pushed({ otlp: { endpoint: 'http://localhost:9' } })],
  [
    'a reader with an old protocol',
    'fails-on-start',
    pushed({ otlp: { endpoint: 'http://localhost:9', protocol: 'grpc/protobuf' } }),
  ],
  ['a reader for the console', undefined, pushed({ console: {} })],
  ['a reader whose console has no value', 'fails-on-start', pushed({ console: null })],
  ['no timeout for Kafka', 'fails-on-start', kafka({ timeout: 0 })],
  [
    'an issuer without a scheme',
    'fails-on-start',
    { extensions: { oidc: { issuer_url: 'localhost:9', audience: 'shop' } } },
  ],
  [
    'a Prometheus API server that cannot listen, which is only logged',
    undefined,
    {
      receivers: {
        prometheus: {
          config: { scrape_configs: [{ job_name: 'none' }] },
          api_server: { enabled: true, server_config: { endpoint: 'localhost:8888', transport: 'udp' } },
        },
      },
    },
  ],
];
