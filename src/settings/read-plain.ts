import { basename } from 'node:path';
import { readSourceFile } from '../source/file.js';
import { nodeAt, toJson } from '../source/nodes.js';
import { parseOrdinaryYaml } from '../source/parse.js';
import type { YamlNode } from '../source/types.js';
import type { Settings } from './types.js';
import { settingsProblems } from './validate.js';

/** Go's YAML and the standard's disagree on numbers such as `0755` and `1_000`, and on keys that are no text. */
function meansTheSameToAll(node: YamlNode): boolean {
  const { file, start, end } = node.span;
  if (node.kind === 'number') return file.text.slice(start, end) === String(node.value);
  if (node.kind === 'list') return node.items.every(meansTheSameToAll);
  if (node.kind !== 'map') return node.kind !== 'null';
  return [...node.entries].every(
    ([key, value]) =>
      value.keySpan !== undefined &&
      file.text.slice(value.keySpan.start, value.keySpan.end).replace(/^["']|["']$/g, '') === key &&
      meansTheSameToAll(value),
  );
}

/**
 * The settings in a file of ordinary YAML or JSON, without the time that cosmiconfig and the yaml package take to load.
 * Undefined for any other file, and for one with a mistake or an `$import`: `readSettings` takes those.
 */
export function readPlainSettings(path: string, shown: string): Settings | undefined {
  if (!/(?:\.ya?ml|\.json|\.otelcfgrc)$/.test(path) || basename(path) === 'package.yaml') return undefined;
  const root = parseOrdinaryYaml(readSourceFile(path, shown));
  const node = basename(path) === 'package.json' ? nodeAt(root, 'otelcfg') : root;
  if (node === undefined || nodeAt(node, '$import') !== undefined || !meansTheSameToAll(node)) return undefined;
  const settings = toJson(node);
  return settingsProblems(settings).length === 0 ? (settings as Settings) : undefined;
}
