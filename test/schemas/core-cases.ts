import { configWith } from '../helpers/lint.js';

/** Settings, and the path below the component at which the Collector refuses them. Without a path, it accepts them. */
type Row = readonly [settings: string, refusedAt?: string];

export interface Case {
  readonly name: string;
  readonly text: string;
  readonly refusedAt: string | undefined;
}

const casesOf = (holder: string, wrap: (settings: string) => string, rows: readonly Row[]): Case[] =>
  rows.map(([settings, path]) => ({
    name: `${holder} {${settings}}`,
    text: wrap(settings),
    refusedAt: path === undefined ? undefined : [holder, path].filter(Boolean).join('::'),
  }));

export const component = (kind: string, id: string, rows: readonly Row[], always = '', signal?: string): Case[] =>
  casesOf(`${kind}s::${id}`, (settings) => configWith(kind, id, `{${always}${settings}}`, signal), rows);

export const telemetry = (rows: readonly Row[]): Case[] =>
  casesOf(
    'service::telemetry',
    (settings) => `${configWith('processor', 'batch', null)}  telemetry: {${settings}}\n`,
    rows,
  );

export const grpcExporter = (rows: readonly Row[]): Case[] => component('exporter', 'otlp', rows, 'endpoint: "a:1", ');
const httpExporter = (rows: readonly Row[]): Case[] =>
  component('exporter', 'otlphttp', rows, 'endpoint: "http://a", ');
const sender = (otlp: string): string => `exporter: {otlp: {protocol: grpc, ${otlp}}}`;

