import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { build } from 'esbuild';
import type { BuildFolders } from '../index.js';

/** Compiling a schema takes longer than a whole run of lint, so it is done here. */
export default async function settingsValidator({ root, dist }: BuildFolders): Promise<void> {
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, verbose: true, code: { source: true } });
  const schema = JSON.parse(readFileSync(join(root, 'schemas/settings.schema.json'), 'utf8'));
  await build({
    stdin: { contents: standalone(ajv, ajv.compile(schema)), resolveDir: root },
    outfile: join(dist, 'settings-validator.cjs'),
    bundle: true,
    minify: true,
    platform: 'node',
    logLevel: 'error',
  });
}
