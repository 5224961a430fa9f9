import type { Signal } from '../types.js';

/** A job that an extension can do, which is a Go interface that it implements. */
export type ExtensionRole =
  | 'server-auth'
  | `${'http' | 'grpc'}-client-auth`
  | `${'http' | 'grpc'}-${'server' | 'client'}-middleware`
  | `${Signal}-${'encoder' | 'decoder'}`
  | 'storage'
  | 'tail-storage'
  | 'observer'
  | 'leader-elector'
  | 'ack'
  | 'opamp'
  | 'azure-credentials';

/** On a block that makes the Collector bind a port. */
export interface ListenerFact {
  /** How it is spoken to: `grpc`, `http`, or a protocol of its own such as `statsd`. */
  readonly protocol: string;
  /** What it is there for: a format that it takes (`otlp`, `jaeger`, `zipkin`), or `metrics`, `health` or `debug`. */
  readonly serves?: string;
  /** The key that holds `host:port`. Default: `endpoint`. */
  readonly address?: string;
  /** The keys that hold them, where host and port are two settings. */
  readonly split?: { readonly host: string; readonly port: string };
  /** Default: what the block's `transport` says, and else TCP. */
  readonly transports?: readonly ('tcp' | 'udp')[];
  /** An address that starts with one of these is the path of a socket. */
  readonly socketPrefixes?: readonly string[];
  /** Only the port is read: it binds every interface. */
  readonly ignoresHost?: boolean;
}

/** On a setting that holds the id of an extension. */
export interface ExtensionFact {
  /** What that extension must be able to do. Absent: any will do, as far as starting goes. */
  readonly role?: ExtensionRole;
  /** It must play this role for each signal of the component's pipelines. */
  readonly perSignal?: 'encoder' | 'decoder';
  /** Values that need no extension. A final `*` stands for any text. */
  readonly builtIn?: readonly string[];
}

/** All of these must hold. */
export interface Usage {
  /** The component is in a pipeline of one of them. */
  readonly signals?: readonly Signal[];
  /** The setting is in the file, whatever its defaults say. */
  readonly written?: boolean;
  /** Values by `a::b` path from the component's own block. */
  readonly settings?: Readonly<Record<string, string | boolean>>;
  /** None of these keys of the component's own block is written. */
  readonly unless?: readonly string[];
}

export interface StartupSettingFacts {
  readonly listener?: ListenerFact;
  readonly extension?: ExtensionFact;
  /** When the component acts on this setting and on those below it. Absent: always. */
  readonly used?: Usage | false;
  /** The Collector keeps running when what is set up here, or below, fails. */
  readonly tolerant?: boolean;
  /** Writing this gives the extension these roles. */
  readonly grantsRoles?: readonly ExtensionRole[];
}

export interface StartupFacts {
  /** The jobs that an extension can do. Absent: not known, unless a setting grants some. */
  readonly roles?: readonly ExtensionRole[];
  /** gRPC sends this authenticator's credentials only over TLS. */
  readonly credentialsNeedTls?: boolean;
  /** A second one of this type refuses to start. */
  readonly singleton?: boolean;
}
