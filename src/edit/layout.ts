/**
 * A file as it is written. The tree that rules read has merges applied and variables expanded, and knows nothing of
 * colons, dashes and commas: editing needs just those.
 */
import { Composer, CST, Parser } from 'yaml';

/** A value, with the key or dash that introduces it. */
export interface Slot {
  readonly kind: 'map' | 'list' | 'scalar' | 'alias' | 'empty';
  readonly parent?: Slot;
  /** It is the root of a document. Its parent, if any, is the literal block that holds the document. */
  readonly isRoot: boolean;
  readonly key?: { readonly text: string; readonly start: number; readonly end: number };
  /** The key or dash, or else the value with its anchor and tag. */
  readonly entryStart: number;
  /** Just after the colon or dash. */
  readonly indicatorEnd?: number;
  /** Just after the colon or dash, and any anchor and tag. */
  readonly prefixEnd: number;
  readonly start: number;
  end: number;
  readonly anchor?: string;
  readonly tagStart?: number;
  /** In a flow collection, the comma that follows it. */
  comma?: number;
  /** A collection in brackets. */
  readonly isFlow: boolean;
  /** It stands inside brackets. */
  readonly isInFlow: boolean;
  /** A scalar's value as text, or an alias's name. */
  text: string;
  /** A scalar's quote or block indicator. */
  style?: 'plain' | "'" | '"' | '|' | '>';
  /** For a block scalar: `|`, `|-`, `>+` and so on, and where its lines are. */
  block?: { readonly header: string; readonly start: number; readonly end: number };
  /** An alias refers to it. */
  isAliased?: boolean;
  readonly children: Slot[];
}

export interface Layout {
  readonly documents: readonly Slot[];
  /** Syntax errors, and aliases with no anchor before them. */
  readonly errorCount: number;
}

/** The way to a slot: a document's number, then keys and indexes. Below a literal block comes a document's number again. */
export type Address = readonly (string | number)[];

interface Place {
  readonly parent?: Slot;
  readonly isRoot?: boolean;
  readonly key?: Slot['key'];
  readonly entryStart?: number;
  /** The tokens before the value. */
  readonly prefix: readonly CST.SourceToken[];
  /** Where an empty value is, if no token shows it. */
  readonly fallback: number;
}

const PREFIX_TYPES = new Set(['map-value-ind', 'seq-item-ind', 'doc-start', 'anchor', 'tag']);
const KEY_PREFIX_TYPES = new Set(['explicit-key-ind', 'anchor', 'tag']);

function kindOf(token: CST.Token | undefined): Slot['kind'] {
  if (token === undefined) return 'empty';
  if (token.type === 'flow-collection') return token.start.source === '{' ? 'map' : 'list';
  if (token.type === 'block-map') return 'map';
  if (token.type === 'block-seq') return 'list';
  return token.type === 'alias' ? 'alias' : 'scalar';
}

const scalarText = (token: CST.Token): string => CST.resolveAsScalar(token, false, () => undefined)?.value ?? '';

class LayoutReader {
  private readonly anchors = new Map<string, Slot>();
  danglingAliases = 0;

  constructor(
    private readonly text: string,
    private readonly base: number,
  ) {}

  document(token: CST.Document, parent: Slot | undefined): Slot {
    this.anchors.clear();
    return this.slot(token.value, { parent, isRoot: true, prefix: token.start, fallback: this.base + token.offset });
  }

  private endOf(token: { offset: number; source: string }): number {
    return this.base + token.offset + token.source.length;
  }

  private slot(given: CST.Token | undefined, place: Place): Slot {
    // The parser puts a scalar with no text between `a:` and a comma.
    const token = given?.type === 'scalar' && given.source === '' ? undefined : given;
    const prefix = place.prefix.filter(({ type }) => PREFIX_TYPES.has(type));
    const [indicator, anchor, tag] = [/-ind$/, /anchor/, /tag/].map((type) => prefix.find((t) => type.test(t.type)));
    const last = prefix.at(-1);
    const start = token ? this.base + token.offset : last ? this.endOf(last) : place.fallback;
    const slot: Slot = {
      kind: kindOf(token),
      parent: place.parent,
      isRoot: place.isRoot ?? false,
      key: place.key,
      entryStart: place.entryStart ?? (prefix[0] ? this.base + prefix[0].offset : start),
      indicatorEnd: indicator && this.endOf(indicator),
      prefixEnd: last ? this.endOf(last) : start,
      start,
      end: start,
      anchor: anchor?.source.slice(1),
      tagStart: tag && this.base + tag.offset,
      isFlow: token?.type === 'flow-collection',
      isInFlow: !place.isRoot && place.parent !== undefined && (place.parent.isFlow || place.parent.isInFlow),
      text: '',
      children: [],
    };
    if (slot.anchor !== undefined) this.anchors.set(slot.anchor, slot);
    if (CST.isCollection(token)) this.fillCollection(slot, token);
    else if (token?.type === 'block-scalar') this.fillBlockScalar(slot, token);
    else if (token && 'source' in token) this.fillScalar(slot, token);
    return slot;
  }

