import { isMapping } from '../../src/catalog/draft.js';
import { parseRelease } from '../../src/catalog/release.js';
import type { Contents } from '../../src/catalog/store.js';
import { type RawSchema, type StoredDefinition, VENDOR_SECTIONS } from '../../src/catalog/stored.js';
import { type Kind, KINDS, SIGNALS } from '../../src/catalog/types.js';
import { own } from '../../src/own.js';
import { didYouMean } from '../../src/text/suggest.js';
import { KEYWORDS } from './keywords.js';
import type { ComponentOverlay, Overlay, Patches } from './overlays.js';
import { isInPackage } from './reread.js';

const STABILITY_KEYS = ['extension', ...SIGNALS, ...SIGNALS.flatMap((from) => SIGNALS.map((to) => `${from}_to_${to}`))];
/** A patch with none of these adds to a setting, so the setting has to exist. */
const DEFINING = [
  'type',
  '$ref',
  'allOf',
  'anyOf',
  'variants',
  'open',
  'replace',
  'enum',
  'since',
  'until',
  'distributions',
  'gate',
];

/** What the overlays name that does not exist: a line for each, as `file: path: problem`. */
export function checkOverlays(overlays: Overlay[], contents: Contents): string[] {
  const checker = new Checker(contents);
  for (const overlay of overlays) checker.overlay(overlay);
  return checker.problems;
}

class Checker {
  readonly problems: string[] = [];

  constructor(private readonly contents: Contents) {}

  overlay({ file, ...overlay }: Overlay): void {
    this.keywords(overlay, KEYWORDS.overlay, file);
    for (const [name, patches] of Object.entries(overlay.definitions ?? {})) {
      const definition = this.contents.definitions[name] ?? {};
      // A new name is a mistake unless something refers to it.
      if (!definition.readings && !this.isReferred(name))
        this.oneOf(name, this.generatedNames(), `${file}: definitions`, 'definition');
      this.patches(patches, definition, `${file}: ${name}`);
    }
    for (const goPackage of Object.keys(overlay.reread ?? {})) {
      if (!this.generatedNames().some((name) => isInPackage(name, goPackage)))
        this.problems.push(`${file}: reread: no package "${goPackage}"`);
    }
    for (const [key, patch] of Object.entries(overlay.components ?? {}))
      this.component(key, patch ?? {}, `${file}: ${key}`);
    for (const [name, distribution] of Object.entries(overlay.distributions ?? {})) {
      const at = `${file}: distributions: ${name}`;
      this.keywords(distribution ?? {}, KEYWORDS.distribution, at);
      this.conditions({ ...distribution, distributions: distribution?.extends ? [distribution.extends] : [] }, at);
      for (const key of distribution?.components ?? []) this.type(key, at);
    }
  }

  private type(key: string, at: string): StoredDefinition | undefined {
    const [kind, name = ''] = key.split('/') as [Kind, string?];
    if (
      !this.oneOf(kind, KINDS, at, 'kind') ||
      !this.oneOf(name, Object.keys(this.contents.summary.names[kind]), at, kind)
    )
      return undefined;
    return this.contents.components.find(
      (each) => each.kind === kind && each.id === this.contents.summary.names[kind][name],
    );
  }

  private component(key: string, patch: ComponentOverlay, at: string): void {
    this.keywords(patch, KEYWORDS.component, at);
    this.conditions(patch, at);
    this.keywords(patch.stability ?? {}, STABILITY_KEYS, `${at}: stability`);
    for (const note of [patch.deprecated, patch.successor]) this.keywords(note ?? {}, KEYWORDS.deprecation, at);
    if (patch.successor?.use) this.type(key.replace(/\/.*/, `/${patch.successor.use}`), `${at}: successor`);
    const component = this.type(key, at);
    if (component && patch.schema) this.patches(patch.schema, component, at);
  }

  private patches(patches: Patches, target: StoredDefinition, at: string): void {
    for (const patch of [patches].flat()) this.schema(patch, sourcesOf(target), at);
  }

