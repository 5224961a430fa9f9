import { diffArrays } from 'diff';
import type { Setting } from '../../config/setting.js';
import { nodeAt } from '../../source/nodes.js';
import type { Json } from '../../source/types.js';
import type { Mask } from '../print/mask.js';
import { referenceOf, showDefault, shownJson, showWritten } from '../print/shown.js';
import { type Fingerprints, isAbsent, isList, itemsOf, membersOf } from './effective.js';
import type { Change } from './types.js';

/** A setting on both sides. A side is missing for an item or an entry that only the other has. */
interface Sides {
  readonly before?: Setting;
  readonly after?: Setting;
}

/** Past this many edits, aligning two lists takes longer than it is worth. */
const MOST_LIST_EDITS = 1000;

/** What tells an item from its neighbours, such as a policy's name. */
function labelOf({ node }: Setting): string | undefined {
  const label = ['name', 'id', 'job_name', 'key'].map((key) => nodeAt(node, key)).find((each) => each !== undefined);
  return label?.kind === 'string' ? label.value : undefined;
}

/** Pairs the items of a run that was taken out with those of the run that took its place, keeping their order. */
function pairUp(removed: readonly Setting[], added: readonly Setting[]): Sides[] {
  const pairs: Sides[] = [];
  const rest = [...added];
  for (const before of removed) {
    const index = rest.findIndex((after) => labelOf(after) === labelOf(before));
    if (index >= 0) pairs.push(...rest.splice(0, index).map((after) => ({ after })));
    pairs.push({ before, after: index < 0 ? undefined : rest.shift() });
  }
  return [...pairs, ...rest.map((after) => ({ after }))];
}

/** Finds the smallest settings in which two blocks differ. */
export class SettingComparison {
  constructor(
    private readonly prints: Fingerprints,
    private readonly masks: { readonly before: Mask; readonly after: Mask },
  ) {}

  compare(path: string, { before, after }: Sides): Change[] {
    if (before === undefined || after === undefined) return this.whole(path, { before, after });
    if (this.prints.of(before) === this.prints.of(after)) return [];
    if (isAbsent(before) || isAbsent(after)) return this.switched(path, before, after);
    // The keys in a variable's value are as private as the rest of it.
    if (referenceOf(before) ?? referenceOf(after)) return this.whole(path, { before, after });
    if (isList(before) && isList(after)) return this.compareLists(path, before, after);

    const [earlier, later] = [membersOf(before), membersOf(after)];
    if (earlier === undefined || later === undefined) return this.whole(path, { before, after });
    const memberOf = (block: Setting, members: Map<string, Setting>, key: string): Setting | undefined =>
      members.get(key) ?? (block.schema.type === 'array' ? undefined : block.get(key));
    return [...new Set([...later.keys(), ...earlier.keys()])].flatMap((key) =>
      this.compare(`${path}::${key}`, { before: memberOf(before, earlier, key), after: memberOf(after, later, key) }),
    );
  }

  /** The setting as one change, whatever is inside it. */
  whole(path: string, sides: Sides): Change[] {
    const [before, after] = [this.valueOn('before', sides), this.valueOn('after', sides)];
    if (before === undefined && after === undefined) return [];
    const byDefault = (['before', 'after'] as const).filter((side) => {
      const setting = sides[side];
      return setting !== undefined && !setting.isWritten && !isAbsent(setting);
    });
    const type = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
    return [{ type, path, before, after, byDefault: byDefault.length > 0 ? byDefault : undefined }];
  }

  private valueOn(side: keyof Sides, sides: Sides): Json | undefined {
    const setting = sides[side];
    if (setting === undefined || isAbsent(setting)) return undefined;
    if (setting.isWritten) return shownJson(showWritten(setting, this.masks[side]));
    const shown = showDefault(setting);
    return shown === undefined ? (isList(setting) ? [] : membersOf(setting) ? {} : null) : shownJson(shown);
  }

  /** A block that is in effect on one side only. */
  private switched(path: string, before: Setting, after: Setting): Change[] {
    const off = isAbsent(before) ? before : after;
    if (!off.isSwitchable || !off.get('enabled').isWritten) return this.whole(path, { before, after });
    return [{ type: 'changed', path: `${path}::enabled`, before: off !== before, after: off !== after }];
  }

  private compareLists(path: string, before: Setting, after: Setting): Change[] {
    const [earlier, later] = [itemsOf(before), itemsOf(after)];
    const isWord = ({ node }: Setting): boolean =>
      node?.kind === 'number' || (node?.kind === 'string' && !/\s/.test(node.value));
    const isShort = (items: Setting[]): boolean =>
      items.length <= 4 && items.every((item) => !item.isWritten || isWord(item));
    const prints = (items: Setting[]): string[] => items.map((item) => this.prints.of(item));
    const isInline = isShort(earlier) && isShort(later);
    const runs = isInline ? undefined : diffArrays(prints(earlier), prints(later), { maxEditLength: MOST_LIST_EDITS });
    if (runs === undefined) return this.whole(path, { before, after });

    const pairs: Sides[] = [];
    let removed: Setting[] = [];
    for (const run of runs) {
      const taken = run.added ? [] : earlier.splice(0, run.count);
      const given = run.removed ? [] : later.splice(0, run.count);
      if (!run.removed) pairs.push(...pairUp(removed, run.added ? given : []));
      removed = run.removed ? taken : [];
    }
    pairs.push(...pairUp(removed, []));
    return pairs.flatMap((pair) => this.compare(`${path}::${(pair.after ?? pair.before)?.key}`, pair));
  }
}
