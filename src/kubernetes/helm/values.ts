/** Configs in Helm values, and in files like them that lay settings over a config of their own. */
import { isConfigTree } from '../../config/detect.js';
import { mapChildren, nodeAt } from '../../source/nodes.js';
import { parseEmbeddedYaml } from '../../source/parse.js';
import type { LoadProblem, YamlNode } from '../../source/types.js';
import { flagValues } from '../containers.js';
import { blockActionsIn, fromBlock } from '../embedded.js';
import type { Manifests, Resource } from '../manifests.js';
import type { Placed } from '../places.js';
import { entriesAt, isTrueAt, itemsAt, keyOf, textAt, throughJson } from '../nodes.js';
import { beneath } from '../supplied.js';
import { hosts } from '../tables.js';
import { withoutTemplatedKeys, withoutTemplates } from '../templates.js';
import type { FoundConfig } from '../types.js';
import { chart } from './chart.js';
import { DEFAULTS, overDefaults } from './defaults.js';
import { activeSteps, presetIds, withPresets } from './presets.js';
import { chartWorkload, modeOf } from './workload.js';

interface Values extends Placed {
  readonly root: YamlNode;
  readonly problems: readonly LoadProblem[];
  /** Other values are merged with these. */
  readonly isLayer?: boolean;
}

const isConfig = (node: YamlNode | undefined): boolean => node?.kind === 'map' && isConfigTree(node);

const isChartsKey = (key: string): boolean => Object.hasOwn(chart().values, key) || chart().otherKeys.includes(key);

/**
 * Whether these are all the values of a release of the Collector's chart. The chart demands `mode` and
 * `image.repository`, so values with neither are laid over others. Other charts have a mode, an image and a config too.
 */
function isRelease(values: YamlNode): boolean {
  const hasPreset = entriesAt(values, 'presets').some(([name]) => Object.hasOwn(chart().values.presets, name));
  const image = textAt(values, 'image', 'repository');
  if (modeOf(values) === undefined) return hasPreset && image !== undefined;
  const isChartsImage = /(?:opentelemetry-collector|otelcol)[\w-]*$/.test(image ?? '');
  const hasConfig = ['config', 'alternateConfig'].some((key) => isConfig(nodeAt(values, key)));
  return hasPreset || isChartsImage || (hasConfig && entriesAt(values).every(([key]) => isChartsKey(key)));
}

function release(written: YamlNode, { problems, ...place }: Values, all: Manifests): FoundConfig[] {
  const near = keyOf(nodeAt(written, 'mode') ?? nodeAt(written, 'presets') ?? written);
  const values = beneath(written, chart().values, DEFAULTS, near);
  // The chart then mounts a ConfigMap of the user's, and these values' config is never used.
  if (!isTrueAt(values, 'configMap', 'create')) return [];

  const isAlternate = entriesAt(written, 'alternateConfig').length > 0;
  const own = nodeAt(written, isAlternate ? 'alternateConfig' : 'config');
  const known = own && withoutTemplatedKeys(own);
  const steps = activeSteps(values, isAlternate);
  const tree = withPresets(isAlternate && known ? known : overDefaults(known, near), steps, values);
  const workload = chartWorkload(values, steps, place, all);
  const isPartial = known !== own || flagValues(workload.args, 'config').length > 0;
  return [
    {
      sources: [fromBlock(own ?? tree, tree, problems)],
      extent: isPartial ? 'override' : 'whole',
      workload,
      presetIds: presetIds(steps, values),
    },
  ];
}

function nodesAt(node: YamlNode, [key, ...rest]: readonly string[]): YamlNode[] {
  if (key === undefined) return [node];
  return entriesAt(node).flatMap(([name, child]) => (key === '*' || key === name ? nodesAt(child, rest) : []));
}

/** To Helm a null says "remove this", and names nothing to check. */
function withoutNulls(node: YamlNode): YamlNode {
  if (node.kind !== 'map') return node;
  return mapChildren(
    { ...node, entries: new Map([...node.entries].filter(([, { kind }]) => kind !== 'null')) },
    withoutNulls,
  );
}

const blocksAt = (root: YamlNode, paths: readonly string[]): YamlNode[] =>
  paths.flatMap((path) => nodesAt(root, path.split('.')));

function overrides(blocks: readonly YamlNode[], read: (block: YamlNode) => YamlNode, { problems }: Values) {
  return [...new Set(blocks)]
    .filter(isConfig)
    .map((block): FoundConfig => ({ sources: [fromBlock(block, read(block), problems)], extent: 'override' }));
}

export function configsInValues(values: Values, all: Manifests): FoundConfig[] {
  const { helm, collector } = hosts().overrides;
  const root = withoutTemplates(throughJson(values.root));
  // A chart that has this one as a dependency keeps its values under its name, or under an alias.
  const candidates = values.isLayer ? [] : [root, ...entriesAt(root).map(([, child]) => child)];
  const releases = candidates.filter(isRelease);
  if (releases.length > 0) return releases.flatMap((each) => release(each, values, all));
  const ofOtherCharts = candidates.flatMap((each) => (modeOf(each) === undefined ? [] : nodesAt(each, ['config'])));
  return [
    ...overrides(
      [...blocksAt(root, helm), ...ofOtherCharts],
      (block) => withoutNulls(withoutTemplatedKeys(block)),
      values,
    ),
    ...overrides(blocksAt(values.root, collector), (block) => block, values),
  ];
}

/** The values inside Flux's HelmRelease and Argo CD's Application. */
export function configsInReleaseResource(resource: Resource, all: Manifests): FoundConfig[] {
  const { file, problems } = resource;
  const spec = nodeAt(resource.root, 'spec');
  if (spec === undefined || blockActionsIn(spec).length > 0) return [];
  if (resource.kind === 'HelmRelease') {
    const root = nodeAt(spec, 'values');
    const namespace = textAt(spec, 'targetNamespace') ?? resource.namespace;
    const isLayer = itemsAt(spec, 'valuesFrom').length > 0;
    return root ? configsInValues({ file, namespace, root, problems, isLayer }, all) : [];
  }
  return [nodeAt(spec, 'source'), ...itemsAt(spec, 'sources')].flatMap((source) => {
    const helm = nodeAt(source, 'helm');
    const text = nodeAt(helm, 'values');
    const inText = text?.kind === 'string' ? parseEmbeddedYaml(text)[0] : undefined;
    const root = nodeAt(helm, 'valuesObject') ?? inText?.root;
    const isLayer = ['valueFiles', 'parameters'].some((key) => itemsAt(helm, key).length > 0);
    const namespace = textAt(spec, 'destination', 'namespace');
    const values = root && { file, namespace, root, problems: [...problems, ...(inText?.problems ?? [])], isLayer };
    return values ? configsInValues(values, all) : [];
  });
}