/** The same at v0.139.0 and at the newest release. */
export const SHARED_CASES: readonly Case[] = [
  ...component('receiver', 'otlp', [
    ['protocols: {grpc: }'],
    ['protocols: {}', 'protocols'],
    ['protocols: {grpc: {transport: tls}}', 'protocols::grpc::transport'],
    ['protocols: {grpc: {transport: ""}}', 'protocols::grpc::transport'],
    ['protocols: {grpc: {max_recv_msg_size_mib: -1}}', 'protocols::grpc::max_recv_msg_size_mib'],
    ['protocols: {grpc: {read_buffer_size: -1}}', 'protocols::grpc::read_buffer_size'],
    ['protocols: {grpc: {tls: }}'],
    ['protocols: {grpc: {tls: {}}}', 'protocols::grpc::tls'],
    ['protocols: {grpc: {tls: {cert_file: a}}}', 'protocols::grpc::tls::key_file'],
    ['protocols: {http: {logs_url_path: logs}}'],
    ['protocols: {http: {logs_url_path: "%zz"}}', 'protocols::http::logs_url_path'],
  ]),
  ...component('processor', 'batch', [
    ['send_batch_max_size: 8192'],
    ['send_batch_max_size: 1000', 'send_batch_max_size'],
    ['timeout: -1s', 'timeout'],
    ['metadata_keys: [tenant, Tenant]', 'metadata_keys::1'],
  ]),
  ...component('processor', 'memory_limiter', [
    ['check_interval: 1s, limit_mib: 100, spike_limit_mib: 99'],
    ['limit_mib: 100', 'check_interval'],
    ['check_interval: 1s', 'limit_mib'],
    ['check_interval: 1s, limit_mib: 100, spike_limit_mib: 100', 'spike_limit_mib'],
    ['check_interval: 1s, limit_percentage: 101', 'limit_percentage'],
    ['check_interval: 1s, limit_percentage: 50, spike_limit_percentage: 50', 'spike_limit_percentage'],
    ['check_interval: 1s, limit_mib: 9, min_gc_interval_when_hard_limited: 11s', 'min_gc_interval_when_soft_limited'],
  ]),
  ...component('exporter', 'otlp', [
    ['endpoint: "https://a:443"'],
    ['endpoint: "dns:///a:443"'],
    ['endpoint: "[::1]:4317"'],
    ['endpoint: "unix:///run/a.sock"'],
    ['', 'endpoint'],
    ['endpoint: "unix://"', 'endpoint'],
    ['endpoint: "https://a"', 'endpoint'],
    ['endpoint: "http://a:4318/v1/traces"', 'endpoint'],
    ['endpoint: "::1:4317"', 'endpoint'],
  ]),
  ...grpcExporter([
    ['timeout: -1s', 'timeout'],
    ['compression: brotli', 'compression'],
    ['balancer_name: round_robin'],
    ['balancer_name: random', 'balancer_name'],
    ['headers: {a: b}'],
    ['headers: {a: 1}', 'headers::a'],
    ['headers: [{name: a, value: b}, {name: A, value: c}]'],
    ['headers: [{name: a, value: b}, {name: a, value: c}]', 'headers::1::name'],
    ['tls: {ca_file: a, ca_pem: b}', 'tls::ca_pem'],
    ['tls: {key_file: a}', 'tls::cert_file'],
    ['tls: {cert_file: a, cert_pem: b, key_file: c}', 'tls::cert_pem'],
    ['tls: {min_version: TLS1.2}', 'tls::min_version'],
    ['tls: {max_version: "1.1"}', 'tls::max_version'],
    ['tls: {min_version: "1.0", max_version: "1.1"}'],
    ['tls: {min_version: "1.3", max_version: "1.2"}', 'tls::max_version'],
    ['retry_on_failure: {max_elapsed_time: 0s, max_interval: 1h}'],
    ['retry_on_failure: {max_elapsed_time: 10s}', 'retry_on_failure::max_elapsed_time'],
    ['retry_on_failure: {randomization_factor: 2}', 'retry_on_failure::randomization_factor'],
    ['sending_queue: {queue_size: 0}', 'sending_queue::queue_size'],
    ['sending_queue: {enabled: false, queue_size: 0}'],
    ['sending_queue: {storage: disk, wait_for_result: true}', 'sending_queue::wait_for_result'],
    ['sending_queue: {batch: {}}'],
    ['sending_queue: {sizer: requests, batch: }'],
    ['sending_queue: {sizer: requests, batch: {min_size: 1}}', 'sending_queue::sizer'],
    ['sending_queue: {sizer: items, batch: {}}', 'sending_queue::batch'],
    ['sending_queue: {sizer: bytes, queue_size: 10, batch: {min_size: 11}}', 'sending_queue::batch::min_size'],
    ['sending_queue: {sizer: bytes, queue_size: 10, batch: {sizer: items, min_size: 11}}'],
    ['sending_queue: {batch: {max_size: 100}}', 'sending_queue::batch::max_size'],
    ['sending_queue: {batch: {flush_timeout: 0s}}', 'sending_queue::batch::flush_timeout'],
  ]),
  ...component('exporter', 'otlphttp', [
    ['traces_endpoint: "http://a"'],
    ['', 'endpoint'],
    ['logs_endpoint: "http://a"', 'traces_endpoint'],
    ['endpoint: "127.0.0.1:4318"', 'endpoint'],
    ['endpoint: "http://a", logs_endpoint: "%zz"'],
  ]),
  ...httpExporter([
    ['encoding: protobuf', 'encoding'],
    ['encoding: ', 'encoding'],
    ['compression_params: {level: 10}', 'compression_params::level'],
    ['compression: zstd, compression_params: {level: 10}'],
    ['compression: snappy, compression_params: {level: 1}', 'compression_params::level'],
  ]),
  ...component('exporter', 'debug', [['verbosity: Detailed'], ['verbosity: 2'], ['verbosity: none', 'verbosity']]),
  ...component('extension', 'zpages', [['endpoint: ""', 'endpoint']]),
  ...telemetry([
    ['logs: {level: WARN}, metrics: {level: none, readers: []}'],
    ['logs: {level: verbose}', 'logs::level'],
    ['metrics: {readers: []}', 'metrics::readers'],
    ['metrics: {address: ":8888"}', 'metrics::address'],
    ['metrics: {views: [{}]}', 'metrics::views'],
    ['metrics: {readers: [{pull: {exporter: {statsd: {}}}}]}', 'metrics::readers::0::pull::exporter::statsd'],
    [`metrics: {readers: [{periodic: {${sender('headers: {a: b}')}}}]}`],
    [
      `metrics: {level: detailed, views: [{}], readers: [{periodic: {${sender('headers: {a: b}')}}}]}`,
      'metrics::readers::0::periodic::exporter::otlp::headers',
    ],
    [`logs: {processors: [{batch: {${sender('')}}}]}`, 'logs::processors::0::batch::exporter::otlp::endpoint'],
    ['resource: {a: b, c: }'],
    ['resource: {a: 1}', 'resource::a'],
  ]),
];

