import type { Span, YamlNode } from '../source/types.js';
import { readLayout, rootOf, type Address, type Layout, type Slot } from './layout.js';
import { Refusal, UNUSUAL_LAYOUT } from './refusal.js';
import { detectStyle, type Style } from './style.js';

/** One version of a file's text, and the ways to find a slot in it. */
export class WrittenFile {
  readonly layout: Layout;
  private readonly embeddedLayouts = new Map<Slot, Layout>();
  private readonly styles = new Map<Slot, Style>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.layout = readLayout(text);
  }

  /** A literal block, read as YAML. */
  embedded(literal: Slot): Layout {
    const layout = this.embeddedLayouts.get(literal) ?? readLayout(this.text, literal);
    this.embeddedLayouts.set(literal, layout);
    return layout;
  }

  styleAt(slot: Slot): Style {
    const root = rootOf(slot);
    const style = this.styles.get(root) ?? detectStyle(this.text, root, this.path);
    this.styles.set(root, style);
    return style;
  }

  slotOf(node: YamlNode): Slot {
    const { start } = node.span;
    const isCollection = node.kind === 'map' || node.kind === 'list';
    return this.search(start, (slot) => {
      if (isCollection) return slot.kind === node.kind && start <= (slot.children[0]?.key?.start ?? slot.start);
      return slot.kind === 'empty' ? node.kind === 'null' : slot.kind === 'scalar' && start <= slot.start;
    });
  }

  slotOfKey({ start }: Span): Slot {
    return this.search(start, ({ key }) => key !== undefined && start < key.end);
  }

  addressOf(slot: Slot): Address {
    // An address leads to the first of two equal keys.
    const isRepeat = slot.key && slot.parent?.children.find(({ key }) => key?.text === slot.key?.text) !== slot;
    if (isRepeat) throw new Refusal('a key on the way to it is written twice');
    const step = slot.key?.text ?? this.below(slot.parent).indexOf(slot);
    return slot.parent ? [...this.addressOf(slot.parent), step] : [step];
  }

  /** The deepest slot on the way to `address`, and the keys that are missing below it. */
  reach(address: Address): { slot: Slot; missing: Address } {
    let slot: Slot | undefined;
    let depth = 0;
    for (const step of address) {
      const child =
        typeof step === 'number' ? this.below(slot)[step] : slot?.children.find(({ key }) => key?.text === step);
      if (!child) break;
      slot = child;
      depth++;
    }
    if (!slot) throw new Refusal(UNUSUAL_LAYOUT);
    return { slot, missing: address.slice(depth) };
  }

  private below(slot: Slot | undefined): readonly Slot[] {
    if (!slot) return this.layout.documents;
    return slot.style === '|' ? this.embedded(slot).documents : slot.children;
  }

  private search(offset: number, isWanted: (slot: Slot) => boolean): Slot {
    let slot: Slot | undefined;
    do {
      const candidates = this.below(slot);
      slot = candidates.findLast(({ entryStart }) => entryStart <= offset) ?? candidates[0];
      if (!slot) throw new Refusal(UNUSUAL_LAYOUT);
    } while (!isWanted(slot));
    return slot;
  }
}
