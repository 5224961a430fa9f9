import type { ComponentFacts, SettingFacts } from '../catalog/facts.js';
import type { ComponentType, Kind, Signal } from '../catalog/types.js';
import { splitId } from './ids.js';
import type { Setting } from './setting.js';
import { settingsInEffect, writtenSettings } from './walk.js';

/** One entry of a pipeline's list, or of `service::extensions`. */
export interface Use {
  readonly setting: Setting;
  /** Undefined where the entry is unknown. */
  readonly id?: string;
  /** Undefined where the entry is unknown, or names nothing. */
  readonly component?: Component;
}

export interface Pipeline {
  readonly id: string;
  /** Undefined where the id names no signal. */
  readonly signal?: Signal;
  readonly setting: Setting;
  /** Connectors stand among the receivers and the exporters. */
  readonly receivers: readonly Use[];
  readonly processors: readonly Use[];
  readonly exporters: readonly Use[];
}

/** An entry of `receivers`, `processors`, `exporters`, `connectors` or `extensions`. */
export class Component {
  /** `type/name`, as pipelines refer to it. */
  readonly id: string;
  /** The type as it is written. To ask what it is, use `is`. */
  readonly typeName: string;
  /** The pipelines that name it, each once. */
  readonly pipelines: Pipeline[] = [];
  /** For a connector: the pipelines that it takes data from, and those that it gives data to. */
  readonly inputs: Pipeline[] = [];
  readonly outputs: Pipeline[] = [];
  private byFact: ReadonlyMap<string, readonly Setting[]> | undefined;
  private written: readonly Setting[] | undefined;
  private inEffect: readonly Setting[] | undefined;

  constructor(
    readonly kind: Kind,
    readonly settings: Setting,
    /** Undefined where the target has no such type. */
    readonly type: ComponentType | undefined,
  ) {
    ({ text: this.id, type: this.typeName } = splitId(settings.key));
  }

  get facts(): ComponentFacts {
    return this.type?.facts ?? {};
  }

  /** The signals of its pipelines. */
  get signals(): Signal[] {
    return [...new Set(this.pipelines.flatMap((pipeline) => pipeline.signal ?? []))];
  }

  /** Whether it is of this type, under any of its names: `otlp_grpc` is `otlp`. */
  is(kind: Kind, name: string): boolean {
    return this.kind === kind && this.type !== undefined && (this.type.id === name || this.type.names.includes(name));
  }

  /** Whether it takes a signal, or for a connector a pair such as `traces_to_metrics`. Undefined: not known. */
  takes(signals: string): boolean | undefined {
    const stability = this.type?.stability;
    if (stability === undefined) return undefined;
    return (stability[signals] ?? 'undefined') !== 'undefined';
  }

  /** All its written settings that are not switched off, and the blocks and annotated settings that stand by default. */
  settingsInEffect(): readonly Setting[] {
    return (this.inEffect ??= settingsInEffect(this.settings));
  }

  /** All its written settings, also those that are switched off. */
  writtenSettings(): readonly Setting[] {
    return (this.written ??= writtenSettings(this.settings));
  }

  /** Its settings in effect that carry a fact, such as `listener`. */
  withFact(fact: keyof SettingFacts): readonly Setting[] {
    return (this.byFact ??= groupedByFact(this.settingsInEffect())).get(fact) ?? NONE;
  }
}

const NONE: readonly Setting[] = [];

function groupedByFact(settings: readonly Setting[]): Map<string, Setting[]> {
  const groups = new Map<string, Setting[]>();
  settings.forEach((setting) => {
    for (const fact in setting.schema.facts) if (!groups.get(fact)?.push(setting)) groups.set(fact, [setting]);
  });
  return groups;
}
