import { KINDS } from '../../../src/catalog/types.js';
import type { Base } from './bases.js';
import type { Mutation } from './mutation.js';
import type { Random } from './random.js';
import { move, set } from './settings.js';
import { isBlock, placesUnder, valueAt, type Path, type Place } from './tree.js';

const PIPELINES = ['service', 'pipelines'];
const SECTIONS: readonly string[] = KINDS.map((kind) => `${kind}s`);

function childrenAt({ tree }: Base, path: Path): Place[] {
  const block = valueAt(tree, path);
  return isBlock(block) ? Object.entries(block).map(([key, value]) => ({ path: [...path, key], value })) : [];
}

const definitions = (base: Base, sections = SECTIONS): Place[] =>
  sections.flatMap((section) => childrenAt(base, [section]));

/** Where `service` names a component. Moving or dropping a definition shows there. */
const referencesTo = ({ tree }: Base, { path }: Place): Path[] =>
  placesUnder(tree, ['service']).flatMap((place) => (place.value === path[1] ? [place.path] : []));

function pickList(base: Base, random: Random): { path: Path; role: string; ids: string[] } {
  const role = random.pick(['receivers', 'processors', 'exporters']);
  const path = [...random.pick(childrenAt(base, PIPELINES)).path, role];
  const ids = valueAt(base.tree, path);
  return { path, role, ids: Array.isArray(ids) ? ids.map(String) : [] };
}

/** Adds a component to a pipeline, or puts it in another's place: often one of the wrong signal or kind. */
export const rewired: Mutation = (base, { random }) => {
  const { path, role, ids } = pickList(base, random);
  const sections = random.oneIn(5) ? SECTIONS : [role, 'connectors'];
  const id = String(random.pick(definitions(base, sections)).path[1]);
  return set(base, path, ids.toSpliced(random.below(ids.length + 1), random.below(2), id));
};

export const otherSignal: Mutation = (base, { random }) => {
  const place = random.pick(childrenAt(base, PIPELINES));
  const name = random.pick(['traces', 'metrics', 'logs', 'profiles', 'trace', 'Logs']);
  const suffix = random.pick(['/moved', '/moved', '/moved', '/', '_2', '/a b', '/a/b']);
  return move(base, place, [...PIPELINES, name + suffix]);
};

export const renamedComponent: Mutation = (base, { random }) => {
  const place = random.pick(definitions(base));
  const id = String(place.path[1]);
  const to = random.oneIn(3)
    ? [random.pick(SECTIONS), id]
    : place.path.with(1, random.pick([random.misspell(id), `${id}/2`, `${id}/`, `${id}/a b`]));
  const { tree, at } = random.oneIn(4) ? set(base, place.path, undefined) : move(base, place, to);
  return { tree, at: [...at, ...referencesTo(base, place)] };
};
