import type { Schema } from '../../../catalog/types.js';

/** The types that have no block of their own. Each other type is named like its block. */
const BODILESS = ['always_sample', 'trace_flags'];

export const policyBlocks = ({ properties = {} }: Schema): string[] =>
  Object.keys(properties).filter((key) => key !== 'name' && key !== 'type');

/** The built-in values of `type` in a policy of `tail_sampling`. */
export const policyTypes = (policy: Schema): string[] => [...BODILESS, ...policyBlocks(policy)].sort();
