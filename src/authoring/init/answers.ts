import { splitHostPort } from '../../go/hostport.js';

export type Platform = 'host' | 'docker' | 'operator' | 'helm' | 'lambda';

/** By the names of their flags. One that does not apply to the others is empty. */
export interface Answers {
  readonly blueprint: string;
  readonly platform: Platform;
  readonly inputs: readonly string[];
  readonly logPaths: readonly string[];
  readonly signals: readonly string[];
  readonly source: string;
  readonly tenantHeader: string;
  readonly spansPerSec: string;
  readonly keepPercent: string;
  readonly samplers: readonly string[];
  readonly bridge: string;
  readonly listen: string;
  readonly destination: string;
  readonly endpoint: string;
  readonly tls: string;
  readonly auth: string;
  readonly authHeader: string;
  readonly queue: string;
  readonly storageDirectory: string;
  readonly memory: string;
  readonly name: string;
  readonly namespace: string;
  readonly image: string;
  readonly output: string;
}

export const isKubernetes = ({ platform }: Answers): boolean => platform === 'operator' || platform === 'helm';

export const hasScheme = (address: string): boolean => /^https?:\/\//.test(address);

/** The host and port of `host:port`, or of a URL that has nothing after them. */
export const hostAndPortOf = (address: string): { host: string; port: string } | undefined =>
  splitHostPort(address.replace(/^https?:\/\//, ''));

export const isLoopback = (address: string): boolean =>
  /^(localhost|127\.[\d.]+|::1)$/.test(hostAndPortOf(address)?.host ?? '');

/** The addresses at which a first tier reaches the second, where the user gives them. */
export const peersOf = ({ samplers, bridge }: Answers): readonly string[] => (bridge ? [bridge] : samplers);

/** What the Service of a Collector of this name is called. */
export const serviceName = ({ platform }: Answers, name: string): string =>
  platform === 'operator' ? `${name}-collector` : name;
