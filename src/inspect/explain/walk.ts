import type { Catalog, ComponentType } from '../../catalog/types.js';
import { splitId } from '../../config/ids.js';
import { own } from '../../own.js';
import { listOf, suggest } from '../../text/suggest.js';
import { sharedBlockLink, typeLink } from '../links.js';
import { choicesOf, formsOf, type Place, placeOf, variantsOf } from '../place.js';
import { blocksOf, childrenOf, memberOf, refusalsOf, summarize } from './setting.js';
import type { ComponentExplanation, SettingExplanation } from './types.js';

/** A place in the catalog, and the way that led to it. */
export interface Step {
  readonly key: string;
  readonly place: Place;
  /** The form of the step before that has this key. */
  readonly block?: Place;
  readonly previous?: Step;
  /** Set on a component's own block. */
  readonly type?: ComponentType;
}

const trailOf = (step: Step): Step[] => (step.previous ? [...trailOf(step.previous), step] : [step]);

export const pathOf = (step: Step): string =>
  trailOf(step)
    .map(({ key }) => key)
    .join('::');

export const startAt = (type: ComponentType): Step => ({
  key: `${type.kind}s::${type.name}`,
  place: placeOf(type.schema),
  type,
});

export function stepsBelow(previous: Step): Step[] {
  const settings = [...childrenOf(previous.place)].map(([key, { place, parent }]) => ({
    key,
    place,
    block: parent,
    previous,
  }));
  const variants = blocksOf(previous.place)
    .flatMap(variantsOf)
    .map(([key, place]) => ({ key, place, previous }));
  return [...settings, ...variants];
}

/** A list's index and a variant's name may be left out. Several variants can have the key, so there may be several. */
export function follow(previous: Step, key: string): Step[] {
  const forms = formsOf(previous.place);
  const member = forms.map(memberOf).find((each) => each !== undefined);
  const isList = forms.some(({ schema }) => schema.type === 'array');
  if (member && isList && /^(\d+|\*)$/.test(key)) return [{ key, place: member, previous }];

  const steps = stepsBelow(previous);
  const name = blocksOf(previous.place).some(({ schema }) => schema.keyedByType) ? splitId(key).type : key;
  const found = steps.find((step) => step.key === name);
  if (found !== undefined) return [found];
  if (member && forms.some(({ schema }) => schema.type === 'object')) return [{ key, place: member, previous }];
  return steps
    .filter((step) => step.block === undefined)
    .flatMap((variant) => stepsBelow(variant).filter((step) => step.key === key));
}

const SEARCH_DEPTH = 4;

/** The settings of that name that are nearest below a step. */
export function search(start: Step, key: string): Step[] {
  let level = [start];
  for (let depth = 0; depth < SEARCH_DEPTH; depth++) {
    level = level.flatMap(stepsBelow).filter((step) => step.block !== undefined);
    const found = level.filter((step) => step.key === key);
    if (found.length > 0) return found;
  }
  return [];
}

/** Why `follow` finds nothing. */
export function whyNot(step: Step, key: string): string {
  const path = pathOf(step);
  const absence = own(step.place.schema.absent, key);
  if (absence !== undefined) {
    const hint = absence.hint ?? (absence.use && `use ${absence.use}`);
    return `${path}::${key} ${absence.reason}${hint ? `; ${hint}` : ''}`;
  }
  const keys = stepsBelow(step).map((each) => each.key);
  if (keys.length === 0)
    return step.place.schema.open ? `the settings of ${path} are not known` : `${path} has no settings`;
  const deeper = search(step, key).map(pathOf);
  const guess = suggest(key, keys);
  const meant = deeper.length > 0 ? listOf(deeper, 4) : guess && `${path}::${guess}`;
  return `${path} has no setting ${JSON.stringify(key)}; ${meant ? `did you mean ${meant}?` : `it has ${listOf(keys, 40)}`}`;
}

export function explainStep(step: Step, catalog: Catalog): ComponentExplanation | SettingExplanation {
  const { key, place, block, previous, type } = step;
  const trail = trailOf(step);
  const blocks = blocksOf(place);
  const owner = trail[0]?.type;
  const shared = trail.flatMap((each) =>
    blocksOf(each.place).flatMap(({ schema }) => sharedBlockLink(schema.goType, catalog) ?? []),
  );
  const ownName = (each: Step): string => each.type?.name ?? each.key;
  const described = {
    release: catalog.release,
    readFrom: (blocks.find(({ schema }) => schema.properties) ?? block)?.schema.readFrom,
    settings: [...childrenOf(place)].map(([name, child]) => summarize(name, child.place, child.parent)),
    open: place.schema.open || undefined,
    refuses: refusalsOf(ownName(step), place, previous && block && { key: ownName(previous), place: block }),
    links: [...new Set([owner && typeLink(owner, catalog), shared.at(-1)].flatMap((link) => link ?? []))],
  };
  if (type !== undefined) {
    const { kind, name, names, renamedIn, stability, deprecated, module } = type;
    const otherNames = names.filter((other) => other !== name);
    return { subject: 'component', kind, name, otherNames, renamedIn, stability, deprecated, module, ...described };
  }
  const variants = blocks.map(({ schema }) => schema.variants).find((each) => each !== undefined);
  const choices =
    previous && blocksOf(previous.place).find(({ schema }) => schema.variants?.key === key)?.schema.variants;
  const summary = summarize(key, place, block);
  return {
    subject: 'setting',
    path: pathOf(step),
    ...summary,
    allowed: choices ? Object.keys(choices.cases).sort() : summary.allowed,
    ignoreCase: blocks.some((each) => choicesOf(each)?.ignoreCase) || undefined,
    minimum: place.schema.minimum,
    maximum: place.schema.maximum,
    variants: variants && { key: variants.key, names: Object.keys(variants.cases).sort() },
    ...described,
  };
}
