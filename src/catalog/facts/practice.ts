/** What the `security` and `advice` rules go by. */
export interface PracticeSettingFacts {
  /**
   * Whether its value gives access, where `secret` and its name mislead: Go also hides a public certificate.
   * `htpasswd` is lines of `user:password`, where the password may be a hash.
   */
  readonly credential?: boolean | 'htpasswd';
  /** When true, the component writes this into the Collector's own log. */
  readonly logs?: string;
  /** When true, any certificate is accepted. */
  readonly skipsVerification?: boolean;
  /** What to do when OTTL fails: `propagate`, `ignore` or `silent`. */
  readonly errorMode?: boolean;
}

export interface PracticeFacts {
  /** It refuses data when memory runs short. */
  readonly limitsMemory?: boolean;
  /** It is for looking at data, not for keeping it. */
  readonly forDebugging?: boolean;
}
