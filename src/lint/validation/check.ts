import type { CheckUse } from '../../catalog/types.js';
import type { Report } from '../rule.js';
import type { Place } from './expr-view.js';

export interface CheckContext extends Place {
  /** The overlay's entry under `checks`. */
  readonly options: CheckUse;
  /** The rule is `invalid-value` unless given. At the `start` stage it is always `fails-on-start`. */
  readonly report: (report: Report & { readonly rule?: string }) => void;
}

/** A refusal that takes code. Each is the default export of a file of src/lint/checks, which an overlay names. */
export type Check = (context: CheckContext) => void | Promise<void>;

export const defineCheck = (check: Check): Check => check;

const loaded = new Map<string, Check>();

export const loadedCheck = (name: string): Check | undefined => loaded.get(name);

/** Loaded on first use, so that a config without OTTL does not pay for its parser. */
export async function loadCheck(name: string): Promise<Check> {
  const { default: check } = (await import(`../checks/${name}.ts`)) as { default: Check };
  loaded.set(name, check);
  return check;
}
