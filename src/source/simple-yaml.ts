import { Alias, CST, Pair, type ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml';

// In a short run the yaml package's lexer and parser are half of all the work. This reads the YAML that most configs
// are written in several times faster, into the same nodes. It reports no mistake: it gives up on whatever is wrong
// or unusual, and the package then reads the whole text.

/** Tabs, unusual line ends, and a byte-order mark. */
const UNUSUAL = /[\t\u0085\u2028\u2029\ufeff]|\r(?!\n)/;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)/m;
const MAX_DEPTH = 50;
const MAX_KEY_LENGTH = 1000;

const LINE_END = /(?: +#.*| *)(?:\r?\n|$)/y;
const EMPTY_LINE = / *(?:#.*)?(?:\r?\n|$)/y;
const DASH = /-(?= |\r?\n)/y;
const COLON = /:(?= |\r?\n|$)/y;
const ANCHOR = /&[\w-]+(?= |\r?\n)/y;
const ALIAS = /\*[\w-]+(?=[ \r\n,\]}]|$)/y;
const QUOTED = /'[^'\r\n]*(?:''[^'\r\n]*){0,999}'(?!')|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,999}"/y;
const PLAIN_START = /[^-?:,[\]{}#&*!|>'"%@` \r\n]|-[\w.]/y;
const PLAIN_END = /:(?= |\r?\n|$)| #|[\r\n]|$/g;
const PLAIN_END_IN_FLOW = /:(?=[ \r\n,[\]{}]|$)| #|[\r\n,[\]{}]|$/g;
const BLOCK_HEADER = /[|>]-?(?=\r?\n)/y;
const REST_OF_LINE = /.*(?:\r?\n|$)/y;

class GaveUp extends Error {}

function giveUp(): never {
  throw new GaveUp();
}

export interface SimpleDocument {
  readonly contents: ParsedNode;
  /** The names after a `*`. */
  readonly aliased: ReadonlySet<string>;
}

/** The text's only document, or undefined where it takes the full parser. */
export function readSimpleYaml(text: string): SimpleDocument | undefined {
  try {
    return new Reader(text).document();
  } catch (error) {
    if (error instanceof GaveUp) return undefined;
    throw error;
  }
}

type Node = Scalar | Alias | YAMLMap | YAMLSeq;

class Reader {
  private readonly aliased = new Set<string>();
  private offset = 0;
  private lineStart = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  document(): SimpleDocument {
    this.toContent();
    if (this.column === 0 && this.skip(/---(?=\r?\n)/y)) this.toNextLine();
    if (this.column !== 0 || UNUSUAL.test(this.text) || DOCUMENT_MARKER.test(this.text.slice(this.offset))) giveUp();
    const contents = this.block(-1);
    if (this.offset < this.text.length) giveUp();
    return { contents: contents as ParsedNode, aliased: this.aliased };
  }

  /** -1 at the end of the text, which closes every block. */
  private get column(): number {
    return this.offset < this.text.length ? this.offset - this.lineStart : -1;
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  private skip(pattern: RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private skipSpaces(): void {
    while (this.text[this.offset] === ' ') this.offset++;
  }

  private skipCharacter(character: string): boolean {
    if (this.text[this.offset] !== character) return false;
    this.offset++;
    return true;
  }

  /** From the start of a line to the next thing that is no comment. */
  private toContent(): void {
    do {
      this.lineStart = this.offset;
      this.skipSpaces();
    } while (this.offset < this.text.length && this.skip(EMPTY_LINE));
  }

  private toNextLine(): void {
    if (!this.skip(LINE_END)) giveUp();
    this.toContent();
  }

  private placed<T extends Node>(node: T, start: number, end = this.offset): T {
    node.range = [start, end, end];
    return node;
  }

  /** A value that starts a line or follows a dash, and so may be a block map or list. */
  private block(parentColumn: number): Node {
    if (++this.depth > MAX_DEPTH) giveUp();
    const start = this.offset;
    const isList = this.sees(DASH);
    const isMap = !isList && this.scalar(PLAIN_END) !== undefined && this.sees(COLON);
    this.offset = start;
    const node = isList ? this.list() : isMap ? this.map() : this.leaf(parentColumn);
    this.depth--;
    return node;
  }

  private list(): YAMLSeq {
    const { column } = this;
    const list = this.placed(empty(LIST), this.offset);
    while (this.column === column && this.skip(DASH)) {
      this.skipSpaces();
      list.items.push(this.sees(ANCHOR) || this.sees(EMPTY_LINE) ? this.value(column, false) : this.block(column));
    }
    if (this.column > column) giveUp();
    return list;
  }

  private map(): YAMLMap {
    const { column } = this;
    const map = this.placed(empty(MAP), this.offset);
    while (this.column === column) {
      const key = this.key(PLAIN_END);
      if (!this.skip(COLON)) giveUp();
      map.items.push(pairOf(key, this.value(column, true)));
    }
    if (this.column > column) giveUp();
    return map;
  }

  private key(plainEnd: RegExp): Scalar {
    const start = this.offset;
    const key = this.scalar(plainEnd) ?? giveUp();
    return this.offset - start > MAX_KEY_LENGTH ? giveUp() : key;
  }

  /** What follows a colon or a dash: perhaps an anchor, then a value on this line or a block on the next. */
  private value(column: number, isInMap: boolean): Node {
    const afterIndicator = this.offset;
    if (!this.sees(LINE_END)) this.skipSpaces();
    const anchorStart = this.offset;
    const anchor = this.skip(ANCHOR) ? this.text.slice(anchorStart + 1, this.offset) : undefined;

    let node: Node;
    if (this.sees(LINE_END)) {
      this.toNextLine();
      const isBelow = this.column > column || (isInMap && this.column === column && this.sees(DASH));
      if (isBelow) node = this.block(column);
      else node = isInMap && anchor === undefined ? this.plain(afterIndicator, afterIndicator) : giveUp();
    } else {
      this.skipSpaces();
      node = this.leaf(column);
    }
    if (anchor !== undefined) (node instanceof Alias ? giveUp() : node).anchor = anchor;
    return node;
  }

  /** A value that holds no block, with the rest of its last line. */
  private leaf(parentColumn: number): Node {
    if (this.sees(BLOCK_HEADER)) return this.blockScalar(parentColumn);
    const node = this.inline(PLAIN_END);
    this.toNextLine();
    return node;
  }

  private inline(plainEnd: RegExp): Node {
    const start = this.offset;
    if (this.skipCharacter('[')) return this.flow(empty(LIST), ']');
    if (this.skipCharacter('{')) return this.flow(empty(MAP), '}');
    if (!this.skip(ALIAS)) return this.scalar(plainEnd) ?? giveUp();
    const name = this.text.slice(start + 1, this.offset);
    this.aliased.add(name);
    return this.placed(new Alias(name), start);
  }

  private flow(collection: YAMLSeq | YAMLMap, close: string): Node {
    if (++this.depth > MAX_DEPTH) giveUp();
    const start = this.offset - 1;
    for (this.skipGap(); !this.skipCharacter(close); this.skipGap()) {
      if (collection instanceof YAMLSeq) collection.items.push(this.inline(PLAIN_END_IN_FLOW));
      else collection.items.push(this.flowPair());
      this.skipGap();
      if (!this.skipCharacter(',') && this.text[this.offset] !== close) giveUp();
    }
    this.depth--;
    collection.flow = true;
    return this.placed(collection, start);
  }

  private flowPair(): Pair {
    const key = this.key(PLAIN_END_IN_FLOW);
    if (!(key.type === 'PLAIN' ? this.skip(COLON) : this.skipCharacter(':'))) giveUp();
    this.skipSpaces();
    return pairOf(key, this.inline(PLAIN_END_IN_FLOW));
  }

  private skipGap(): void {
    if (this.skip(LINE_END)) this.toContent();
    else this.skipSpaces();
  }

  /** A plain or quoted scalar on one line. */
  private scalar(plainEnd: RegExp): Scalar | undefined {
    const { text, offset } = this;
    if (this.sees(PLAIN_START)) {
      plainEnd.lastIndex = offset;
      this.offset = plainEnd.exec(text)?.index ?? text.length;
      while (text[this.offset - 1] === ' ') this.offset--;
      return this.plain(offset, this.offset);
    }
    if (!this.skip(QUOTED)) return undefined;
    const type = text[offset] === '"' ? 'double-quoted-scalar' : 'single-quoted-scalar';
    return this.resolved({ type, offset, indent: 0, source: text.slice(offset, this.offset) });
  }

  private blockScalar(parentColumn: number): Scalar {
    const { text, offset } = this;
    this.skip(BLOCK_HEADER);
    const header = { type: 'block-scalar-header', offset, indent: 0, source: text.slice(offset, this.offset) } as const;
    this.skip(LINE_END);
    const bodyStart = this.offset;
    let bodyEnd = bodyStart;
    for (let indent = 0; this.offset < text.length;) {
      const lineStart = this.offset;
      this.skipSpaces();
      const spaces = this.offset - lineStart;
      const isBlank = this.sees(LINE_END);
      indent ||= isBlank || spaces <= Math.max(parentColumn, 0) ? giveUp() : spaces;
      if (isBlank && spaces > 0) giveUp();
      if (!isBlank && spaces < indent) break;
      this.skip(REST_OF_LINE);
      if (!isBlank) bodyEnd = this.offset;
    }
    this.offset = bodyEnd > bodyStart ? bodyEnd : giveUp();
    const source = text.slice(bodyStart, bodyEnd);
    const scalar = this.resolved({ type: 'block-scalar', offset, indent: 0, props: [header], source });
    this.toContent();
    return scalar;
  }

  private plain(start: number, end: number): Scalar {
    return this.placed(scalarOf(this.text.slice(start, end), 'PLAIN'), start, end);
  }

  /** Escapes and folding are left to the package. */
  private resolved(token: CST.FlowScalar | CST.BlockScalar): Scalar {
    const { value, type } = CST.resolveAsScalar(token, true, giveUp);
    return this.placed(scalarOf(value, type ?? giveUp()), token.offset);
  }
}

// The package's constructors are slow, as each defines the mark that `isScalar` and its kin look for. Nodes inherit
// that from these.
const SCALAR = new Scalar('');
const PAIR = new Pair(null);
const MAP = new YAMLMap();
const LIST = new YAMLSeq();

function scalarOf(source: string, type: Scalar.Type): Scalar {
  const scalar = Object.create(SCALAR) as Scalar;
  scalar.source = source;
  scalar.type = type;
  return scalar;
}

function pairOf(key: Scalar, value: Node): Pair {
  const pair = Object.create(PAIR) as Pair;
  pair.key = key;
  pair.value = value;
  return pair;
}

function empty<Collection extends YAMLMap | YAMLSeq>(like: Collection): Collection {
  const collection = Object.create(like) as Collection;
  collection.items = [];
  return collection;
}
