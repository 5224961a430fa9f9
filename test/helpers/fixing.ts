import { fixFindings } from '../../src/lint/fixing/index.js';
import { migrate } from '../../src/migrate/index.js';

const inMemory = (content: string) => ({ paths: [{ path: 'config.yaml', content }], allowEmpty: true });

/** What `lint --fix` makes of a text. Options are those of `lint`, and `unsafe`. */
export async function fixed(text: string, options: { unsafe?: boolean; [key: string]: unknown } = {}) {
  const { changes, applied, left } = await fixFindings({ ...inMemory(text), ...options }, options);
  return {
    text: changes[0]?.text ?? text,
    rules: applied.map(({ finding }) => finding.rule),
    reasons: left.map(({ reason }) => reason),
    edits: applied.flatMap(({ fix }) => fix!.edits),
  };
}

/** What `migrate` makes of a text. */
export async function migrated(text: string, releases: { from?: string; to?: string } = {}, options: object = {}) {
  const result = await migrate({ ...inMemory(text), ...options }, releases);
  return { ...result, text: result.changes[0]?.text ?? text };
}
