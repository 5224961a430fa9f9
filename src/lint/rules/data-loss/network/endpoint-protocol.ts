import type { Protocol } from '../../../../catalog/facts/data-flow.js';
import type { Config } from '../../../../config/config.js';
import { type FixRecipe, setValue } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';
import { type Destination, destinationsOf, ownServerAt } from './destinations.js';

type Fault = Omit<Report, 'at'> | undefined;

const OTLP_PORTS: Readonly<Record<Protocol, number>> = { grpc: 4317, http: 4318 };
const NAMES: Readonly<Record<Protocol, string>> = { grpc: 'gRPC', http: 'HTTP' };
const SIGNAL_PATH = /\/v1(?:development)?\/(traces|metrics|logs|profiles)\/?$/;
/** New Relic serves both protocols on each of its ports. */
const SERVES_BOTH = /(^|\.)nr-data\.net$/;

/** A `$` would have to be escaped again, so such an endpoint is left to the user. */
function rewrite({ setting }: Destination, change: (text: string) => string, safe: boolean): FixRecipe | undefined {
  const text = setting.string();
  if (text === undefined || text.includes('$') || change(text) === text) return undefined;
  return setValue(change(text), { safe });
}

function missingScheme(destination: Destination): Fault {
  const { fact, scheme, setting, client } = destination;
  if (!fact.isUrl || scheme === undefined || scheme === 'http' || scheme === 'https') return undefined;
  const meant = client.get('tls', 'insecure').boolean() ? 'http' : 'https';
  return {
    severity: 'error',
    message: `${setting.key} ${setting.show()} starts with neither http:// nor https://, so every export fails`,
    hint: 'start it with https://, or with http:// for a server without TLS',
    fix: scheme === '' ? rewrite(destination, (text) => `${meant}://${text}`, false) : undefined,
  };
}

function wrongPort(destination: Destination, config: Config): Fault {
  const { fact, host = '', port, setting, component } = destination;
  const other = fact.protocol === 'grpc' ? 'http' : 'grpc';
  if (ownServerAt(destination, config) !== undefined || SERVES_BOTH.test(host)) return undefined;
  const speaks = `${component.id} speaks ${NAMES[fact.protocol]}`;
  const own = ownServerAt({ ...destination, fact: { protocol: other } }, config);
  const isUsualPort = port === OTLP_PORTS[other];
  if (own === undefined && !isUsualPort) return undefined;

  const right = OTLP_PORTS[fact.protocol];
  const served = own ? `where ${own.component.id} serves ${NAMES[other]}` : `on the port of OTLP/${NAMES[other]}`;
  const otherWay = `an exporter that speaks ${NAMES[other]}`;
  return {
    severity: own ? 'error' : 'warning',
    message: `${speaks}, and ${setting.show()} is ${served}`,
    hint: isUsualPort && fact.otlp ? `use port ${right}, or ${otherWay}` : `use another port, or ${otherWay}`,
    fix: fact.otlp
      ? rewrite(destination, (text) => text.replace(new RegExp(`:${OTLP_PORTS[other]}(?=/|$)`), `:${right}`), false)
      : undefined,
  };
}

function wrongPath(destination: Destination): Fault {
  const { fact, path, port, setting, component } = destination;
  const named = SIGNAL_PATH.exec(path)?.[1];
  const shown = (): string => `${setting.key} ${setting.show()}`;
  if (named !== undefined && fact.addsSignalPath) {
    return {
      severity: 'error',
      message: `${shown()} ends in a signal's path, and ${component.id} adds /v1/<signal> once more`,
      hint: `leave that part out, or write the whole URL as ${named}_endpoint`,
      fix: rewrite(destination, (text) => text.replace(SIGNAL_PATH, ''), true),
    };
  }
  if (named !== undefined && fact.protocol === 'grpc') {
    const hint = 'use the otlp_http exporter, or the host and port of a gRPC server';
    return {
      severity: 'error',
      message: `${component.id} speaks gRPC, and ${setting.show()} is a URL of OTLP/HTTP`,
      hint,
    };
  }
  if (fact.signal === undefined) return undefined;

  const right = fact.signal === 'profiles' ? '/v1development/profiles' : `/v1/${fact.signal}`;
  const isBare = port === OTLP_PORTS.http && (path === '' || path === '/');
  if (!isBare && (named === undefined || named === fact.signal)) return undefined;
  return {
    message: isBare ? `${shown()} has no path, and none is added to it` : `${shown()} is the URL of another signal`,
    hint: `end it with ${right}`,
    fix: setting.string()?.includes('?')
      ? undefined
      : rewrite(destination, (text) => text.replace(isBare ? /\/?$/ : SIGNAL_PATH, right), false),
  };
}

export const endpointProtocol = defineRule({
  id: 'endpoint-protocol',
  category: 'data-loss',
  summary: "An exporter's endpoint must fit the protocol that it speaks.",
  check({ config, report }) {
    for (const exporter of config.running.filter(({ kind }) => kind === 'exporter')) {
      for (const destination of destinationsOf(exporter, config)) {
        const fault = missingScheme(destination) ?? wrongPath(destination) ?? wrongPort(destination, config);
        if (fault !== undefined) report({ at: destination.setting, ...fault });
      }
    }
  },
});
