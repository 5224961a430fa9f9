import { splitHostPort } from '../../go/hostport.js';
import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { selected } from './shared/select.js';

const MAX_PORT = 65535;

/**
 * The strings that `at` selects are host:port: with a host with `needsHost`, and with a port that is a number from
 * `minPort` on, if that is given. An empty setting is left to `required`.
 */
export default defineCheck((context) => {
  const { needsHost, minPort } = context.options;
  const faultOf = (text: string): string | undefined => {
    const address = splitHostPort(text);
    if (address === undefined) return 'is not host:port';
    if (needsHost && address.host === '') return 'has no host';
    if (typeof minPort !== 'number') return undefined;
    const port = /^[-+]?\d+$/.test(address.port) ? Number(address.port) : NaN;
    return port >= minPort && port <= MAX_PORT ? undefined : `does not end in a port from ${minPort} to ${MAX_PORT}`;
  };
  for (const at of selected(context)) {
    const text = at.string();
    const fault = text ? faultOf(text) : undefined;
    if (fault === undefined) continue;
    const hint = text?.includes('://') ? 'write only host:port, with no scheme or path' : undefined;
    context.report({ at, message: `${nameOf(at)} ${at.show()} ${fault}`, hint });
  }
});
