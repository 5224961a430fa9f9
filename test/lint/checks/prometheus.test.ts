import { describe, expect, it } from 'vitest';
import { underlinedIn } from '../../helpers/refusals.js';

const job = (settings, global = '') =>
  `config:\n  global: {${global}}\n  scrape_configs:\n    - {job_name: a, ${settings}}`;
const refused = (settings, options?, isUsed?) => underlinedIn('prometheus', settings, options, isUsed);

describe('a job', () => {
  it.each([
    'scrape_interval: 5s',
    'scrape_interval: 1d, scrape_timeout: 2m, oauth2: null',
    `scrape_interval: '\${env:INTERVAL}', scrape_timeout: 2m`,
    `static_configs: [{targets: ['https://a/b'], labels: {a.b: 1}}], relabel_configs: [{target_label: __address__}]`,
    `relabel_configs: [{action: LabelMap, regex: 'a_(.+)'}, {action: labeldrop, regex: a, replacement: $$1}]`,
    'kubernetes_sd_configs: [{role: pod, follow_redirects: true, selectors: [{role: node, label: a=b}]}]',
    'tls_config: {cert_file: /nowhere, key_file: /nowhere}, ec2_sd_configs: [{port: 80}]',
  ])('may have %s', async (settings) => expect(await refused(job(settings))).toEqual([]));

  it.each([
    ['scrape_intervall: 5s', 'scrape_intervall'],
    ['scrape_interval: 1.5s', '1.5s'],
    ['scrape_interval: 30', '30'],
    ['scrape_timeout: 2m', '2m'],
    ['body_size_limit: 1000', '1000'],
    ['scrape_protocols: []', 'scrape_protocols'],
    [`static_configs: [{targets: ['a:1/metrics']}]`, `'a:1/metrics'`],
    ['static_configs: [null]', 'null'],
    ['relabel_configs: [{action: remove}]', 'remove'],
    [`relabel_configs: [{action: drop, regex: 'a**'}]`, '**'],
    ['relabel_configs: [{source_labels: [a]}]', '{source_labels: [a]}'],
    ['relabel_configs: [{action: labeldrop, source_labels: [a]}]', 'source_labels'],
    [`relabel_configs: [{action: keepequal, target_label: a, regex: '(.*)'}]`, 'regex'],
    ['metric_name_validation_scheme: legacy, relabel_configs: [{target_label: a.b}]', 'a.b'],
    ['bearer_token_file: a, basic_auth: {username: b}', 'basic_auth'],
    ['authorization: {type: basic}', 'basic'],
    ['tls_config: {cert_file: a}', 'tls_config'],
    ['http_headers: {Host: {values: [a]}}', 'Host'],
    ['kubernetes_sd_configs: [{role: pods}]', 'pods'],
    ['kubernetes_sd_configs: [{role: pod, bearer_token_file: a}]', 'bearer_token_file'],
    ['kubernetes_sd_configs: [{role: node, selectors: [{role: pod}]}]', 'pod'],
    [`kubernetes_sd_configs: [{role: pod, selectors: [{role: pod, field: 'a=b,c'}]}]`, 'c'],
    ['file_sd_configs: [{files: [a.txt]}]', 'a.txt'],
    ['http_sd_configs: [{url: a.invalid}]', 'a.invalid'],
  ])('is refused with %s, at %s', async (settings, part) => expect(await refused(job(settings))).toEqual([part]));

  it('inherits its interval, and not a timeout that is too long', async () => {
    expect(await refused(job('scrape_timeout: 20s', 'scrape_interval: 15s'))).toEqual(['20s']);
    expect(await refused(job('scrape_interval: 5s', 'scrape_timeout: 20s'))).toEqual([]);
  });

  it("is refused for Consul's own password only in a pipeline", async () => {
    const settings = job('consul_sd_configs: [{username: b}]');
    expect([await refused(settings), await refused(settings, {}, false)]).toEqual([['b'], []]);
  });

  it.each([
    [`basic_auth: {username: a, password: '@b'}`, `'@b'`],
    ['oauth2: {client_id: a, token_url: b, client_secret_file: c}', 'oauth2'],
    ['kubernetes_sd_configs: [{role: pod, selectors: [{role: node}]}]', 'node'],
    ['metric_name_validation_scheme: legacy, relabel_configs: [{target_label: a_$$1}]', 'a_$$1'],
  ])('is refused with %s only by v0.139.0', async (settings, part) => {
    expect(await refused(job(settings))).toEqual([]);
    expect(await refused(job(settings), { collectorVersion: 'v0.139.0' })).toEqual([part]);
  });
});

describe('the receiver', () => {
  const allocator = (more) => `target_allocator: {endpoint: 'http://a', collector_id: a, ${more}}`;

  it.each([
    ['config: {scrape_configs: []}', ['scrape_configs']],
    ['config: {scrape_configs: [{job_name: same}, {job_name: same}]}', ['same']],
    ['config: {scrape_configs: [{job_name: a}], remote_write: [x]}', ['remote_write']],
    [allocator('interval: 30s, http_sd_config: {other: 1, tls_config: {other: 1}}'), []],
    [`config: {scrape_config_files: ['/nowhere/*.yaml', '[a']}`, [`'[a'`]],
    [allocator('interval: 0s'), ['0s']],
  ])('with %s', async (settings, parts) => expect(await refused(settings)).toEqual(parts));
});
