import { describe, expect, it } from 'vitest';
import { configWith, refusalsOf } from '../../helpers/lint.js';
import { underlinedIn } from '../../helpers/refusals.js';

const OLD = { collectorVersion: 'v0.139.0' };
const withOperators = (operators) => `include: [a]\noperators: [${operators}]`;

describe('operators', () => {
  it.each([
    `{type: regex_parser, regex: '(?P<t>.*)', other: 1, timestamp: {parse_from: attributes.t, layout: '%s'}}`,
    `{type: remove, field: attributes}, {type: json_parser, parse_to: resource}, {type: add, field: {}, value: [1]}`,
    `{type: noop, output: noop2}, {type: noop}, {type: noop}`,
    `{type: router, routes: [{expr: 'true', output: b}], default: noop}, {type: noop}, {type: noop, id: b}`,
    `{type: noop, output: nowhere}, {type: noop, id: '\${env:ID}'}`,
    `{type: filter, expr: 'body == \${env:X} =='}, {type: move, from: '\${env:F}', to: body}`,
    `{type: severity_parser, parse_from: body, mapping: {any: [1, 5xx, {min: 1, max: 2}], none: null}}`,
    `{type: time_parser, parse_from: body, layout_type: epoch, layout: ms, location: Nowhere}`,
    `{type: time_parser, parse_from: body, layout_type: '', layout: '%Y'}`,
  ])('accepts %s', async (operators) => expect(await underlinedIn('filelog', withOperators(operators))).toEqual([]));

  it.each([
    [`{type: json}`, 'json'],
    [`{type: move, from: attribute.a, to: body}`, 'attribute'],
    [`{type: move, from: body, to: attributes}`, 'attributes'],
    [`{type: move, from: body, to: ''}`, `''`],
    [`{type: filter, expr: 'body matches "\\d"'}`, '\\d'],
    [`{type: noop, if: 'len(body)'}`, 'len(body)'],
    [`{type: noop, on_error: ignore}`, 'ignore'],
    [`{type: add, field: body, value: 'EXPR(a = 1)'}`, '='],
    [`{type: regex_parser, regex: '(.*)'}`, `'(.*)'`],
    [`{type: regex_parser, regex: '(?P<a>a**)'}`, '**'],
    [`{type: time_parser, parse_from: body, layout: '%Y %Q'}`, '%Q'],
    [`{type: time_parser, parse_from: body, layout: '%Y', location: PST}`, 'PST'],
    [`{type: json_parser, timestamp: {layout: '%Y'}}`, 'timestamp'],
    [`{type: severity_parser, parse_from: body, mapping: {error: [true]}}`, 'true'],
    [`{type: csv_parser, header: 'a,b', delimiter: ';'}`, `'a,b'`],
    [`{type: recombine, combine_field: body, is_last_entry: 'true', force_flush_period: 0s}`, '0s'],
    [`{type: noop, output: nowhere}`, 'nowhere'],
    [`{type: router, routes: [{expr: 'true', output: nowhere}]}`, 'nowhere'],
    [`{type: noop, output: file_input}`, 'file_input'],
    [`{type: noop, id: first}, {type: noop, output: first}`, 'first'],
    [`{type: noop, id: a}, {type: stdout, id: a}`, 'a'],
  ])('refuses %s at %s', async (operators, part) => {
    expect(await underlinedIn('filelog', withOperators(operators))).toEqual([part]);
  });

  it('refuses in an unused receiver only what is refused before it is built', async () => {
    const operators = `{type: filter, expr: '('}, {type: remove, field: a}, {type: time_parser, parse_from: body, layout: '%Q'}`;
    expect(await underlinedIn('filelog', withOperators(operators), {}, false)).toEqual(['a', '%Q']);
  });

  it("does not quote a variable's value", async () => {
    const config = configWith('receiver', 'filelog', withOperators(`{type: filter, expr: '\${env:X}'}`), 'logs');
    const findings = await refusalsOf(config, { env: { X: 'body == 1hunter' } });
    expect(findings.map(({ message }) => message)).toEqual(['expr is not a valid expression']);
  });
});

describe('inputs', () => {
  it.each([
    ['filelog', 'start_at: end', ['filelog']],
    ['filelog', `include: ['/a/[b']`, ['[']],
    ['filelog', 'include: [a]\nmax_log_size: 1MiB\nfingerprint_size: 1M\nencoding: utf-32', ['1M', 'utf-32']],
    ['filelog', `include: [a]\nattributes: {a: 'x EXPR(1) y EXPR(a @ b)'}`, ['@']],
    ['filelog', 'include: [a]\nmultiline: {line_start_pattern: a, line_end_pattern: b}', ['line_end_pattern']],
    [
      'filelog',
      'include: [a]\nordering_criteria: {sort_by: [{sort_type: numeric, regex_key: a}]}',
      ['ordering_criteria'],
    ],
    ['filelog', 'include: [a]\nstart_at: beginning\nheader: {metadata_operators: [{type: stdout}]}', ['stdout']],
    ['tcplog', 'listen_address: localhost\nmax_log_size: 1KiB', ['localhost', '1KiB']],
    ['tcplog', 'listen_address: host.invalid:syslog\nmax_log_size: 0', []],
    ['udplog', `listen_address: ':1'\nmultiline: {line_start_pattern: a}`, ['line_start_pattern']],
    ['udplog', `listen_address: ':1'\nmultiline: {line_start_pattern: a, line_end_pattern: ''}`, []],
    ['udplog', 'listen_address: 127.0.1:514', ['127.0.1:514']],
    ['udplog', `listen_address: '*:514'`, [`'*:514'`]],
    ['syslog', 'protocol: rfc5424', ['syslog']],
    ['syslog', `protocol: rfc5424\nudp: {listen_address: ':1'}\nenable_octet_counting: true`, ['true']],
    ['syslog', `protocol: rfc5424\ntcp: {listen_address: ':1'}\nudp: {listen_address: nonsense}`, []],
    ['journald', 'start_at: now\nmatches: [{unit: a}, {_PID: b}]', ['now', 'a']],
    ['namedpipe', 'path: a\nencoding: nop\nmultiline: {line_end_pattern: a}', ['a']],
    ['otlpjsonfile', 'include: [a]\nmax_concurrent_files: 0', ['0']],
    ['windowseventlog', 'channel: a\nremote: {server: b}', ['remote']],
  ])('%s with %s', async (receiver, settings, parts) => expect(await underlinedIn(receiver, settings)).toEqual(parts));

  it.each([
    ['filelog', 'include: [a]\nstart_at: beginning\ndelete_after_read: true', 'true'],
    ['syslog', `protocol: none\ntcp: {listen_address: ':1'}`, 'none'],
    ['syslog', `protocol: rfc3164\ntcp: {listen_address: ':1'}\nenable_octet_counting: true`, 'true'],
  ])('only v0.139.0 refuses %s with %s', async (receiver, settings, part) => {
    expect(await underlinedIn(receiver, settings)).toEqual([]);
    expect(await underlinedIn(receiver, settings, OLD)).toEqual([part]);
  });
});
