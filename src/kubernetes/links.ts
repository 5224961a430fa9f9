/** Which checked Collector an address in another's config leads to. */
import type { Component } from '../config/component.js';
import { type Listener, listenersOf } from '../config/listeners.js';
import type { Setting } from '../config/setting.js';
import { parsePort, splitHostPort } from '../go/hostport.js';
import { type Deployment, isRunning, type RunningDeployment } from './deployment.js';
import { isNearby, mayBeTogether, nearest } from './places.js';
import type { Service } from './types.js';

export interface Link {
  readonly peer: RunningDeployment;
  readonly service: Service;
}

const NO_NAMESPACE = /^(?:com|net|org|io|dev|app|cloud|local|internal|\d+)$/;

/** `name`, `name.namespace`, or `[pod.]name.namespace.svc[.domain]`. */
function serviceNameIn(host: string): { name: string | undefined; namespace: string | undefined } | undefined {
  const labels = host.replace(/\.$/, '').split('.');
  const svc = labels.indexOf('svc', 2);
  if (svc < 0 && labels.length > 2) return undefined;
  const [name, namespace] = svc < 0 ? labels : labels.slice(svc - 2);
  return svc < 0 && NO_NAMESPACE.test(namespace ?? '') ? undefined : { name, namespace };
}

const linksByName = new WeakMap<readonly Deployment[], Map<string | undefined, Link[]>>();

function linksNamed(name: string | undefined, peers: readonly Deployment[]): Link[] {
  let byName = linksByName.get(peers);
  if (byName === undefined) {
    linksByName.set(peers, (byName = new Map<string | undefined, Link[]>()));
    for (const peer of peers.filter(isRunning)) {
      for (const service of peer.workload.services) {
        byName.set(service.name, [...(byName.get(service.name) ?? []), { peer, service }]);
      }
    }
  }
  return byName.get(name) ?? [];
}

/** The one Collector behind a host name. Undefined where there is none among the files, or more than one. */
export function linkTo(host: string | undefined, from: Deployment): Link | undefined {
  const { name, namespace } = serviceNameIn(host ?? '') ?? {};
  if (!name || (from.isPlain && namespace === undefined)) return undefined;
  const place = { file: from.file, namespace: namespace ?? from.workload?.namespace };
  const candidates = linksNamed(name, from.peers)
    .filter(({ peer }) => mayBeTogether(peer.workload, place))
    .map((link) => ({ ...link, file: link.peer.workload.file }));
  const [link, another] = nearest(candidates, from.file);
  return another === undefined ? link : undefined;
}

/** Whether an address may lead to a Collector: it does, or it leads to no other and their files belong together. */
export function mayLeadTo(host: string | undefined, from: Deployment, to: RunningDeployment): boolean {
  const link = linkTo(host, from);
  if (link !== undefined) return link.peer === to;
  const { namespace } = to.workload;
  const named = serviceNameIn(host ?? '');
  const hasName = to.workload.services.some(({ name }) => name === undefined || name === named?.name);
  return hasName || isNearby({ file: from.file, namespace }, to.workload);
}

/** The pod's port that a port of a Service leads to. `closed`: the Service has no such port. */
export function targetPort({ service, peer }: Link, port: number): number | 'closed' | undefined {
  if (service.isHeadless) return port;
  const own = service.ports.find((each) => each.port === port && each.transport === 'tcp');
  if (own !== undefined) return own.target;
  return service.followsConfig || peer.workload.hasHostNetwork ? port : 'closed';
}

export function listenerAt({ config }: Deployment, port: number): Listener | undefined {
  return listenersOf(config).find((each) => each.port === port && each.transport === 'tcp');
}

/** Where `load_balancing` finds its backends. */
export interface Backend {
  readonly setting: Setting;
  readonly host: string | undefined;
  readonly port: number | undefined;
  /** It asks the API for the pods, and so never goes through the Service's own address. */
  readonly isDirect: boolean;
}

const OTLP_PORT = 4317;

export function backendsOf(exporter: Component): Backend[] {
  if (!exporter.is('exporter', 'load_balancing')) return [];
  const resolver = exporter.settings.get('resolver');
  const portIn = (setting: Setting): number | undefined =>
    setting.isUnknown ? undefined : (parsePort(String(setting.scalar() ?? '')) ?? OTLP_PORT);
  const backend = (setting: Setting, port: Setting, isDirect: boolean): Backend[] =>
    setting.isWritten ? [{ setting, host: setting.string()?.toLowerCase(), port: portIn(port), isDirect }] : [];
  const listed = resolver
    .get('static', 'hostnames')
    .items()
    .map((setting): Backend => {
      const text = setting.string()?.toLowerCase();
      const { host = text, port = '' } = splitHostPort(text ?? '') ?? {};
      return { setting, host, port: text === undefined ? undefined : (parsePort(port) ?? OTLP_PORT), isDirect: false };
    });
  return [
    ...backend(resolver.get('dns', 'hostname'), resolver.get('dns', 'port'), false),
    ...backend(resolver.get('k8s', 'service'), resolver.get('k8s', 'ports', 0), true),
    ...listed,
  ];
}
