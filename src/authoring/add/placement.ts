/** Where a new component goes. */
import type { ComponentType, Signal } from '../../catalog/types.js';
import type { Component, Pipeline, Use } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import { idFault, isSignal, splitId } from '../../config/ids.js';
import { UserError } from '../../errors.js';
import { didYouMean, listOf } from '../../text/suggest.js';

export type Side = 'receivers' | 'processors' | 'exporters';

/** A pipeline that gets the component, in one of its lists. */
export interface Place {
  readonly pipeline: string;
  readonly side: Side;
  /** Absent: at the end. */
  readonly index?: number;
  /** For a pipeline that does not exist yet: its lists, without the component. */
  readonly lists?: Readonly<Record<Side, readonly string[]>>;
}

const idsOf = (uses: readonly Use[]): string[] => uses.flatMap(({ id }) => id ?? []);
const hasReal = (uses: readonly Use[]): boolean => uses.some(({ component }) => component?.kind !== 'connector');
const samples = (type: ComponentType | undefined): boolean => type?.facts.samples !== undefined;

/** The signals that a type takes on one side. Undefined where that is not known. */
export function signalsOf(
  type: ComponentType,
  side: Side,
  { ripeOnly = false }: { ripeOnly?: boolean } = {},
): Signal[] | undefined {
  const uses = Object.entries(type.stability ?? {}).filter(([, level]) => level !== 'undefined');
  const ripe = uses.filter(([, level]) => level !== 'development');
  // A receiver's side line, such as the logs of host_metrics, is not what it is added for.
  const signals = (ripeOnly && ripe.length > 0 ? ripe : uses).map(([use]) =>
    use.split('_to_').at(side === 'receivers' ? -1 : 0),
  );
  return type.stability && [...new Set(signals.filter((each) => each !== undefined).filter(isSignal))];
}

/** Lower goes earlier: refuse, then what needs the connection, then enrich, change, sample and batch. */
function rankOf(type: ComponentType | undefined): number {
  if (type?.facts.limitsMemory) return 0;
  if (type?.id === 'k8s_attributes') return 1;
  if (type?.id === 'resource_detection') return 2;
  if (samples(type) || type?.id === 'groupbytrace') return type?.id === 'groupbytrace' ? 4 : 5;
  return type?.id === 'batch' ? 6 : 3;
}

/** The pipelines in which a type can stand on this side. */
export function candidatesFor(config: Config, type: ComponentType, side: Side): Pipeline[] {
  const signals = signalsOf(type, side);
  return config.pipelines.filter(
    ({ signal, setting }) =>
      setting.node?.kind === 'map' && signal !== undefined && (signals?.includes(signal) ?? true),
  );
}

/** For each signal its main pipeline, with those that get the same data. More would send a receiver's data twice. */
function mainOnes(pipelines: readonly Pipeline[]): Pipeline[] {
  const receiversOf = (pipeline?: Pipeline): string =>
    idsOf(pipeline?.receivers ?? [])
      .sort()
      .join();
  return pipelines.filter((pipeline) => {
    const peers = pipelines.filter(({ signal }) => signal === pipeline.signal);
    const main = peers.find(({ id, signal }) => id === signal) ?? peers[0];
    return receiversOf(pipeline) === receiversOf(main);
  });
}

/** The pipelines that get the component unless the user says otherwise. One that is not there yet is made. */
export function usualPipelines(config: Config, type: ComponentType, side: Side): string[] {
  const wanted = signalsOf(type, side, { ripeOnly: type.kind === 'receiver' });
  const all = candidatesFor(config, type, side).filter(
    ({ signal }) => !wanted || wanted.some((each) => each === signal),
  );
  const [entries, exits] = [
    all.filter((each) => hasReal(each.receivers)),
    all.filter((each) => hasReal(each.exporters)),
  ];
  const ids = (pipelines: readonly Pipeline[]): string[] => pipelines.map(({ id }) => id);
  if (type.kind === 'processor') {
    const rank = rankOf(type);
    const lacks = ({ processors }: Pipeline): boolean =>
      rank === 3 || !processors.some((use) => use.component?.type === type);
    const near = rank > 3 ? exits : entries;
    return ids((near.length > 0 ? near : all).filter(lacks));
  }
  const chosen =
    type.kind === 'exporter' ? exits : type.kind === 'connector' && side === 'receivers' ? [] : mainOnes(entries);
  if (type.kind === 'connector' && side === 'exporters') return ids(chosen.slice(0, 1));
  if (chosen.length > 0 || wanted?.[0] === undefined) return ids(chosen);
  return [freeId(config, wanted.find((signal) => signal === 'metrics') ?? wanted[0], type)];
}

