import type { Kind } from '../catalog/types.js';
import type { Component } from '../config/component.js';
import type { Config } from '../config/config.js';
import { splitId } from '../config/ids.js';
import type { Setting } from '../config/setting.js';
import { mapChildren } from '../source/nodes.js';
import type { YamlNode } from '../source/types.js';
import { didYouMean, listOf } from '../text/suggest.js';
import { Filler } from './fill.js';
import { Parameters } from './parameters.js';
import { type Complain, keySpanOf, type Problem, shownSpanOf } from './problem.js';
import type { TemplateFinder } from './sources.js';
import type { Template, TemplatePipeline } from './template.js';
import { typeOf } from './variables.js';

export const isIntegration = ({ kind, typeName }: Component): boolean =>
  typeName === 'integration' && (kind === 'receiver' || kind === 'processor');

/** One `integration` component, with its template's chosen pipelines and their components filled in. */
export interface Instance {
  readonly component: Component;
  readonly template: Template;
  readonly pipelines: readonly TemplatePipeline[];
  /** By their ids in the template. */
  readonly parts: Readonly<Record<PartKind, ReadonlyMap<string, YamlNode>>>;
  readonly secrets: readonly YamlNode[];
}

export type PartKind = Extract<Kind, 'receiver' | 'processor' | 'extension'>;

type Refuse = (at: Setting, message: string, more?: Partial<Problem>) => void;

function writtenNode(setting: Setting): YamlNode {
  if (setting.node !== undefined) return setting.node;
  if (setting.parent === undefined) throw new Error('the root of a config is always written');
  return writtenNode(setting.parent);
}

/** What `lint` has from the component's schema, and `render` needs whatever the target's catalog holds. */
function isReadable({ kind, id, settings }: Component, refuse: Refuse): boolean {
  const keys = ['name', kind === 'receiver' ? 'pipelines' : 'pipeline', 'parameters'];
  let isSound = true;
  const stop = (at: Setting, message: string, hint?: string): void => {
    isSound = false;
    refuse(at, message, { hint, onlyFor: 'render' });
  };
  for (const key of settings.writtenKeys()) {
    if (!keys.includes(key)) stop(settings.get(key), `${id} has no setting "${key}"`, didYouMean(key, keys));
  }
  for (const key of kind === 'receiver' ? ['name'] : ['name', 'pipeline']) {
    if (isSound && !settings.get(key).string()) stop(settings.get(key), `${id} needs a ${key}, written as text`);
  }
  const pipelines = settings.get('pipelines');
  const isList = (pipelines.node?.kind ?? 'null') === 'null' || pipelines.node?.kind === 'list';
  if (isSound && (!isList || !pipelines.strings())) stop(pipelines, 'pipelines must be written as a list of ids');

  const parameters = settings.get('parameters');
  const { kind: written = 'null', substitution } = parameters.node ?? {};
  if (written !== 'map' && written !== 'null') stop(parameters, 'parameters must be written as a map');
  else if (substitution && !substitution.written.startsWith('${file:')) {
    refuse(parameters, 'parameters must be written as a map', { onlyFor: 'render' });
  }
  return isSound;
}

/** Undefined where a pipeline is named that the template lacks. */
function choosePipelines(component: Component, template: Template, refuse: Refuse): TemplatePipeline[] | undefined {
  const { kind, settings, signals } = component;
  const named = kind === 'receiver' ? settings.get('pipelines').items() : [settings.get('pipeline')];
  if (named.length === 0) {
    const message = "Elastic's integration receiver does not start without pipelines";
    const hint = `list them: [${template.pipelines.map(({ id }) => id).join(', ')}]`;
    if (signals.length > 0) refuse(settings, message, { hint, onlyFor: 'elastic' });
    return template.pipelines.filter(
      (each) => each.receiver && (signals.length === 0 || signals.includes(each.signal)),
    );
  }
  const ids = template.pipelines.map(({ id }) => id);
  const chosen = named.map((setting) => {
    const id = splitId(setting.string() ?? '').text;
    const pipeline = template.pipelines.find((each) => each.id === id);
    const subject = `the template ${template.name}`;
    if (!pipeline) refuse(setting, `${subject} has no pipeline ${setting.show()}`, { hint: didYouMean(id, ids) });
    else if (kind === 'processor' || pipeline.receiver || !signals.includes(pipeline.signal)) return pipeline;
    else refuse(setting, `the pipeline ${id} of ${subject} has no receiver`, { hint: 'use it as a processor' });
    return undefined;
  });
  return chosen.every((each) => each !== undefined) ? [...new Set(chosen)] : undefined;
}

