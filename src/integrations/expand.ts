import type { Config } from '../config/config.js';
import { splitId } from '../config/ids.js';
import { fromJson } from '../source/nodes.js';
import type { YamlNode } from '../source/types.js';
import type { TemplateSource } from './folder.js';
import { type Instance, instantiate, isIntegration } from './instance.js';
import { keySpanOf, type Problem } from './problem.js';
import { isTemplateSource, TemplateFinder } from './sources.js';
import { type Change, Names, removalOf, Wiring } from './wiring.js';

export interface ExpandOptions {
  readonly cwd: string;
  /** Searched before the config's own sources. */
  readonly sources?: readonly TemplateSource[];
}

export interface Expansion {
  readonly instances: readonly Instance[];
  readonly changes: readonly Change[];
  readonly problems: readonly Problem[];
}

/** A `receiver_creator` starts its receivers while it runs, so there is no place for their processors. */
function startedLater(config: Config): Problem[] {
  return config.runningOfType('receiver', 'receiver_creator').flatMap(({ settings }) => {
    const receivers = settings.get('receivers');
    return receivers.writtenKeys().flatMap((id): Problem[] => {
      const { node, path } = receivers.get(id);
      if (node === undefined || splitId(id).type !== 'integration') return [];
      const message = 'an integration inside receiver_creator cannot be rendered';
      return [{ about: 'template', span: keySpanOf(node), path, message, onlyFor: 'render' }];
    });
  });
}

/** Works out the plain components that stand for a config's integrations. One that has a problem may be left as it is. */
export function expand(config: Config, { cwd, sources }: ExpandOptions): Expansion {
  const problems = startedLater(config);
  const complain = (problem: Problem): void => void problems.push(problem);
  const finder = new TemplateFinder(config, cwd, complain, sources);
  const integrations = config.components.filter(isIntegration);
  const instances = integrations
    .filter((component) => config.isRunning(component))
    .flatMap((component) => instantiate(component, config, finder, complain) ?? []);

  const names = new Names(config);
  const sourceExtensions = config.components.filter(isTemplateSource);
  const changes = [
    ...instances.flatMap((instance) => new Wiring(instance, config, names).wire()),
    ...[...integrations.filter((component) => !config.isRunning(component)), ...sourceExtensions].map(removalOf),
    ...sourceExtensions.map(({ id }): Change => ({ op: 'splice', path: ['service', 'extensions'], item: id, ids: [] })),
  ];
  return { instances, changes, problems };
}

type Update = (old: YamlNode | undefined) => YamlNode | undefined;

function updated(node: YamlNode | undefined, path: readonly string[], update: Update): YamlNode | undefined {
  const [key, ...rest] = path;
  if (key === undefined) return update(node);
  if (node !== undefined && node.kind !== 'map' && node.kind !== 'null') return node;
  const old = node?.kind === 'map' ? node.entries : new Map<string, YamlNode>();
  const child = updated(old.get(key), rest, update);
  if (child === old.get(key)) return node;
  const entries = new Map(old);
  if (child) entries.set(key, child);
  else entries.delete(key);
  const span = node?.span ?? child?.span;
  return entries.size === 0 || span === undefined ? undefined : { isFlow: false, ...node, kind: 'map', span, entries };
}

function spliced(list: YamlNode | undefined, { item, ids }: Change & { op: 'splice' }): YamlNode | undefined {
  if (list !== undefined && list.kind !== 'list' && list.kind !== 'null') return list;
  const old = list?.kind === 'list' ? list.items : [];
  const isItem = (node: YamlNode): boolean => node.kind === 'string' && splitId(node.value).text === item;
  const items =
    item === undefined
      ? [...old, ...ids]
      : item === ''
        ? [...ids, ...old]
        : old.flatMap((each) => (isItem(each) ? ids : each));
  const span = list?.span ?? items[0]?.span;
  return items.length === 0 || span === undefined ? undefined : { isFlow: true, ...list, kind: 'list', span, items };
}

/** A config's tree after the changes. `convert` is applied to each node that they bring. */
export function applyChanges(
  root: YamlNode,
  changes: readonly Change[],
  convert: (node: YamlNode) => YamlNode = (node) => node,
): YamlNode {
  // Removals come last, so that a section keeps its place.
  const ordered = [...changes.filter(({ op }) => op !== 'remove'), ...changes.filter(({ op }) => op === 'remove')];
  const changed = ordered.reduce<YamlNode | undefined>(
    (tree, change) =>
      updated(tree, change.path, (old) =>
        change.op === 'splice' ? spliced(old, change) : change.op === 'put' ? convert(change.node) : undefined,
      ),
    root,
  );
  return changed ?? fromJson({}, root.span);
}
