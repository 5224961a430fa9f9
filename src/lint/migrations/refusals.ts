import type { Diagnostic } from '../diagnostic.js';

/** Whether a migration may be what mends this finding. */
export const mayBeOutdated = ({ finding: { category, rule } }: Diagnostic): boolean =>
  category === 'invalid' || rule === 'unverified-key';
