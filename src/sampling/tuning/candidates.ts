import { isDeepStrictEqual } from 'node:util';
import { UserError } from '../../errors.js';
import { sourceFromText } from '../../source/file.js';
import { fromJson } from '../../source/nodes.js';
import type { Json, YamlNode } from '../../source/types.js';
import { isSampler, processorSettings, typeOf, type TracePipeline } from '../pipeline.js';
import { checkNames } from '../samplers/tail/build-policy.js';
import { Section } from '../section.js';

/** A policy that tuning may turn on or off. */
export interface Candidate {
  readonly name: string;
  readonly settings: Section;
  /** As it goes into a config, with its `${…}` references. */
  readonly written: Json;
  /** It is always on. */
  readonly isPinned: boolean;
  /** Its index among the policies that the config has now. */
  readonly position?: number;
}

/** The `tail_sampling` processor whose policies are tuned. */
export interface TuningTarget {
  readonly id: string;
  readonly settings: Section;
  /** The pipeline lacks it. */
  readonly isNew: boolean;
  readonly pipeline?: TracePipeline;
  /** The samplers that traces pass before it. */
  readonly earlier: readonly string[];
}

const NOWHERE = { file: { ...sourceFromText('', 'a proposed policy'), isSynthetic: true }, start: 0, end: 0 };

export function sectionOf(value: Json): Section {
  return Section.of(fromJson(value, NOWHERE));
}

export function findTarget(pipeline: TracePipeline | undefined): TuningTarget {
  const samplers = pipeline?.processors.filter(isSampler) ?? [];
  const id = samplers.findLast((sampler) => typeOf(sampler) === 'tail_sampling');
  if (pipeline === undefined || id === undefined) {
    const isTaken = pipeline?.config.get('processors').keys().includes('tail_sampling');
    return {
      id: isTaken ? 'tail_sampling/tuned' : 'tail_sampling',
      settings: sectionOf({}),
      isNew: true,
      pipeline,
      earlier: samplers,
    };
  }
  if (samplers.at(-1) !== id)
    throw new UserError(`${id} must be the last sampler to be tuned, and ${samplers.at(-1)} follows it`);
  return { id, settings: processorSettings(pipeline, id), isNew: false, pipeline, earlier: samplers.slice(0, -1) };
}

export interface CandidateSources {
  /** Without these, the candidates are the target's own policies. */
  readonly policies?: readonly Section[];
  readonly proposed?: readonly Json[];
  /** Names of policies that stay on. The target's own drop policies always do. */
  readonly keep?: readonly string[];
}

/** In the order in which they would be written: the config's own first. */
export function gatherCandidates(
  target: TuningTarget,
  { policies, proposed = [], keep = [] }: CandidateSources,
): Candidate[] {
  const ownPolicies = target.settings.get('policies').items();
  [ownPolicies, policies ?? []].forEach(checkNames);
  const candidateOf = (settings: Section): Candidate => {
    const name = settings.get('name').shown();
    return { name, settings, written: writtenValue(settings.node), isPinned: keep.includes(name) };
  };
  const given = policies?.map(candidateOf);
  const own = ownPolicies.flatMap((settings, position) => {
    const candidate = { ...candidateOf(settings), position };
    const namesake = given?.find(({ name }) => name === candidate.name);
    if (namesake !== undefined && !isDeepStrictEqual(namesake.written, candidate.written)) return [];
    if (isDropping(candidate)) return [{ ...candidate, isPinned: true }];
    return given === undefined || namesake !== undefined || candidate.isPinned ? [candidate] : [];
  });
  const proposals = proposed.map((value) => ({ ...candidateOf(sectionOf(value)), written: escapeDollars(value) }));

  const byName = new Map<string, Candidate>();
  for (const candidate of [...own, ...(given ?? []), ...proposals]) {
    if (!byName.has(candidate.name)) byName.set(candidate.name, candidate);
  }
  const missing = keep.find((name) => !byName.has(name));
  if (missing !== undefined) throw new UserError(`there is no policy "${missing}" to keep`);
  if (byName.size === 0) throw new UserError('there are no policies to choose from');
  return [...byName.values()];
}

export function isDropping({ settings }: Pick<Candidate, 'settings'>): boolean {
  return settings.get('type').text() === 'drop';
}

function writtenValue(node: YamlNode | undefined): Json {
  if (node?.substitution !== undefined) return node.substitution.written;
  if (node?.kind === 'list') return node.items.map((item) => writtenValue(item));
  if (node?.kind === 'map')
    return Object.fromEntries([...node.entries].map(([key, item]) => [key, writtenValue(item)]));
  if (node?.kind === 'number' && !node.isFloat && !Number.isSafeInteger(node.value)) {
    // A double would round it. The Collector reads this reference as the same integer.
    return `\${yaml:${Section.of(node).int64()}}`;
  }
  return node !== undefined && 'value' in node ? node.value : null;
}

/** Text from traces must not become a reference in a config. */
function escapeDollars(value: Json): Json {
  return JSON.parse(JSON.stringify(value).replaceAll('$', () => '$$')) as Json;
}
