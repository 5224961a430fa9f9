export interface StartupSettingFacts {
  /** The Collector binds this address. */
  readonly listener?: { readonly transport: 'tcp' | 'udp'; readonly protocol?: string };
  /** This names an extension, which must be able to do that job. */
  readonly extensionRole?: string;
}

export interface StartupFacts {
  /** The jobs that an extension can do. Absent: not known. */
  readonly roles?: readonly string[];
}
