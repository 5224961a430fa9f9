import { holds, type Scope } from './conditions.js';
import { nearest, type Release } from './release.js';
import type { RawSchema, Reading, Readings, Span, Store, StoredDefinition } from './stored.js';

/** One source's word on a setting: a reading, which has a release, or an overlay's patch. */
export interface Layer {
  readonly schema: RawSchema;
  readonly release?: Release;
  readonly elsewhere?: Reading['elsewhere'];
}

export type LayersByKey = Readonly<Record<string, readonly Layer[]>>;

/** A setting's layers folded into one. Its children are still lists of layers, to be folded when they are needed. */
export interface Draft {
  keywords: Record<string, unknown>;
  release?: Release;
  properties?: LayersByKey;
  /** Keys that only another reading has, with the release of the reading that lacks them. */
  elsewhere?: Readonly<Record<string, { readonly reading: Reading; readonly missingAt?: Release }>>;
  history?: Readonly<Record<string, Span>>;
  additionalProperties?: readonly Layer[];
  propertyNames?: readonly Layer[];
  items?: readonly Layer[];
  anyOf?: readonly Layer[];
  variants?: { readonly key?: string; readonly default?: string | null; readonly cases: LayersByKey };
}

const LISTS = ['constraints', 'checks', 'required'] as const;
const MERGED = ['default', 'facts', 'absent'] as const;
/** What belongs to a place, and so outlives a patch that gives the place another `$ref`. */
const OF_THE_PLACE = ['optional', 'secret', 'deprecated', 'unvalidated', ...LISTS, ...MERGED];

/** Folds layers, looking up the definitions that they refer to. */
export class Drafter {
  private readonly definitions = new Map<string, Draft>();
  private readonly nearestReading: Release;

  constructor(
    private readonly store: Store,
    private readonly scope: Scope,
  ) {
    this.nearestReading = nearest(store.summary.releases, scope.release) ?? scope.release;
  }

  layersOf({ readings, patches = [] }: StoredDefinition): Layer[] {
    const reading = readings && this.readingOf(readings);
    const patching = patches.filter((patch) => holds(patch, this.scope)).map((schema) => ({ schema }));
    return reading ? [reading, ...patching] : patching;
  }

  fold(layers: readonly Layer[]): Draft {
    const start = layers.findLastIndex(({ schema }) => schema.replace);
    const referrer = layers.findLastIndex(({ schema }) => schema.$ref !== undefined);
    const unembedder = layers.findLastIndex(({ schema }) => schema.allOf === null);
    const reference = referrer >= start ? layers[referrer]?.schema.$ref : undefined;

    const base = reference ? this.definition(reference) : { keywords: {}, release: layers[0]?.release };
    const draft: Draft = { ...base, keywords: { ...base.keywords } };
    if (draft.keywords.default !== undefined && layers.some(({ schema }) => schema.optional)) {
      // A type's own default does not set a place that may be unset. It only fills in what is written there.
      const { default: ofType } = draft.keywords;
      draft.keywords.default = isMapping(ofType) ? { ...ofType, $off: true } : undefined;
    }
    layers.forEach((layer, index) => {
      if (index < start) return;
      if (index < referrer) {
        for (const keyword of OF_THE_PLACE) this.applyKeyword(draft, keyword, layer.schema[keyword]);
        return;
      }
      if (index > unembedder)
        for (const schema of layer.schema.allOf ?? []) embed(draft, this.fold([child(layer, schema)]));
      this.apply(draft, layer);
    });
    return draft;
  }

  private readingOf(readings: Readings): Reading | undefined {
    const { nearestReading } = this;
    return readings[nearestReading] ?? readings[nearest(Object.keys(readings).map(Number), nearestReading) ?? NaN];
  }

  private definition(name: string): Draft {
    let draft = this.definitions.get(name);
    if (draft) return draft;
    // What a definition that is missing, or that embeds itself, stands for.
    this.definitions.set(name, { keywords: { open: true } });
    const stored = this.store.definition(name);
    if (!stored) return this.definition(name);

    draft = this.fold(this.layersOf(stored));
    draft.keywords.goType = name;
    if (stored.history) draft.history = { ...draft.history, ...stored.history };
    this.definitions.set(name, draft);
    return draft;
  }

