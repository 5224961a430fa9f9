import { splitHostPort } from '../../go/hostport.js';
import { stringCheck } from './strings/faults.js';

function mayResolve(host: string): boolean {
  if (host === '') return true;
  if (host.includes(':')) return /^[\da-f:.]+(%.+)?$/i.test(host);
  const labels = host.split('.');
  if (/^[\d.]+$/.test(host))
    return labels.length === 4 && labels.every((label) => /^(0|[1-9]\d*)$/.test(label) && Number(label) < 256);
  return (host.endsWith('.') ? labels.slice(0, -1) : labels).every((label) => /^[\w-]+$/.test(label));
}

/** `net.ResolveTCPAddr`, less what depends on the machine: whether a host's or a service's name is known. */
export default stringCheck((text, at) => {
  if (text === '') return undefined;
  const lead = `${at.key} ${at.show()}`;
  const hint = 'write it as localhost:514, 0.0.0.0:514 or "[::]:514"';
  // The C library's resolver, where Go uses it, skips spaces before a port's number.
  const address = splitHostPort(text.replace(/:\s+(?=\d+$)/, ':'));
  if (address === undefined || !/^\+?[\w-]*$/.test(address.port))
    return { at, message: `${lead} is not host:port`, hint };
  if (!mayResolve(address.host)) return { at, message: `${lead} has neither an IP address nor a host name`, hint };
  const port = /^[-+]?\d+$/.test(address.port) ? Number(address.port) : 0;
  return port < 0 || port > 65535 ? { at, message: `${lead} has a port outside 0 to 65535` } : undefined;
});
