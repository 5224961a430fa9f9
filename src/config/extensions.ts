import type { ExtensionFact, ExtensionRole } from '../catalog/facts/startup.js';
import type { Component } from './component.js';
import type { Config } from './config.js';
import { PerConfig } from './per-config.js';
import { splitId } from './ids.js';
import type { Setting } from './setting.js';
import { isNeededToStart, isUsed } from './usage.js';

/** A setting of a running component that names an extension. */
export interface ExtensionReference {
  readonly component: Component;
  readonly setting: Setting;
  readonly id: string;
  /** Undefined where no extension has that id. */
  readonly extension: Component | undefined;
  /** All that the extension must be able to do. */
  readonly roles: readonly ExtensionRole[];
  /** The other values that the setting takes. */
  readonly builtIn: readonly string[];
  /** The Collector exits if the extension is missing or unfit. */
  readonly isNeededToStart: boolean;
}

const isBuiltIn = (value: string, names: readonly string[]): boolean =>
  names.some((name) => (name.endsWith('*') ? value.startsWith(name.slice(0, -1)) : value === name));

function rolesAskedBy({ role, perSignal }: ExtensionFact, { signals }: Component): ExtensionRole[] {
  if (perSignal !== undefined) return signals.map((signal) => `${signal}-${perSignal}` as const);
  return role === undefined ? [] : [role];
}

function referenceAt(setting: Setting, component: Component, config: Config): ExtensionReference[] {
  const fact = setting.schema.facts?.extension;
  const value = setting.string();
  if (fact === undefined || !value || !isUsed(setting, component)) return [];
  const { builtIn = [] } = fact;
  const extension = config.component('extension', value);
  // An extension that runs wins over a built-in value of the same name.
  if (isBuiltIn(value, builtIn) && !(extension && config.isRunning(extension))) return [];
  const [id, roles] = [splitId(value).text, rolesAskedBy(fact, component)];
  return [{ component, setting, id, extension, roles, builtIn, isNeededToStart: isNeededToStart(setting) }];
}

const referencesByConfig = new PerConfig<readonly ExtensionReference[]>();

export function extensionReferencesOf(config: Config): readonly ExtensionReference[] {
  let references = referencesByConfig.get(config);
  if (references === undefined) {
    references = config.running.flatMap((component) =>
      component.withFact('extension').flatMap((setting) => referenceAt(setting, component, config)),
    );
    referencesByConfig.set(config, references);
  }
  return references;
}

/** The jobs that an extension can do as it is set up. Undefined: not known. */
export function rolesOf(extension: Component): readonly ExtensionRole[] | undefined {
  const granted = extension.withFact('grantsRoles').flatMap((setting) => setting.schema.facts?.grantsRoles ?? []);
  const { roles } = extension.facts;
  return roles === undefined && granted.length === 0 ? undefined : [...(roles ?? []), ...granted];
}

/** The references to extensions that `service::extensions` is known to lack, and without which nothing starts. */
export function missingExtensions(config: Config): ExtensionReference[] {
  if (!config.areUsesKnown('extension')) return [];
  const enabled = new Set(config.extensions.map((use) => use.id));
  return extensionReferencesOf(config).filter(({ id, isNeededToStart }) => isNeededToStart && !enabled.has(id));
}
