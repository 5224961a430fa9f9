import { expect, test } from 'vitest';
import { looksLikeConfig } from '../../src/config/detect.js';
import { sourceFromText } from '../../src/source/file.js';
import { parseYaml } from '../../src/source/parse.js';

function isConfig(text) {
  const file = sourceFromText(text, 'a.yaml');
  return looksLikeConfig(file, parseYaml(file));
}

test.each([
  ['a fragment', 'processors:\n  batch:\n'],
  ['only a service', 'service:\n  pipelines: {}\n'],
  ['a misspelt section', 'recievers:\n  otlp:\nexporters:\n  debug:\n'],
  ['pipelines that are not indented', 'receivers:\n  otlp:\nexporters:\n  debug:\npipelines:\n  logs:\n'],
  ['one with a syntax error', 'receivers:\n\totlp:\n'],
  ['a::b keys', 'processors::batch::timeout: 2s\n'],
])('%s is a config', (_, text) => {
  expect(isConfig(text)).toBe(true);
});

test.each([
  ['an empty file', ''],
  ['Alertmanager', 'route: {receiver: a}\nreceivers:\n  - name: a\n'],
  ['a builder manifest', 'dist: {name: a}\nreceivers:\n  - gomod: a\nexporters:\n  - gomod: b\n'],
  ['Helm values', 'service:\n  type: ClusterIP\n'],
  ['an integration template', 'receivers:\n  a:\nprocessors:\n  b:\npipelines:\n  logs: {receiver: a}\n'],
  ['a Go template', 'receivers:\n{{- if .otlp }}\n  otlp:\n{{- end }}\n'],
  ['other broken YAML', 'jobs:\n\tbuild:\n'],
])('%s is none', (_, text) => {
  expect(isConfig(text)).toBe(false);
});
