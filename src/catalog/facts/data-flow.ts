import type { Signal } from '../types.js';

/**
 * Always, or where a condition in the language of constraints holds. It is read from the component's settings, and for
 * a setting's fact from the block that holds that setting.
 */
export type When = true | string;

export type Protocol = 'grpc' | 'http';

export interface DestinationFact {
  readonly protocol: Protocol;
  /** It speaks OTLP. */
  readonly otlp?: boolean;
  /** It is used as a URL just as it is written, so it needs a scheme. */
  readonly isUrl?: boolean;
  /** `/v1/<signal>` is added to it, unless a setting beside it has that `signal`. */
  readonly addsSignalPath?: boolean;
  /** It is the whole URL for this signal. */
  readonly signal?: Signal;
}

/** What came with a request: a header, what an authenticator found out, or the client's address. */
export type ContextPart = 'metadata' | 'auth' | 'address';

export interface ReadsContextFact {
  /**
   * What the value, or each item of a list, names. `prefixed` is `metadata.x`, `auth.x`, `client.address` or a bare
   * header; `condition` is a text with `request["x"]` in it, which also sees gRPC's own metadata.
   */
  readonly part: ContextPart | 'prefixed' | 'condition';
  readonly when?: When;
  /** It does its job without this part too, if less well. */
  readonly hasFallback?: boolean;
  /** The setting beside it whose value it uses where this part is missing. */
  readonly defaultIn?: string;
  /** The component sees to it that its own queue keeps this key. */
  readonly survivesQueue?: boolean;
}

export interface DataFlowSettingFacts {
  /** The Collector sends to this address. The block that holds it has the `tls` settings. */
  readonly destination?: DestinationFact;
  /** A block with `endpoint`, `include_metadata` and `auth`. `limit` is the key that caps a message, in `unit` bytes. */
  readonly server?: {
    readonly protocol: Protocol;
    readonly limit: { readonly key: string; readonly unit: number; readonly defaultBytes: number };
  };
  /** A sending queue, with `storage` and `batch`. */
  readonly queue?: boolean;
  readonly readsContext?: ReadsContextFact;
  /** How long a stream stays open. */
  readonly streamLifetime?: When;
  /** A block of which the process keeps one for each value of the key `by`, whichever component wrote it. */
  readonly processWide?: { readonly by: string; readonly when: When };
  /** It names an attribute whose values each start a series. */
  readonly dimension?: { readonly unlimited: When };
  /** With this value the reader starts from the top, unless `storage` beside it says where it stopped. */
  readonly rereadsAt?: string;
  /** Globs of the files that it reads, with `exclude` beside it. */
  readonly readsFiles?: boolean;
  /** Go expands `$1` in it to a pattern's group. */
  readonly expandsGroups?: boolean;
  /** A list of pipelines for the data that no route takes. */
  readonly defaultRoute?: boolean;
}

export type Temporality = 'delta' | 'cumulative';

export interface DataFlowFacts {
  /** It passes on only a part of the traces that it gets. */
  readonly samples?: When;
  /** It writes into each span how many it stands for. */
  readonly recordsSamplingRate?: When;
  /** It makes metrics of how many spans there are. */
  readonly countsSpans?: When;
  /** It counts a span as often as a sampler recorded. */
  readonly weighsSpans?: When;
  /** All spans of a trace must reach the same instance. */
  readonly needsWholeTraces?: When;
  /** It sends all spans of a trace to the same backend. */
  readonly routesByTraceId?: When;
  /** It keeps `num_traces` traces for `decision_wait`, and evicts the oldest to make room. */
  readonly evictsTraces?: When;
  /** It passes on only what its settings pick. */
  readonly selects?: boolean;
  /** It drops whatever any of its OTTL conditions matches. */
  readonly dropsMatches?: boolean;
  /** Its settings, as they stand, let nothing through. */
  readonly keepsNothing?: { readonly when: When; readonly reason: string; readonly hint: string };

  /** It passes data on without the request that it came in, but for the headers that the list `keeps` names. */
  readonly dropsContext?: { readonly when: When; readonly keeps?: string };
  /** Without a `server`, it still gives these parts of a request's context. */
  readonly suppliesContext?: readonly ContextPart[];
  /** It finds the sender by the client's address, and writes that address into the resource. */
  readonly associatesByAddress?: { readonly when: When; readonly hasFallback: When };

  /** It acknowledges data, and then gathers it in memory into batches of `size` items, split at `maxSize`. */
  readonly batches?: { readonly when: When; readonly size: string; readonly maxSize: string; readonly timeout: string };
  /** It changes nothing in the data that it passes on. */
  readonly leavesDataAlone?: boolean;

  /** Metrics that it makes. `only`: it makes no others. */
  readonly emits?: Partial<
    Record<Temporality, { readonly when: When; readonly histograms?: When; readonly only?: boolean }>
  >;
  /** It turns metrics of this temporality into something else. */
  readonly converts?: Temporality;
  /** With one of these words in its settings, it may change a metric's type or temporality. */
  readonly convertsWith?: readonly string[];
  /** It discards these metrics. `remedy` is the type of a processor that converts them. */
  readonly discards?: { readonly temporality: Temporality; readonly onlyHistograms?: boolean; readonly remedy: string };
  /** It aggregates series that the settings in `namedBy` tell apart. With `perInstance`, each instance has its own. */
  readonly writesSeries?: { readonly namedBy: readonly string[]; readonly perInstance?: When };

  /** It writes what it gets to the files that `paths` names, or to the console or the Collector's own log. */
  readonly prints?: { readonly paths: string; readonly toOwnLog?: When; readonly onlyCounts?: When };
}
