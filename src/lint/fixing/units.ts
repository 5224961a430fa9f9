import { resolve } from 'node:path';
import type { Diagnostic } from '../diagnostic.js';
import type { LintOptions } from '../lint-options.js';
import { type Job, nameOf, planJobs } from '../lint-plan.js';
import { type Checked, runLint } from '../lint.js';
import { identityOf } from './revisions.js';
import type { OffersOf } from './survey.js';

/** Jobs that share files, and so are fixed and checked again together. */
export interface Unit {
  readonly jobs: readonly Job[];
  /** Groups that were not asked for, and have one of the files: a fix must keep them working. */
  readonly bystanders: readonly Job[];
}

interface Member {
  readonly jobs: readonly Job[];
  readonly files: Set<string>;
  hasOffers: boolean;
  readonly isBystander?: boolean;
}

function allGroups(options: LintOptions, cwd: string): Job[] {
  const paths = (options.groups ?? []).flatMap(({ config }) =>
    config.map((path) => resolve(cwd, options.root ?? '.', path)),
  );
  return planJobs({ ...options, paths, config: [], ignore: [] }, cwd).jobs.filter(({ isMerged }) => isMerged);
}

function connected(members: readonly Member[]): Member[][] {
  const byFile = new Map<string, Member[]>();
  for (const member of members) {
    for (const file of member.files) byFile.set(file, [...(byFile.get(file) ?? []), member]);
  }
  const placed = new Set<Member>();
  return members.flatMap((first) => {
    if (placed.has(first)) return [];
    // A set visits what is added to it on the way.
    const set = new Set([first]);
    for (const { files } of set) for (const file of files) byFile.get(file)?.forEach((other) => set.add(other));
    set.forEach((member) => placed.add(member));
    return [[...set]];
  });
}

/** Checks everything once, and gives the units in which there is something to fix. */
export async function unitsToFix(options: LintOptions, offersOf: OffersOf<Diagnostic>): Promise<Unit[]> {
  const cwd = resolve(options.cwd ?? '.');
  const members = new Map<Job | undefined, Member>();
  const onChecked = async (checked: Checked): Promise<void> => {
    const { jobs, loaded } = checked;
    const member = members.get(jobs[0]) ?? { jobs, files: new Set(), hasOffers: false };
    members.set(jobs[0], member);
    for (const { path, isSynthetic } of loaded.files) if (!isSynthetic) member.files.add(identityOf(path, cwd));
    member.hasOffers ||= (await offersOf(checked)).length > 0;
  };
  await runLint(options, { onChecked });

  const filesOf = ({ inputs }: Job): string[] => inputs.map((input) => identityOf(nameOf(input), cwd));
  const planned = new Set([...members.values()].flatMap(({ jobs }) => jobs.map((job) => filesOf(job).join('\0'))));
  const others = allGroups(options, cwd)
    .filter((job) => !planned.has(filesOf(job).join('\0')))
    .map((job): Member => ({ jobs: [job], files: new Set(filesOf(job)), hasOffers: false, isBystander: true }));
  return connected([...members.values(), ...others])
    .filter((unit) => unit.some(({ hasOffers }) => hasOffers))
    .map((unit) => ({
      jobs: unit.flatMap(({ jobs, isBystander }) => (isBystander ? [] : jobs)),
      bystanders: unit.flatMap(({ jobs, isBystander }) => (isBystander ? jobs : [])),
    }));
}
