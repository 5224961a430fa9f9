import { lineRange, positionAt } from '../source/file.js';
import { nodeAt } from '../source/nodes.js';
import type { MapNode, SourceFile, YamlDocument } from '../source/types.js';
import { nearMiss } from '../text/suggest.js';
import { CONFIG_SOURCES } from './layout.js';

const SECTIONS = ['receivers', 'processors', 'exporters', 'connectors', 'extensions'];
const TOP_KEYS = [...SECTIONS, 'service', CONFIG_SOURCES];

const isTopKey = (key: string): boolean => TOP_KEYS.includes(key) || nearMiss(key, TOP_KEYS) !== undefined;

/** Whether a tree is a Collector config, or a part of one, and not some other YAML that has `receivers`. */
export function isConfigTree(root: MapNode): boolean {
  const keys = [...root.entries.keys()].map((key) => key.split('::')[0] ?? key);
  if (keys.includes('apiVersion') && keys.includes('kind')) return false;
  if (nodeAt(root, 'service', 'pipelines') !== undefined) return true;

  const blocks = [...root.entries].filter(([key, value]) => value.kind === 'map' || key.includes('::'));
  const sections = blocks.filter(([key]) => SECTIONS.includes(key.split('::')[0] ?? key)).length;
  const hasService = ['telemetry', 'extensions'].some((key) => nodeAt(root, 'service', key) !== undefined);
  if (keys.every(isTopKey)) {
    return sections > 0 || hasService || blocks.some(([key]) => key.startsWith('service::'));
  }
  // Beside foreign keys it takes more. An integration template has receivers and processors, and no way out.
  return sections >= 2 && (keys.includes('service') || keys.includes('exporters'));
}

/** With no tree to go by, the keys at the start of a line decide. */
function isBrokenConfig(file: SourceFile, faultOffset: number): boolean {
  const { start, end } = lineRange(file, positionAt(file, faultOffset).line);
  // A template is no config until it is rendered.
  if (/\{\{|\{%|<%/.test(file.text.slice(start, end)) || /^\s*(\{\{|\{%|<%)/m.test(file.text)) return false;

  const topKey = /^\s*\{/.test(file.text) ? /^ {0,4}\{?"(\w+)"\s*:/gm : /^([\w-]+) *:/gm;
  const keys = [...file.text.matchAll(topKey)].map((match) => match[1] ?? '');
  if (keys.some((key) => ['apiVersion', 'dist', 'route'].includes(key))) return false;
  const sections = new Set(keys.filter((key) => SECTIONS.includes(key))).size;
  return keys.every(isTopKey) ? sections > 0 : sections >= 2 && keys.includes('exporters');
}

/** Whether a file is meant as a Collector config. As for the Collector, only its first document counts. */
export function looksLikeConfig(file: SourceFile, documents: readonly YamlDocument[]): boolean {
  const [first] = documents;
  if (first === undefined) return false;
  if (first.root === undefined) return isBrokenConfig(file, first.problems[0]?.span.start ?? 0);
  return first.root.kind === 'map' && isConfigTree(first.root);
}
