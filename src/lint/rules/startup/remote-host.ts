import { isLoopbackHost, isWildcardHost, type Listener } from '../../../config/listeners.js';

const COLLECTOR = /otel|opentelemetry|collector|gateway|agent/;
const METRICS_STORE = /prometheus|pushgateway|mimir|thanos|cortex|victoria|grafana/;
/** Prometheus, its Pushgateway, and Mimir or Cortex. */
const METRICS_STORE_PORTS = [9090, 9091, 9009];

/**
 * Why a listener's host is another machine. Most names cannot be judged: in Compose, a container's name is its own
 * address. So this knows only the names that are never local, and an exporter that is plainly aimed at a store.
 */
export function whyRemote({ host, port, component }: Listener): string | undefined {
  if (host === undefined || isWildcardHost(host) || isLoopbackHost(host) || /^[\d.]+$|:/.test(host)) return undefined;
  if (/^host\.(?:docker|containers|minikube)\.internal$/.test(host)) return "that is the container's host";
  if (/^[^.]+\.[^.]+\.svc(?:\.cluster\.local\.?)?$/.test(host) && !host.includes('headless')) {
    return "that is a Kubernetes Service's address, not the pod's";
  }
  const isAimedAtStore = METRICS_STORE.test(host) || METRICS_STORE_PORTS.includes(port ?? 0);
  const isOwnName = COLLECTOR.test(host.replace('pushgateway', ''));
  return component?.kind === 'exporter' && isAimedAtStore && !isOwnName ? 'that is another machine' : undefined;
}
