import type { Component } from '../../../config/component.js';
import { describeListener, type Listener, listenersOf } from '../../../config/listeners.js';
import type { Setting } from '../../../config/setting.js';
import { type Deployment, deploymentOf } from '../../../kubernetes/deployment.js';
import { backendsOf, type Link, linkTo, listenerAt, targetPort } from '../../../kubernetes/links.js';
import { listOf } from '../../../text/suggest.js';
import { defineRule, type Report } from '../../rule.js';
import { type Destination, destinationsOf } from '../data-loss/network/destinations.js';

interface Aim {
  readonly setting: Setting;
  readonly host: string | undefined;
  readonly port: number | undefined;
  readonly protocol: string;
  readonly signals: readonly string[];
  /** Undefined: not known. */
  readonly usesTls: boolean | undefined;
  /** It goes to the pods, past their Service's ports. */
  readonly isDirect?: boolean;
}

type Fault = Pick<Report, 'message' | 'hint'>;

const PROTOCOLS: Readonly<Record<string, string>> = { grpc: 'gRPC', http: 'HTTP' };
const SCHEME_PORTS: Readonly<Record<string, number>> = { http: 80, https: 443 };

function grpcUsesTls(client: Setting, scheme: string | undefined): boolean | undefined {
  const tls = client.get('tls');
  if (scheme === 'https' || ['ca_file', 'ca_pem'].some((key) => tls.get(key).isWritten)) return true;
  const insecure = tls.get('insecure').boolean();
  return insecure === undefined ? undefined : !insecure;
}

function aimAt({ setting, client, host, port, scheme, fact, component }: Destination): Aim {
  const isOverridden = (signal: string): boolean => client.get(`${signal}_endpoint`).isWritten;
  const isHttp = fact.protocol === 'http';
  return {
    setting,
    host,
    port: port ?? (isHttp && setting.string() !== undefined ? SCHEME_PORTS[scheme ?? ''] : undefined),
    protocol: fact.protocol,
    signals: component.signals.filter((each) => (fact.signal ? each === fact.signal : !isOverridden(each))),
    usesTls: isHttp ? (scheme ? scheme === 'https' : undefined) : grpcUsesTls(client, scheme),
  };
}

function aimsOf(exporter: Component, { config }: Deployment): Aim[] {
  const usesTls = () => grpcUsesTls(exporter.settings.get('protocol', 'otlp'), '');
  return [
    ...destinationsOf(exporter, config)
      .filter(({ fact }) => fact.otlp)
      .map(aimAt),
    ...backendsOf(exporter).map((each) => ({
      ...each,
      protocol: 'grpc',
      signals: exporter.signals,
      usesTls: usesTls(),
    })),
  ];
}

/** Whether every port that a config listens on is known. */
function arePortsKnown({ config }: Deployment): boolean {
  const isKnown = ({ type, settings }: Component): boolean =>
    type?.schema.properties !== undefined && !settings.isUnknown;
  return (
    config.areUsesKnown('receiver') &&
    config.pipelines.every(({ receivers }) => receivers.every(({ component }) => component && isKnown(component))) &&
    config.runningOfType('receiver', 'receiver_creator').length === 0 &&
    listenersOf(config).every(({ port }) => port !== undefined)
  );
}

/** How to reach the peer in the exporter's protocol. */
function wayIn({ peer, service }: Link, { protocol, isDirect }: Aim): string {
  const listener = listenersOf(peer.config).find((each) => each.serves === 'otlp' && each.protocol === protocol);
  if (listener === undefined) return `give its otlp receiver the protocol ${protocol}`;
  const isOpen = isDirect || service.isHeadless || service.followsConfig;
  const port = isOpen ? listener.port : service.ports.find(({ target }) => target === listener.port)?.port;
  if (listener.address.node?.substitution?.isPrivate && listener.address.string())
    return `use the port of ${describeListener(listener)}`;
  return port === undefined ? `add the port of ${describeListener(listener)} to the Service` : `use port ${port}`;
}

function faultAt(listener: Listener, link: Link, aim: Aim): Fault | undefined {
  const there = `${describeListener(listener)} of ${link.peer.workload.title}`;
  if (listener.serves === undefined) return undefined;
  if (listener.serves !== 'otlp' || listener.protocol !== aim.protocol) {
    return {
      message: `that is ${there}, which does not take OTLP over ${PROTOCOLS[aim.protocol]}`,
      hint: wayIn(link, aim),
    };
  }
  const tls = listener.block.get('tls');
  if (aim.usesTls !== undefined && !tls.isUnknown && aim.usesTls !== tls.isSet) {
    const plain = aim.protocol === 'grpc' ? 'set tls::insecure: true here' : 'write http:// here';
    return aim.usesTls
      ? { message: `it uses TLS, and ${there} has none`, hint: `${plain}, or give that receiver a certificate` }
      : { message: `it uses no TLS, and ${there} demands it`, hint: 'turn TLS on here' };
  }
  const taken: readonly string[] = listener.component?.signals ?? [];
  const lost = link.peer.config.areUsesKnown('receiver') ? aim.signals.filter((each) => !taken.includes(each)) : [];
  if (lost.length === 0) return undefined;
  return { message: `${there} is in no pipeline for ${listOf(lost)}, and refuses them`, hint: 'add it to one there' };
}

function faultOf(aim: Aim, from: Deployment): Fault | undefined {
  const link = linkTo(aim.host, from);
  if (link === undefined || aim.port === undefined || link.peer.config.isFragment) return undefined;
  const port = aim.isDirect ? aim.port : targetPort(link, aim.port);
  if (port === 'closed') return { message: 'the Service has no such port', hint: wayIn(link, aim) };
  if (port === undefined) return undefined;
  const listener = listenerAt(link.peer, port);
  if (listener !== undefined) return faultAt(listener, link, aim);
  const message = `${link.peer.workload.title} does not listen there`;
  return arePortsKnown(link.peer) ? { message, hint: wayIn(link, aim) } : undefined;
}

export const linkMismatch = defineRule({
  id: 'link-mismatch',
  category: 'data-loss',
  summary: 'A Collector that another sends to must listen there, in that protocol, for that signal.',
  supersedes: ['endpoint-protocol'],
  check({ config, report }) {
    const deployment = deploymentOf(config);
    if (deployment === undefined || config.isFragment) return;
    for (const exporter of config.running.filter(({ kind }) => kind === 'exporter')) {
      for (const aim of aimsOf(exporter, deployment)) {
        const fault = faultOf(aim, deployment);
        const message = `${exporter.id} sends to ${aim.setting.show()}, but ${fault?.message}`;
        if (fault !== undefined) report({ at: aim.setting, message, hint: fault.hint });
      }
    }
  },
});
