import type { Catalog } from '../catalog/types.js';
import { UserError } from '../errors.js';
import { MAX_FILE_BYTES, sourceFromText } from '../source/file.js';
import { spanInside } from '../source/inside-string.js';
import { mapChildren, placeOf } from '../source/nodes.js';
import { parseYaml } from '../source/parse.js';
import { MAX_DEPTH, tooDeep } from '../source/depth.js';
import type { LoadProblem, SourceFile, StringNode, Substitution, YamlNode } from '../source/types.js';
import { type ProviderContext, retrieve, UNKNOWN_PART } from './providers.js';

/** The Collector gives up on a value after this many references. */
const MAX_ROUNDS = 1000;
/** What reading a file counts for beyond its bytes, so that many small ones reach the limit too. */
const FILE_COST = 1000;

/** The first `${…}` that is not escaped, innermost first. */
export function findReference(text: string): string | undefined {
  for (let from = 0, close = text.indexOf('}'); close >= 0; from = close + 1, close = text.indexOf('}', from)) {
    const open = text.slice(from, close).lastIndexOf('${') + from;
    if (open < from) continue;
    let dollars = 0;
    while (open - dollars > from && text[open - dollars - 1] === '$') dollars++;
    if (dollars % 2 === 0) return text.slice(open, close + 1);
  }
  return undefined;
}

const unescape = (text: string): string => text.replaceAll('$$', '$');

/** Old releases read `$NAME` as a variable too. */
function withBraces(text: string, catalog: Catalog): string {
  if (!/\$[A-Za-z_]/.test(text) || catalog.isGateOn('confmap.unifyEnvVarExpansion')) return text;
  return text.replace(/\$\$|\$([A-Za-z_]\w*)/g, (all, name?: string) => (name ? `\${env:${name}}` : all));
}

/** The same tree with every node at the reference that it came from, as its own text is in no file. */
function relocate(node: YamlNode, reference: StringNode, substitution: Substitution): YamlNode {
  const inner = mapChildren(node, (child) => relocate(child, reference, substitution));
  return { ...inner, span: reference.span, keySpan: undefined, aliasSpan: undefined, isFrozen: true, substitution };
}

/** Expands `${…}` and `$$` as the Collector's resolver does. */
export class Substituter {
  readonly problems: LoadProblem[] = [];
  /** The files that `${file:…}` brought in as YAML. */
  readonly included: SourceFile[] = [];
  private readonly path: string[] = [];
  private readonly open: string[] = [];
  /** By the including file and the reference. A file that is included again is not read again. */
  private readonly includedTrees = new Map<string, { tree: YamlNode; original: string; cost: number }>();
  private retrievedBytes = 0;

  constructor(private readonly context: ProviderContext) {}

  expand(node: YamlNode): YamlNode {
    if (node.kind === 'string') return node.value.includes('$') ? this.expandString(node) : node;
    if (this.path.length + this.open.length > MAX_DEPTH) throw tooDeep(node.span.file.path);
    return mapChildren(node, (child, key) => {
      this.path.push(key);
      const expanded = this.expand(child);
      this.path.pop();
      return expanded;
    });
  }

  private expandString(node: StringNode): YamlNode {
    const written = node.substitution?.written ?? node.value;
    let isPrivate = node.substitution?.isPrivate ?? false;
    let text = withBraces(node.value, this.context.catalog);
    let round = 0;
    for (let reference; (reference = findReference(text)) !== undefined; round++) {
      if (round === MAX_ROUNDS || this.open.includes(reference)) {
        return this.refuse(node, reference, 'this reference leads back to itself, so it never ends');
      }
      const known = reference === text ? this.includedTrees.get(`${node.span.file.path}\0${reference}`) : undefined;
      if (known !== undefined) {
        this.charge(node, known.cost);
        return placedAt(node, known.tree, { written, isPrivate: true, original: known.original });
      }
      const bytesBefore = this.retrievedBytes;
      const retrieved = retrieve(reference.slice(2, -1), node.span.file, this.context);
      if ('refusal' in retrieved) return this.refuse(node, reference, retrieved.refusal, retrieved.hint);
      isPrivate ||= retrieved.isPrivate;

      const parts = text.split(reference);
      this.charge(node, retrieved.text.length * (parts.length - 1) + (retrieved.file ? FILE_COST : 0));
      const tree = reference === text && !retrieved.isLiteral ? this.parse(retrieved.text, retrieved.file) : undefined;
      if (tree !== undefined) {
        const original = unescape(retrieved.text);
        const expanded = this.expandInside(
          reference,
          retrieved.file ? tree : relocate(tree, node, { written, isPrivate }),
        );
        const included = { tree: expanded, original, cost: this.retrievedBytes - bytesBefore };
        if (retrieved.file) this.includedTrees.set(`${node.span.file.path}\0${reference}`, included);
        return placedAt(node, expanded, { written, isPrivate, original });
      }
      text = parts.join(retrieved.text);
    }

    const value = unescape(text);
    if (round === 0) return value === text ? node : { ...node, value, escaped: text };
    const substitution = { written, isPrivate };
    if (!value.includes(UNKNOWN_PART)) return { ...node, value, substitution };
    const knownParts = value === UNKNOWN_PART ? undefined : value.split(UNKNOWN_PART);
    return { ...placeOf(node), kind: 'unknown', substitution, knownParts };
  }

  /** A reference that is the whole value keeps its YAML type. Undefined where that is a string, or no YAML at all. */
  private parse(text: string, file: SourceFile | undefined): YamlNode | undefined {
    if (text.includes(UNKNOWN_PART)) return undefined;
    const [document] = parseYaml(file ?? sourceFromText(text, 'the value of a reference'));
    const root = document?.problems.length === 0 ? document.root : undefined;
    if (file !== undefined && (root?.kind === 'map' || root?.kind === 'list')) this.included.push(file);
    return root?.kind === 'string' ? undefined : root;
  }

  private expandInside(reference: string, tree: YamlNode): YamlNode {
    this.open.push(reference);
    const expanded = this.expand(tree);
    this.open.pop();
    return expanded;
  }

  private charge(node: StringNode, bytes: number): void {
    this.retrievedBytes += bytes;
    if (this.retrievedBytes <= MAX_FILE_BYTES) return;
    throw new UserError(`cannot read ${node.span.file.path}: its \${…} references bring in more than the 10 MB limit`);
  }

  private refuse(node: StringNode, reference: string, message: string, hint?: string): YamlNode {
    const index = node.value.indexOf(reference);
    const span = index < 0 ? node.span : spanInside(node, index, index + reference.length);
    this.problems.push({ rule: 'invalid-substitution', span, path: [...this.path], message, hint });
    return { ...placeOf(node), kind: 'unknown', substitution: { written: node.value, isPrivate: false } };
  }
}

function placedAt(reference: StringNode, tree: YamlNode, substitution: Substitution): YamlNode {
  return { ...tree, ...placeOf(reference), isFrozen: true, substitution };
}
