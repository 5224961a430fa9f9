import { relative, resolve } from 'node:path';
import { decodeSource, readSourceFile, sourceFromText } from '../source/file.js';
import type { SourceFile } from '../source/types.js';
import { IgnoredPaths } from './files-ignored.js';
import { fileAt, findFiles, type FoundFile } from './files.js';
import type { LintOptions, Source } from './lint-options.js';
import type { Failure } from './types.js';

export type Input = FoundFile | Source;

/** Files that are read, checked and forgotten together. */
export interface Job {
  readonly inputs: readonly Input[];
  /** The inputs are the parts of one whole config. Otherwise there is one input, which may hold anything. */
  readonly isMerged: boolean;
  readonly set: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/** Turns the options into jobs. It reads folders, but no config. */
export function planJobs(options: LintOptions, cwd: string): { jobs: Job[]; failures: Failure[] } {
  const { paths = [], config = [], set = [], env = {}, ignore } = options;
  const root = resolve(cwd, options.root ?? '.');
  const onDisk = paths.filter((path) => typeof path === 'string');
  const inMemory = paths.filter((path) => typeof path !== 'string');
  const { files, failures } = findFiles(onDisk, { cwd, ignored: ignore && IgnoredPaths.from(root, ignore) });

  const jobs: Job[] = [];
  const found = new Set(files.map(({ identity }) => identity));
  const merged = new Set<string>();
  if (config.length > 0) {
    const inputs = config.map((input) => (typeof input === 'string' ? fileAt(input, cwd) : input));
    jobs.push({ inputs, isMerged: true, set, env });
    for (const input of inputs) if ('identity' in input) merged.add(input.identity);
  }
  for (const group of options.groups ?? []) {
    const inputs = group.config.map((path) => fileAt(relative(cwd, resolve(root, path)), cwd));
    if (!inputs.some(({ identity }) => found.has(identity))) continue;
    jobs.push({ inputs, isMerged: true, set: [...(group.set ?? []), ...set], env: { ...env, ...group.env } });
    for (const { identity } of inputs) merged.add(identity);
  }

  const alone = [...files.filter(({ identity }) => !merged.has(identity)), ...inMemory];
  for (const input of alone) jobs.push({ inputs: [input], isMerged: false, set, env });
  return { jobs, failures };
}

export function nameOf(input: Input): string {
  return 'shown' in input ? input.shown : input.path;
}

export function readInput(input: Input): SourceFile {
  if ('shown' in input) return readSourceFile(input.absolute, input.shown);
  const { content, path } = input;
  return typeof content === 'string' ? sourceFromText(content, path) : decodeSource(content, path);
}
