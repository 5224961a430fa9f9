import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import { UserError } from '../errors.js';
import { MAX_DEPTH, tooDeep } from './depth.js';
import { positionAt } from './file.js';
import { mergeNodes } from './nodes.js';
import { resolvePlainScalar } from './scalars.js';
import { explainBadAlias, refusedByGo, type SyntaxFault } from './syntax-errors.js';
import type { ListNode, LoadProblem, MapNode, SourceFile, Span, StringNode, YamlNode } from './types.js';

const MAX_ALIAS_GROWTH = 100;
const MAX_EXPANDED_SIZE = 50_000_000;
const TAG_PREFIX = 'tag:yaml.org,2002:';

const STYLES: Readonly<Record<Scalar.Type, StringNode['style']>> = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
  BLOCK_LITERAL: 'literal',
  BLOCK_FOLDED: 'folded',
};

/** The text that is parsed, and where it stands in the user's file. */
export interface Origin {
  readonly file: SourceFile;
  readonly text: string;
  readonly isFrozen: boolean;
  spanOf(start: number, end: number): Span;
}

interface Anchor {
  /** Undefined while the anchored block is still being read. */
  readonly node?: YamlNode;
  readonly size: number;
  readonly depth: number;
}

/** Thrown where the tree cannot be built. */
export class Unreadable extends Error {
  constructor(readonly fault: SyntaxFault) {
    super(fault.message);
  }
}

/** Builds one document's tree as Go's YAML library reads it. An alias shares its anchor's children, at no cost. */
export class TreeBuilder {
  readonly problems: LoadProblem[] = [];
  private readonly anchors = new Map<string, Anchor>();
  private readonly path: string[] = [];
  private size = 0;
  private deepest = 0;
  private isShared = false;
  private isInFlow = false;

  constructor(
    private readonly origin: Origin,
    private readonly aliased: ReadonlySet<string>,
  ) {}

  build(node: ParsedNode, keySpan?: Span): YamlNode {
    if (isAlias(node)) return this.alias(node, keySpan);
    if (node.anchor === undefined || !this.aliased.has(node.anchor)) return this.content(node, keySpan);

    const { size, deepest, isShared } = this;
    this.anchors.set(node.anchor, { size: 0, depth: 0 });
    this.isShared = true;
    this.deepest = this.path.length;
    const built = this.content(node, keySpan);
    this.anchors.set(node.anchor, { node: built, size: this.size - size, depth: this.deepest - this.path.length });
    this.deepest = Math.max(deepest, this.deepest);
    this.isShared = isShared;
    return built;
  }

  private reach(depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep(this.origin.file.path);
    if (depth > this.deepest) this.deepest = depth;
  }

  private alias(alias: Alias.Parsed, keySpan?: Span): YamlNode {
    const [start, end] = alias.range;
    const anchor = this.anchors.get(alias.source);
    if (anchor === undefined) throw new Unreadable(explainBadAlias(start, end, alias.source));
    if (anchor.node === undefined) throw new Unreadable({ start, end, message: 'this alias is inside its own anchor' });

    this.reach(this.path.length + anchor.depth);
    this.size += anchor.size;
    if (this.size > Math.min(this.origin.text.length * MAX_ALIAS_GROWTH, MAX_EXPANDED_SIZE)) {
      const limit = this.size > MAX_EXPANDED_SIZE ? 'larger than 50 MB' : `over ${MAX_ALIAS_GROWTH} times as large`;
      throw new UserError(`cannot read ${this.origin.file.path}: its aliases make it ${limit}, which is the limit`);
    }
    return { ...anchor.node, keySpan, aliasSpan: this.origin.spanOf(start, end) };
  }

  private content(node: Exclude<ParsedNode, Alias.Parsed>, keySpan?: Span): YamlNode {
    this.size += 2;
    this.reach(this.path.length);
    if (isScalar(node)) return this.scalar(node, keySpan);
    const { isInFlow } = this;
    this.isInFlow ||= node.flow === true;
    const built = isMap(node) ? this.map(node, keySpan) : this.list(node, keySpan);
    this.isInFlow = isInFlow;
    return built;
  }

  private scalar(node: Scalar.Parsed, keySpan?: Span): YamlNode {
    const { isShared, origin } = this;
    const { isFrozen } = origin;
    const value = node.source;
    const style = STYLES[node.type ?? 'PLAIN'];
    let [start, end] = node.range;
    if (start === end) while (start > 0 && /[ \t]/.test(origin.text[start - 1] ?? '')) end = --start;
    else while (/\s/.test(origin.text[end - 1] ?? '') && end > start + 1) end--;
    const span = origin.spanOf(start, end);
    this.size += value.length;
    const fault = refusedByGo(origin.text, start, end, style, this.isInFlow);
    if (fault !== undefined) throw new Unreadable(fault);

    const tag = node.tag?.startsWith(TAG_PREFIX) ? node.tag.slice(TAG_PREFIX.length) : node.tag;
    const isTyped = tag === undefined ? style === 'plain' : /^(int|float|bool|null|timestamp)$/.test(tag);
    const resolved = isTyped ? resolvePlainScalar(value) : undefined;
    if (resolved !== undefined) return { span, keySpan, isShared, isFrozen, ...resolved };
    if (isTyped && tag !== undefined) throw new Unreadable({ start, end, message: `this value is no !!${tag}` });
    const text = tag === 'binary' ? Buffer.from(value, 'base64').toString() : value;
    return { kind: 'string', span, keySpan, isShared, isFrozen, value: text, style };
  }

