import type { Config } from '../../../src/config/config.js';
import { loadConfig } from '../../../src/config/load.js';
import { isZero } from '../../../src/lint/validation/expr-view.js';
import { sourceFromText } from '../../../src/source/file.js';
import type { Base } from './bases.js';
import type { Mutation } from './mutation.js';
import { NothingToPick, type Random } from './random.js';
import { move, set } from './settings.js';
import { placesUnder, withValue, write, type Place, type Tree } from './tree.js';

export const OTHER_TEXTS = ['', '7', 'true', 'word', '1.0', '[a, b]', 'a: b', 'null'];

const asText = (value: Tree): string => (typeof value === 'string' ? value : JSON.stringify(value));

function pickValue({ tree, focus }: Base, random: Random): Place {
  const places = placesUnder(tree, focus.length > 0 ? focus : ['service']);
  return random.pick(places.slice(1).filter(({ value }) => value !== null));
}

/** A key whose path has no list in it, so that it can be written somewhere else. */
function pickMergeable({ tree, focus }: Base, random: Random): Place {
  const isMergeable = ({ path }: Place): boolean => path.length > 2 && path.every((step) => typeof step === 'string');
  return random.pick(placesUnder(tree, focus).filter(isMergeable));
}

export const fromVariable: Mutation = (base, { random }) => {
  const { path, value } = pickValue(base, random);
  const text = random.oneIn(2) ? asText(value) : random.pick(OTHER_TEXTS);
  const reference = random.pick([
    ...['${env:MUTATED}', '${env:MUTATED}', '${MUTATED}', '${env:MUTATED:-other}', '${env:MUTATED}${env:MUTATED}'],
    ...['$MUTATED', '$${env:MUTATED}', '${env:MUTATED', '${env: MUTATED}', '${env:1A}'],
    ...(/[${}]/.test(text) ? [] : [`\${env:UNSET:-${text}}`, `\${yaml:${text}}`]),
  ]);
  return { ...set(base, path, reference), env: { MUTATED: text } };
};

/** As in CI: a value, or the end of one, comes from a variable that only the Collector has. */
export const fromUnknownVariable: Mutation = (base, { random }) => {
  const { path, value } = pickValue(base, random);
  const text = asText(value);
  const cut = typeof value === 'string' && !text.includes('$') && random.oneIn(2) ? random.below(text.length) : 0;
  return { ...set(base, path, `${text.slice(0, cut)}\${env:UNKNOWN}`), unseen: { env: { UNKNOWN: text.slice(cut) } } };
};

/**
 * `service` and one setting are in another file, so that `lint` has a fragment. Only a setting without a default is
 * moved, as a fragment is judged with the defaults. And only from a component that runs, as a fragment's are taken to.
 */
export const splitOff: Mutation = (base, { catalog, random }) => {
  const { path } = pickMergeable(base, random);
  const load = (whole: Tree): Config | undefined =>
    loadConfig({ files: [sourceFromText(write(whole).text, 'config.yaml')], catalog }).config;
  const runs = load(base.tree)?.running.some(({ settings }) => settings.path.join() === path.slice(0, 2).join());
  if (path[0] !== 'service' && !runs) throw new NothingToPick();
  const tree = withValue(withValue(base.tree, path, undefined), ['service'], undefined);
  const config = load(tree);
  if (config === undefined || isZero(config.root.get(...path)) !== true) throw new NothingToPick();
  return { tree, at: [path], unseen: { configs: [write(base.tree).text] } };
};

export const flattenedKey: Mutation = (base, { random }) => {
  const place = pickMergeable(base, random);
  const [outer, last] = [place.path.slice(0, -2), place.path.slice(-2)];
  return move(base, place, [...outer, last.join(random.pick(['::', '::', '.']))]);
};
