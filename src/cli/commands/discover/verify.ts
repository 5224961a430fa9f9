import type { Catalog } from '../../../catalog/types.js';
import { loadConfig } from '../../../config/load.js';
import { wholeConfig, type Components } from '../../../discovery/generate.js';
import { toYaml } from '../../../edit/render.js';
import { UserError } from '../../../errors.js';
import { checkConfig } from '../../../lint/check-config.js';
import { sourceFromText } from '../../../source/file.js';

/** A probe reads only some settings. A bad value in another would show only once the Collector starts the receiver. */
export async function refuseInvalid(forms: readonly Components[], catalog: Catalog): Promise<void> {
  for (const config of forms.flatMap((components) => wholeConfig(components, catalog) ?? [])) {
    const { diagnostics } = await checkConfig(loadConfig({ files: [sourceFromText(toYaml(config), '')], catalog }), {});
    const refusal = diagnostics.find(({ finding }) => finding.category === 'invalid')?.finding;
    if (!refusal) continue;
    const hint = refusal.hint ? `; ${refusal.hint}` : '';
    throw new UserError(`the Collector would refuse ${refusal.path}: ${refusal.message}${hint}`);
  }
}
