import { type Case, component, grpcExporter, telemetry } from './core-cases.js';

const SERVER_TLS = 'listen_address: "localhost:0", tls: ';
const job = (settings: string): string => `config: {scrape_configs: [{job_name: a, ${settings}}]}`;
const JOB = 'config::scrape_configs::0';

/** Values that Go reads in a way of its own. */
export const ODD_VALUE_CASES: readonly Case[] = [
  // A number wraps round in its Go type.
  ...component(
    'processor',
    'memory_limiter',
    [['limit_mib: 4294967296', 'limit_mib'], ['limit_mib: 4294967297'], ['limit_percentage: 4294967346']],
    'check_interval: 1s, ',
  ),
  ...grpcExporter([
    ['sending_queue: {queue_size: 9223372036854775807}'],
    ['sending_queue: {queue_size: 9223372036854775808}', 'sending_queue::queue_size'],
    ['sending_queue: {queue_size: .inf}', 'sending_queue::queue_size'],
    ['timeout: 18446744073709551615', 'timeout'],
  ]),
  ...component('receiver', 'otlp', [
    ['protocols: {grpc: {max_recv_msg_size_mib: 8796093022208}}', 'protocols::grpc::max_recv_msg_size_mib'],
    ['protocols: {grpc: {max_recv_msg_size_mib: .inf}}'],
  ]),
  ...component(
    'processor',
    'cumulative_to_delta',
    [
      [
        'include: {metrics: [a], match_type: regexp, regexp: {cacheenabled: true, cachemaxnumentries: -1}}',
        'include::regexp::cachemaxnumentries',
      ],
    ],
    '',
    'metrics',
  ),
  ...component('exporter', 'debug', [['verbosity: 4294967297'], ['verbosity: 4294967299', 'verbosity']]),
  ...component('receiver', 'kafka', [['min_fetch_size: 4294967296'], ['max_fetch_size: 4294967296', 'max_fetch_size']]),

  // A null leaves a struct as it is, and is the empty text for a string.
  ...grpcExporter([
    ['sending_queue: {batch: {sizer: null}}'],
    ['sending_queue: {sizer: null, batch: {}}', 'sending_queue::sizer'],
  ]),
  ...component('processor', 'transform', [['error_mode: null', 'error_mode']]),

  // A reference that holds a null, as an empty variable does, makes a zero struct, and no text.
  ...grpcExporter([['sending_queue: {enabled: false, sizer: "${yaml:null}"}']]),
  ...component(
    'receiver',
    'file_log',
    [
      ['operators: [{type: json_parser, parse_from: "${yaml:null}"}]'],
      ['operators: [{type: severity_parser, parse_from: body, mapping: {error: 1.0}}]', 'operators::0::mapping::error'],
    ],
    'include: [a], ',
    'logs',
  ),

  // A date is a struct.
  ...grpcExporter([['headers: 2024-01-02', 'headers'], ['keepalive: 2024-01-02']]),
  ...telemetry([
    ['logs: {processors: [{batch: {exporter: {otlp: {protocol: grpc, endpoint: "a:1", headers: 2024-01-02}}}}]}'],
  ]),
  ...component(
    'receiver',
    'file_log',
    [
      ['operators: [{type: severity_parser, parse_from: 2024-01-02}]'],
      ['operators: [{type: severity_parser, parse_from: null}]', 'operators::0::parse_from'],
    ],
    'include: [a], ',
    'logs',
  ),
  ...component('processor', 'resource', [
    ['attributes: [{key: built, action: insert, value: 2024-01-02}]', 'attributes::0::value'],
    ['attributes: [{key: built, action: insert, value: {on: [2024-01-02]}}]', 'attributes::0::value::on::0'],
    ['attributes: [{key: built, action: insert, value: "2024-01-02"}]'],
  ]),
  ...component('processor', 'filter', [
    [
      'spans: {include: {match_type: strict, attributes: [{key: a, value: 2024-01-02}]}}',
      'spans::include::attributes::0::value',
    ],
  ]),

  // Go lets two groups have one name.
  ...component('processor', 'attributes', [
    ['actions: [{key: a, action: extract, pattern: "(?P<id>a)|(?P<id>b)"}]'],
    ['actions: [{key: a, action: extract, pattern: "(?P<id>a)|(?P<id>b)(c)"}]', 'actions::0::pattern'],
  ]),

  // What fails on start must not hide what `validate` refuses.
  ...component('extension', 'oidc', [['issuer_url: login.example.com', 'audience']]),

  // A YAML library wraps nothing round, and has its own idea of a null.
  ...component(
    'receiver',
    'prometheus',
    [
      [job('sample_limit: .inf'), `${JOB}::sample_limit`],
      [job('sample_limit: 18446744073709551615')],
      [job('sample_limit: -1'), `${JOB}::sample_limit`],
      [job('sample_limit: -1.5')],
      [job('kubernetes_sd_configs: [{role: "null"}]')],
    ],
    '',
    'metrics',
  ),

  // This receiver loads its TLS settings under `validate`.
  ...component(
    'receiver',
    'tcp_log',
    [
      ['{cert_pem: server.crt, key_file: a}', 'tls::cert_pem'],
      ['{cert_file: a, key_pem: "-----BEGIN PRIVATE KEY----- AAAA -----END PRIVATE KEY-----"}', 'tls::key_pem'],
      ['{cert_file: a, key_pem: "-----BEGIN CERTIFICATE-----\\nAAAA\\n-----END CERTIFICATE-----"}', 'tls::key_pem'],
      ['{cert_file: a, key_file: b, cipher_suites: [AES]}', 'tls::cipher_suites::0'],
      ['{cert_file: a, key_file: b, curve_preferences: [P1]}', 'tls::curve_preferences::0'],
    ],
    SERVER_TLS,
    'logs',
  ),
];
