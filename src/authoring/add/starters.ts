import type { ComponentType } from '../../catalog/types.js';
import type { Json } from '../../source/types.js';

export type Settings = Readonly<Record<string, Json>>;

/** Settings for the types that need a choice among several keys, where one choice is the usual. */
function starterOf({ kind, id }: ComponentType, host: string): Settings {
  const at = (port: number): Settings => ({ endpoint: `${host}:${port}` });
  const starters: Partial<Record<string, Settings>> = {
    'receiver/otlp': { protocols: { grpc: at(4317), http: at(4318) } },
    'receiver/jaeger': { protocols: { grpc: at(14250), thrift_http: at(14268) } },
    'receiver/zipkin': at(9411),
    'receiver/host_metrics': { scrapers: { cpu: {}, memory: {}, load: {}, disk: {}, filesystem: {}, network: {} } },
    'processor/memory_limiter': { check_interval: '1s', limit_percentage: 80, spike_limit_percentage: 16 },
    'processor/resource_detection': { detectors: ['env', 'system'], override: false },
    'processor/tail_sampling': {
      policies: [
        { name: 'errors', type: 'status_code', status_code: { status_codes: ['ERROR'] } },
        { name: 'others', type: 'probabilistic', probabilistic: { sampling_percentage: 10 } },
      ],
    },
    'extension/file_storage': { create_directory: true },
    'extension/health_check': at(13133),
  };
  return starters[`${kind}/${id}`] ?? {};
}

/** The user's settings, and the usual ones for the keys that they leave out. */
export function startingSettings(type: ComponentType, host: string, chosen: Settings): Settings {
  // The two ways to give a limit exclude each other.
  const isReplaced = (key: string): boolean => key.endsWith('limit_percentage') && 'limit_mib' in chosen;
  const usual = Object.entries(starterOf(type, host)).filter(([key]) => !isReplaced(key));
  return { ...Object.fromEntries(usual), ...chosen };
}

/** Settings without which a type loads, and then does nothing or drops everything. */
export function essentialsOf({ kind, id }: ComponentType): readonly string[] {
  const essentials: Partial<Record<string, readonly string[]>> = {
    'processor/probabilistic_sampler': ['sampling_percentage'],
    'exporter/elasticsearch': ['endpoint', 'endpoints', 'cloudid'],
    'exporter/prometheus_remote_write': ['endpoint'],
  };
  return essentials[`${kind}/${id}`] ?? [];
}
