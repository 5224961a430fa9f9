export interface IgnoredSettingFacts {
  /** When writing this setting has no effect. `when` is a constraint's condition, read from the block that holds it. */
  readonly ignored?: { readonly when: string; readonly reason: string; readonly hint?: string };
}
