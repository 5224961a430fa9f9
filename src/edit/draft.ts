import { UserError } from '../errors.js';
import { sourceFromText } from '../source/file.js';
import { nodeAt } from '../source/nodes.js';
import { parseYaml } from '../source/parse.js';
import type { Json, SourceFile, YamlNode } from '../source/types.js';
import { applyEdits, type FileChange } from './apply.js';
import { mergeEdits, type MergeOptions } from './compare.js';
import { lineBreakAt } from './lines.js';
import { toYaml } from './render.js';
import type { Edit } from './types.js';
import { WrittenFile } from './written-file.js';

export type Path = readonly (string | number)[];

function firstDocument(file: SourceFile): YamlNode {
  const [document] = parseYaml(file);
  if (document?.root) return document.root;
  throw new UserError(`cannot change ${file.path}: ${document?.problems[0]?.message ?? 'it is not YAML'}`);
}

function under(path: readonly string[], value: Json): Json {
  return path.reduceRight<Json>((inner, key) => ({ [key]: inner }), value);
}

/** One file, changed step by step in memory. Each step sees the result of the last, and throws a UserError if refused. */
export class Draft {
  private current: SourceFile;
  private parsed?: YamlNode;

  /** `rootOf` finds the tree to work on, such as a config inside a manifest. By default it is the first document. */
  constructor(
    private readonly original: SourceFile,
    private readonly rootOf: (file: SourceFile) => YamlNode = firstDocument,
    private readonly isNew = false,
  ) {
    this.current = original;
  }

  /** A file that does not exist yet. */
  static create(path: string): Draft {
    return new Draft(sourceFromText('', path), firstDocument, true);
  }

  /** The file as it would now be. */
  get file(): SourceFile {
    return this.current;
  }

  /** What there is to write: nothing, if the text is as it was. */
  get changes(): FileChange[] {
    const { text } = this.current;
    return text === this.original.text ? [] : [{ file: this.original, text, isNew: this.isNew }];
  }

  get(path: Path = []): YamlNode | undefined {
    return nodeAt((this.parsed ??= this.rootOf(this.current)), ...path);
  }

  set(path: Path, value: Json): this {
    return this.change(path, value, (node, keys) => [{ op: 'set', node, path: keys, value }]);
  }

  merge(path: Path, value: Json, options?: MergeOptions): this {
    return this.change(path, value, (node, keys) => mergeEdits(node, under(keys, value), options));
  }

  /** Adds an item to a list that lacks it, making the list if need be. */
  add(path: Path, item: Json): this {
    return this.merge(path, [item], { lists: 'append' });
  }

  remove(path: Path): this {
    const [node, child] = [this.get(path.slice(0, -1)), path.at(-1)];
    if (!node || child === undefined || !this.get(path)) return this;
    return this.apply([{ op: 'remove', node, child }], path);
  }

  /** Edits of the nodes that `get` has returned since the last step. */
  apply(edits: readonly Edit[], path: Path = []): this {
    const subject = path.length > 0 ? `${path.join('::')} in ${this.original.path}` : this.original.path;
    const [change] = applyEdits(edits, subject);
    return change ? this.replaceText(change.text) : this;
  }

  private change(path: Path, value: Json, editsOf: (node: YamlNode, keys: string[]) => Edit[]): this {
    // Keys can be added, but an index must exist.
    const depth = path.findLastIndex((step) => typeof step === 'number') + 1;
    const [node, keys] = [this.get(path.slice(0, depth)), path.slice(depth).map(String)];
    if (!node) throw new UserError(`${this.original.path} has no ${path.slice(0, depth).join('::')}`);
    if (node.kind === 'null' && node.span.start === 0 && this.holdsNoDocument()) return this.begin(under(keys, value));
    return this.apply(editsOf(node, keys), path);
  }

  private holdsNoDocument(): boolean {
    return new WrittenFile(this.current.path, this.current.text).layout.documents.length === 0;
  }

  /** Writes the first content of a file that is empty, or holds only comments. */
  private begin(value: Json): this {
    const { path, text } = this.current;
    const lineBreak = lineBreakAt(text, 0);
    const content = /\.json$/i.test(path) ? `${JSON.stringify(value, null, 2)}\n` : toYaml(value);
    return this.replaceText(text + (/(^|[\r\n])$/.test(text) ? '' : lineBreak) + content.replaceAll('\n', lineBreak));
  }

  private replaceText(text: string): this {
    this.current = { ...this.original, text };
    this.parsed = undefined;
    return this;
  }
}
