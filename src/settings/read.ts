import { basename, dirname, extname, join, relative } from 'node:path';
import { cosmiconfig } from 'cosmiconfig';
import { type Document, isMap, isNode, isScalar, parseDocument } from 'yaml';
import { causeOf, UserError } from '../errors.js';
import { positionAt, readSourceFile } from '../source/file.js';
import type { SourceFile } from '../source/types.js';
import type { Settings } from './types.js';
import { settingsProblems } from './validate.js';

const SCRIPT = /\.(?:[cm]?js|ts)$/;

/** Loads a settings file and validates it. `shown` is its name in messages. */
export async function readSettings(path: string, shown: string): Promise<Settings> {
  // Read first, for the usual limits and errors: cosmiconfig would read a file of any size.
  const source = readSourceFile(path, shown);
  const data = SCRIPT.test(path) ? undefined : parseData(source);
  const loadData = (file: string): unknown => {
    const shownImport = join(dirname(shown), relative(dirname(path), file));
    return (file === path && data ? data : parseData(readSourceFile(file, shownImport))).toJS();
  };

  let settings: unknown;
  try {
    const extensions = ['.yaml', '.yml', '.json', 'noExt', ...(data ? [extname(path)] : [])];
    const loaders = Object.fromEntries(extensions.map((extension) => [extension, loadData]));
    settings = (await cosmiconfig('otelcfg', { loaders, cache: false }).load(path))?.config ?? {};
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`cannot load ${shown}: ${causeOf(error)}`);
  }

  const prefix = basename(path) === 'package.json' ? ['otelcfg'] : [];
  const lines = settingsProblems(settings).map(({ path: keys, message }) => {
    const offset = data && offsetOf(data, [...prefix, ...keys]);
    return `${placeIn(source, offset)}: ${message}`;
  });
  if (lines.length > 0) throw new UserError(lines.join('\n'));
  return settings as Settings;
}

function parseData(source: SourceFile): Document {
  const text = source.text.replace(/\r(?!\n)/g, '\n');
  const document = parseDocument(text, { prettyErrors: false, merge: true, logLevel: 'error' });
  const [error] = document.errors;
  if (error) throw new UserError(`${placeIn(source, error.pos[0])}: ${error.message}`);
  return document;
}

/** Where the last key or item of a path is written, if it is in this document. */
function offsetOf(document: Document, path: readonly string[]): number | undefined {
  const parent: unknown = document.getIn(path.slice(0, -1), true);
  const node: unknown = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) ? node.range?.[0] : undefined;
}

function placeIn(source: SourceFile, offset: number | undefined): string {
  if (offset === undefined) return source.path;
  const { line, column } = positionAt(source, offset);
  return `${source.path}:${line}:${column}`;
}
