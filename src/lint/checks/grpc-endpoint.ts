import type { Catalog } from '../../catalog/types.js';
import { splitHostPort } from '../../go/hostport.js';
import { parseUrl } from '../../go/url.js';
import { defineCheck } from '../validation/check.js';

/** The part of an endpoint that the Collector wants to be host:port. */
function addressIn(endpoint: string, catalog: Catalog): string {
  if (/^https?:\/\//.test(endpoint)) return endpoint.replace(/^https?:\/\//, '');
  if (catalog.isAtLeast('v0.151.0')) {
    // As gRPC reads a target: scheme://resolver/address.
    return (endpoint.includes('://') ? parseUrl(endpoint)?.path.replace(/^\//, '') : undefined) ?? endpoint;
  }
  return endpoint.replace(catalog.isAtLeast('v0.104.0') ? /^dns:\/\/\/?/ : /^dns:\/\/\//, '');
}

function hintFor(address: string): string {
  if (address.includes('/')) return 'gRPC takes no path: write host:4317, or send a URL with the OTLP/HTTP exporter';
  return /^[^[].*:.*:/.test(address) ? 'an IPv6 address goes in brackets: [::1]:4317' : 'write host:4317';
}

/** The block's `endpoint` is where a gRPC client connects to. */
export default defineCheck(({ setting, config: { catalog }, report }) => {
  const at = setting.get('endpoint');
  const endpoint = at.string();
  if (!endpoint) return;
  if (endpoint.startsWith('unix://') && catalog.isAtLeast('v0.136.0')) {
    if (endpoint === 'unix://')
      report({ at, message: 'endpoint names no socket', hint: 'write unix:///path/to/socket' });
    return;
  }
  const address = addressIn(endpoint, catalog);
  const port = splitHostPort(address)?.port;
  if (address === '' || (port !== undefined && /^[-+]?\d{1,18}$/.test(port))) return;
  report({ at, message: `endpoint ${at.show()} does not end in a port number`, hint: hintFor(address) });
});
