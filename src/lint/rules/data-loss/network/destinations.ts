import type { DestinationFact, Protocol } from '../../../../catalog/facts/data-flow.js';
import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import { partlyKnownText, UNKNOWN_PART } from '../../../../config/listeners.js';
import { PerConfig } from '../../../../config/per-config.js';
import type { Setting } from '../../../../config/setting.js';
import { parsePort, splitHostPort } from '../../../../go/hostport.js';
import { deploymentOf } from '../../../../kubernetes/deployment.js';
import { linkTo, targetPort } from '../../../../kubernetes/links.js';

/** What an endpoint shows of itself. A part that a variable hides is undefined. */
export interface Address {
  /** In lower case. Empty where there is none. */
  readonly scheme: string | undefined;
  readonly host: string | undefined;
  /** Only a port that is written. */
  readonly port: number | undefined;
  /** Without a query. Where it has an unknown part, that stands as `UNKNOWN_PART`. */
  readonly path: string;
}

export interface Destination extends Address {
  readonly component: Component;
  readonly setting: Setting;
  /** The client's block, with `tls`. */
  readonly client: Setting;
  readonly fact: DestinationFact;
}

const ENDPOINT = /^(?:([a-z][a-z\d+.-]*):\/\/)?([^/?#]*)([^?#]*)/i;

export function addressOf(setting: Setting): Address | undefined {
  const text = partlyKnownText(setting);
  if (!text) return undefined;
  // gRPC's `dns:///host:4317` has its address where a URL has its path.
  const [, scheme, authority = '', path = ''] =
    ENDPOINT.exec(text.replace(/^(dns|passthrough):\/\/[^/]*\//, '$1://')) ?? [];
  const hostAndPort = authority.slice(authority.lastIndexOf('@') + 1);
  const { host = hostAndPort, port = '' } = splitHostPort(hostAndPort) ?? {};
  return {
    scheme: scheme?.toLowerCase() ?? (text.startsWith(UNKNOWN_PART) ? undefined : ''),
    host: host.includes(UNKNOWN_PART) ? undefined : host.toLowerCase(),
    port: parsePort(port),
    path,
  };
}

/** Whether a setting for one signal, or the one that they fall back on, is used by the component's pipelines. */
function isInUse(fact: DestinationFact, client: Setting, component: Component, config: Config): boolean {
  if (config.isFragment) return true;
  if (fact.signal !== undefined) return component.signals.includes(fact.signal);
  if (!fact.addsSignalPath) return true;
  const overridden = client
    .entries()
    .filter((entry) => entry.string() !== '')
    .map((entry) => entry.schema.facts?.destination?.signal);
  return component.signals.some((signal) => !overridden.includes(signal));
}

/** The addresses that a component sends to, as far as they are written and in use. */
export function destinationsOf(component: Component, config: Config): Destination[] {
  return component.withFact('destination').flatMap((setting) => {
    const fact = setting.schema.facts?.destination;
    const client = setting.parent?.node?.kind === 'list' ? setting.parent.parent : setting.parent;
    const address = setting.isWritten ? addressOf(setting) : undefined;
    if (!fact || !client || !address || !isInUse(fact, client, component, config)) return [];
    return { ...address, component, setting, client, fact };
  });
}

export interface Server {
  readonly component: Component;
  /** Its block, with `endpoint`. */
  readonly setting: Setting;
  readonly protocol: Protocol;
}

export function serversOf(component: Component): Server[] {
  return component.withFact('server').flatMap((setting) => {
    const protocol = setting.schema.facts?.server?.protocol;
    return protocol === undefined ? [] : { component, setting, protocol };
  });
}

const isThisMachine = (host: string | undefined): boolean =>
  host !== undefined && (['', 'localhost', '0.0.0.0', '::', '::1'].includes(host) || /^127\.[\d.]+$/.test(host));

const serversByPort = new PerConfig<Map<number | undefined, Server[]>>();

/** The servers of a config's receivers that listen on a port. */
function serversOnPort(port: number | undefined, config: Config): Server[] {
  let byPort = serversByPort.get(config);
  if (byPort === undefined) {
    serversByPort.set(config, (byPort = new Map<number | undefined, Server[]>()));
    for (const server of config.running.filter(({ kind }) => kind === 'receiver').flatMap(serversOf)) {
      const bound = addressOf(server.setting.get('endpoint'))?.port;
      if (bound !== undefined && byPort.get(bound)?.push(server) === undefined) byPort.set(bound, [server]);
    }
  }
  return byPort.get(port) ?? [];
}

export type Aim = Pick<Destination, 'host' | 'port' | 'fact'>;

/** The server that a destination reaches, where its settings are known. */
export function serverReachedBy(aim: Aim, config: Config): Server | undefined {
  return ownServerAt(aim, config) ?? linkedServerAt(aim, config);
}

/** The server of another checked config that a destination reaches through a Service. */
function linkedServerAt({ host, port, fact }: Aim, config: Config): Server | undefined {
  const deployment = deploymentOf(config);
  const link = deployment && linkTo(host, deployment);
  const target = link && port !== undefined ? targetPort(link, port) : undefined;
  if (link === undefined || typeof target !== 'number') return undefined;
  return serversOnPort(target, link.peer.config).find(({ protocol }) => protocol === fact.protocol);
}

/** The server of the same config that a destination reaches, if it is one. */
export function ownServerAt({ host, port, fact }: Aim, config: Config): Server | undefined {
  if (host === undefined) return undefined;
  return serversOnPort(port, config).find(({ setting, protocol }) => {
    const bound = addressOf(setting.get('endpoint'))?.host;
    return protocol === fact.protocol && (bound === host || (isThisMachine(host) && isThisMachine(bound)));
  });
}
