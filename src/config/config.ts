import { type Catalog, type Kind, KINDS } from '../catalog/types.js';
import type { YamlNode } from '../source/types.js';
import { Component, type Pipeline, type Use } from './component.js';
import { isSignal, splitId } from './ids.js';
import { layoutOf, sectionOf } from './layout.js';
import { Setting } from './setting.js';
import { writtenChildren } from './walk.js';

/** A merged and expanded config, as components and pipelines. It can be built from any tree, however wrong. */
export class Config {
  readonly root: Setting;
  readonly components: readonly Component[];
  readonly pipelines: readonly Pipeline[];
  /** The entries of `service::extensions`. */
  readonly extensions: readonly Use[];
  /** The components that a pipeline or `service::extensions` names. In a fragment, all of them. */
  readonly running: readonly Component[];
  /** The store of `PerConfig`. */
  readonly derived = new Map<object, unknown>();
  private readonly byId = new Map<string, Component>();
  private readonly runningSet: ReadonlySet<Component>;

  constructor(
    tree: YamlNode,
    readonly catalog: Catalog,
    /** It is only a part of what the Collector gets, so nothing can be said about what it lacks. */
    readonly isFragment: boolean,
  ) {
    this.root = new Setting(layoutOf(tree, catalog), tree);
    this.components = KINDS.flatMap((kind) =>
      writtenChildren(this.root.get(sectionOf(kind)))
        .filter((settings) => !settings.parent?.isMisfit)
        .map((settings) => new Component(kind, settings, catalog.find(kind, splitId(settings.key).type))),
    );
    for (const component of this.components) this.byId.set(`${component.kind}:${component.id}`, component);

    const pipelines = this.root.get('service', 'pipelines');
    this.pipelines = pipelines.writtenKeys().map((id) => this.readPipeline(pipelines.get(id)));
    this.extensions = this.readUses(this.root.get('service', 'extensions'), 'extension');
    const enabled = new Set(this.extensions.map((use) => use.component));
    this.running = this.components.filter((each) => isFragment || each.pipelines.length > 0 || enabled.has(each));
    this.runningSet = new Set(this.running);
  }

  get telemetry(): Setting {
    return this.root.get('service', 'telemetry');
  }

  component(kind: Kind, id: string): Component | undefined {
    return this.byId.get(`${kind}:${splitId(id).text}`);
  }

  isRunning(component: Component): boolean {
    return this.runningSet.has(component);
  }

  /** The running components of one type, under any of its names. */
  runningOfType(kind: Kind, type: string): Component[] {
    return this.running.filter((component) => component.is(kind, type));
  }

  /** Whether every list that could name a component of this kind is known, so that one that none names is not run. */
  areUsesKnown(kind: Kind): boolean {
    const isKnown = (list: Setting): boolean => list.strings() !== undefined;
    if (this.isFragment) return false;
    if (kind === 'extension') return isKnown(this.root.get('service', 'extensions'));
    const lists = kind === 'connector' ? ['receivers', 'exporters'] : [sectionOf(kind)];
    return (
      !this.root.get('service', 'pipelines').isUnknown &&
      this.pipelines.every(({ setting }) => lists.every((list) => isKnown(setting.get(list))))
    );
  }

  private readUses(list: Setting, kind: Kind): Use[] {
    const mayConnect = kind === 'receiver' || kind === 'exporter';
    return list.items().map((setting) => {
      const written = setting.string();
      if (written === undefined) return { setting };
      const connector = mayConnect ? this.component('connector', written) : undefined;
      return { setting, id: splitId(written).text, component: connector ?? this.component(kind, written) };
    });
  }

  private readPipeline(setting: Setting): Pipeline {
    const { type, text } = splitId(setting.key);
    const pipeline: Pipeline = {
      id: text,
      signal: isSignal(type) ? type : undefined,
      setting,
      receivers: this.readUses(setting.get('receivers'), 'receiver'),
      processors: this.readUses(setting.get('processors'), 'processor'),
      exporters: this.readUses(setting.get('exporters'), 'exporter'),
    };
    const addTo = (list: Pipeline[] | undefined): unknown => list?.at(-1) === pipeline || list?.push(pipeline);
    for (const { component } of [...pipeline.receivers, ...pipeline.processors, ...pipeline.exporters]) {
      addTo(component?.pipelines);
    }
    for (const { component } of pipeline.receivers) if (component?.kind === 'connector') addTo(component.outputs);
    for (const { component } of pipeline.exporters) if (component?.kind === 'connector') addTo(component.inputs);
    return pipeline;
  }
}
