import type { Catalog } from '../../src/catalog/types.js';
import { loadConfig } from '../../src/config/load.js';
import { checkConfig } from '../../src/lint/check-config.js';
import { runLint } from '../../src/lint/lint.js';
import type { Finding } from '../../src/lint/types.js';
import { sourceFromText } from '../../src/source/file.js';

const asError = (thrown: unknown): Error => (thrown instanceof Error ? thrown : new Error(String(thrown)));

/** `any` also takes what only a vendor's `main` reads, and no stand-in can give that to the reference Collector. */
const withUpstreamMain = (catalog: Catalog): Catalog =>
  catalog.distribution === 'any' ? Object.assign(Object.create(catalog), { vendorSections: () => ({}) }) : catalog;

/** What `otelcfg lint --config FILE` finds, or the exception that it dies of. */
export async function lintText(
  text: string,
  catalog: Catalog,
  env: Readonly<Record<string, string>> = {},
  { mustBeWhole = true } = {},
): Promise<Finding[] | Error> {
  try {
    const files = [sourceFromText(text, 'config.yaml')];
    const loaded = loadConfig({ files, catalog: withUpstreamMain(catalog), env, mustBeWhole });
    return (await checkConfig(loaded)).diagnostics.map(({ finding }) => finding);
  } catch (thrown) {
    return asError(thrown);
  }
}

/** The exception that linting a file dies of. Turning the file down with a clear error is none. */
export async function crashOf(file: string): Promise<Error | undefined> {
  try {
    await runLint({ paths: [file], preset: 'production', allowEmpty: true }, { withSourceLines: true });
    return undefined;
  } catch (thrown) {
    return asError(thrown);
  }
}
