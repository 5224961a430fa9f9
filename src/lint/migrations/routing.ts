import type { Component, Pipeline } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { writtenChildren } from '../../config/walk.js';
import { writtenText } from '../../source/nodes.js';
import type { Json } from '../../source/types.js';
import { allOf, type FixRecipe, noFix, setValue } from '../fix.js';
import { freeId, removeEverywhere } from './references.js';

const OLD_KEYS = ['table', 'default_exporters', 'error_mode', 'from_attribute', 'attribute_source'];
const safe = false;

const textsOf = (list: Setting): string[] => writtenChildren(list).flatMap(({ node }) => writtenText(node) ?? []);

/** What picks a route, in the connector's words. */
function selectorOf(route: Setting, settings: Setting): Record<string, string> | undefined {
  const statement = writtenText(route.get('statement').node);
  if (statement !== undefined) return { statement };
  const [attribute, value] = [writtenText(settings.get('from_attribute').node), writtenText(route.get('value').node)];
  if (attribute === undefined || value === undefined) return undefined;
  const test = `[${JSON.stringify(attribute)}] == ${JSON.stringify(value)}`;
  return writtenText(settings.get('attribute_source').node) === 'resource'
    ? { condition: `attributes${test}` }
    : { context: 'request', condition: `request${test}` };
}

/** A connector in the place of one pipeline's exporters, and a pipeline for each set of them that a route names. */
function connect({ settings }: Component, pipeline: Pipeline, id: string, config: Config): FixRecipe {
  const pipelines = config.root.get('service', 'pipelines');
  const outputs = new Map<string, { name: string; exporters: string[] }>();
  const pipelinesFor = (list: Setting): string[] => {
    // The processor passed over the exporters that its pipeline lacks.
    const exporters = textsOf(list).filter((each) => pipeline.exporters.some((use) => use.id === each));
    if (exporters.length === 0) return [];
    const name = `${pipeline.signal}/${id.replaceAll('/', '_')}_${outputs.size + 1}`;
    const output = outputs.get(exporters.join()) ?? { name, exporters };
    outputs.set(exporters.join(), output);
    return [output.name];
  };

  const table: Json[] = [];
  for (const route of writtenChildren(settings.get('table'))) {
    const [selector, targets] = [selectorOf(route, settings), pipelinesFor(route.get('exporters'))];
    if (selector === undefined) return noFix('a route has neither a statement nor a value');
    if (targets.length > 0) table.push({ ...selector, pipelines: targets });
  }
  if (table.length === 0) return noFix(`no route names an exporter of the pipeline ${pipeline.id}`);
  const fallback = pipelinesFor(settings.get('default_exporters'));
  if ([...outputs.values()].some(({ name }) => pipelines.get(name).isWritten))
    return noFix('the names for the new pipelines are taken');

  const errorMode = writtenText(settings.get('error_mode').node);
  const connector = {
    ...(fallback.length > 0 && { default_pipelines: fallback }),
    ...(errorMode && { error_mode: errorMode }),
    table,
  };
  return allOf(
    setValue(connector, { safe, on: config.root.get('connectors', id) }),
    setValue([id], { safe, on: pipeline.setting.get('exporters') }),
    ...[...outputs.values()].map(({ name, exporters }) =>
      setValue({ receivers: [id], exporters }, { safe, on: pipelines.get(name) }),
    ),
  );
}

/** Turns the routing processor into the connector of that name. */
export function routingConnector(component: Component, config: Config): FixRecipe {
  const { pipelines, settings } = component;
  const stray = settings.writtenKeys().find((key) => !OLD_KEYS.includes(key));
  if (stray !== undefined) return noFix(`its setting ${JSON.stringify(stray)} cannot be carried over`);
  if (config.isFragment) return noFix('its pipelines are in another file');
  if (pipelines.some(({ processors }) => processors.at(-1)?.component !== component)) {
    return noFix('it is not the last processor of its pipeline');
  }
  const ids = new Set<string>();
  const connectors = pipelines.map((pipeline) => {
    const wanted = pipelines.length === 1 ? component.id : `routing/${pipeline.id.replaceAll('/', '_')}`;
    const id = freeId('routing', wanted, (each) => ids.has(each) || config.component('connector', each) !== undefined);
    ids.add(id);
    return connect(component, pipeline, id, config);
  });
  return allOf(removeEverywhere(component, config, safe), ...connectors);
}
