import fc from 'fast-check';
import { below, configWith, type Subject } from './variations.js';

const FIELDS = [
  'body',
  'body.a',
  'attributes',
  'resource',
  'resource["a.b"]',
  'attributes[a]',
  'message',
  '["body"]',
  '["resource"]',
];
const CONDITIONS = ['body == "a"', 'body = "a"', 'body matches "("', 'len(body)', ' '];
const TEMPLATES = ['EXPR(env("A"))', 'EXPR(1 +)', 'a EXPR(1) (b)', 'EXPR(1', 'EXPR()', 'x EXPR(+)'];
const SIZES = ['1MiB', '64 kib', '63KiB', '15', '0', '1M', 15, 16, 65536];
const ZONES = ['UTC', 'Europe/Berlin', 'europe/berlin', 'PST'];
const PATTERNS = ['^a', '(', '(?P<a>.)', '(?<a>.)', '(?=a)', '*a', '\\d{1001}'];
const GLOBS = [['/a/{b,c}/**'], ['/a/[b'], ['a', '/a/{'], 'a,b', 'a,{b,c}'];
const LAYOUTS = ['%Y-%m-%d %Z', '%S%L', '%Q', '2006-01-02 MST', '05:999', 's.ms'];

const attributes = { attributes: [], 'attributes/a': TEMPLATES, 'resource/a': TEMPLATES };
const transformer = {
  if: CONDITIONS,
  on_error: ['drop', 'send_quiet', 'Drop'],
  id: ['file_input', 'a'],
  output: ['file_input'],
  other: [1],
};
const time = {
  parse_from: FIELDS,
  layout: LAYOUTS,
  layout_type: ['gotime', 'epoch', 'native', 'strptime', 'Epoch'],
  location: ZONES,
  time_zone_locations: [{ PST: 'America/Los_Angeles' }, { PST: 'PST' }],
  other: [1],
};
const severity = {
  parse_from: FIELDS,
  preset: ['none'],
  mapping: [{ nonsense: 'a' }],
  'mapping/error': [
    '5xx',
    500,
    [1, 'a', { min: 1, max: 2 }],
    { min: 1, max: 2 },
    { min: 1 },
    { min: '1', max: 2 },
    [[1]],
    [true],
  ],
};
const trace = { trace_id: [], 'trace_id/parse_from': FIELDS, 'span_id/other': [1] };
const parser = {
  ...transformer,
  parse_from: FIELDS,
  parse_to: FIELDS,
  body: FIELDS,
  timestamp: [{ parse_from: 'body', layout: '%Y' }],
  severity: [{ parse_from: 'body' }],
  scope_name: [{ parse_from: 'body' }, { parse_from: 'name' }],
  ...below('trace', trace),
};
const syslog = {
  protocol: ['rfc3164', 'RFC5424', 'none', 'rfc1'],
  location: ZONES,
  enable_octet_counting: [true],
  non_transparent_framing_trailer: ['LF', 'NUL', 'lf'],
};
const text = {
  encoding: ['nop', 'NOP', 'utf-16le', 'latin1', 'utf-32'],
  multiline: [],
  'multiline/line_start_pattern': PATTERNS,
  'multiline/line_end_pattern': [...PATTERNS, ''],
};
const listener = {
  ...text,
  listen_address: [
    ':1',
    '[::1]:514',
    '127.0.0.1',
    '127.0.0.1:',
    '::1:2',
    ':65536',
    ':514/udp',
    '127.0.1:1',
    '127.0.0.256:1',
    '*:1',
  ],
};
const tcp = {
  ...listener,
  max_log_size: SIZES,
  max_connections: [1],
  tls: [{ min_version: '1.9' }],
  auth: [{ authenticator: 'a' }],
};
const input = {
  ...attributes,
  id: ['a'],
  type: ['a'],
  output: [['a'], 'batching_log_emitter'],
  operators: [[{ type: 'noop', id: 'a' }]],
};
const address = { listen_address: '127.0.0.1:1' };
const files = { include: ['a'] };

const operator = (type, base, values): Subject => ({
  receiver: 'filelog',
  base: { type, ...base },
  wrap: (block) => ({ ...files, operators: [block] }),
  values,
});

