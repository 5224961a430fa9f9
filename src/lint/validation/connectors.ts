import type { Component, Pipeline } from '../../config/component.js';
import { carries, graphOf } from '../../config/graph.js';
import type { Setting } from '../../config/setting.js';
import { listOf } from '../../text/suggest.js';
import type { Validation } from './context.js';

type Side = 'receivers' | 'exporters';

function entryOf(pipeline: Pipeline, side: Side, connector: Component): Setting {
  return pipeline[side].find((use) => use.component === connector)?.setting ?? pipeline.setting;
}

/** The first pipeline of each signal: the Collector judges a connector by signals, not by pipelines. */
function onePerSignal(pipelines: readonly Pipeline[]): Pipeline[] {
  return [...new Map(pipelines.toReversed().map((pipeline) => [pipeline.signal, pipeline])).values()].reverse();
}

function pairsOf(connector: Component): string {
  const pairs = Object.keys(connector.type?.stability ?? {}).filter((pair) => connector.takes(pair));
  const stable = pairs.filter((pair) => !pair.includes('profiles')).map((pair) => pair.replace('_to_', ' to '));
  return stable.length === 0 ? '' : ` (it connects ${listOf(stable)})`;
}

function checkSides(connector: Component, { refuse }: Validation): void {
  const inputs = onePerSignal(connector.inputs);
  const outputs = onePerSignal(connector.outputs);
  const unread = inputs.filter((from) => outputs.every((to) => carries(connector, from, to) === false));
  const unfed = outputs.filter((to) => inputs.every((from) => carries(connector, from, to) === false));
  const { id } = connector;
  for (const pipeline of unread) {
    const reader =
      outputs.length === 0
        ? 'no pipeline receives from it'
        : `it makes nothing of ${pipeline.signal} for the pipelines that receive from it`;
    refuse('connector-usage', {
      at: entryOf(pipeline, 'exporters', connector),
      message: `${pipeline.id} exports to the connector ${id}, and ${reader}`,
      hint: `add ${id} to the receivers of a pipeline that it can feed${pairsOf(connector)}`,
    });
  }
  // Where no pair fits at all, the two ends are one mistake.
  if (inputs.length > 0 && unread.length === inputs.length) return;
  for (const pipeline of unfed) {
    const feeder = inputs.length === 0 ? 'no pipeline exports to it' : `it makes no ${pipeline.signal} of what it gets`;
    refuse('connector-usage', {
      at: entryOf(pipeline, 'receivers', connector),
      message: `${pipeline.id} receives from the connector ${id}, and ${feeder}`,
      hint: `add ${id} to the exporters of a pipeline that it can read${pairsOf(connector)}`,
    });
  }
}

export function checkConnectors(validation: Validation): void {
  const { config, refuse } = validation;
  const connectors = config.components.filter((component) => component.kind === 'connector');
  if (connectors.length === 0) return;

  const areSidesKnown = config.areUsesKnown('connector');
  for (const connector of connectors) {
    const twin = config.component('receiver', connector.id) ?? config.component('exporter', connector.id);
    if (twin?.type !== undefined && connector.type !== undefined) {
      const message = `${connector.id} is the id of a connector and of the ${twin.kind} ${twin.id}, so a pipeline cannot tell them apart`;
      refuse('connector-usage', {
        at: connector.settings,
        part: 'key',
        message,
        hint: `rename one, as in ${connector.typeName}/connector`,
      });
    } else if (areSidesKnown && connector.type !== undefined) checkSides(connector, validation);
  }

  for (const cycle of graphOf(config).cycles) {
    const last = cycle.at(-1);
    if (last === undefined) continue;
    const way = [...cycle.flatMap(({ pipeline, connector }) => [pipeline.id, connector.id]), cycle[0]?.pipeline.id];
    const shown = way.length > 13 ? [...way.slice(0, 6), '…', ...way.slice(-6)] : way;
    refuse('connector-cycle', {
      at: entryOf(last.pipeline, 'exporters', last.connector),
      message: `data would go round for ever: ${shown.join(' → ')}`,
      hint: 'send it on to another pipeline, which does not lead back',
    });
  }
}
