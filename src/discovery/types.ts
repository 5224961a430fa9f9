import type { JsonObject } from './json.js';

export const STATUSES = ['successful', 'partial', 'failed'] as const;
export type Status = (typeof STATUSES)[number];

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** Something that an observer found. */
export interface Endpoint {
  /** As the Collector's observer names it. */
  readonly id: string;
  /** `host:port`, or only a host for a pod. */
  readonly target: string;
  /** What rules and backtick expressions can read: see endpoint-fields.ts. */
  readonly fields: JsonObject;
  /** The host that a probe may connect to. It differs from the target's only for a wildcard address. */
  readonly host: string;
  readonly port?: number;
  /** What listens there, for people: `process nginx`. Its text is not ours, and must be escaped. */
  readonly subject: string;
  /** The same for all endpoints of one process, container or pod. Absent where that is not known. */
  readonly owner?: string;
}

export interface Observation {
  readonly endpoints: readonly Endpoint[];
  /** One line each: the observer is not available, or it could not see everything. */
  readonly notes: readonly string[];
  /** Settings that the Collector's observer needs in order to see the same. */
  readonly config?: JsonObject;
}

export interface Suggestion {
  /** A flag of `otelcfg discover`, the same as an environment variable, or a line for the server. */
  readonly kind: 'flag' | 'variable' | 'server';
  readonly text: string;
}
