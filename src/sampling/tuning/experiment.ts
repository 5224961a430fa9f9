import { createHash } from 'node:crypto';
import { applyEdits, toYaml, type Edit, type FileChange } from '../../edit/index.js';
import { UserError } from '../../errors.js';
import type { Json } from '../../source/types.js';
import { isSampler, typeOf, type TracePipeline } from '../pipeline.js';
import type { Section } from '../section.js';
import type { Candidate, TuningTarget } from './candidates.js';

export const EXPERIMENT_KEY = 'experiment_hash';
const TAGGER = 'attributes/experiment';

/** A set of policies, and the tag that marks the spans that it keeps. */
export interface Experiment {
  readonly policies: readonly Pick<Candidate, 'name' | 'written' | 'position'>[];
  readonly hash: string;
}

/** `salt` tells apart two runs of the same policies. */
export function experimentOf(policies: Experiment['policies'], salt = ''): Experiment {
  const text = JSON.stringify(policies.map((policy) => policy.written)) + salt;
  return { policies, hash: createHash('sha256').update(text).digest('hex').slice(0, 8) };
}

const tagger = (hash: string): Json => ({ actions: [{ key: EXPERIMENT_KEY, value: hash, action: 'upsert' }] });

/** The two processors by themselves. */
export function experimentYaml({ id }: TuningTarget, { policies, hash }: Experiment): string {
  return toYaml({
    processors: { [id]: { policies: policies.map((policy) => policy.written) }, [TAGGER]: tagger(hash) },
  });
}

/** The user's files with this experiment in them. Policies that stay are not touched, so their comments stay too. */
export function experimentChanges(target: TuningTarget, experiment: Experiment): readonly FileChange[] {
  const { pipeline } = target;
  if (pipeline === undefined) throw new UserError('there is no config to write to: name one, or use --output');
  const processors = pipeline.config.get('processors');
  const edits = policyEdits(target, processors, experiment);
  const added = target.isNew ? [target.id] : [];

  const tag = findTag(pipeline);
  if (tag === undefined) {
    let id = TAGGER;
    for (let number = 2; processors.keys().includes(id); number++) id = `${TAGGER}_${number}`;
    edits.push(processors.get(id).set(tagger(experiment.hash)));
    added.push(id);
  } else {
    edits.push(tag.get('value').set(experiment.hash));
  }
  return applyEdits([...edits, ...wiringEdits(target, pipeline, added)]);
}

function policyEdits(target: TuningTarget, processors: Section, { policies }: Experiment): Edit[] {
  const list = processors.get(target.id).get('policies');
  const { node } = list;
  const staying = policies.flatMap((policy) => policy.position ?? []);
  if (node?.kind !== 'list' || staying.length === 0) return [list.set(policies.map((policy) => policy.written))];
  return [
    ...node.items.flatMap((_, child): Edit[] => (staying.includes(child) ? [] : [{ op: 'remove', node, child }])),
    ...policies.flatMap(({ position, written }): Edit[] =>
      position === undefined ? [{ op: 'insert', node, value: written }] : [],
    ),
  ];
}

/** The action that already tags this pipeline's spans. */
function findTag({ id, config, processors: used }: TracePipeline): Section | undefined {
  const processors = config.get('processors');
  return (id === undefined ? processors.keys() : used)
    .filter((processor) => typeOf(processor) === 'attributes')
    .flatMap((processor) => processors.get(processor).get('actions').items())
    .find((action) => action.get('key').shown() === EXPERIMENT_KEY && action.keys().includes('value'));
}

/** The tag goes right after the sampler, and a new sampler after all but the closing `batch`. */
function wiringEdits(target: TuningTarget, { id, config }: TracePipeline, added: readonly string[]): Edit[] {
  if (id === undefined || added.length === 0) return [];
  const list = config.get('service').get('pipelines').get(id).get('processors');
  const ids = list.texts();
  const index = 1 + ids.findLastIndex((other) => (target.isNew ? typeOf(other) !== 'batch' : isSampler(other)));
  const { node } = list;
  if (node?.kind !== 'list' || ids.length === 0) return [list.set(ids.toSpliced(index, 0, ...added))];
  return added.map((value) => ({ op: 'insert', node, value, index }));
}
