/** Configs in ConfigMaps, joined to the containers that read them. */
import { posix } from 'node:path';
import type { ParsedSource } from '../config/load.js';
import { nodeAt } from '../source/nodes.js';
import type { YamlNode } from '../source/types.js';
import { flagValues } from './containers.js';
import { configInString, fromString, inTemplate } from './embedded.js';
import type { Manifests, Resource } from './manifests.js';
import { entriesAt, itemsAt, textAt } from './nodes.js';
import { commandOf, containersOf, podOf, WORKLOAD_KINDS, workloadOf } from './pods.js';
import type { FoundConfig } from './types.js';

/** Where the images read their config when no flag says. */
const DEFAULT_PATH = /^\/etc\/otel(?:col[\w-]*)?\/config\.yaml$/;

/** The values of ConfigMaps that a container can read: by path, and as `env:NAME`. */
function readableBy(container: YamlNode, owner: Resource, all: Manifests): Map<string, YamlNode> {
  const dataOf = (name?: string) => (name ? nodeAt(all.named('ConfigMap', name, owner)?.root, 'data') : undefined);
  const readable = new Map<string, YamlNode>();
  for (const mount of itemsAt(container, 'volumeMounts')) {
    const volume = itemsAt(podOf(owner), 'spec', 'volumes').find(
      (each) => textAt(each, 'name') === textAt(mount, 'name'),
    );
    const [mountPath = '', subPath] = [textAt(mount, 'mountPath'), textAt(mount, 'subPath')];
    for (const source of [volume, ...itemsAt(volume, 'projected', 'sources')]) {
      const items = itemsAt(source, 'configMap', 'items');
      for (const [key, value] of entriesAt(dataOf(textAt(source, 'configMap', 'name')))) {
        const item = items.find((each) => textAt(each, 'key') === key);
        const path = items.length === 0 ? key : textAt(item, 'path');
        if (path === undefined || (subPath !== undefined && subPath !== path)) continue;
        readable.set(posix.join(mountPath, subPath === undefined ? path : ''), value);
      }
    }
  }
  for (const variable of itemsAt(container, 'env')) {
    const reference = nodeAt(variable, 'valueFrom', 'configMapKeyRef');
    const value = nodeAt(dataOf(textAt(reference, 'name')), textAt(reference, 'key') ?? '');
    if (value !== undefined) readable.set(`env:${textAt(variable, 'name')}`, value);
  }
  return readable;
}

/** What each `--config` of a container names, in order. Undefined for one that is not among the files. */
function configsReadBy(container: YamlNode, owner: Resource, all: Manifests): (YamlNode | undefined)[] {
  const readable = readableBy(container, owner, all);
  const flags = flagValues(commandOf(container), 'config');
  if (flags.length === 0) return [...readable].flatMap(([path, value]) => (DEFAULT_PATH.test(path) ? value : []));
  const folder = textAt(container, 'workingDir') ?? '/';
  return flags.map((flag) => readable.get(flag) ?? readable.get(posix.resolve(folder, flag.replace(/^file:/, ''))));
}

export function configsInConfigMap(configMap: Resource, all: Manifests): FoundConfig[] {
  const own = new Map<YamlNode, ParsedSource>();
  for (const [, value] of entriesAt(configMap.root, 'data')) {
    const source = configInString(value);
    if (source !== undefined) own.set(value, source);
  }
  if (configMap.isTemplate) {
    return [...own].flatMap(([value, source]) => {
      const known = inTemplate(source, value);
      return known ? { sources: [known], extent: known.isPartial ? 'override' : 'unknown' } : [];
    });
  }

  const found: FoundConfig[] = [];
  const alone = new Map(own);
  const users = own.size === 0 || configMap.name === undefined ? [] : all.find(WORKLOAD_KINDS, [configMap.name]);
  for (const user of users) {
    for (const container of containersOf(podOf(user))) {
      const values = configsReadBy(container, user, all);
      const strings = values.filter((value) => value?.kind === 'string');
      if (!strings.some((value) => own.has(value))) continue;
      for (const value of strings) alone.delete(value);
      // A config that is merged from several ConfigMaps is checked with the first.
      const first = strings.find((value) => own.has(value) || configInString(value));
      if (first === undefined || !own.has(first)) continue;
      found.push({
        sources: strings.map((value) => own.get(value) ?? fromString(value)),
        extent: strings.length === values.length ? 'whole' : 'override',
        workload: workloadOf(user, container, all),
      });
    }
  }
  return [...found, ...[...alone.values()].map((source): FoundConfig => ({ sources: [source], extent: 'unknown' }))];
}
