import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadCatalog } from '../../../src/catalog/index.js';
import { SIGNALS } from '../../../src/catalog/types.js';
import { rolesOf } from '../../../src/config/extensions.js';
import { linkedNames } from '../../../tools/reference/index.js';
import { startSideBySide } from '../../../tools/startup/compare.js';
import { findingsOf, load } from '../../helpers/lint.js';
import { whole } from '../../lint/rules/startup-cases.js';

const folder = mkdtempSync(join(tmpdir(), 'otelcfg-roles-'));
afterAll(() => rmSync(folder, { recursive: true }));
const keys = join(folder, 'keys.json');
const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
writeFileSync(keys, JSON.stringify({ keys: [{ ...publicKey.export({ format: 'jwk' }), alg: 'ES256' }] }));

/** Made up: sigv4auth wants some, and nothing is ever signed with them. */
const env = { AWS_ACCESS_KEY_ID: 'changeme', AWS_SECRET_ACCESS_KEY: 'changeme' };
const featureGates = ['service.profilesSupport', 'processor.tailsamplingprocessor.tailstorageextension'];

const EXTENSIONS = {
  'basicauth/server': { htpasswd: { inline: 'shop:changeme' } },
  'basicauth/client': { client_auth: { username: 'shop', password: 'changeme' } },
  bearertokenauth: { token: 'changeme' },
  file_storage: { directory: '.' },
  health_check: null,
  healthcheckv2: null,
  memory_limiter: { check_interval: '1s', limit_mib: 2000 },
  oidc: { providers: [{ issuer_url: 'http://localhost:9', audience: 'shop', public_keys_file: keys }] },
  otlp_encoding: null,
  pprof: null,
  sigv4auth: { region: 'eu-west-1', service: 'aps' },
  zpages: null,
};

/** For each role, the parts of configs that need an extension to play it. */
function placesFor(id: string): [role: string, parts: object][] {
  const [auth, middlewares] = [{ authenticator: id }, [{ id }]];
  const server = (protocol, block) => ({ receivers: { otlp: { protocols: { [protocol]: block } } } });
  const client = (protocol, block) => ({
    exporters: { [`otlp_${protocol}`]: { endpoint: `${protocol === 'http' ? 'http://' : ''}localhost:9`, ...block } },
  });
  const kafka = (signal) => ({ kafka: { brokers: ['localhost:9'], [signal]: { encoding: id } } });
  const sampler = { tail_storage: id, policies: [{ name: 'all', type: 'always_sample' }] };
  return [
    ...['grpc', 'http'].flatMap((protocol) => [
      ['server-auth', server(protocol, { auth })],
      [`${protocol}-client-auth`, client(protocol, { auth })],
      [`${protocol}-server-middleware`, server(protocol, { middlewares })],
      [`${protocol}-client-middleware`, client(protocol, { middlewares })],
    ]),
    ['storage', client('http', { sending_queue: { storage: id } })],
    ['storage', { receivers: { file_log: { include: ['none.log'], storage: id } }, signal: 'logs' }],
    ['tail-storage', { processors: { tail_sampling: sampler }, signal: 'traces' }],
    ...SIGNALS.flatMap((signal) => [
      [`${signal}-encoder`, { exporters: kafka(signal), signal }],
      [`${signal}-decoder`, { receivers: kafka(signal), signal }],
    ]),
  ];
}

test('every extension of the reference Collector is tried', () => {
  const catalog = loadCatalog();
  const typesOf = (ids) => new Set(ids.map((id) => catalog.find('extension', id.split('/')[0]).id));
  expect(typesOf(Object.keys(EXTENSIONS))).toEqual(typesOf(linkedNames('extension')));
});

test.each(Object.entries(EXTENSIONS))('%s starts in exactly the roles that it is given', async (id, settings) => {
  const textOf = (parts) => whole({ ...parts, extensions: { [id]: settings } });
  const roles = rolesOf(load(textOf({})).config.component('extension', id));
  // Only the Kafka receiver needs a decoder, and once its start has failed, the Collector waits for it for ever.
  const places = placesFor(id).filter(([role]) => !role.endsWith('-decoder') || roles.includes(role));
  expect(places.map(([role]) => role)).toEqual(expect.arrayContaining([...roles]));

  const texts = places.map(([, parts]) => textOf(parts));
  const verdicts = await startSideBySide(texts.map((text) => ({ configs: [text], env, featureGates })));
  for (const [index, [role]] of places.entries()) {
    const refusal = /is not an? |wrong extension type|non-(tail-)?storage extension|does not implement/;
    const outcome = roles.includes(role)
      ? { verdict: 'accepted' }
      : { stage: 'start', error: expect.stringMatching(refusal) };
    expect.soft(verdicts[index], role).toMatchObject(outcome);
    const errors = (await findingsOf(texts[index], { featureGates })).filter(({ severity }) => severity === 'error');
    expect
      .soft(
        errors.map(({ rule }) => rule),
        role,
      )
      .toEqual(roles.includes(role) ? [] : ['extension-role']);
  }
});
