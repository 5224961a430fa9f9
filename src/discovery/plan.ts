/** What to look for: the built-in definitions, changed by the user's files, variables and flags. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, errorCode, UserError } from '../errors.js';
import { packagePath } from '../package-path.js';
import { readSourceFile } from '../source/file.js';
import type { SourceFile } from '../source/types.js';
import { didYouMean } from '../text/suggest.js';
import {
  readObserverDefinitions,
  readReceiverDefinitions,
  type ObserverDefinition,
  type ReceiverDefinition,
} from './definition-file.js';
import {
  propertiesFromEnvironment,
  propertiesFromFile,
  propertyFromFlag,
  type Environment,
  type Property,
  type Setting,
} from './properties.js';
import { typeOfId } from './rule.js';
import { UNSET } from './settings.js';
import { nativeReceiver, translateSettings } from './smart-agent.js';

const DEFAULT_CONFIG_DIR = '/etc/otel/collector/config.d';

const OBSERVERS: readonly ObserverDefinition[] = [
  { id: 'host_observer', settings: [] },
  { id: 'docker_observer', settings: [] },
  { id: 'k8s_observer', settings: [] },
];

export interface PlanSources {
  readonly environment: Environment;
  readonly configDir?: string;
  /** Replaces the folder's properties.discovery.yaml. */
  readonly propertiesFile?: string;
  /** Each `key=value` of `--set`. */
  readonly flags?: readonly string[];
}

export class Plan {
  readonly receivers = new Map<string, ReceiverDefinition>();
  readonly observers = new Map(OBSERVERS.map((observer) => [observer.id, observer]));
  readonly notes = new Set<string>();
  readonly #builtIn = new Map<string, ReceiverDefinition>();

  /** Applies the six levels, from the weakest to the strongest. */
  constructor({ environment, configDir, propertiesFile, flags = [] }: PlanSources) {
    for (const definition of filesIn(packagePath('templates/discovery')).flatMap(readReceiverDefinitions)) {
      this.#builtIn.set(definition.id, definition);
      this.receivers.set(definition.id, definition);
    }

    const chosen = configDir ?? (environment.SPLUNK_CONFIG_DIR || undefined);
    const folder = chosen ?? DEFAULT_CONFIG_DIR;
    if (chosen !== undefined) namesIn(chosen, { mustExist: true });
    filesIn(join(folder, 'extensions'))
      .flatMap(readObserverDefinitions)
      .forEach((own) => this.#addObserver(own));
    monitorsFirst(filesIn(join(folder, 'receivers')).flatMap(readReceiverDefinitions)).forEach((own) =>
      this.#addReceiver(own),
    );

    const path =
      propertiesFile ?? ['yaml', 'yml'].map((end) => join(folder, `properties.discovery.${end}`)).find(existsSync);
    const { mapped = [], flat = [] } = path === undefined ? {} : propertiesFromFile(readSourceFile(path));
    for (const level of [mapped, flat, propertiesFromEnvironment(environment)]) {
      for (const property of monitorsFirst(level)) this.#apply(property, { isStrict: false });
    }
    for (const property of monitorsFirst(flags.map(propertyFromFlag))) this.#apply(property, { isStrict: true });
  }

  /** otelcfg's own definition of a receiver type. */
  builtIn(type: string): ReceiverDefinition | undefined {
    return this.#builtIn.get(type);
  }

  #addObserver(own: ObserverDefinition): void {
    if (!OBSERVERS.some(({ id }) => id === typeOfId(own.id))) {
      if (own.enabled !== false) this.notes.add(`${own.id} is not available: otelcfg has no such observer`);
      return;
    }
    const earlier = this.observers.get(own.id);
    const settings = [...(earlier?.settings ?? []), ...own.settings];
    this.observers.set(own.id, { id: own.id, enabled: own.enabled ?? earlier?.enabled, settings });
  }

  #addReceiver(written: ReceiverDefinition): void {
    const own = this.#asNative(written);
    // `redis/cache` is tested as Redis is, but only where its own rules say.
    const ofType = this.builtIn(typeOfId(own.id));
    const earlier = this.receivers.get(own.id) ?? (ofType ? { ...ofType, rules: {} } : blankReceiver(own.id));
    // A fallback may not undo what the user has set.
    const isFree = ({ path }: Setting): boolean => !own.settings.some((setting) => isChoiceOf(setting, path));
    this.receivers.set(own.id, {
      id: own.id,
      enabled: own.enabled ?? earlier.enabled,
      rules: { ...earlier.rules, ...own.rules },
      settings: [...earlier.settings, ...own.settings],
      metrics: own.metrics.length > 0 ? own.metrics : earlier.metrics,
      statements: [...own.statements, ...earlier.statements],
      fallbacks: [...own.fallbacks, ...earlier.fallbacks.filter(({ settings }) => settings.every(isFree))],
      resourceAttributes: { ...earlier.resourceAttributes, ...own.resourceAttributes },
    });
  }

  #asNative(definition: ReceiverDefinition): ReceiverDefinition {
    const id = nativeReceiver(definition.id);
    if (id === undefined) return definition;
    const settings = translateSettings(definition.id, definition.settings, (text) => this.notes.add(text));
    // A monitor's metrics have other names than the receiver's.
    return { ...definition, id, settings, metrics: [] };
  }

  /** Files and variables may be meant for services that only Splunk's Collector knows. A flag is meant for this run. */
  #apply({ section, id, origin, enabled, settings }: Property, { isStrict }: { isStrict: boolean }): void {
    const known = section === 'receivers' ? this.receivers : this.observers;
    if (!known.has(nativeReceiver(id) ?? id)) {
      if (enabled === false) return;
      const problem = `${origin}: no definition is named "${id}"; ${didYouMean(id, known.keys())}`;
      if (isStrict) throw new UserError(problem);
      this.notes.add(problem);
    } else if (section === 'receivers') {
      this.#addReceiver({ ...blankReceiver(id), enabled, settings });
    } else {
      this.#addObserver({ id, enabled, settings });
    }
  }
}

function isChoiceOf(setting: Setting, path: readonly string[]): boolean {
  return setting.path[0] === path[0] && setting.value !== UNSET;
}

export function blankReceiver(id: string): ReceiverDefinition {
  return { id, rules: {}, settings: [], metrics: [], statements: [], fallbacks: [], resourceAttributes: {} };
}

/** Within one level, what is said of a receiver wins over what is said of the monitor that it replaces. */
function monitorsFirst<Entry extends { readonly id: string }>(entries: readonly Entry[]): Entry[] {
  const rank = ({ id }: Entry): number => (nativeReceiver(id) === undefined ? 1 : 0);
  return entries.toSorted((a, b) => rank(a) - rank(b));
}

function namesIn(folder: string, { mustExist = false } = {}): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (!mustExist && errorCode(error) === 'ENOENT') return [];
    throw new UserError(`cannot read the folder ${folder}: ${causeOf(error)}`);
  }
}

function filesIn(folder: string): SourceFile[] {
  const names = namesIn(folder).filter((name) => /^[^.].*\.discovery\.ya?ml$/.test(name));
  return names.map((name) => readSourceFile(join(folder, name)));
}
