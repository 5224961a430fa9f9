import type { Base } from './bases.js';
import type { Mutated, Mutation } from './mutation.js';
import type { Random } from './random.js';
import { isBlock, placesUnder, valueAt, withValue, type Path, type Place, type Tree } from './tree.js';
import { ADDRESSES, DURATIONS, FRAGMENTS, HUGE_NUMBERS, NUMBERS, OTHER_TYPES } from './values.js';
import { settingName } from './vocabulary.js';

/** For a whole config, the sections and `service`: what is inside a component belongs to that subject. */
function settingsOf({ tree, focus }: Base): Place[] {
  const places = placesUnder(tree, focus);
  if (focus.length > 0) return places;
  return places.filter(({ path }) => path.length === 1 || (path[0] === 'service' && path[1] !== 'telemetry'));
}

const pickPlace = (base: Base, random: Random, fits: (place: Place) => boolean): Place =>
  random.pick(settingsOf(base).filter(fits));

const isInside =
  ({ focus }: Base) =>
  ({ path }: Place): boolean =>
    path.length > focus.length;

const pickKey = (base: Base, random: Random): Place =>
  pickPlace(base, random, (place) => isInside(base)(place) && typeof place.path.at(-1) === 'string');

export const set = ({ tree }: Base, path: Path, value: Tree | undefined): Mutated => ({
  tree: withValue(tree, path, value),
  at: [path],
});

export const move = ({ tree }: Base, { path, value }: Place, to: Path): Mutated => ({
  tree: withValue(withValue(tree, path, undefined), to, value),
  at: [to, path],
});

const isDuration = (value: Tree): boolean => typeof value === 'string' && /^(\d+(ns|us|ms|s|m|h))+$/.test(value);
const isWord = (value: Tree): boolean => typeof value === 'string' && /^[\w.-]+$/.test(value) && !isDuration(value);

export const misspeltKey: Mutation = (base, { random }) => {
  const place = pickKey(base, random);
  return move(base, place, place.path.with(-1, random.misspell(settingName(place.path))));
};

export const movedKey: Mutation = (base, { random }) => {
  const place = pickKey(base, random);
  const key = settingName(place.path);
  const isOutside = (path: Path): boolean => place.path.some((step, index) => path[index] !== step);
  const { path } = pickPlace(
    base,
    random,
    // A step of a list moves when its neighbour does, so only keys are removed.
    ({ path, value }) => isBlock(value) && !(key in value) && isOutside(path),
  );
  return move(base, place, [...path, key]);
};

export const wrongType: Mutation = (base, { random }) => {
  const { path, value } = pickPlace(base, random, () => true);
  const nearly = Array.isArray(value) ? (value[0] ?? null) : typeof value === 'number' ? String(value) : [value];
  return set(base, path, random.oneIn(4) ? nearly : random.pick(OTHER_TYPES));
};

export const emptied: Mutation = (base, { random }) => {
  const { path, value } = pickPlace(base, random, (place) => place.value !== null);
  return set(base, path, random.oneIn(2) ? null : Array.isArray(value) ? [] : isBlock(value) ? {} : '');
};

export const boundary: Mutation = (base, { random }) => {
  const { path, value } = pickPlace(
    base,
    random,
    (place) => typeof place.value === 'number' || isDuration(place.value),
  );
  const choices = isDuration(value) ? DURATIONS : random.oneIn(25) ? HUGE_NUMBERS : NUMBERS;
  return set(base, path, random.pick(choices));
};

export const dropped: Mutation = (base, { random }) => {
  const { path } = pickPlace(base, random, isInside(base));
  const at = typeof path.at(-1) === 'number' ? path.slice(0, -1) : path;
  return { ...set(base, path, undefined), at: [at] };
};

export const badEnum: Mutation = (base, { random, vocabulary }) => {
  const { path, value } = pickPlace(base, random, (place) => isWord(place.value) || typeof place.value === 'boolean');
  if (typeof value === 'boolean') return set(base, path, !value);
  const word = String(value);
  const others = [random.misspell(word), word.toUpperCase(), word.toLowerCase(), 'other'];
  return set(base, path, random.pick(random.oneIn(2) ? others : vocabulary.of(settingName(path))));
};

export const brokenText: Mutation = (base, { random }) => {
  const { path, value } = pickPlace(base, random, (place) => typeof place.value === 'string' && !isWord(place.value));
  if (/endpoint|address|url/.test(settingName(path)) && random.oneIn(2)) return set(base, path, random.pick(ADDRESSES));
  const text = String(value);
  const at = 1 + random.below(text.length);
  const edited = text.slice(0, at) + (random.oneIn(4) ? text.slice(at + 1) : random.pick(FRAGMENTS) + text.slice(at));
  return set(base, path, edited);
};

export const repeatedItem: Mutation = (base, { random }) => {
  const { path, value } = pickPlace(base, random, (place) => typeof place.path.at(-1) === 'number');
  const list = valueAt(base.tree, path.slice(0, -1)) as Tree[];
  return set(base, path.slice(0, -1), [...list, value]);
};
