import { splitId } from '../config/ids.js';
import { UserError } from '../errors.js';
import type { YamlNode } from '../source/types.js';
import { CascadingFilter } from './samplers/cascading.js';
import { ProbabilisticSampler } from './samplers/probabilistic.js';
import { TailSampling } from './samplers/tail/tail-sampling.js';
import type { Sampler, SamplerOptions } from './samplers/types.js';
import { Section } from './section.js';

type SamplerClass = new (id: string, settings: Section, options: SamplerOptions) => Sampler;

const SAMPLERS = new Map<string, SamplerClass>([
  ['tail_sampling', TailSampling],
  ['probabilistic_sampler', ProbabilisticSampler],
  ['cascading_filter', CascadingFilter],
]);

/** Processors that neither drop spans nor change what a sampler sees of them. */
const HARMLESS = ['batch', 'memory_limiter', 'groupbytrace', 'group_by_trace'];

/** The processors that traces pass through. */
export interface TracePipeline {
  /** Absent for a file without pipelines, whose one sampler is taken by itself. */
  readonly id?: string;
  /** With those of the pipelines that forward into it. */
  readonly processors: readonly string[];
  readonly config: Section;
}

export const typeOf = (id: string): string => splitId(id).type;
export const isSampler = (id: string): boolean => SAMPLERS.has(typeOf(id));

/** The pipeline with this id, or else the one that samples. */
export function findPipeline(root: YamlNode, wanted?: string): TracePipeline {
  const config = Section.of(root);
  const ids = config.get('service').get('pipelines').keys();
  const all = ids
    .filter((id) => typeOf(id) === 'traces')
    .map((id) => ({ id, config, processors: pathTo(config, [id]) }));
  const choose = (among: readonly TracePipeline[]): string => among.map(({ id }) => id).join(', ');

  if (wanted !== undefined) {
    const found = all.find(({ id }) => id === wanted);
    if (found !== undefined) return found;
    throw config.error(`there is no traces pipeline "${wanted}"${all.length > 0 ? `. There are: ${choose(all)}` : ''}`);
  }
  if (ids.length === 0) return loneSampler(config);

  const samplersOf = ({ processors }: TracePipeline): string => processors.filter(isSampler).join();
  const sampling = all.filter((pipeline) => samplersOf(pipeline) !== '');
  if (new Set(sampling.map(samplersOf)).size > 1) {
    throw config.error(`several pipelines sample. Choose one with --pipeline: ${choose(sampling)}`);
  }
  const found = sampling.toSorted((a, b) => a.processors.length - b.processors.length)[0] ?? all[0];
  if (found === undefined) throw config.error('there is no traces pipeline');
  return found;
}

/** `route` starts with a pipeline, and goes on with those that it feeds. */
function pathTo(config: Section, route: readonly [string, ...string[]]): string[] {
  const pipelines = config.get('service').get('pipelines');
  const listOf = (id: string, key: string): string[] => pipelines.get(id).get(key).texts();
  const own = listOf(route[0], 'processors');
  const [receiver, ...otherReceivers] = listOf(route[0], 'receivers');
  if (receiver === undefined || otherReceivers.length > 0 || typeOf(receiver) !== 'forward') return own;
  const feeding = pipelines
    .keys()
    .filter((id) => typeOf(id) === 'traces' && listOf(id, 'exporters').includes(receiver));
  const [feeder] = feeding;
  if (feeder === undefined || feeding.length > 1 || route.includes(feeder)) return own;
  return [...pathTo(config, [feeder, ...route]), ...own];
}

function loneSampler(config: Section): TracePipeline {
  const processors = config.get('processors').keys().filter(isSampler);
  if (processors.length === 1) return { config, processors };
  if (processors.length > 1) throw config.error('there are several samplers, and no pipeline to give their order');
  throw config.error(`there is no pipeline, and none of the processors ${[...SAMPLERS.keys()].join(', ')}`);
}

export function processorSettings({ config, id: pipelineId }: TracePipeline, id: string): Section {
  const processors = config.get('processors');
  if (!processors.keys().includes(id)) throw new UserError(`pipeline ${pipelineId} uses ${id}, which is not declared`);
  return processors.get(id);
}

export function createSamplers(pipeline: TracePipeline, ids: readonly string[], options: SamplerOptions): Sampler[] {
  return ids.flatMap((id) => {
    const Class = SAMPLERS.get(typeOf(id));
    return Class === undefined ? [] : [new Class(id, processorSettings(pipeline, id), options)];
  });
}

/** Where the replay may differ from the pipeline. */
export function pipelineNotes({ id, processors, config }: TracePipeline): string[] {
  const lastSampler = processors.findLastIndex(isSampler);
  if (lastSampler === -1) {
    const unused = config.get('processors').keys().filter(isSampler);
    const remark = unused.length > 0 ? ` (declared and not in it: ${unused.join(', ')})` : '';
    return [`pipeline ${id} has no sampler, so it keeps every trace${remark}`];
  }
  const skipped = processors.filter((processor, index) => {
    const mayMatter = index < lastSampler ? !HARMLESS.includes(typeOf(processor)) : typeOf(processor) === 'filter';
    return mayMatter && !isSampler(processor);
  });
  return skipped.length === 0 ? [] : [`not replayed, and may change or drop spans: ${skipped.join(', ')}`];
}