  /** A block collection ends with its last value, not with the comments and blank lines after it. */
  private collectionSpan(node: YAMLMap.Parsed | YAMLSeq.Parsed, last: Span | undefined): Span {
    const span = this.origin.spanOf(node.range[0], node.range[1]);
    return node.flow || last === undefined ? span : { file: span.file, start: span.start, end: last.end };
  }

  private list(node: YAMLSeq.Parsed, keySpan?: Span): ListNode {
    const items = node.items.map((item, index) => this.child(String(index), item));
    const span = this.collectionSpan(node, items.at(-1)?.aliasSpan ?? items.at(-1)?.span);
    const { isShared, origin } = this;
    return { kind: 'list', span, keySpan, isShared, isFrozen: origin.isFrozen, items, isFlow: node.flow === true };
  }

  private child(name: string, node: ParsedNode, keySpan?: Span): YamlNode {
    this.path.push(name);
    const built = this.build(node, keySpan);
    this.path.pop();
    return built;
  }

  private map(node: YAMLMap.Parsed, keySpan?: Span): MapNode {
    const { isShared, origin } = this;
    const entries = new Map<string, YamlNode>();
    let merged: YamlNode | undefined;
    let last: Span | undefined;
    for (const pair of node.items) {
      const key = this.build(pair.key);
      // In `{grpc:, http:}` Go takes each colon for a part of its key, as no space follows it.
      const keepsColon =
        this.isInFlow &&
        key.kind === 'string' &&
        key.style === 'plain' &&
        /^:[,}]/.test(origin.text.slice(pair.key.range[1], pair.key.range[1] + 2));
      const name = keyName(key, pair.key) + (keepsColon ? ':' : '');
      const span = key.aliasSpan ?? key.span;
      const value: YamlNode = pair.value
        ? this.child(name, pair.value, span)
        : { kind: 'null', span: { ...span, start: span.end }, keySpan: span, isShared, isFrozen: true };
      last = value.aliasSpan ?? value.span;

      const isMerge = name === '<<' && key.kind === 'string' && key.style === 'plain';
      const earlier = isMerge ? merged : entries.get(name);
      if (earlier !== undefined) this.duplicate(name, earlier, span);
      if (isMerge) merged = value;
      // Both bodies of a repeated key are kept, so that the repeat is the only finding.
      else
        entries.set(name, earlier === undefined ? value : value.kind === 'null' ? earlier : mergeNodes(earlier, value));
      if (isMerge) applyMergeKey(value, pair.key, entries, node);
    }
    const span = this.collectionSpan(node, last);
    return { kind: 'map', span, keySpan, isShared, isFrozen: origin.isFrozen, entries, isFlow: node.flow === true };
  }

  private duplicate(name: string, earlier: YamlNode, span: Span): void {
    const { line } = positionAt(span.file, (earlier.keySpan ?? earlier.span).start);
    this.problems.push({
      rule: 'duplicate-key',
      span,
      path: [...this.path, name],
      message: `${JSON.stringify(name)} is already set on line ${line}`,
      hint: name === '<<' ? 'merge several anchors with <<: [*first, *second]' : 'keep one of the two, or join them',
    });
  }
}

function keyName(key: YamlNode, written: ParsedNode): string {
  const [start, end] = written.range;
  if (start === end) throw new Unreadable({ start, end: end + 1, message: 'the key before this colon is missing' });
  if (key.kind === 'null') return '<nil>';
  if ('value' in key) return String(key.value);
  const hint = 'if this is a {{ template }}, render the file first or put the value in quotes';
  throw new Unreadable({ start, end, message: 'a key cannot be a map or a list', hint });
}

/** Keys of the block itself win, wherever they stand; then the first of the merged maps that has the key. */
function applyMergeKey(value: YamlNode, key: ParsedNode, entries: Map<string, YamlNode>, block: YAMLMap.Parsed): void {
  const own = new Set(block.items.map((pair) => (isScalar(pair.key) ? pair.key.source : undefined)));
  for (const source of value.kind === 'list' ? value.items : [value]) {
    if (source.kind !== 'map') {
      throw new Unreadable({ start: key.range[0], end: key.range[1], message: '<< takes a map or a list of maps' });
    }
    for (const [name, entry] of source.entries) {
      if (!own.has(name) && !entries.has(name)) entries.set(name, { ...entry, aliasSpan: source.aliasSpan });
    }
  }
}
