import { own } from '../own.js';
import { type Scope, whyNot, whyOutside } from './conditions.js';
import type { Draft, Layer } from './draft.js';
import { formatRelease, type Release } from './release.js';
import type { Conditions, Span } from './stored.js';
import type { Absence } from './types.js';

export interface Keys {
  readonly present: Map<string, readonly Layer[]>;
  readonly absent: Map<string, Absence>;
}

const ANY_VALUE: Layer = { schema: {} };
/** The defaults are those of the reading that lacks the key. */
const BORROWED: Layer = { schema: { defaultUnknown: true } };
const ENABLED: Layer = { schema: { type: 'boolean', default: true } };
const ENABLED_GATE = 'configoptional.AddEnabledField';

/** Sorts every key that a block has in any release or distribution by whether the target has it. */
export function keysOf(draft: Draft, scope: Scope): Keys {
  const keys: Keys = { present: new Map(), absent: new Map() };
  const isSwitchable = draft.keywords.optional === 'block';

  for (const key in { ...draft.properties, ...draft.elsewhere, ...draft.history }) {
    let layers = own(draft.properties, key);
    if (layers?.length === 0 || (isSwitchable && key === 'enabled')) continue;
    if (layers?.length === 1 && layers[0]?.release === scope.release) {
      keys.present.set(key, layers);
      continue;
    }
    const conditions = conditionsOf(layers ?? []);
    const isDated = Object.keys(conditions).length > 0;
    const reason = isDated ? whyNot(conditions, scope) : whyNotRead(draft, key, scope.release);
    if (reason !== undefined) {
      const deprecated = layers?.findLast(({ schema }) => schema.deprecated)?.schema.deprecated;
      keys.absent.set(key, { reason, use: deprecated?.use, hint: deprecated?.note });
      continue;
    }
    const other = own(draft.elsewhere, key)?.reading;
    if (other && layers?.[0]?.release === undefined) layers = [other, BORROWED, ...(layers ?? [])];
    keys.present.set(key, layers ?? [ANY_VALUE]);
  }

  if (isSwitchable) {
    const patches = own(draft.properties, 'enabled') ?? [];
    if (scope.isGateOn(ENABLED_GATE)) keys.present.set('enabled', [ENABLED, ...patches]);
    else keys.absent.set('enabled', { reason: `cannot switch this block in ${formatRelease(scope.release)}` });
  }
  return keys;
}

export function conditionsOf(layers: readonly Layer[]): Conditions {
  const conditions: Record<string, unknown> = {};
  for (const { schema } of layers) {
    for (const name of ['since', 'maybeSince', 'until', 'distributions', 'gate']) {
      if (schema[name] !== undefined) conditions[name] = schema[name] ?? undefined;
    }
  }
  return conditions;
}

/** A reading of the target itself is the last word. For any other release, only the history can rule a key out. */
function whyNotRead(draft: Draft, key: string, target: Release): string | undefined {
  const layers = own(draft.properties, key);
  const readAt = layers?.[0]?.release;
  if (readAt === target) return undefined;

  const span: Span = own(draft.history, key) ?? {};
  const other = readAt === undefined ? own(draft.elsewhere, key) : undefined;
  if (layers && readAt === undefined && !other && draft.release === target) return undefined;

  const outside = whyOutside(span, target);
  if (outside !== undefined) return outside;
  if (other?.missingAt !== undefined) {
    const { missingAt, reading } = other;
    const seen = formatRelease(reading.release);
    if (reading.release < missingAt && missingAt <= target) return `was removed by ${formatRelease(missingAt)}`;
    if (reading.release > missingAt && missingAt >= target) return `is not in ${formatRelease(target)}, but in ${seen}`;
  }
  return !layers && !other && draft.release === target ? `is not in ${formatRelease(target)}` : undefined;
}
