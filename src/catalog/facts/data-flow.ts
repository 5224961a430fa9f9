export interface DataFlowSettingFacts {
  /** The Collector sends to this address. */
  readonly destination?: { readonly protocol: 'grpc' | 'http' };
}

export interface DataFlowFacts {
  /** It passes on only a part of what it gets. */
  readonly samples?: boolean;
}