export function freeId(config: Config, signal: string, type: ComponentType): string {
  const isFree = (id: string): boolean => !config.pipelines.some((pipeline) => pipeline.id === id);
  let id = isFree(signal) ? signal : `${signal}/${type.name}`;
  for (let count = 2; !isFree(id); count++) id = `${signal}/${type.name}-${count}`;
  return id;
}

/** A new pipeline takes its other end, its limiter and its batching from what the config has. */
function listsFor(config: Config, id: string, type: ComponentType, side: Side): Place['lists'] {
  const { type: signal } = splitId(id);
  const kind = side === 'receivers' ? 'exporter' : 'receiver';
  const able = config.components.filter((each) => each.kind === kind && each.takes(signal) !== false);
  const inSignal = able.filter((each) => each.signals.some((other) => other === signal));
  const running = able.filter((each) => config.isRunning(each) && each.type?.stability?.[signal] !== 'development');
  const ends = [inSignal, running, able].find((list) => list.length > 0)?.map((each) => each.id);
  if (ends === undefined) {
    const hint = `define one first, with otelcfg add ${kind} TYPE --no-pipeline`;
    throw new UserError(`the pipeline ${id} would be new, and the config has no ${kind} for ${signal}: ${hint}`);
  }
  const first = (rank: number): Component[] =>
    config.running.filter((each) => each.kind === 'processor' && rankOf(each.type) === rank).slice(0, 1);
  const processors = [...(type.kind === 'connector' ? [] : first(0)), ...first(6)].map((each) => each.id);
  return { receivers: kind === 'receiver' ? ends : [], processors, exporters: kind === 'exporter' ? ends : [] };
}

/** A connector that counts must see the data before any sampler: it gets a pipeline beside the sampled one. */
function beforeSampling(config: Config, pipeline: Pipeline, type: ComponentType): Place | undefined {
  const sampler = pipeline.processors.findIndex(({ component }) => samples(component?.type));
  const makesMetrics = signalsOf(type, 'receivers')?.every((signal) => signal === 'metrics');
  if (sampler < 0 || !makesMetrics || pipeline.signal === undefined) return undefined;
  const lists = {
    receivers: idsOf(pipeline.receivers),
    processors: idsOf(pipeline.processors.slice(0, sampler)),
    exporters: [],
  };
  return { pipeline: freeId(config, pipeline.signal, type), side: 'exporters', lists };
}

export function placeIn(config: Config, type: ComponentType, side: Side, written: string): Place {
  const { type: signal, text: id } = splitId(written);
  const pipeline = config.pipelines.find((each) => each.id === id && each.setting.node?.kind !== 'null');
  const isNewAllowed = side !== 'processors' && !(type.kind === 'connector' && side === 'exporters');
  if (pipeline === undefined && (!isNewAllowed || !isSignal(signal) || idFault(written))) {
    const hint = didYouMean(
      id,
      config.pipelines.map((each) => each.id),
    );
    throw new UserError(`there is no pipeline ${JSON.stringify(id)}${hint ? `: ${hint}` : ''}`);
  }
  const signals = signalsOf(type, side);
  if (signals && !type.mayHaveMoreSignals && !signals.some((each) => each === signal)) {
    throw new UserError(`the ${type.name} ${type.kind} is for ${listOf(signals)}, and ${id} has ${signal}`);
  }
  if (pipeline === undefined) return { pipeline: id, side, lists: listsFor(config, id, type, side) };
  if (side === 'processors') {
    const later = pipeline.processors.findIndex(({ component }) => rankOf(component?.type) > rankOf(type));
    return { pipeline: pipeline.setting.key, side, index: later < 0 ? undefined : later };
  }
  const beside = type.kind === 'connector' && side === 'exporters' ? beforeSampling(config, pipeline, type) : undefined;
  return beside ?? { pipeline: pipeline.setting.key, side };
}
