import { expect, test } from 'vitest';
import { load } from '../helpers/lint.js';

const settingsOf = (section, id, body, options = {}) =>
  load(`${section}:\n  ${id}: ${body}`, options).config.root.get(section, id);
const exporter = (body, options = {}) => settingsOf('exporters', 'otlp_grpc', body, options);

test('what is not written has its default, and a null has the zero value', () => {
  expect(settingsOf('processors', 'batch', '').get('timeout').duration()).toBe(200e6);
  expect(settingsOf('processors', 'batch', '{timeout: null}').get('timeout').duration()).toBe(0);
  expect(settingsOf('processors', 'batch', '').get('metadata_keys').strings()).toEqual([]);
});

test('an optional block has its defaults only once it is written', () => {
  const protocols = settingsOf('receivers', 'otlp', '{protocols: {grpc: null}}').get('protocols');
  expect(protocols.get('grpc', 'endpoint').string()).toBe('localhost:4317');
  expect([protocols.get('http').isSet, protocols.get('http', 'endpoint').string()]).toEqual([false, undefined]);
});

test('enabled switches a block off, and an unknown switch makes it unknown', () => {
  const size = (body) => exporter(body).get('sending_queue', 'queue_size').number();
  expect([
    size(''),
    size('{sending_queue: {enabled: false}}'),
    size('{sending_queue: {enabled: "${env:ON}"}}'),
  ]).toEqual([1000, undefined, undefined]);
});

test('a value of the wrong type is unknown, and so is all below an unknown block', () => {
  expect(exporter('{timeout: soon}').get('timeout').duration()).toBeUndefined();
  expect(exporter('{tls: "${env:TLS}"}').get('tls', 'insecure').boolean()).toBeUndefined();
});

test('a list of strings can be one string with commas', () => {
  expect(settingsOf('processors', 'batch', '{metadata_keys: "a,b"}').get('metadata_keys').strings()).toEqual([
    'a',
    'b',
  ]);
});

test('show keeps secrets and the values of variables out', () => {
  const settings = exporter(
    '{endpoint: "https://me:hunter2@host", authority: "${env:A}", headers: {x: hunter2}, timeout: 90s}',
    {
      env: { A: 'hunter2' },
    },
  );
  expect(
    [['endpoint'], ['authority'], ['headers', 'x'], ['timeout']].map((path) => settings.get(...path).show()),
  ).toEqual(['"https://me:[hidden]@host"', '${env:A}', '[hidden]', '1m30s']);
});
