import type { ContextPart, ReadsContextFact } from '../../../../catalog/facts/data-flow.js';
import type { Component } from '../../../../config/component.js';
import type { Config } from '../../../../config/config.js';
import { PerConfig } from '../../../../config/per-config.js';
import type { Setting } from '../../../../config/setting.js';
import { applies, mayApply } from '../flow/when.js';

/** A part of a request's context. `grpc` is gRPC's own metadata, which needs no `include_metadata`. */
export interface Wanted {
  readonly part: ContextPart | 'grpc';
  /** A header or an attribute. Empty for the address. */
  readonly name: string;
  /** gRPC's own metadata will do as well. */
  readonly orGrpc?: boolean;
}

/** A component reads something from the context of the request that its data came in. */
export interface Need extends Wanted {
  /** The setting that asks for it, and the component that has that setting: the reader, or an extension that it uses. */
  readonly setting: Setting;
  readonly owner: Component;
  readonly hasFallback: boolean;
  /** Its default comes from a variable, so that is the usual value, and the request only may override it. */
  readonly isOverride?: boolean;
  readonly survivesQueue?: boolean;
}

const REQUEST_HEADER = /request\["([^"]+)"\]/;
const OTTL_PATH =
  /\botelcol\.(?:(client\.metadata|client\.auth\.attributes|grpc\.metadata)\["([^"]+)"\]|client\.addr\b)/g;

function wantedBy(text: string, { part }: ReadsContextFact): Wanted | undefined {
  if (part === 'condition') {
    const name = REQUEST_HEADER.exec(text)?.[1];
    return name === undefined ? undefined : { part: 'metadata', name, orGrpc: true };
  }
  if (part !== 'prefixed') return { part, name: text };
  if (text === 'client.address') return { part: 'address', name: '' };
  if (text.startsWith('auth.')) return { part: 'auth', name: text.slice('auth.'.length) };
  return { part: 'metadata', name: text.replace(/^metadata\./, '') };
}

function needsInSettings(owner: Component, config: Config): Need[] {
  return owner.withFact('readsContext').flatMap((holder) => {
    const fact = holder.schema.facts?.readsContext;
    if (!fact || !holder.isWritten || !applies(fact.when ?? true, owner, config, holder.parent)) return [];
    const fallback = fact.defaultIn === undefined ? undefined : holder.parent?.get(fact.defaultIn).node;
    const traits = {
      hasFallback: fact.hasFallback === true || fallback !== undefined,
      isOverride: fallback?.substitution !== undefined,
      survivesQueue: fact.survivesQueue,
    };
    return (holder.node?.kind === 'list' ? holder.items() : [holder]).flatMap((setting) => {
      const text = setting.string();
      const wanted = text ? wantedBy(text, fact) : undefined;
      return wanted ? { ...wanted, ...traits, setting, owner } : [];
    });
  });
}

/** These paths are found as text, so that a config without them does not pay for a walk over its OTTL. */
function needsInOttl(owner: Component): Need[] {
  return owner
    .settingsInEffect()
    .filter(({ node }) => node?.kind === 'string')
    .flatMap((setting) => {
      const text = setting.node?.kind === 'string' ? setting.node.value : '';
      if (!text.includes('otelcol.') || setting.isUnknown) return [];
      return [...text.matchAll(OTTL_PATH)].map(([, path, name = '']): Need => {
        const parts = { 'client.metadata': 'metadata', 'grpc.metadata': 'grpc' } as const;
        const part = path === undefined ? 'address' : (parts[path as keyof typeof parts] ?? 'auth');
        return { part, name, setting, owner, hasFallback: true };
      });
    });
}

function needsByAssociation(owner: Component, config: Config): Need[] {
  const fact = owner.facts.associatesByAddress;
  if (fact === undefined || !applies(fact.when, owner, config)) return [];
  const hasFallback = mayApply(fact.hasFallback, owner, config);
  return [{ part: 'address', name: '', setting: owner.settings, owner, hasFallback }];
}

/** A component, the extensions that it names, and those that they name in turn. */
export function withExtensions(component: Component, config: Config): Component[] {
  const found = new Set([component]);
  for (const each of found) {
    for (const setting of each.settingsInEffect()) {
      const id = setting.schema.format === 'component-id' ? setting.string() : undefined;
      const extension = id ? config.component('extension', id) : undefined;
      if (extension !== undefined && config.isRunning(extension)) found.add(extension);
    }
  }
  return [...found];
}

const needsByConfig = new PerConfig<Map<Component, Need[]>>();

/** What each processor, connector and exporter that reads a request's context reads of it. */
export function needsOf(config: Config): Map<Component, Need[]> {
  let needs = needsByConfig.get(config);
  if (needs !== undefined) return needs;
  needsByConfig.set(config, (needs = new Map<Component, Need[]>()));
  for (const reader of config.running) {
    if (reader.kind === 'receiver' || reader.kind === 'extension') continue;
    const own = [
      ...withExtensions(reader, config).flatMap((owner) => needsInSettings(owner, config)),
      ...needsInOttl(reader),
      ...needsByAssociation(reader, config),
    ];
    if (own.length > 0) needs.set(reader, own);
  }
  return needs;
}
