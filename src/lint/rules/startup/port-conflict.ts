import { describeListener, isWildcardHost, type Listener, listenersOf } from '../../../config/listeners.js';
import type { Setting } from '../../../config/setting.js';
import { defineRule, type Report } from '../../rule.js';

/** Go binds both families for a wildcard, `0.0.0.0` too, unless the transport names one. */
function familiesOf({ family, host }: Listener): readonly (4 | 6 | 'unknown')[] {
  if (family !== undefined) return [family];
  if (isWildcardHost(host)) return [4, 6, 'unknown'];
  if (host?.includes(':')) return [6];
  return [host === 'localhost' || /^[\d.]+$/.test(host ?? '') ? 4 : 'unknown'];
}

/** Equal for two listeners that surely have the same host, even where that comes from a variable. */
function hostKeyOf({ host, hostSetting, address }: Listener): string {
  if (host !== undefined) return host === 'localhost' ? '127.0.0.1' : host;
  const written = hostSetting.node?.substitution?.written.replaceAll('${env:', '${');
  if (written === undefined) return hostSetting.path.join('::');
  return hostSetting === address ? written.replace(/:\d+$/, '') : written;
}

/** The ports that are taken so far. */
class Ports {
  private readonly holders = new Map<string, Listener>();

  /** Takes a listener's port, or gives the one that has it already. */
  take(listener: Listener): Listener | undefined {
    const ports = familiesOf(listener).map((family) => `${listener.transport} ${family} ${listener.port}`);
    const host = isWildcardHost(listener.host) ? '*' : hostKeyOf(listener);
    const rivals = ports.flatMap((port) => (host === '*' ? [port] : [`${port} *`, `${port} ${host}`]));
    const holder = rivals.map((key) => this.holders.get(key)).find((each) => each !== undefined);
    if (holder !== undefined) return holder;
    for (const port of ports) this.holders.set(port, listener).set(`${port} ${host}`, listener);
    return undefined;
  }
}

const isPrivate = ({ address }: Listener): boolean =>
  address.node?.kind !== 'unknown' && address.node?.substitution?.isPrivate === true;

function addressOf({ address, hostSetting }: Listener): string {
  const shown = address === hostSetting ? address.show() : `${hostSetting.show()}, port ${address.show()}`;
  return address.isWritten ? shown : `${shown} by default`;
}

function clash(listener: Listener, other: Listener): Report {
  const port = isPrivate(listener) || isPrivate(other) ? 'port' : `port ${listener.port}`;
  const isTelemetry = listener.component === undefined || other.component === undefined;
  return {
    at: listener.address,
    message: `${describeListener(listener)} and ${describeListener(other)} need the same ${listener.transport.toUpperCase()} ${port}`,
    detail: `One listens on ${addressOf(listener)}, the other on ${addressOf(other)}.`,
    hint: isTelemetry
      ? "use another port, or move the Collector's own in service::telemetry::metrics::readers"
      : 'give one of them another port',
  };
}

export const portConflict = defineRule({
  id: 'port-conflict',
  category: 'startup',
  summary: 'Two listeners cannot share a port.',
  check({ config, report }) {
    // A fragment does not say which of its components run, and another file can move them.
    if (config.isFragment) return;
    const ports = new Ports();
    const reported = new Set<Setting>();
    for (const listener of listenersOf(config)) {
      if (listener.port === undefined || !listener.isNeededToStart || listener.block.isIncomplete) continue;
      const holder = ports.take(listener);
      if (holder === undefined || reported.has(listener.address)) continue;
      reported.add(listener.address);
      const isHolderToBlame = holder.address.isWritten && !listener.address.isWritten;
      report(isHolderToBlame ? clash(holder, listener) : clash(listener, holder));
    }
  },
});
