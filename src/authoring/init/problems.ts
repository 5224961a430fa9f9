/** What can be wrong with a typed answer, in words that can follow its flag. */
import { UserError } from '../../errors.js';
import { parsePort } from '../../go/hostport.js';
import { parseUrl } from '../../go/url.js';
import type { Reader } from '../../sizing/quantities.js';
import { hasScheme, hostAndPortOf, isLoopback } from './answers.js';

type Problem = string | undefined;

const FIRST_TIER_PORTS = ['4317', '4318', '8888', '8889', '9411', '13133', '13134', '14250', '14268'];

const isReference = (text: string): boolean => /^\$\{env:[A-Za-z_]\w*\}$/.test(text);
const isHost = (host: string): boolean => /^[\w.-]+$|^[\da-f:]+$/i.test(host);

export function matching(pattern: RegExp, expected: string): (text: string) => Problem {
  return (text) => (pattern.test(text) ? undefined : `must be ${expected}`);
}

export function readable(reader: Reader, text: string): Problem {
  try {
    reader(text);
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

export const hostProblem = (text: string): Problem =>
  isHost(text) && (!text.includes(':') || /:.*:/.test(text))
    ? undefined
    : 'must be a host name or an IP address, with no port';

export function addressProblem(text: string): Problem {
  const { host = '', port = '' } = hostAndPortOf(text) ?? {};
  return isHost(host) && parsePort(port) ? undefined : 'must be host:port, as in collector:4317';
}

export function grpcProblem(text: string): Problem {
  if (isReference(text)) return undefined;
  const port = hostAndPortOf(text)?.port;
  if (port === '4318') return 'has the port of OTLP over HTTP: for gRPC it is usually 4317';
  if (port === '443' && text.startsWith('http://')) return 'has the port for TLS, so it must start with https://';
  return addressProblem(text);
}

export function urlProblem(text: string): Problem {
  if (isReference(text)) return undefined;
  if (!hasScheme(text) || /[\s${}]/.test(text) || !parseUrl(text) || !/^\w+:\/\/[^/:]/.test(text)) {
    return 'must be a URL that starts with https:// or http://';
  }
  if (/^\w+:\/\/[^/]*@/.test(text)) return 'must not hold a user or password: credentials come from the environment';
  if (/^\w+:\/\/[^/]*:4317(\/|$)/.test(text)) return 'has the port of OTLP over gRPC, and this exporter speaks HTTP';
  if (/^http:\/\/[^/]*:443(\/|$)/.test(text)) return 'has the port for TLS, so it must start with https://';
  return undefined;
}

export function otlpUrlProblem(text: string): Problem {
  if (/\/v1\/(traces|metrics|logs)\/?$/.test(text)) return 'must not end in /v1/<signal>, which the exporter adds';
  return urlProblem(text);
}

/** Helm would run `{{ }}`, and the Collector expand `$`. */
export const pathProblem = (text: string): Problem =>
  // eslint-disable-next-line no-control-regex
  /^$|[\u0000-\u001f$]|\{\{/.test(text) ? 'must be a path, with no $ or control character' : undefined;

/** Of the address at which a first tier reaches the second, whose port the second then takes. */
export function peerProblem(text: string): Problem {
  const isTaken = isLoopback(text) && FIRST_TIER_PORTS.includes(hostAndPortOf(text)?.port ?? '');
  return addressProblem(text) ?? (isTaken ? 'has a port that the first tier takes on this host' : grpcProblem(text));
}
