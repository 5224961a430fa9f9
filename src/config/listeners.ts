import type { ListenerFact } from '../catalog/facts/startup.js';
import { parsePort, splitHostPort } from '../go/hostport.js';
import type { Component } from './component.js';
import type { Config } from './config.js';
import { PerConfig } from './per-config.js';
import type { Setting } from './setting.js';
import { isNeededToStart, isUsed } from './usage.js';
import { settingsInEffect } from './walk.js';

/** One socket that the Collector binds. A component that takes TCP and UDP on one port has two. */
export interface Listener extends Pick<ListenerFact, 'protocol' | 'serves'> {
  /** Undefined for the Collector's own telemetry. */
  readonly component: Component | undefined;
  /** The server's block, which holds its `tls` and `auth`. */
  readonly block: Setting;
  /** Where the port is written, or would be. */
  readonly address: Setting;
  /** The setting that holds the host: `address`, unless host and port are two settings. */
  readonly hostSetting: Setting;
  readonly transport: 'tcp' | 'udp';
  /** Set where the transport is `tcp4`, `udp6` or the like. */
  readonly family?: 4 | 6;
  /** In lower case. Undefined where it is unknown, or the address is malformed. */
  readonly host: string | undefined;
  /** Undefined where it is unknown, malformed, or for the system to choose. */
  readonly port: number | undefined;
  /** The Collector exits if it cannot bind it. */
  readonly isNeededToStart: boolean;
}

export const isWildcardHost = (host: string | undefined): boolean =>
  host === '' || host === '0.0.0.0' || (host !== undefined && /^[0:]+$/.test(host) && host.includes(':'));

export const isLoopbackHost = (host: string | undefined): boolean =>
  host !== undefined && (/^(?:.+\.)?localhost\.?$|^127(?:\.\d+){3}$/.test(host) || host === '::1');

/** Stands for each unknown part of a text. No address holds it. */
export const UNKNOWN_PART = '\0';

/** A string's value, with `UNKNOWN_PART` where a variable goes. Undefined where nothing of it is known. */
export function partlyKnownText(setting: Setting): string | undefined {
  const { node, parent } = setting;
  return node?.kind === 'unknown' && !parent?.isUnknown ? node.knownParts?.join(UNKNOWN_PART) : setting.string();
}

function hostAndPort(address: Setting, hostSetting: Setting): Pick<Listener, 'host' | 'port'> {
  const isSplit = address !== hostSetting;
  const parts = isSplit ? undefined : splitHostPort(partlyKnownText(address) ?? '');
  const host = isSplit ? hostSetting.string()?.replace(/^\[(.*)\]$/, '$1') : parts?.host;
  const port = parsePort(isSplit ? String(address.number()) : (parts?.port ?? ''));
  return { host: host?.includes(UNKNOWN_PART) ? undefined : host?.toLowerCase(), port: port === 0 ? undefined : port };
}

/** None for a Unix socket or a named pipe, and none where the transport is unknown. */
function networksOf(block: Setting, { transports }: ListenerFact): Pick<Listener, 'transport' | 'family'>[] {
  if (transports !== undefined) return transports.map((transport) => ({ transport }));
  const written = block.schema.properties?.transport ? block.get('transport').string() : '';
  const [, transport, family] = /^(tcp|udp)([46])?$/.exec(written === '' ? 'tcp' : (written ?? '')) ?? [];
  if (transport !== 'tcp' && transport !== 'udp') return [];
  return [{ transport, family: family === undefined ? undefined : family === '4' ? 4 : 6 }];
}

function listenersAt(block: Setting, component: Component | undefined): Listener[] {
  const fact = block.schema.facts?.listener;
  if (fact === undefined || block.isUnknown) return [];
  const address = block.get(fact.split?.port ?? fact.address ?? 'endpoint');
  const hostSetting = fact.split ? block.get(fact.split.host) : address;
  const text = partlyKnownText(address);
  if (!address.isSet || text === '' || !isUsed(address, component)) return [];
  if (fact.socketPrefixes?.some((prefix) => text?.startsWith(prefix))) return [];

  const { host, port } = hostAndPort(address, hostSetting);
  return networksOf(block, fact).map(({ transport, family }) => ({
    transport,
    family,
    component,
    block,
    address,
    hostSetting,
    protocol: fact.protocol,
    serves: fact.serves,
    host: fact.ignoresHost ? '' : host,
    port,
    isNeededToStart: isNeededToStart(address),
  }));
}

function telemetryListeners({ telemetry }: Config): Listener[] {
  const metrics = telemetry.get('metrics');
  const level = metrics.get('level');
  if (level.isUnknown || ['none', '-1'].includes(String(level.scalar()).toLowerCase())) return [];
  const readers = metrics.get('readers');
  // The old `address` takes the place of the default reader.
  const active = metrics.get('address').isWritten && !readers.isWritten ? [] : readers.items();
  const blocks = [metrics, ...active.flatMap((reader) => settingsInEffect(reader))];
  return blocks.flatMap((block) => listenersAt(block, undefined));
}

const listenersByConfig = new PerConfig<readonly Listener[]>();

/** The ports that a config makes the Collector bind, written or by default. Its own telemetry comes first. */
export function listenersOf(config: Config): readonly Listener[] {
  let listeners = listenersByConfig.get(config);
  if (listeners === undefined) {
    const ofComponents = config.running.flatMap((component) =>
      component.withFact('listener').flatMap((block) => listenersAt(block, component)),
    );
    listenersByConfig.set(config, (listeners = [...telemetryListeners(config), ...ofComponents]));
  }
  return listeners;
}

/** For a message: `the receiver otlp (grpc)`. */
export function describeListener({ component, block }: Listener): string {
  if (component === undefined) return "the Collector's own metrics";
  return `the ${component.kind} ${component.id}${block === component.settings ? '' : ` (${block.key})`}`;
}
