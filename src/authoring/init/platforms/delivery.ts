import { extname } from 'node:path';
import type { Collector } from '../collector.js';

export interface GeneratedFile {
  readonly path: string;
  readonly text: string;
}

/** A blueprint's Collectors in the form that a platform takes. */
export interface Delivery {
  readonly files: readonly GeneratedFile[];
  /** Shell lines, and comments, that get it running. */
  readonly commands: readonly string[];
}

/** `origin` is the command that wrote it. */
export type Deliver = (collectors: readonly Collector[], origin: string) => Delivery;

/** A second tier's file stands beside the first's. */
export function fileOf({ answers: { output }, role: { suffix } }: Collector): string {
  const base = output === '-' ? 'otelcol.yaml' : output;
  const extension = extname(base);
  return suffix === undefined ? base : `${base.slice(0, base.length - extension.length)}-${suffix}${extension}`;
}

export const headingOf = ({ role }: Collector, origin: string): string => `${role.summary}\nWritten by: ${origin}`;

export const secretsOf = (collectors: readonly Collector[]): [name: string, example: string][] => [
  ...new Map(collectors.flatMap(({ secrets }) => [...secrets])),
];

/** Where applications send OTLP, as a comment, if the first tier takes it. */
export function sendingHint([first]: readonly Collector[], host: string): string[] {
  return first?.ports.has('otlp-http')
    ? [`# In your applications: OTEL_EXPORTER_OTLP_ENDPOINT=http://${host}:4318`]
    : [];
}
