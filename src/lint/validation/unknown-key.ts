import { KINDS, type Schema } from '../../catalog/types.js';
import { fits } from '../../config/fit.js';
import { splitId } from '../../config/ids.js';
import { sectionOf } from '../../config/layout.js';
import type { Setting } from '../../config/setting.js';
import { own } from '../../own.js';
import { listOf, mayBeOtherName, nearMiss, suggest } from '../../text/suggest.js';
import { type FixRecipe, moveSetting, renameKey } from '../fix.js';
import { nameOf, type Validation } from './context.js';
import { READ_AS_MAP } from './wrong-type.js';

/** What the user most likely meant by a key that the block does not have. */
interface Guess {
  readonly hint?: string;
  readonly meant?: Setting;
  readonly fix?: FixRecipe;
}

const MAX_SEARCH_DEPTH = 3;

const keysOf = (schema: Schema): string[] => Object.keys(schema.properties ?? {});

function rename(block: Setting, key: string, safe: boolean): Guess {
  const meant = block.get(key);
  return { hint: `did you mean ${JSON.stringify(key)}?`, meant, fix: renameKey(key, { safe }) };
}

/** The paths to the nearest blocks below `block` that have the key, those that are written first. */
function placesBelow(block: Setting, stray: Setting): string[][] {
  let level = [{ schema: block.schema, path: [] as string[] }];
  for (let depth = 0; depth < MAX_SEARCH_DEPTH; depth++) {
    level = level.flatMap(({ schema, path }) =>
      Object.entries(schema.keyedByType ? {} : (schema.properties ?? {}))
        .filter(([, child]) => child.properties !== undefined)
        .map(([key, child]) => ({ schema: child, path: [...path, key] })),
    );
    const paths = level.filter(({ schema }) => takes(schema, stray)).map(({ path }) => path);
    const written = paths.filter((path) => block.get(...path).isWritten);
    if (paths.length > 0) return written.length > 0 ? written : paths;
  }
  return [];
}

function takes(schema: Schema, { key, node }: Setting): boolean {
  const property = schema.keyedByType ? undefined : own(schema.properties, key);
  return property !== undefined && node !== undefined && (fits(node, property) || node.kind === 'string');
}

function moveDown(block: Setting, stray: Setting): Guess | undefined {
  const paths = placesBelow(block, stray);
  const [first] = paths;
  if (first === undefined) return undefined;
  const meant = block.get(...first, stray.key);
  const hint = `this belongs under ${paths
    .slice(0, 3)
    .map((path) => path.join('::'))
    .join(' or ')}`;
  return { hint, meant, fix: paths.length === 1 ? moveSetting(meant, { safe: false }) : undefined };
}

function moveUp(block: Setting, stray: Setting): Guess | undefined {
  for (let outer = block.parent; outer !== undefined; outer = outer.parent) {
    if (!takes(outer.schema, stray)) continue;
    const meant = outer.get(stray.key);
    const where = outer.parent === undefined ? 'at the top level' : `directly under ${nameOf(outer)}`;
    return { hint: `this belongs ${where}: indent it less`, meant, fix: moveSetting(meant, { safe: false }) };
  }
  return undefined;
}

/** A component that is indented under its neighbour, or not at all. */
function strayComponent(block: Setting, stray: Setting, { config }: Validation): Guess | undefined {
  if (block.path.length > 2 || (stray.node?.kind !== 'map' && stray.node?.kind !== 'null')) return undefined;
  const [section] = block.path;
  const kinds = KINDS.filter((kind) => section === undefined || section === sectionOf(kind));
  const known = kinds.filter((kind) => config.catalog.find(kind, splitId(stray.key).type) !== undefined);
  if (known.length === 0) return undefined;
  return { hint: `this is a component: it belongs directly under ${known.map(sectionOf).join(' or ')}` };
}

function guess(block: Setting, stray: Setting, validation: Validation): Guess {
  if (block.parent?.node?.kind === 'list' && /[ (]/.test(stray.key)) return { hint: READ_AS_MAP };
  const moved = moveDown(block, stray) ?? moveUp(block, stray) ?? strayComponent(block, stray, validation);
  if (moved !== undefined) return moved;
  const keys = keysOf(block.schema);
  const similar = suggest(stray.key, keys);
  if (similar !== undefined) return rename(block, similar, false);
  return { hint: keys.length === 0 ? 'it takes no settings' : `expected one of: ${listOf(keys.sort())}` };
}

/** The key that `name` is surely a slip for. A release after the reading may have a new key that only looks like one. */
function typoOf(name: string, schema: Schema, { config }: Validation): string | undefined {
  const near = nearMiss(name, keysOf(schema));
  const isPastReading = schema.readFrom !== undefined && config.catalog.isAtLeast(schema.readFrom);
  return near !== undefined && isPastReading && mayBeOtherName(name, near) ? undefined : near;
}

export function reportUnknownKey(stray: Setting, block: Setting, validation: Validation): void {
  const { refuse, misplacedIds } = validation;
  const { schema } = block;
  const name = schema.keyedByType ? splitId(stray.key).type : stray.key;
  const quoted = JSON.stringify(stray.key);
  const absence = own(schema.absent, name);
  const typo = absence === undefined ? typoOf(name, schema, validation) : undefined;

  let message = `${nameOf(block)} has no ${block.parent === undefined ? 'section' : 'setting'} ${quoted}`;
  let advice: Guess;
  if (absence !== undefined) {
    const { reason, use, hint } = absence;
    message = `${quoted} in ${nameOf(block)} ${reason}`;
    advice = {
      hint: hint ?? (use && `use ${use}`),
      meant: use === undefined ? undefined : block.get(...use.split('::')),
    };
  } else {
    advice = typo === undefined ? guess(block, stray, validation) : rename(block, typo, !schema.keyedByType);
  }
  if (stray.key.endsWith(':')) advice = { meant: advice.meant, hint: 'inside {…}, a colon needs a space after it' };
  const { hint, meant, fix } = advice;

  if (absence === undefined && typo === undefined && schema.readFrom !== undefined) {
    const unverified = `${nameOf(block)} had no setting ${quoted} in ${schema.readFrom}, the nearest release that it was read at`;
    refuse('unverified-key', { at: stray, part: 'key', message: unverified, hint });
    // A key of a later release may stand in for one that used to be required.
    block.markIncomplete();
  } else {
    refuse('unknown-key', { at: stray, part: 'key', message, hint, fix });
    for (const key of [stray.key, ...stray.writtenKeys()]) misplacedIds.add(key);
  }
  if (meant !== undefined && !meant.isWritten) meant.distrust();
  stray.distrust();
}