  private fillScalar(slot: Slot, token: CST.Token & { source: string }): void {
    slot.end = this.endOf(token);
    if (token.type === 'alias') {
      slot.text = token.source.slice(1);
      const target = this.anchors.get(slot.text);
      if (target) target.isAliased = true;
      else this.danglingAliases++;
    } else {
      slot.text = scalarText(token);
      slot.style = token.type === 'scalar' ? 'plain' : token.type === 'single-quoted-scalar' ? "'" : '"';
    }
  }

  private fillBlockScalar(slot: Slot, token: CST.BlockScalar): void {
    const props = token.props as CST.SourceToken[];
    const header = props[0]?.source ?? '|';
    const start = slot.start + props.reduce((length, { source }) => length + source.length, 0);
    const end = start + token.source.length;
    slot.style = header.startsWith('|') ? '|' : '>';
    slot.block = { header, start, end };
    slot.end = token.source === '' ? slot.start + header.length : start + token.source.replace(/\r?\n$/, '').length;
    // Go gives a block that ends the file without a line break none either.
    slot.text = slot.end === this.text.length ? scalarText(token).replace(/\n$/, '') : scalarText(token);
  }

  private fillCollection(slot: Slot, token: CST.BlockMap | CST.BlockSequence | CST.FlowCollection): void {
    for (const item of token.items as CST.CollectionItem[]) {
      const comma = item.start.find(({ type }) => type === 'comma');
      const previous = slot.children.at(-1);
      if (comma && previous) previous.comma = this.base + comma.offset;
      const child = slot.kind === 'map' ? this.entry(slot, item) : this.item(slot, item);
      if (child) slot.children.push(child);
    }
    const close = token.type === 'flow-collection' ? token.end[0] : undefined;
    slot.end = close ? this.endOf(close) : (slot.children.at(-1)?.end ?? slot.start);
  }

  private entry(parent: Slot, item: CST.CollectionItem): Slot | undefined {
    const keyToken = item.key ?? (item.sep ? undefined : item.value);
    const first = keyToken ?? item.sep?.find(({ type }) => type === 'map-value-ind');
    if (!first) return undefined;
    const start = this.base + first.offset;
    const { text, end } = this.slot(keyToken, { prefix: [], fallback: start });
    const entryStart = this.base + (item.start.find(({ type }) => KEY_PREFIX_TYPES.has(type)) ?? first).offset;
    const place = { parent, key: { text, start, end }, entryStart, prefix: item.sep ?? [], fallback: end };
    return this.slot(item.sep && item.value, place);
  }

  private item(parent: Slot, item: CST.CollectionItem): Slot | undefined {
    if (item.key && item.sep) {
      // `[a: 1]` holds a map without braces.
      const pair: CST.BlockMap = { type: 'block-map', offset: item.key.offset, indent: 0, items: [] };
      pair.items.push({ start: [], key: item.key, sep: item.sep, value: item.value });
      return this.slot(pair, { parent, prefix: [], fallback: parent.start });
    }
    if (!item.value && !item.start.some(({ type }) => PREFIX_TYPES.has(type))) return undefined;
    return this.slot(item.value, { parent, prefix: item.start, fallback: parent.start });
  }
}

/** The layout of a file, or of the documents in one of its literal blocks. Offsets are always the file's. */
export function readLayout(text: string, literal?: Slot): Layout {
  const { start, end } = literal?.block ?? { start: 0, end: text.length };
  const tokens = [...new Parser().parse(text.slice(start, end).replace(/\r(?!\n)/g, '\n'))];
  const reader = new LayoutReader(text, start);
  const documents = tokens.flatMap((token) => (token.type === 'document' ? [reader.document(token, literal)] : []));
  let errorCount = reader.danglingAliases;
  for (const { errors } of new Composer({ uniqueKeys: false, schema: 'failsafe' }).compose(tokens)) {
    errorCount += errors.length;
  }
  return { documents, errorCount };
}

export function* slotsIn(slot: Slot): Generator<Slot> {
  yield slot;
  for (const child of slot.children) yield* slotsIn(child);
}

export function rootOf(slot: Slot): Slot {
  return slot.isRoot || !slot.parent ? slot : rootOf(slot.parent);
}

/** The block scalar that the slot's text ends in, if it does. */
export function finalBlockScalar(slot: Slot): Slot | undefined {
  const last = slot.children.at(-1);
  return slot.block ? slot : last && finalBlockScalar(last);
}