  private apply(draft: Draft, layer: Layer): void {
    const { schema } = layer;
    for (const keyword in schema) {
      switch (keyword) {
        case '$ref':
        case 'allOf':
        case 'replace':
        case 'since':
        case 'maybeSince':
        case 'until':
        case 'distributions':
        case 'gate':
          break;
        case 'properties':
          draft.properties = schema.properties ? stack(draft.properties, schema.properties, layer) : undefined;
          break;
        case 'additionalProperties':
        case 'propertyNames':
        case 'items': {
          const patch = schema[keyword];
          draft[keyword] = patch ? [...(draft[keyword] ?? []), child(layer, patch)] : undefined;
          if (!patch && keyword === 'additionalProperties') draft.keywords.ignoresUnknown = false;
          break;
        }
        case 'anyOf':
          draft.anyOf = schema.anyOf?.filter((form) => holds(form, this.scope)).map((form) => child(layer, form));
          if (draft.anyOf && schema.type === undefined) draft.keywords.type = undefined;
          break;
        case 'variants': {
          const { variants } = schema;
          const cases = stack(draft.variants?.cases, variants?.cases ?? {}, layer);
          draft.variants = variants ? { ...draft.variants, ...variants, cases } : undefined;
          break;
        }
        default:
          this.applyKeyword(draft, keyword, schema[keyword]);
      }
    }
    for (const [key, reading] of Object.entries(layer.elsewhere ?? {})) {
      draft.elsewhere = { ...draft.elsewhere, [key]: { reading, missingAt: layer.release } };
    }
  }

  private applyKeyword({ keywords }: Draft, keyword: string, value: unknown): void {
    if (value === undefined) return;
    if (Array.isArray(value) && LISTS.some((list) => list === keyword)) {
      const holding = value.filter((entry) => typeof entry === 'string' || holds(entry, this.scope));
      keywords[keyword] = joined(keywords[keyword], holding);
    } else if (MERGED.some((merged) => merged === keyword)) {
      keywords[keyword] = deepMerge(keywords[keyword], value);
    } else {
      keywords[keyword] = value;
    }
  }
}

function child({ release }: Layer, schema: RawSchema): Layer {
  return { schema, release };
}

function stack(
  below: LayersByKey | undefined,
  patches: NonNullable<RawSchema['properties']>,
  layer: Layer,
): LayersByKey {
  const stacked = { ...below };
  for (const key in patches) {
    const patch = patches[key];
    // A struct's own field hides an embedded one of the same name.
    const kept = layer.release === undefined && Object.hasOwn(stacked, key) ? (stacked[key] ?? []) : [];
    stacked[key] = patch ? [...kept, child(layer, patch)] : [];
  }
  return stacked;
}

/** Puts an embedded struct beneath what the draft has so far. */
function embed(draft: Draft, inner: Draft): void {
  const { keywords } = draft;
  draft.properties = { ...inner.properties, ...draft.properties };
  if (inner.elsewhere) draft.elsewhere = { ...inner.elsewhere, ...draft.elsewhere };
  if (inner.history) draft.history = { ...inner.history, ...draft.history };
  draft.additionalProperties ??= inner.additionalProperties;
  draft.variants ??= inner.variants;
  keywords.type ??= inner.keywords.type;
  keywords.embeds = joined(
    keywords.embeds,
    joined(inner.keywords.goType ? [inner.keywords.goType] : [], inner.keywords.embeds),
  );
  // A YAML library does not call the UnmarshalYAML of an inlined struct.
  if (inner.keywords.open && inner.keywords.decoder !== 'yaml') keywords.open = true;
  for (const list of LISTS) if (inner.keywords[list]) keywords[list] = joined(keywords[list], inner.keywords[list]);
  for (const merged of MERGED) keywords[merged] = deepMerge(inner.keywords[merged], keywords[merged]);
}

function joined(first: unknown, second: unknown): unknown[] {
  if (!Array.isArray(first)) return Array.isArray(second) ? second : [];
  return Array.isArray(second) ? [...new Set([...first, ...second])] : first;
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Mappings are merged key by key, null removes, and anything else replaces. */
export function deepMerge(base: unknown, patch: unknown): unknown {
  if (patch === undefined) return base;
  if (!isMapping(patch) || !isMapping(base)) return patch ?? undefined;
  const entries = Object.keys({ ...base, ...patch }).map((key) => [key, deepMerge(base[key], patch[key])]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
