import type { Catalog } from '../../catalog/types.js';
import type { Config } from '../../config/config.js';
import { isConfigTree } from '../../config/detect.js';
import { loadConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import { positionAt } from '../../source/file.js';
import { nodeAt } from '../../source/nodes.js';
import { parseEmbeddedYaml, parseYaml } from '../../source/parse.js';
import type { SourceFile, YamlNode } from '../../source/types.js';
import { listOf } from '../../text/suggest.js';

/** The config that a component is added to. */
export interface Subject {
  readonly file: SourceFile;
  readonly config: Config;
  /** Helm merges `chart` values into a config of its own. */
  readonly form: 'plain' | 'manifest' | 'chart';
  /** Finds it again in a changed file. */
  readonly rootOf: (file: SourceFile) => YamlNode;
}

interface Found {
  readonly name: string;
  readonly root: YamlNode;
  readonly form: Subject['form'];
}

function configsIn(document: YamlNode, isFirst: boolean): Found[] {
  if (isFirst && document.kind === 'map' && isConfigTree(document))
    return [{ name: '', root: document, form: 'plain' }];
  const named = nodeAt(document, 'metadata', 'name');
  const name = named?.kind === 'string' ? named.value : '';
  const data = nodeAt(document, 'data');
  const places: [YamlNode | undefined, Found['form']][] = [
    [nodeAt(document, 'spec', 'config'), 'manifest'],
    [nodeAt(document, 'alternateConfig'), 'manifest'],
    [nodeAt(document, 'config'), 'chart'],
    ...(data?.kind === 'map' ? [...data.entries.values()] : []).map((node): [YamlNode, 'manifest'] => [
      node,
      'manifest',
    ]),
  ];
  return places.flatMap(([node, form]) => {
    const root = node?.kind === 'string' && node.style === 'literal' ? parseEmbeddedYaml(node)[0]?.root : node;
    return root?.kind === 'map' && isConfigTree(root) ? [{ name, root, form }] : [];
  });
}

function find(file: SourceFile, resource: string | undefined): Found {
  const documents = parseYaml(file);
  const [problem] = documents.flatMap(({ problems }) => problems);
  if (problem) throw new UserError(`${file.path}:${positionAt(file, problem.span.start).line}: ${problem.message}`);
  const all = documents.flatMap(({ root }, index) => (root ? configsIn(root, index === 0) : []));
  if (all.length === 0) throw new UserError(`${file.path} holds no Collector config: otelcfg init writes one`);
  const [found, another] = all.filter(({ name }) => resource === undefined || name === resource);
  if (found && !another) return found;
  const names = listOf(all.flatMap(({ name }) => name || []));
  if (names === '') throw new UserError(`${file.path} has no Kubernetes resources for --resource to choose from`);
  throw new UserError(`name the config in ${file.path} with --resource, one of: ${names}`);
}

export function subjectIn(file: SourceFile, catalog: Catalog, resource?: string): Subject {
  const { root, form } = find(file, resource);
  const { config } = loadConfig({ files: [{ file, document: { root, problems: [] } }], catalog });
  if (config === undefined) throw new UserError(`${file.path} holds no Collector config`);
  return { file, config, form, rootOf: (changed) => find(changed, resource).root };
}

/** The host that a new listener gets. */
export function listenHostOf({ form, file }: Subject): string {
  if (form === 'plain') return 'localhost';
  return form === 'chart' || file.text.includes('MY_POD_IP') ? '${env:MY_POD_IP}' : '0.0.0.0';
}