  /** `all` is everything that describes the same place, this patch included. */
  private schema(schema: RawSchema, all: RawSchema[], at: string): void {
    if (!this.keywords(schema, KEYWORDS.schema, at)) return;
    this.conditions(schema, at);
    for (const [keyword, allowed] of Object.entries(KEYWORDS.values)) {
      if (typeof schema[keyword] === 'string') this.oneOf(schema[keyword], allowed, at, keyword);
    }
    if (schema.$ref) this.oneOf(schema.$ref, Object.keys(this.contents.definitions), at, 'definition');
    if (schema.deprecated) this.keywords(schema.deprecated, KEYWORDS.deprecation, `${at}: deprecated`);
    this.refusals(schema, at);

    const sources = this.expanded(all);
    for (const embedded of schema.allOf ?? []) this.schema(embedded, [embedded], at);
    for (const form of schema.anyOf ?? []) this.schema(form, [form, ...all], at);
    for (const keyword of ['items', 'additionalProperties', 'propertyNames'] as const) {
      const child = schema[keyword];
      if (child)
        this.schema(
          child,
          sources.flatMap((source) => source[keyword] ?? []),
          `${at}: ${keyword}`,
        );
    }
    if (schema.variants) this.keywords(schema.variants, KEYWORDS.variants, `${at}: variants`);
    for (const childrenOf of [(of: RawSchema) => of.properties, (of: RawSchema) => of.variants?.cases]) {
      const known = sources.flatMap((source) => Object.entries(childrenOf(source) ?? {}));
      const defined = known.filter(([, child]) => child && isDefining(child)).map(([key]) => key);
      for (const [key, child] of Object.entries(childrenOf(schema) ?? {})) {
        this.oneOf(key, defined, at, 'setting');
        if (child)
          this.schema(
            child,
            known.flatMap(([other, each]) => (other === key && each ? [each] : [])),
            `${at}::${key}`,
          );
      }
    }
    const keys = sources.flatMap((source) => Object.keys(source.properties ?? {}));
    if (Array.isArray(schema.required) && keys.length > 0)
      for (const key of schema.required) this.oneOf(key, keys, `${at}: required`, 'setting');
  }

  private refusals(schema: RawSchema, at: string): void {
    for (const [list, needed] of [
      ['constraints', ['when', 'message']],
      ['checks', ['use']],
    ] as const) {
      const entries = schema[list] ?? [];
      if (!Array.isArray(entries)) this.problems.push(`${at}: ${list} must be a list`);
      for (const entry of Array.isArray(entries) ? entries : []) {
        // A check's other keys are its own options.
        if (!this.keywords(entry, list === 'checks' ? undefined : KEYWORDS.constraint, `${at}: ${list}`)) continue;
        this.conditions(entry, `${at}: ${list}`);
        for (const key of needed)
          if (typeof entry[key] !== 'string') this.problems.push(`${at}: ${list}: ${key} must be text`);
        if (entry.stage) this.oneOf(entry.stage, KEYWORDS.stages, `${at}: ${list}`, 'stage');
        for (const signal of entry.signals ?? []) this.oneOf(signal, SIGNALS, `${at}: ${list}`, 'signal');
      }
    }
  }

  private conditions(
    { since, maybeSince, until, distributions, gate }: RawSchema | (ComponentOverlay & { gate?: string }),
    at: string,
  ): void {
    for (const release of [since, maybeSince, until]) {
      if (release && parseRelease(String(release)) === undefined) this.problems.push(`${at}: ${release} is no release`);
    }
    for (const name of distributions ?? [])
      this.oneOf(name, Object.keys(this.contents.summary.distributions), at, 'distribution');
    if (gate) this.oneOf(gate.replace(/^-/, ''), Object.keys(this.contents.gates), at, 'feature gate');
  }

  /** With the definitions that they refer to or embed, and their other forms. */
  private expanded(schemas: RawSchema[], found = new Set<RawSchema>()): RawSchema[] {
    for (const schema of schemas.filter((each) => isMapping(each) && !found.has(each))) {
      const referred = schema.$ref ? sourcesOf(own(this.contents.definitions, schema.$ref) ?? {}) : [];
      this.expanded([...referred, ...(schema.allOf ?? []), ...(schema.anyOf ?? [])], found.add(schema));
    }
    return [...found];
  }

  private isReferred(name: string): boolean {
    const patches = [...Object.values(this.contents.definitions), ...this.contents.components].map(
      (each) => each.patches,
    );
    return name === VENDOR_SECTIONS || JSON.stringify(patches).includes(`"$ref":${JSON.stringify(name)}`);
  }

  private generatedNames(): string[] {
    return Object.keys(this.contents.definitions).filter((name) => this.contents.definitions[name]?.readings);
  }

  private keywords(value: unknown, allowed: readonly string[] | undefined, at: string): boolean {
    if (!isMapping(value)) this.problems.push(`${at}: must be a mapping`);
    else if (allowed) for (const key of Object.keys(value)) this.oneOf(key, allowed, at, 'keyword');
    return isMapping(value);
  }

  private oneOf(word: string, known: readonly string[], at: string, what: string): boolean {
    if (!known.includes(word))
      this.problems.push(`${at}: no ${what} "${word}"; ${didYouMean(word, new Set(known)) ?? 'there is none'}`);
    return known.includes(word);
  }
}

function sourcesOf({ readings = {}, patches = [], history = {} }: StoredDefinition): RawSchema[] {
  const seenLater = { properties: Object.fromEntries(Object.keys(history).map((key) => [key, {}])) };
  return [...Object.values(readings).map(({ schema }) => schema), ...patches, seenLater];
}

/** `{}` and `{optional: pointer}` take any value. */
function isDefining(schema: RawSchema): boolean {
  return (
    Object.keys(schema).every((keyword) => keyword === 'optional') || DEFINING.some((keyword) => keyword in schema)
  );
}
