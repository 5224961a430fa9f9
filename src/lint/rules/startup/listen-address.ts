import {
  describeListener,
  type Listener,
  listenersOf,
  partlyKnownText,
  UNKNOWN_PART,
} from '../../../config/listeners.js';
import type { Setting } from '../../../config/setting.js';
import { joinHostPort, splitHostPort } from '../../../go/hostport.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { whyRemote } from './remote-host.js';

interface Fault {
  readonly reason: string;
  /** What was plainly meant. */
  readonly mended?: string;
  readonly hint?: string;
}

function hostFault(host: string): Fault | undefined {
  if (host === '*') return { reason: '* is no host', hint: 'write 0.0.0.0 for every interface' };
  if (/\$\w/.test(host)) return { reason: 'the $ stays as it is written', hint: 'write a variable as ${env:NAME}' };
  const isBadNumber = /^\d+(?:\.\d+){3}$/.test(host) && host.split('.').some((part) => Number(part) > 255);
  return isBadNumber || /[\s/@"',]/.test(host) ? { reason: 'its host is neither a name nor an address' } : undefined;
}

/** A word can be a service in /etc/services, which only the machine knows. */
function portFault(port: string): Fault | undefined {
  if (/^[-+]?\d+$/.test(port)) {
    return Number(port) < 0 || Number(port) > 65_535 ? { reason: 'a port is a number up to 65535' } : undefined;
  }
  if (/\$\w/.test(port)) return hostFault(port);
  return /^[\w\0-]*$/.test(port) ? undefined : { reason: 'its port is not a number' };
}

function formFault(text: string): Fault | undefined {
  const [, scheme, rest = ''] = /^([a-z][\w+.-]*):\/\/([^/]*)/i.exec(text) ?? [];
  if (scheme?.toLowerCase() === 'unix') {
    return { reason: 'it is a URL', hint: 'for a Unix socket, write its path and add transport: unix' };
  }
  if (scheme !== undefined) return { reason: 'it is a URL', mended: rest };
  const [, beforePath] = /^([^/]*:\d+)\//.exec(text) ?? [];
  if (beforePath !== undefined) return { reason: 'it has a path', mended: beforePath };

  const parts = splitHostPort(text);
  if (parts !== undefined) return hostFault(parts.host) ?? portFault(parts.port);
  if (text.includes(UNKNOWN_PART)) return undefined;
  if (/^\d+$/.test(text)) return { reason: 'it has only a port', mended: `localhost:${text}` };
  if (!text.includes(':') || text.endsWith(']'))
    return hostFault(text.replace(/^\/.*/, '')) ?? { reason: 'it has no port' };
  const [, host, port = ''] = /^([\da-f:]*:[\da-f]*):(\d+)$/i.exec(text) ?? [];
  return host === undefined
    ? { reason: 'it is not host:port' }
    : { reason: 'an IPv6 host needs brackets', mended: joinHostPort(host, port) };
}

function remoteFault(listener: Listener): Fault | undefined {
  const reason = whyRemote(listener);
  if (reason === undefined) return undefined;
  const local = 'listen on localhost, 0.0.0.0 or ${env:MY_POD_IP}';
  const push = 'to send metrics to a server, use otlp_http or prometheus_remote_write';
  return { reason, hint: listener.component?.kind === 'exporter' ? `${local} and have it scraped; ${push}` : local };
}

function faultOf(listener: Listener): [Setting, Fault | undefined] {
  const { address, hostSetting, host } = listener;
  if (address === hostSetting)
    return [address, formFault(partlyKnownText(address) ?? UNKNOWN_PART) ?? remoteFault(listener)];
  const ofPort = portFault(String(address.number() ?? ''));
  return ofPort ? [address, ofPort] : [hostSetting, hostFault(host ?? '') ?? remoteFault(listener)];
}

export const listenAddress = defineRule({
  id: 'listen-address',
  category: 'startup',
  summary: 'A listener needs a `host:port` of the machine that it runs on.',
  check({ config, report }) {
    for (const listener of listenersOf(config)) {
      const [at, fault] = faultOf(listener);
      if (fault === undefined || !listener.isNeededToStart) continue;
      const { reason, mended, hint = 'write host:port, with a host of this machine' } = fault;
      const isMendable = mended && !at.node?.substitution && !formFault(mended);
      report({
        at,
        message: `${describeListener(listener)} cannot listen on ${at.show()}: ${reason}`,
        hint: isMendable ? `write ${mended}` : hint,
        fix: isMendable ? setValue(mended, { safe: false }) : undefined,
      });
    }
  },
});
