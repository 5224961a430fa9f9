import { Composer, type CST, type Document, type ParsedNode } from 'yaml';
import { tooDeep } from './depth.js';
import { offsetsInFile } from './inside-string.js';
import { readSimpleYaml } from './simple-yaml.js';
import { strayTab } from './stray-tab.js';
import { encodingFault, explainSyntaxError, isAcceptedByGo, type SyntaxFault } from './syntax-errors.js';
import { tokenize, type Tokens } from './tokens.js';
import { type Origin, TreeBuilder, Unreadable } from './tree.js';
import type { SourceFile, StringNode, YamlDocument, YamlNode } from './types.js';

// Scalars, merge keys and repeated keys are left to TreeBuilder, which treats them as Go does.
const OPTIONS = { schema: 'failsafe', resolveKnownTags: false, uniqueKeys: false, merge: false } as const;

function originOf(file: SourceFile): Origin {
  return { file, text: file.text, isFrozen: false, spanOf: (start, end) => ({ file, start, end }) };
}

function unreadable(origin: Origin, { start, end, message, hint }: SyntaxFault): YamlDocument {
  const span = origin.spanOf(start, Math.min(end, origin.text.length));
  return { problems: [{ rule: 'yaml-syntax', span, message, hint }] };
}

const ofDocument = (tokens: readonly CST.Token[], { range }: Document.Parsed): CST.Token[] =>
  tokens.filter((token) => token.offset >= range[0] && token.offset <= range[2]);

function readDocument(origin: Origin, document: Document.Parsed, { tokens, aliased }: Tokens): YamlDocument {
  const errors = document.errors.filter((error) => !isAcceptedByGo(error, origin.text));
  if (errors.length > 0)
    return unreadable(origin, explainSyntaxError(errors, ofDocument(tokens, document), origin.text));
  if (document.contents === null) return { root: { kind: 'null', span: origin.spanOf(0, 0) }, problems: [] };
  return buildTree(origin, document.contents, aliased);
}

function buildTree(origin: Origin, contents: ParsedNode, aliased: ReadonlySet<string>): YamlDocument {
  const builder = new TreeBuilder(origin, aliased);
  try {
    return { root: builder.build(contents), problems: builder.problems };
  } catch (error) {
    if (error instanceof Unreadable) return unreadable(origin, error.fault);
    throw error;
  }
}

/** After a wrong indent, the parser can take each later item of a list to be inside the one before. */
function isBrokenBefore(offset: number, documents: readonly Document.Parsed[], text: string): boolean {
  const lineStart = text.lastIndexOf('\n', offset - 1);
  return documents.at(-1)?.errors.some((error) => error.pos[0] < lineStart && !isAcceptedByGo(error, text)) === true;
}

function parse(origin: Origin): YamlDocument[] {
  const fault = encodingFault(origin.file, origin.text);
  if (fault !== undefined) return [unreadable(origin, fault)];
  const simple = readSimpleYaml(origin.text);
  if (simple !== undefined) return [buildTree(origin, simple.contents, simple.aliased)];

  const lexed = tokenize(origin.text, origin.file.path);
  const documents = [...new Composer(OPTIONS).compose(lexed.tokens, true, origin.text.length)];
  if (lexed.cutAt !== undefined && !isBrokenBefore(lexed.cutAt, documents, origin.text))
    throw tooDeep(origin.file.path);
  const tab = strayTab(origin.text);
  return documents.map((document, index) => {
    const read = readDocument(origin, document, lexed);
    const isInside = (offset: number): boolean =>
      offset >= (index === 0 ? 0 : document.range[0]) && offset < (documents[index + 1]?.range[0] ?? Infinity);
    return read.root !== undefined && tab !== undefined && isInside(tab.start) ? unreadable(origin, tab) : read;
  });
}

/** A file's documents, at least one. Throws a UserError past the limits on nesting and aliases. */
export function parseYaml(file: SourceFile): YamlDocument[] {
  return parse(originOf(file));
}

/** A file's tree, if it is one document of ordinary YAML with no mistake. It never loads the full parser. */
export function parseOrdinaryYaml(file: SourceFile): YamlNode | undefined {
  const simple = readSimpleYaml(file.text);
  const document = simple && buildTree(originOf(file), simple.contents, simple.aliased);
  return document?.problems.length === 0 ? document.root : undefined;
}

/** The documents inside a string, such as a ConfigMap's value, with spans in the outer file. */
export function parseEmbeddedYaml(node: StringNode): YamlDocument[] {
  const { file } = node.span;
  const offsets = offsetsInFile(node);
  const after = (offset: number): number => (offset === 0 ? (offsets[0] ?? 0) : (offsets[offset - 1] ?? 0) + 1);
  return parse({
    file,
    text: node.value,
    isFrozen: node.style !== 'literal' || node.isFrozen === true || node.isShared === true,
    spanOf: (start, end) => ({ file, start: start === end ? after(end) : (offsets[start] ?? 0), end: after(end) }),
  });
}

/** The documents between two offsets of a file, which must be at the start of a document. */
export function parseYamlPart(file: SourceFile, from: number, to: number): YamlDocument[] {
  const spanOf: Origin['spanOf'] = (start, end) => ({ file, start: from + start, end: from + end });
  return parse({ file, text: file.text.slice(from, to), isFrozen: false, spanOf });
}
