/** What a `receiver_creator` rule or backtick expression can read, for each type of endpoint. */

/** A `transport` is "TCP" or "UDP", but of a Go type that equals no string until `string()` converts it. */
export type FieldType = 'string' | 'integer' | 'boolean' | 'transport' | 'string-map' | Fields;
export type Fields = { readonly [name: string]: FieldType };

const COMMON: Fields = { type: 'string', id: 'string', endpoint: 'string', host: 'string' };
const OBJECT: Fields = { uid: 'string', name: 'string', labels: 'string-map', annotations: 'string-map' };
const NAMESPACED: Fields = { ...OBJECT, namespace: 'string' };
const SOCKET: Fields = { port: 'integer', transport: 'transport' };

export const ENDPOINT_FIELDS = {
  hostport: { ...COMMON, ...SOCKET, process_name: 'string', command: 'string', is_ipv6: 'boolean' },
  container: {
    ...COMMON,
    ...SOCKET,
    name: 'string',
    image: 'string',
    tag: 'string',
    alternate_port: 'integer',
    command: 'string',
    container_id: 'string',
    labels: 'string-map',
  },
  pod: { ...COMMON, ...NAMESPACED },
  port: { ...COMMON, ...SOCKET, name: 'string', pod: NAMESPACED },
  'pod.container': {
    ...COMMON,
    container_name: 'string',
    container_id: 'string',
    container_image: 'string',
    pod: NAMESPACED,
  },
  'k8s.service': { ...COMMON, ...NAMESPACED, cluster_ip: 'string', service_type: 'string' },
  'k8s.ingress': { ...COMMON, ...NAMESPACED, scheme: 'string', path: 'string' },
  'k8s.node': {
    ...COMMON,
    ...OBJECT,
    hostname: 'string',
    external_ip: 'string',
    internal_ip: 'string',
    external_dns: 'string',
    internal_dns: 'string',
    kubelet_endpoint_port: 'integer',
  },
  'kafka.topics': COMMON,
} as const satisfies Record<string, Fields>;

export type EndpointType = keyof typeof ENDPOINT_FIELDS;

export function isEndpointType(name: string): name is EndpointType {
  return Object.hasOwn(ENDPOINT_FIELDS, name);
}

/** The endpoint types whose `endpoint` already ends in a port. */
export const TYPES_WITH_PORT: readonly EndpointType[] = ['hostport', 'container', 'port'];

export interface EmittedType {
  readonly type: EndpointType;
  /** The observer's setting that switches this type on or off. */
  readonly setting?: string;
  readonly isOffByDefault?: boolean;
}

/** The endpoint types that each observer emits. The first is the one that scrapers usually match. */
export const OBSERVER_ENDPOINTS: Readonly<Record<string, readonly EmittedType[]>> = {
  host_observer: [{ type: 'hostport' }],
  docker_observer: [{ type: 'container' }],
  k8s_observer: [
    { type: 'port', setting: 'observe_pods' },
    { type: 'pod', setting: 'observe_pods' },
    { type: 'pod.container', setting: 'observe_pods' },
    { type: 'k8s.node', setting: 'observe_nodes', isOffByDefault: true },
    { type: 'k8s.service', setting: 'observe_services', isOffByDefault: true },
    { type: 'k8s.ingress', setting: 'observe_ingresses', isOffByDefault: true },
  ],
  kafkatopics_observer: [{ type: 'kafka.topics' }],
};

/** The type that a rule starts by testing. `receiver_creator` refuses a rule that has none. */
export function ruleType(rule: string): EndpointType | undefined {
  const type = /^type\s*==\s*"([^"]*)"/.exec(rule)?.[1];
  return type !== undefined && isEndpointType(type) ? type : undefined;
}