export const OPERATOR_SUBJECTS: Subject[] = [
  operator(
    'noop',
    {},
    { ...transformer, type: ['Noop', 'generate_input', 'drop_output', 'otelcol', 'stdout', 'uri_parser'] },
  ),
  operator('json_parser', {}, parser),
  operator('json_array_parser', {}, { header: ['a,b'], parse_to: FIELDS }),
  operator('json_parser', { timestamp: { parse_from: 'body', layout: '%Y' } }, below('timestamp', time)),
  operator('json_parser', { severity: { parse_from: 'body' } }, below('severity', severity)),
  operator('time_parser', { parse_from: 'body', layout: '%Y' }, { ...time, ...transformer }),
  operator('severity_parser', { parse_from: 'body' }, severity),
  operator('trace_parser', {}, trace),
  operator('scope_name_parser', {}, { parse_from: FIELDS }),
  operator(
    'regex_parser',
    { regex: '(?P<a>.)' },
    { regex: PATTERNS, 'cache/size': [65535, 65536], 'cache/other': [1] },
  ),
  operator('container', {}, { format: ['docker', 'crio', 'cri-o'], max_log_size: SIZES, on_error: ['drop'] }),
  operator(
    'csv_parser',
    { header: 'a,b' },
    {
      header: ['a', 'a;b'],
      header_attribute: ['h'],
      delimiter: [';', '\\t', '😀'],
      header_delimiter: [';', ',', ';;'],
      lazy_quotes: [true],
      ignore_quotes: [true],
    },
  ),
  operator('key_value_parser', {}, { delimiter: [' ', ':'], pair_delimiter: ['=', ':'] }),
  operator('syslog_parser', { protocol: 'rfc5424' }, { ...syslog, timestamp: [] }),
  operator('add', { field: 'body.a', value: 1 }, { field: FIELDS, value: TEMPLATES }),
  operator('assign_keys', { field: 'body', keys: ['a'] }, { field: FIELDS, keys: ['a,b'] }),
  ...['copy', 'move'].map((type) => operator(type, { from: 'body.a', to: 'body.b' }, { from: FIELDS, to: FIELDS })),
  ...['flatten', 'remove', 'unquote', 'sanitize_utf8'].map((type) =>
    operator(type, { field: 'body.a' }, { field: FIELDS }),
  ),
  operator('retain', { fields: ['body.a'] }, { fields: ['body.a'], 'fields/0': FIELDS }),
  operator('filter', { expr: 'true' }, { expr: CONDITIONS, drop_ratio: [0.5, 1, 1.1] }),
  operator(
    'recombine',
    { combine_field: 'body', is_first_entry: 'true' },
    {
      combine_field: FIELDS,
      source_identifier: FIELDS,
      is_first_entry: CONDITIONS,
      is_last_entry: CONDITIONS,
      overwrite_with: ['newest', 'latest'],
      max_log_size: SIZES,
      force_flush_period: ['0s', '-1s'],
      max_batch_size: [],
    },
  ),
  operator(
    'regex_replace',
    { field: 'body', regex: 'a' },
    { field: FIELDS, regex: PATTERNS, regex_name: ['ansi_control_sequences'] },
  ),
  operator(
    'router',
    { routes: [{ expr: 'true' }] },
    {
      routes: [],
      default: ['router', 'batching_log_emitter'],
      'routes/0/expr': CONDITIONS,
      'routes/0/output': [],
      'routes/0/attributes/a': TEMPLATES,
      if: ['('],
    },
  ),
  operator('file_output', { path: 'a' }, { path: [], format: ['{{.Body}}', '{{.Body'], output: ['a'] }),
  operator('file_input', { ...files, id: 'second' }, { include: GLOBS, id: [], other: [1], 'multiline/other': [1] }),
  {
    receiver: 'filelog',
    base: files,
    values: {
      ...input,
      ...text,
      include: GLOBS,
      exclude: GLOBS,
      start_at: ['beginning', 'start'],
      fingerprint_size: SIZES,
      max_log_size: SIZES,
      initial_buffer_size: SIZES,
      max_concurrent_files: [1],
      max_batches: [1],
      poll_interval: ['0s'],
      max_log_size_behavior: ['truncate'],
      on_truncate: ['read_new'],
      delete_after_read: [true],
      compression: ['gzip', 'zip'],
    },
  },
  {
    receiver: 'filelog',
    base: { ...files, start_at: 'beginning', header: { pattern: '^#', metadata_operators: [{ type: 'noop' }] } },
    values: {
      start_at: ['end'],
      encoding: ['nop'],
      header: [],
      'header/pattern': PATTERNS,
      'header/metadata_operators': [],
      'header/metadata_operators/0': [
        { type: 'filter', expr: 'true' },
        { type: 'stdout' },
        { type: 'file_input', ...files },
        { type: 'move' },
      ],
      'header/metadata_operators/0/output': ['noop', 'header_log_emitter'],
    },
  },
  {
    receiver: 'filelog',
    base: { regex: '(?P<a>.)', sort_by: [{ sort_type: 'timestamp', regex_key: 'a', layout: '%Y' }] },
    wrap: (block) => ({ ...files, ordering_criteria: block }),
    values: {
      regex: PATTERNS,
      group_by: PATTERNS,
      top_n: [-1, 2],
      sort_by: [],
      ...below('sort_by/0', {
        sort_type: ['numeric', 'alphabetical', 'mtime'],
        regex_key: ['b'],
        layout: LAYOUTS,
        location: ZONES,
      }),
    },
  },
  { receiver: 'tcplog', base: address, values: { ...input, ...tcp } },
  {
    receiver: 'udplog',
    base: address,
    values: { ...input, ...listener, 'async/readers': [2], resolve_names: [false] },
  },
  {
    receiver: 'syslog',
    base: { protocol: 'rfc5424', tcp: address },
    values: { ...input, ...syslog, ...below('tcp', tcp), tcp: [], udp: [address, {}], on_error: ['drop'], other: [1] },
  },
  {
    receiver: 'syslog',
    base: { protocol: 'rfc5424', udp: address },
    values: { ...syslog, ...below('udp', listener), udp: [], tcp: [address] },
  },
];

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const name = fc.constantFrom(
  'a',
  'b',
  'noop',
  'noop1',
  'noop2',
  'router',
  'stdout',
  'file_input',
  'batching_log_emitter',
);
const rarely = (arbitrary) => maybe(maybe(arbitrary));
const targets = fc.oneof(name, fc.array(name, { maxLength: 2 }));
const wired = fc.oneof(
  { weight: 5, arbitrary: fc.record({ type: fc.constant('noop'), id: rarely(name), output: rarely(targets) }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('stdout'), id: rarely(name) }) },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constant('router'),
      routes: fc.array(fc.record({ expr: fc.constant('true'), output: maybe(targets) }), { maxLength: 2 }),
      default: rarely(targets),
    }),
  },
);

/** Operators that are valid one by one, with any ids and outputs. */
export const wirings = fc
  .array(wired, { minLength: 1, maxLength: 4 })
  .map((operators) => configWith('filelog', { ...files, operators }));
