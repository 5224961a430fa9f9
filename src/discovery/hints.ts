/** The `io.opentelemetry.discovery.*` annotations of a pod, read as `receiver_creator` reads them. */
import { isObject, type JsonObject } from './json.js';
import { parseValue } from './yaml.js';

export const HINT_PREFIX = 'io.opentelemetry.discovery';
/** The hints that each signal has. */
export const HINT_NAMES = { metrics: ['enabled', 'scraper', 'config'], logs: ['enabled', 'config'] } as const;
export const LOGS_RECEIVER = 'filelog';

export type Annotations = Readonly<Record<string, string>>;

export interface HintKey {
  /** As written, so perhaps none of `HINT_NAMES`. */
  readonly signal: string;
  /** A port number for metrics, a container's name for logs. Absent: the whole pod. */
  readonly scope?: string;
  readonly name: string;
}

export interface HintedReceiver {
  readonly signal: 'metrics' | 'logs';
  readonly type: string;
  /** Its backtick expressions are not yet expanded. */
  readonly config: JsonObject;
  /** The annotation that the config came from, if any. */
  readonly configAnnotation?: string;
}

export interface HintProblem {
  readonly annotation: string;
  /** Never quotes the config, which may hold a password. */
  readonly message: string;
}

/** Neither is set where the pod asks for nothing. Both are, where a logs config is partly ignored. */
export interface HintReading {
  readonly receiver?: HintedReceiver;
  readonly problem?: HintProblem;
}

/** The parts of an annotation's key, if it has the shape of a hint. */
export function parseHintKey(key: string): HintKey | undefined {
  if (!key.startsWith(`${HINT_PREFIX}.`)) return undefined;
  const [, signal, scope, name = ''] = /^([^./]+)(?:\.([^/]+))?\/(.*)$/.exec(key.slice(HINT_PREFIX.length + 1)) ?? [];
  return signal === undefined ? undefined : { signal, scope, name };
}

/** The annotation that decides a hint: the port's or container's own, even if empty, and else the pod's. */
export function findHint(
  annotations: Annotations,
  hint: Required<HintKey>,
): { key: string; value: string } | undefined {
  const base = `${HINT_PREFIX}.${hint.signal}`;
  const key = [`${base}.${hint.scope}/${hint.name}`, `${base}/${hint.name}`].find((name) => name in annotations);
  return key === undefined ? undefined : { key, value: annotations[key] ?? '' };
}

/** The scraper that a pod asks for on one of its ports. Where its address is not known, any `host` will do. */
export function readMetricsHints(annotations: Annotations, host: string, port: number): HintReading {
  const hint = (name: string) => findHint(annotations, { signal: 'metrics', scope: String(port), name });
  const type = hint('scraper')?.value;
  if (hint('enabled')?.value !== 'true' || !type) return {};

  const written = hint('config');
  if (!written) return { receiver: { signal: 'metrics', type, config: {} } };
  const config = parseConfig(written.value);
  if (!config) return { problem: { annotation: written.key, message: 'is not a YAML map, so no receiver is created' } };
  if (config.endpoint !== undefined && !aimsAt(config.endpoint, `${host}:${port}`)) {
    const message = "has an endpoint that is not the pod's own, so no receiver is created: use `endpoint` as its host";
    return { problem: { annotation: written.key, message } };
  }
  return { receiver: { signal: 'metrics', type, config, configAnnotation: written.key } };
}

/** The file reader that a pod asks for on one of its containers. */
export function readLogsHints(
  annotations: Annotations,
  pod: { readonly namespace: string; readonly name: string; readonly uid: string },
  container: string,
): HintReading {
  const hint = (name: string) => findHint(annotations, { signal: 'logs', scope: container, name });
  if (hint('enabled')?.value !== 'true') return {};

  const written = hint('config');
  const own = parseConfig(written?.value ?? '');
  const config = {
    include_file_path: true,
    include_file_name: false,
    operators: [{ id: 'container-parser', type: 'container' }],
    ...own,
    include: [`/var/log/pods/${pod.namespace}_${pod.name}_${pod.uid}/${container}/*.log`],
  };
  const receiver = { signal: 'logs', type: LOGS_RECEIVER, config, configAnnotation: written?.key } as const;
  if (!written || (own && own.include === undefined)) return { receiver };
  const message = own ? 'sets include, which is ignored' : 'is not a YAML map, and is ignored';
  return { receiver, problem: { annotation: written.key, message } };
}

function parseConfig(text: string): JsonObject | undefined {
  const value = parseValue(text);
  if (value === null) return {};
  return isObject(value) ? value : undefined;
}

/** A hint may aim only at its own pod and port, with or without a scheme and a path. */
function aimsAt(endpoint: unknown, target: string): boolean {
  if (typeof endpoint !== 'string') return false;
  const authority = /^(?:[a-z][a-z\d+.-]*:\/\/)?([^/?#]*)/i.exec(endpoint.replaceAll('`endpoint`', target))?.[1] ?? '';
  return authority.slice(authority.lastIndexOf('@') + 1) === target;
}
