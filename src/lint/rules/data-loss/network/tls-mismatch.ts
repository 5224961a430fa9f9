import type { Config } from '../../../../config/config.js';
import { isTlsDropped } from '../../../../config/tls.js';
import { removeSetting } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { firstBy } from '../flow/follow.js';
import { type Destination, destinationsOf, ownServerAt } from './destinations.js';

const HTTPS_PORT = 443;

function insecureOnHttps({ client, setting }: Destination): Report {
  const tls = client.get('tls');
  const others = tls.writtenKeys().filter((key) => key !== 'insecure' && tls.get(key).scalar() !== false);
  const lost = others.length === 0 ? '' : `, and it switches off ${others.join(', ')}`;
  return {
    at: tls.get('insecure'),
    message: `insecure neither turns TLS off for ${setting.show()} nor skips the check of its certificate${lost}`,
    hint: 'remove insecure; trust the server with ca_file, or write http:// if it has no TLS',
    fix: removeSetting({ safe: others.length === 0 }),
  };
}

function faultOf(destination: Destination, config: Config): Report | undefined {
  const { scheme, port, fact, client, setting, component } = destination;
  const tls = client.get('tls');
  if (scheme === 'https') return isTlsDropped(tls, config) ? insecureOnHttps(destination) : undefined;
  if (port !== HTTPS_PORT || ownServerAt(destination, config) !== undefined) return undefined;

  const message = `${component.id} sends plain text to ${setting.show()}, on the port of TLS`;
  if (fact.protocol === 'http') return scheme === 'http' ? { at: setting, message, hint: 'write https://' } : undefined;
  if (!isTlsDropped(tls, config)) return undefined;
  const hint = 'remove insecure; trust the server with ca_file if its certificate is your own';
  return { at: tls.get('insecure'), message, hint, fix: removeSetting({ safe: false }) };
}

export const tlsMismatch = defineRule({
  id: 'tls-mismatch',
  category: 'data-loss',
  summary: '`tls::insecure` must agree with the endpoint.',
  check({ config, report }) {
    for (const component of config.running) {
      const faults = destinationsOf(component, config).flatMap((destination) => faultOf(destination, config) ?? []);
      firstBy(faults, ({ at }) => at).forEach(report);
    }
  },
});
