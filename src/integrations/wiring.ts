import type { Kind } from '../catalog/types.js';
import type { Component, Pipeline } from '../config/component.js';
import type { Config } from '../config/config.js';
import { splitId } from '../config/ids.js';
import { sectionOf } from '../config/layout.js';
import { fromJson } from '../source/nodes.js';
import type { Json, Span, YamlNode } from '../source/types.js';
import { type Instance, mapStrings, type PartKind } from './instance.js';
import { keySpanOf } from './problem.js';
import type { TemplatePipeline } from './template.js';
import { typeOf } from './variables.js';

/** One step from a config with integrations to a plain one. */
export type Change =
  | { readonly op: 'put'; readonly path: readonly string[]; readonly node: YamlNode }
  | { readonly op: 'remove'; readonly path: readonly string[] }
  /** Puts ids in the place of a list's item; with an empty `item` at its start, and with none at its end. */
  | {
      readonly op: 'splice';
      readonly path: readonly string[];
      readonly item?: string;
      readonly ids: readonly YamlNode[];
    };

export const removalOf = ({ kind, settings }: Component): Change => ({
  op: 'remove',
  path: [sectionOf(kind), settings.key],
});

const listPath = (pipeline: Pipeline, list: string): string[] => [...pipeline.setting.path, list];

/** Hands out ids that nothing in the config has. */
export class Names {
  private readonly taken: Set<string>;

  constructor(config: Config) {
    // A connector's id may not be a receiver's or an exporter's, so kinds share one set.
    this.taken = new Set([...config.components, ...config.pipelines].map(({ id }) => id));
  }

  take(type: string, ...names: string[]): string {
    const wanted = [type, ...names].filter((part) => part !== '').join('/');
    let id = wanted;
    for (let count = 2; this.taken.has(id); count++) id = `${wanted}${wanted === type ? '/' : '-'}${count}`;
    this.taken.add(id);
    return id;
  }
}

/** Turns one instance into plain components, and puts them where its `integration` component stood. */
export class Wiring {
  private readonly changes: Change[] = [];
  private readonly ids = new Map<string, string>();
  private readonly namespace: string;
  private readonly span: Span;

  constructor(
    private readonly instance: Instance,
    private readonly config: Config,
    private readonly names: Names,
  ) {
    const { component, template } = instance;
    this.namespace = splitId(component.id).name || template.name.replace(/[^\w./-]+/g, '_');
    this.span = component.settings.node ? keySpanOf(component.settings.node) : template.span;
  }

  wire(): Change[] {
    const { component, pipelines } = this.instance;
    this.changes.push(removalOf(component));
    if (component.kind === 'processor') {
      const ids = this.chainOf(pipelines.flatMap((each) => each.processors));
      for (const user of component.pipelines) this.splice(listPath(user, 'processors'), component.id, ids);
    } else if (this.config.isFragment) {
      for (const { receiver, processors } of pipelines) {
        if (receiver !== undefined) this.idOf('receiver', receiver);
        this.chainOf(processors);
      }
    } else {
      for (const signal of component.signals) {
        const users = component.pipelines.filter((each) => each.signal === signal);
        this.wireReceivers(
          users,
          pipelines.filter((each) => each.signal === signal),
        );
      }
    }
    return this.changes;
  }

  private wireReceivers(users: readonly Pipeline[], inner: readonly TemplatePipeline[]): void {
    const [user] = users;
    const isAlone = users.length === 1 && user?.receivers.length === 1 && inner.length === 1;
    // A limiter changes no data, and has to be first to push back.
    const [first] = user?.processors ?? [];
    const limiter = first?.component?.is('processor', 'memory_limiter') ? [first.component.id] : [];
    const entrances = new Set<string>();
    for (const { id, signal, receiver, processors } of inner) {
      if (receiver === undefined) continue;
      const [receiverId, chain] = [this.idOf('receiver', receiver), this.chainOf(processors)];
      if (isAlone && chain.length > 0) {
        const place = listPath(user, 'processors');
        this.changes.push({
          op: 'splice',
          path: place,
          item: limiter[0] ?? '',
          ids: this.nodes([...limiter, ...chain]),
        });
      }
      if (isAlone || (chain.length === 0 && !entrances.has(receiverId))) {
        entrances.add(receiverId);
        continue;
      }
      const forward = this.once('connector', 'forward', () => this.add('connector', 'forward', '', this.node({})));
      const steps = [...limiter, ...chain];
      const pipeline = {
        receivers: [receiverId],
        ...(steps.length > 0 && { processors: steps }),
        exporters: [forward],
      };
      const path = ['service', 'pipelines', this.names.take(signal, this.namespace, splitId(id).name)];
      this.changes.push({ op: 'put', path, node: this.node(pipeline) });
      entrances.add(forward);
    }
    for (const each of users) this.splice(listPath(each, 'receivers'), this.instance.component.id, [...entrances]);
  }

  /** A template may run one processor twice, and a pipeline may not. */
  private chainOf(processors: readonly string[]): string[] {
    const seen = new Map<string, number>();
    return processors.map((id) => {
      const repeat = seen.get(id) ?? 0;
      seen.set(id, repeat + 1);
      return this.idOf('processor', id, repeat);
    });
  }

  private idOf(kind: PartKind, id: string, repeat = 0): string {
    return this.once(kind, `${id} ${repeat}`, () => {
      const { parts } = this.instance;
      const filled = parts[kind].get(id) ?? this.node(null);
      const rename = (text: string): string => (parts.extension.has(text) ? this.idOf('extension', text) : text);
      const { type, name } = splitId(id);
      const written = typeOf(this.config.catalog, kind, id)?.name ?? type;
      const newId = this.add(kind, written, name, kind === 'extension' ? filled : mapStrings(filled, rename));
      if (kind === 'extension' && !this.config.isFragment) this.splice(['service', 'extensions'], undefined, [newId]);
      return newId;
    });
  }

  private once(kind: Kind, key: string, make: () => string): string {
    const id = this.ids.get(`${kind} ${key}`) ?? make();
    this.ids.set(`${kind} ${key}`, id);
    return id;
  }

  private add(kind: Kind, type: string, name: string, node: YamlNode): string {
    const id = this.names.take(type, this.namespace, name);
    this.changes.push({ op: 'put', path: [sectionOf(kind), id], node });
    return id;
  }

  private splice(path: readonly string[], item: string | undefined, ids: readonly string[]): void {
    this.changes.push({ op: 'splice', path, item, ids: this.nodes(ids) });
  }

  private node(value: Json): YamlNode {
    return fromJson(value, this.span);
  }

  private nodes(ids: readonly string[]): YamlNode[] {
    return ids.map((id) => this.node(id));
  }
}
