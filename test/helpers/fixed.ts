import { applyEditGroups } from '../../src/edit/index.js';
import { checkConfig } from '../../src/lint/check-config.js';
import { load } from './lint.js';

/** The texts once the fixes of one rule are applied, safe or not. Throws where that rule has no fix that applies. */
export async function fixedBy(rule: string, texts: string | string[], options: object = {}) {
  const loaded = load(texts, options);
  const { diagnostics } = await checkConfig(loaded, options);
  const fixes = diagnostics.flatMap(({ finding, fix }) => (finding.rule === rule && fix ? [[...fix.edits]] : []));
  const { changes, outcomes } = applyEditGroups(fixes);
  if (changes.length === 0) throw new Error(`${rule} changed nothing: ${JSON.stringify(outcomes)}`);
  return loaded.files.map((file) => changes.find((change) => change.file === file)?.text ?? file.text);
}
