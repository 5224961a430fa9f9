import { type Kind, KINDS } from '../../catalog/types.js';
import type { Pipeline, Use } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { splitId } from '../../config/ids.js';
import { sectionOf } from '../../config/layout.js';
import { listOf, nearMiss } from '../../text/suggest.js';
import { removeSetting, setValue } from '../fix.js';
import type { Validation } from './context.js';

const PROFILES_GATE = 'service.profilesSupport';
const NO_PIPELINES_GATE = 'service.AllowNoPipelines';
/** Past this many, comparing every bad reference with every id would no longer take linear time. */
const MAX_GUESSES = 200;

const kindsFor = (kind: Kind): Kind[] => (kind === 'receiver' || kind === 'exporter' ? [kind, 'connector'] : [kind]);

/** The defined component that an undefined reference was most likely meant for. */
function meantId(config: Config, kind: Kind, id: string): string | undefined {
  const candidates = config.components.filter((each) => kindsFor(kind).includes(each.kind));
  const unused = candidates.filter((each) => !config.isRunning(each));
  const { type, name } = splitId(id);
  const sameType = unused.filter((each) => each.is(each.kind, type) || each.typeName === type);
  const sameName = sameType.find((each) => splitId(each.id).name === name);
  const ids = (components: typeof candidates): string[] => components.map((each) => each.id);
  return (
    sameName?.id ??
    nearMiss(id, ids(unused)) ??
    nearMiss(id, ids(candidates)) ??
    (sameType.length === 1 ? sameType[0]?.id : undefined)
  );
}

function checkReferences(validation: Validation): void {
  const { config, refuse, misplacedIds } = validation;
  const lists: [Kind, readonly Use[]][] = [['extension', config.extensions]];
  for (const { receivers, processors, exporters } of config.pipelines) {
    lists.push(['receiver', receivers], ['processor', processors], ['exporter', exporters]);
  }
  let guesses = 0;
  for (const [kind, uses] of lists) {
    if (kindsFor(kind).some((each) => config.root.get(sectionOf(each)).isUnknown)) continue;
    for (const { setting, id, component } of uses) {
      if (id === undefined || component !== undefined || setting.isUnknown) continue;
      if (!misplacedIds.has(id)) {
        const other = KINDS.find((each) => config.component(each, id) !== undefined);
        const meant = guesses++ < MAX_GUESSES ? meantId(config, kind, id) : undefined;
        const define =
          other === undefined ? `define it under ${sectionOf(kind)}` : `it is defined only under ${sectionOf(other)}`;
        refuse('undefined-reference', {
          at: setting,
          message: `the ${kind} ${setting.show()} is not defined`,
          hint: meant === undefined ? define : `did you mean ${JSON.stringify(meant)}?`,
          fix: meant === undefined ? undefined : setValue(meant, { safe: false }),
        });
        if (meant === undefined && other === undefined) continue;
      }
      // It was meant for a component that is there, which must not be called unused as well.
      setting.distrust();
    }
  }
}

function checkRepeats({ id: pipeline, processors }: Pipeline, { refuse }: Validation): void {
  const seen = new Set<string>();
  for (const { setting, id } of processors) {
    if (id === undefined || seen.size < seen.add(id).size) continue;
    refuse('repeated-reference', {
      at: setting,
      message: `the pipeline ${pipeline} has the processor ${setting.show()} twice`,
      hint: 'remove one, or define a second under another name',
      fix: removeSetting({ safe: false }),
    });
  }
}

function checkSignals(
  { id, signal, setting, receivers, processors, exporters }: Pipeline,
  { config, refuse }: Validation,
): void {
  if (signal === undefined) return;
  if (signal === 'profiles' && !config.catalog.isGateOn(PROFILES_GATE)) {
    const hint = `give --feature-gates=${PROFILES_GATE} to the Collector, and to otelcfg`;
    refuse('unsupported-signal', {
      at: setting,
      message: `the pipeline ${id} needs a feature gate, as profiles are not stable`,
      hint,
    });
  }
  for (const { setting: at, component } of [...receivers, ...processors, ...exporters]) {
    if (component?.type === undefined || component.kind === 'connector' || component.takes(signal) !== false) continue;
    // Profiles are the one signal that components are still gaining from release to release.
    if (signal === 'profiles' && component.type.mayHaveMoreSignals) continue;
    const taken = Object.keys(component.type.stability ?? {}).filter((each) => component.takes(each));
    refuse('unsupported-signal', {
      at,
      message: `the ${component.typeName} ${component.kind} does not work with ${signal}`,
      hint: `it works with ${listOf(taken)}: remove it from ${id}`,
    });
  }
}

function checkEmptiness({ config, refuse }: Validation): void {
  for (const { id, setting } of config.pipelines) {
    const missing = ['receivers', 'exporters'].filter((list) => setting.get(list).length() === 0);
    if (missing[0] === undefined) continue;
    const message = `the pipeline ${id} has no ${missing.join(' and no ')}`;
    refuse('empty-pipeline', {
      at: setting.get(missing[0]),
      message,
      hint: 'a pipeline needs at least one receiver and one exporter',
    });
  }

  const pipelines = config.root.get('service', 'pipelines');
  const isEmpty = (kind: Kind): boolean => config.root.get(sectionOf(kind)).length() === 0;
  if (config.catalog.isGateOn(NO_PIPELINES_GATE) && !KINDS.every(isEmpty)) return;
  if (pipelines.length() === 0) {
    const hint = 'add one under service::pipelines, such as traces: {receivers: [otlp], exporters: [debug]}';
    return refuse('empty-pipeline', { at: pipelines, message: 'the service has no pipelines', hint });
  }
  // Any other config that has none is reported above, or for a reference.
  for (const kind of ['receiver', 'exporter'] as const) {
    const isAllConnectors = (pipeline: Pipeline): boolean => {
      const uses = kind === 'receiver' ? pipeline.receivers : pipeline.exporters;
      return uses.length > 0 && uses.every((use) => use.component?.kind === 'connector');
    };
    if (!isEmpty(kind) || (config.pipelines.length > 0 && !config.pipelines.every(isAllConnectors))) continue;
    refuse('missing-setting', { at: config.root.get(sectionOf(kind)), message: `the config defines no ${kind}` });
  }
}

/** What the Collector asks of `service`: that its pipelines are whole, and name what is there. */
export function checkService(validation: Validation): void {
  const { config } = validation;
  for (const pipeline of config.pipelines) {
    checkRepeats(pipeline, validation);
    checkSignals(pipeline, validation);
  }
  if (config.isFragment) return;
  checkEmptiness(validation);
  checkReferences(validation);
}
