/** Adds what discovery found to a config file, keeping its comments. A second run changes nothing. */
import { Draft } from '../edit/draft.js';
import { UserError } from '../errors.js';
import { toJson } from '../source/nodes.js';
import type { Json, SourceFile } from '../source/types.js';
import { listOf } from '../text/suggest.js';
import type { Discovery } from './discover.js';
import { debugExporter, generate, type Components, type GenerateOptions } from './generate.js';
import { isObject, leavesOf, listAt, objectAt, textAt, valueAt, type JsonObject } from './json.js';
import { typeOfId } from './rule.js';
import { isSecret } from './secrets.js';
import { placeOf, readTrees } from './yaml.js';

const SECTIONS = ['receivers', 'processors', 'exporters', 'connectors', 'extensions', 'service'];

/** A draft of a plain Collector config. It is opened before any service is contacted, so that a bad file fails early. */
export function openConfig(file: SourceFile): Draft {
  const [root] = readTrees(file);
  const isConfig = (keys: Iterable<string>): boolean => [...keys].some((key) => SECTIONS.includes(key));
  if (root && (root.kind !== 'map' || (root.entries.size > 0 && !isConfig(root.entries.keys())))) {
    throw new UserError(
      `${placeOf(root.span)}: this is no plain Collector config, with keys such as receivers and service`,
    );
  }
  return new Draft(file);
}

export interface MergeOptions extends Pick<GenerateOptions, 'catalog' | 'isStatic'> {
  /** The metrics pipeline to join. */
  readonly pipeline?: string;
}

/** Changes the draft, and gives what was merged into it. */
export function mergeDiscovery(draft: Draft, discovery: Discovery, options: MergeOptions): Components {
  const root = draft.get();
  const before = root ? toJson(root) : null;
  const receivers = Object.entries(objectAt(before, 'receivers'));
  const used = Object.values(objectAt(before, 'service', 'pipelines')).flatMap((one) => listAt(one, 'receivers'));
  const running = Object.fromEntries(receivers.filter(([id]) => used.includes(id)));
  const components = generate(discovery, { ...options, running, defined: receivers.map(([id]) => id) });

  for (const [id, body] of Object.entries(components.extensions)) {
    draft.merge(['extensions', id], body, { existing: 'keep' });
  }
  for (const [id, body] of Object.entries(components.receivers)) {
    if (options.isStatic) draft.set(['receivers', id], body);
    else mergeCreator(draft, id, body, objectAt(before, 'receivers', id, 'receivers'));
  }
  for (const id of Object.keys(components.extensions)) draft.add(['service', 'extensions'], id);
  const notes = [
    ...join(draft, before, 'metrics', Object.keys(components.receivers), options),
    ...join(draft, before, 'logs', components.logsReceivers, { ...options, pipeline: undefined }),
  ];
  return { ...components, notes: [...components.notes, ...notes] };
}

/** Templates of services that were not found stay, as do settings that the user added to one. */
function mergeCreator(draft: Draft, id: string, body: JsonObject, old: JsonObject): void {
  const { receivers: templates, ...rest } = body;
  draft.merge(['receivers', id], rest, { lists: 'append' });
  if (!isObject(templates)) return;

  for (const [name, template] of Object.entries(templates)) {
    const path = ['receivers', id, 'receivers', name];
    if (!isObject(old[name]) || !isObject(template)) {
      draft.set(path, template);
      continue;
    }
    for (const leaf of leavesOf(template)) {
      const isUsersReference = isSecret(leaf.path) && textAt(old[name], ...leaf.path).includes('${');
      if (!isUsersReference) draft.merge([...path, ...leaf.path], leaf.value);
    }
  }
  // `nginx/2` took endpoints that `nginx` may now match.
  for (const name of Object.keys(old)) {
    const isSibling = /[/_]\d$/.test(name) && name.slice(0, -2) in templates;
    if (isSibling && !(name in templates)) draft.remove(['receivers', id, 'receivers', name]);
  }
}

function join(draft: Draft, before: Json, signal: string, ids: readonly string[], options: MergeOptions): string[] {
  const { catalog, pipeline: chosen } = options;
  const pipelines = objectAt(before, 'service', 'pipelines');
  const ofSignal = Object.keys(pipelines).filter((name) => typeOfId(name) === signal);
  const isIn = (name: string, id: string): boolean => listAt(pipelines, name, 'receivers').includes(id);
  const loose = ids.filter((id) => (chosen ? !isIn(chosen, id) : !ofSignal.some((name) => isIn(name, id))));
  if (loose.length === 0) return [];

  const name = chosen ?? (ofSignal.length === 0 || ofSignal.includes(signal) ? signal : (ofSignal[0] ?? signal));
  const path = ['service', 'pipelines', name];
  const listed = valueAt(pipelines, name, 'receivers');
  if (typeof listed === 'string')
    throw new UserError(`cannot add to ${path.join('::')}::receivers: it is not written as a list`);
  for (const id of loose) draft.add([...path, 'receivers'], id);

  if (!valueAt(pipelines, name, 'exporters')) {
    draft
      .merge(['exporters', 'debug'], debugExporter(catalog), { existing: 'keep' })
      .add([...path, 'exporters'], 'debug');
    return [`the pipeline ${name} exports to debug: give it your own exporter`];
  }
  const others = ofSignal.filter((other) => other !== name);
  const isGuess = chosen === undefined && signal === 'metrics' && others.length > 0;
  return isGuess
    ? [`the receivers join the pipeline ${name}; --pipeline chooses another, such as ${listOf(others, 3)}`]
    : [];
}