function checkSignals({ component, template, pipelines }: Instance, refuse: Refuse): void {
  const given = [...new Set(pipelines.map(({ signal }) => signal))];
  for (const { signal, receivers } of component.kind === 'receiver' ? component.pipelines : []) {
    const use = receivers.find((each) => each.component === component);
    if (use === undefined || signal === undefined || given.includes(signal)) continue;
    const ids = template.pipelines.filter(({ receiver }) => receiver).map(({ id }) => id);
    const hint = `the template ${template.name} receives in ${ids.length > 0 ? listOf(ids) : 'no pipeline'}`;
    refuse(use.setting, `${component.id} gives no ${signal}`, { hint, isTolerated: true });
  }
}

/** The same tree with `change` applied to each string. */
export function mapStrings(node: YamlNode, change: (text: string) => string): YamlNode {
  if (node.kind !== 'string') return mapChildren(node, (child) => mapStrings(child, change));
  const value = node.substitution === undefined ? change(node.value) : node.value;
  return value === node.value ? node : { ...node, value };
}

/** Undefined where the template cannot be found or its pipelines chosen. Values that are wrong become unknown. */
export function instantiate(
  component: Component,
  config: Config,
  finder: TemplateFinder,
  complain: Complain,
): Instance | undefined {
  const refuse: Refuse = (at, message, more) =>
    complain({ about: 'template', span: shownSpanOf(writtenNode(at)), path: at.path, message, ...more });
  const { settings } = component;
  const template = isReadable(component, refuse) ? finder.find(settings.get('name')) : undefined;
  const pipelines = template && choosePipelines(component, template, refuse);
  if (template === undefined || pipelines === undefined) return undefined;

  const parameters = new Parameters(template, settings.get('parameters'), config.catalog, complain);
  const fill = (kind: PartKind, ids: readonly (string | undefined)[]): Map<string, YamlNode> => {
    const chosen = [...template[`${kind}s`]].filter(([id]) => ids.includes(id));
    return new Map(
      chosen.map(([id, node]) => {
        const path = [`${kind}s`, id];
        if (splitId(id).type === 'integration') {
          const message = 'a template that uses another template cannot be rendered';
          complain({ about: 'template', span: keySpanOf(node), path, message, onlyFor: 'render' });
        }
        const schema = typeOf(config.catalog, kind, id)?.schema;
        return [id, new Filler(parameters.lookup, complain, path).fill(node, schema)];
      }),
    );
  };
  const receiver = fill(
    'receiver',
    pipelines.map((each) => each.receiver),
  );
  const processor = fill(
    'processor',
    pipelines.flatMap((each) => each.processors),
  );
  const mentioned: string[] = [];
  for (const node of [...receiver.values(), ...processor.values()]) {
    mapStrings(node, (text) => (mentioned.push(text), text));
  }
  const extension = fill(
    'extension',
    mentioned.filter((id) => !config.component('extension', id)),
  );
  parameters.finish(keySpanOf(writtenNode(settings.get('parameters'))), { mayBeIncomplete: config.isFragment });

  const parts = { receiver, processor, extension };
  const instance = { component, template, pipelines, parts, secrets: parameters.secrets };
  checkSignals(instance, refuse);
  return instance;
}
