/** Puts a config's sections, and a pipeline's lists, where a reader looks for them. An edit alone would add them last. */
import { UserError } from '../errors.js';
import { lineRange, positionAt } from '../source/file.js';
import { nodeAt } from '../source/nodes.js';
import { parseYaml } from '../source/parse.js';
import type { Json, SourceFile, YamlNode } from '../source/types.js';

const ORDER = ['receivers', 'processors', 'connectors', 'exporters', 'extensions', 'service', 'pipelines'];

type JsonMap = Readonly<Record<string, Json>>;
const isMap = (value: Json | undefined): value is JsonMap =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The blocks whose keys have a usual order, with their paths. */
function orderedBlocks(config: Json): [path: string[], block: JsonMap][] {
  const service = isMap(config) ? config.service : undefined;
  const pipelines = isMap(service) && isMap(service.pipelines) ? Object.entries(service.pipelines) : [];
  const all: [string[], Json | undefined][] = [
    [[], config],
    [['service'], service],
    ...pipelines.map(([id, pipeline]): [string[], Json] => [['service', 'pipelines', id], pipeline]),
  ];
  return all.flatMap(([path, block]) => (isMap(block) ? [[path, block]] : []));
}

export function inUsualOrder(config: Json): Json {
  const ordered = new Set<Json>(orderedBlocks(config).map(([, block]) => block));
  const visit = (value: Json): Json => {
    if (!isMap(value)) return value;
    const entries = Object.entries(value).map(([key, child]): [string, Json] => [key, visit(child)]);
    if (ordered.has(value)) entries.sort(([left], [right]) => ORDER.indexOf(left) - ORDER.indexOf(right));
    return Object.fromEntries(entries);
  };
  return visit(config);
}

export function firstRoot(file: SourceFile): YamlNode {
  const [document] = parseYaml(file);
  if (document?.root) return document.root;
  const { span, message, hint } = document?.problems[0] ?? {};
  const { line, column } = positionAt(file, span?.start ?? 0);
  throw new UserError(`${file.path}:${line}:${column}: ${message}${hint === undefined ? '' : `\n  ${hint}`}`);
}

/** The line that opens `key` above the entry that follows it, and above that one's comments. */
function opening(block: YamlNode | undefined, key: string): { offset: number; text: string } | undefined {
  if (block?.kind !== 'map' || block.isFlow || block.isShared || block.isFrozen || block.entries.has(key)) return;
  if (!ORDER.includes(key) || [...block.entries.keys()].some((other) => other.startsWith(`${key}::`))) return;
  const later = ORDER.slice(ORDER.indexOf(key) + 1).flatMap((other) => block.entries.get(other) ?? []);
  const next = later.find((node) => node.keySpan !== undefined && node.keySpan.start >= block.span.start)?.keySpan;
  if (next === undefined) return undefined;

  const { file } = next;
  const textOf = (line: number): string => file.text.slice(lineRange(file, line).start, lineRange(file, line).end);
  let { line } = positionAt(file, next.start);
  const indent = file.text.slice(lineRange(file, line).start, next.start);
  if (indent.trim() !== '') return undefined;
  // The comments above a block's first entry may be about the whole of it.
  while (next.start > block.span.start && textOf(line - 1).startsWith(`${indent}#`)) line--;
  const lineBreak = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  const gap = line > 1 && textOf(line - 1).trim() === '' ? lineBreak : '';
  return { offset: lineRange(file, line).start, text: `${indent}${key}:${lineBreak}${gap}` };
}

/** The file with an empty entry for each section or list that `wanted` has and the file lacks. */
export function withNewKeysInOrder(file: SourceFile, wanted: Json, rootOf: (file: SourceFile) => YamlNode): SourceFile {
  const root = rootOf(file);
  const openings = orderedBlocks(inUsualOrder(wanted))
    .flatMap(([path, block]) => Object.keys(block).flatMap((key) => opening(nodeAt(root, ...path), key) ?? []))
    .sort((left, right) => left.offset - right.offset);
  const insert = (text: string, { offset, text: line }: (typeof openings)[number]): string =>
    text.slice(0, offset) + line + text.slice(offset);
  return openings.length === 0 ? file : { ...file, text: openings.reduceRight(insert, file.text) };
}
