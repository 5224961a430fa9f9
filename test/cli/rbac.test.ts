import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { folderWith, otelcfg } from '../helpers/cli.js';
import { collector, config, yaml } from '../kubernetes/manifests.js';

test('prints a role and its binding for Helm values', () => {
  const input = yaml({ mode: 'daemonset', presets: { kubeletMetrics: { enabled: true } } });
  const { status, stdout } = otelcfg(['rbac', '-', '--no-settings', '--service-account', 'otel/agent'], { input });
  const [role, binding] = parseAllDocuments(stdout).map((each) => each.toJS());
  expect([status, role.rules]).toEqual([0, [{ apiGroups: [''], resources: ['nodes/stats'], verbs: ['get'] }]]);
  expect(binding.subjects).toEqual([{ kind: 'ServiceAccount', name: 'agent', namespace: 'otel' }]);
});

test('prints JSON for a plain config, and refuses other YAML', () => {
  const cwd = folderWith({
    'a.yaml': yaml(config({ receivers: { k8s_events: {} }, signal: 'logs' })),
    'b.yaml': 'a: 1\n',
  });
  expect(JSON.parse(otelcfg(['rbac', 'a.yaml', '--format', 'json'], { cwd }).stdout)).toMatchObject({
    version: 1,
    needs: [{ component: 'receivers::k8s_events', resource: 'events', scope: 'cluster', certain: true }],
  });
  expect(otelcfg(['rbac', 'b.yaml'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no Collector config'),
  });
});

test('--fix mends embedded configs in place', () => {
  const files = {
    'resource.yaml': yaml(collector('a', config({ receivers: { otlp: { protocols: { grpc: null } } } }))).replace(
      'grpc: null',
      'grpc: # why',
    ),
    'values.yaml': 'mode: deployment\nconfig:\n  processors:\n    batch:\n      timeot: 1s # soon\n',
    'map.yaml': `apiVersion: v1\nkind: ConfigMap\ndata:\n  c: |\n    processors:\n      batch:\n        timeot: 1s\n`,
  };
  const cwd = folderWith(files);
  otelcfg(['lint', '--fix', '.'], { cwd });
  for (const [name, text] of Object.entries(files)) {
    expect(readFileSync(`${cwd}/${name}`, 'utf8')).toBe(
      text.replace('timeot', 'timeout').replace('grpc: #', 'grpc: {} #'),
    );
  }
});
