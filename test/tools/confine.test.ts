import { expect, test } from 'vitest';
import { confine } from '../../tools/startup/confine.js';

test.each([
  ['https://user:pw@api.example.com:4318/v1', 'https://127.0.0.1:4318/v1'],
  ['tempo:4317', '127.0.0.1:4317'],
  ['dns:///tempo:4317', 'dns:///127.0.0.1:4317'],
  ['dns://192.0.2.1/tempo:4317', 'dns:///127.0.0.1:4317'],
  ['passthrough://x/tempo:4317', 'passthrough://127.0.0.1'],
  ['dns:tempo:4317', '127.0.0.1:9'],
  ['[2001:db8::1]:4317', '127.0.0.1:4317'],
  ['unix:///run/some.sock', '127.0.0.1:9'],
  ['/run/some.sock', '127.0.0.1:9'],
  ['a:1,b:2', '127.0.0.1:1,127.0.0.1:2'],
  ['0.0.0.0:4317', '0.0.0.0:4317'],
  [':4317', ':4317'],
])('points %s at %s', (endpoint, confined) => {
  expect(confine({ exporters: { otlp: { endpoint } } })).toEqual({ exporters: { otlp: { endpoint: confined } } });
});

test('keeps files in the working directory, and drops service discovery', () => {
  const job = { static_configs: [{ targets: ['db:9187'] }], ec2_sd_configs: [{}] };
  const config = {
    receivers: { file_log: { include: ['/var/log/*.log'] }, prometheus: { config: { scrape_configs: [job] } } },
    exporters: { file: { path: '../out.json' }, awss3: null },
    extensions: { file_storage: null, health_check: { path: '/health' } },
  };
  expect(confine(config)).toEqual({
    receivers: {
      file_log: { include: ['_var_log_*.log'] },
      prometheus: { config: { scrape_configs: [{ static_configs: [{ targets: ['127.0.0.1:9187'] }] }] } },
    },
    exporters: { file: { path: '__out.json' }, awss3: { s3uploader: { endpoint: 'http://127.0.0.1:9' } } },
    extensions: { file_storage: { directory: '.', compaction: { directory: '.' } }, health_check: { path: '/health' } },
  });
});
