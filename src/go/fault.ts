/** What is wrong inside a string, and where. `end` is past the last character. */
export interface Fault {
  readonly message: string;
  readonly hint?: string;
  readonly start: number;
  readonly end: number;
}