/** What the newest release says, where v0.139.0 says otherwise or lacks the setting. */
export const NEWEST_CASES: readonly Case[] = [
  ...component('exporter', 'otlphttp', [
    ['endpoint: "http://a:4318:4318"', 'endpoint'],
    ['endpoint: "http://[::1]:4318"'],
  ]),
  ...component('receiver', 'otlp', [['protocols: {grpc: 2024-01-02}']]),
  ...component('exporter', 'otlp', [['endpoint: "passthrough:///a:1"'], ['endpoint: "dns://resolver:53/a:1"']]),
  ...grpcExporter([
    ['retry_on_failure: {enabled: false, multiplier: -1}', 'retry_on_failure::multiplier'],
    ['sending_queue: {batch: {partition: {cache_size: 0}}}', 'sending_queue::batch::partition::cache_size'],
    ['dialer_middleware: {id: a}', 'dialer_middleware'],
  ]),
  ...component('receiver', 'otlp', [
    [String.raw`protocols: {grpc: {transport: npipe, endpoint: '\\.\pipe\otlp'}}`],
    ['protocols: {grpc: {transport: npipe, endpoint: otlp}}', 'protocols::grpc::endpoint'],
  ]),
  ...component('exporter', 'debug', [
    ['output_paths: '],
    ['output_paths: []', 'output_paths'],
    ['use_internal_logger: false, output_paths: [stdout]'],
    ['use_internal_logger: false, output_paths: []', 'output_paths'],
    ['use_internal_logger: false, output_paths: ["tcp://a:1"]', 'output_paths::0'],
  ]),
  ...telemetry([
    ['metrics: {views: []}', 'metrics::views'],
    ['resource: {attributes: [{name: a, value: 1}]}'],
    ['resource: {attributes: [{name: a, value: 1}], b: c}', 'resource::b'],
    ['resource: {attributes_list: a=b}', 'resource::attributes_list'],
  ]),
];

/** Configs that validate, and the setting that keeps them from starting. */
export const START_CASES: readonly Case[] = [
  ...component(
    'exporter',
    'otlphttp',
    [
      [
        'tls: {cipher_suites: [TLS_AES_128_GCM_SHA256, TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384], curve_preferences: [P256]}',
      ],
      ['tls: {cipher_suites: [AES128-SHA]}', 'tls::cipher_suites::0'],
      ['tls: {cipher_suites: [AES128-SHA], insecure: true}'],
      ['tls: {cipher_suites: [TLS_RSA_WITH_RC4_128_SHA]}', 'tls::cipher_suites::0'],
      ['tls: {cipher_suites: [TLS_RSA_WITH_RC4_128_SHA], include_insecure_cipher_suites: true}'],
      ['tls: {curve_preferences: [secp256r1]}', 'tls::curve_preferences::0'],
    ],
    'endpoint: "https://127.0.0.1:1", ',
  ),
  ...telemetry([
    ['logs: {encoding: text}', 'logs::encoding'],
    ['traces: {propagators: [jaeger]}'],
    ['traces: {propagators: [jaeger], processors: [{simple: {exporter: {console: {}}}}]}', 'traces::propagators::0'],
  ]),
];
