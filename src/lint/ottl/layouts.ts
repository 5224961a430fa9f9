import type { CheckUse } from '../../catalog/types.js';
import type { Setting } from '../../config/setting.js';
import type { FunctionSet, Prefixes } from '../../languages/ottl/dialect.js';
import type { Form, Group, Source } from '../../languages/ottl/judge.js';
import type { Place } from '../validation/expr-view.js';

/** Settings whose OTTL runs in one context. */
export interface PlacedGroup {
  /** Where a fault of the group as a whole is shown. */
  readonly at: Setting;
  /** One for each source. */
  readonly settings: readonly Setting[];
  /** How the Collector reads them. Where its source is not known, each way that it may. */
  readonly ways: readonly [Group, ...Group[]];
}

/** The options of the `ottl` check. */
export interface OttlOptions {
  /** `texts` by default: a string, or a list of them. */
  readonly layout?: 'texts' | 'statement-groups' | 'condition-groups' | 'route';
  /** The `a::b` paths from the setting to the texts. `*` stands for every item or entry. */
  readonly at?: string | readonly string[];
  /** The one context of `texts`, or those that a group can have. */
  readonly contexts?: readonly string[];
  readonly form?: Form;
  readonly functions?: FunctionSet;
  readonly prefixes?: Prefixes;
  /** A key, such as a policy's `type`, that must name each block on the way for the block to count. */
  readonly pickedBy?: string;
}

type Reading = Omit<Source, 'text'>;
type Part = readonly [settings: readonly Setting[], reading: Reading];

function place(at: Setting, parts: readonly Part[], contexts: readonly string[], inferWith?: FunctionSet): PlacedGroup {
  const sources = parts.flatMap(([settings, reading]) => settings.map((each) => ({ ...reading, text: each.string() })));
  return { at, settings: parts.flatMap(([settings]) => settings), ways: [{ sources, contexts, inferWith }] };
}

/** A list that is unknown stands for itself, as one unknown text. */
const textsOf = (list: Setting): Setting[] => (list.isUnknown ? [list] : list.items());

function isPicked({ parent, key }: Setting, by: string): boolean {
  if (parent === undefined) return true;
  return (parent.schema.properties?.[by] === undefined || parent.get(by).string() === key) && isPicked(parent, by);
}

function plainTexts(setting: Setting, options: OttlOptions): PlacedGroup[] {
  const { at, contexts = [], form = 'condition', functions = 'filter', prefixes = 'optional', pickedBy } = options;
  if (pickedBy !== undefined && !isPicked(setting, pickedBy)) return [];
  const below = (each: Setting, key: string): Setting[] =>
    key !== '*' ? [each.get(key)] : each.schema.type === 'array' ? each.items() : each.entries();
  const follow = (path: string): Setting[] =>
    path.split('::').reduce((all, key) => all.flatMap((each) => below(each, key)), [setting]);
  const holders = at === undefined ? [setting] : [at].flat().flatMap(follow);
  const texts = holders.flatMap((each) => (each.schema.type === 'array' ? each.items() : each.string() ? [each] : []));
  return texts.length === 0 ? [] : [place(setting, [[texts, { form, functions, prefixes }]], contexts)];
}

/** Such a key is reported already. It may be a misspelt `context`, or the start of a string that lacks its quotes. */
export const hasStrayKey = (group: Setting): boolean => group.writtenKeys().some((key) => !group.schemaOf(key));

/** The contexts that a group may run in, and whether the Collector has to infer which. */
function contextsOf(group: Setting, all: readonly string[]): { contexts: readonly string[]; isInferred: boolean } {
  const context = group.get('context');
  const name = context.string()?.toLowerCase();
  if (context.isUnknown || (hasStrayKey(group) && !name)) return { contexts: all, isInferred: false };
  return name
    ? { contexts: all.filter((each) => each === name), isInferred: false }
    : { contexts: all, isInferred: true };
}

/** The items of a list that are groups, and the others: plain strings, or unknown. */
function splitItems(list: Setting): { groups: Setting[]; plain: Setting[] } {
  const items = list.items();
  return {
    groups: items.filter((item) => item.node?.kind === 'map'),
    plain: items.filter((item) => item.node?.kind !== 'map').filter((item) => item.node?.kind !== 'null'),
  };
}

/** As in `transform`: the plain strings make one group, and a group's context is inferred from all that is in it. */
function statementGroups(list: Setting, all: readonly string[]): PlacedGroup[] {
  const statement = (prefixes: Prefixes): Reading => ({ form: 'statement', functions: 'transform', prefixes });
  const { groups, plain } = splitItems(list);
  const placed = groups.map((group) => {
    const { contexts, isInferred } = contextsOf(group, all);
    const parts: Part[] = [
      [textsOf(group.get('statements')), statement(isInferred ? 'required' : 'optional')],
      [
        textsOf(group.get('conditions')),
        { form: 'condition', functions: 'filter', prefixes: isInferred ? 'required' : 'ignored' },
      ],
    ];
    return place(group, parts, contexts, isInferred ? 'transform' : undefined);
  });
  const [first] = plain;
  return first ? [...placed, place(first, [[plain, statement('required')]], all, 'transform')] : placed;
}

/** As in `filter`: each condition without a context gets its own. */
function conditionGroups(list: Setting, all: readonly string[]): PlacedGroup[] {
  const condition = (prefixes: Prefixes): Reading => ({ form: 'condition', functions: 'filter', prefixes });
  const alone = (text: Setting): PlacedGroup => place(text, [[[text], condition('required')]], all, 'filter');
  const { groups, plain } = splitItems(list);
  const placed = groups.flatMap((group) => {
    const { contexts, isInferred } = contextsOf(group, all);
    const texts = textsOf(group.get('conditions'));
    return isInferred ? texts.map(alone) : place(group, [[texts, condition('optional')]], contexts);
  });
  return [...placed, ...plain.map(alone)];
}

/** An item of `routing`'s table. Up to v0.148.0 it infers no context. It does by v0.156.0. */
function route({ setting, config }: Place, all: readonly string[]): PlacedGroup[] {
  const { contexts, isInferred } = contextsOf(setting, all);
  const forms = (['statement', 'condition'] as const).filter((form) => setting.get(form).string());
  // An unknown context may be `request`, whose conditions are not OTTL.
  if (setting.get('context').isUnknown || contexts.length === 0) return [];
  return forms.map((form) => {
    const read = (prefixes: Prefixes, where: readonly string[]): PlacedGroup =>
      place(setting, [[[setting.get(form)], { form, functions: 'routing', prefixes }]], where);
    const placed = read('ignored', isInferred ? ['resource'] : contexts);
    if (!isInferred || !config.catalog.isAtLeast('v0.149.0')) return placed;
    return { ...placed, ways: [...placed.ways, ...read('required', all).ways] };
  });
}

/** The OTTL that an overlay's `ottl` check finds at a setting. */
export function groupsAt(where: Place, check: CheckUse): PlacedGroup[] {
  const options = check as OttlOptions;
  const { layout = 'texts', contexts = [] } = options;
  if (layout === 'route') return route(where, contexts);
  if (layout === 'texts') return plainTexts(where.setting, options);
  return (layout === 'statement-groups' ? statementGroups : conditionGroups)(where.setting, contexts);
}
