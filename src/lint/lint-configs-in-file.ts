import type { Catalog } from '../catalog/types.js';
import { looksLikeConfig } from '../config/detect.js';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import { positionAt } from '../source/file.js';
import { parseYaml } from '../source/parse.js';
import type { SourceFile } from '../source/types.js';

export interface LoadContext {
  readonly catalog: Catalog;
  readonly cwd: string;
  readonly set: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/** Every config has one of these keys. Most files of a repository have none, and need not be parsed. */
export const TELLTALE_KEY =
  /(?:receivers|processors|exporters|connectors|extensions|pipelines|telemetry)\\?["']?\s*:|service::/;

/** The configs that a file holds: none, for YAML that is something else. */
export function configsInFile(file: SourceFile, context: LoadContext): LoadedConfig[] {
  if (!TELLTALE_KEY.test(file.text)) return [];
  const documents = parseYaml(file);
  const [document] = documents;
  if (document === undefined || !looksLikeConfig(file, documents)) return [];
  return [loadConfig({ ...context, files: [{ file, document }] })];
}

/** Why `configsInFile` finds nothing in a file, in words that can follow its name and a colon. */
export function whyNoConfig(file: SourceFile): string {
  const { root, problems: [problem] = [] } = parseYaml(file)[0] ?? {};
  if (root === undefined && problem !== undefined) {
    return `line ${positionAt(file, problem.span.start).line} is not valid YAML (${problem.message})`;
  }
  if (root === undefined || root.kind === 'null') return 'it is empty';
  return 'it does not look like one (--config checks it all the same)';
}
