import { execFileSync, spawnSync } from 'node:child_process';
import { type Release, releaseOf } from '../../../src/catalog/release.js';

const LARGE = { encoding: 'utf8', maxBuffer: 1 << 28 } as const;

export function git(repository: string, ...args: string[]): string {
  return execFileSync('git', ['-C', repository, ...args], LARGE);
}

/** The files of a tag in which the text occurs. */
export function filesWith(repository: string, tag: string, text: string, ...paths: string[]): string[] {
  const { stdout } = spawnSync('git', ['-C', repository, 'grep', '-lF', text, tag, '--', ...paths], LARGE);
  return stdout.split('\n').filter(Boolean);
}

/** Each release's last tag, oldest release first. */
export function releaseTags(repository: string): Map<Release, string> {
  const tags = git(repository, 'tag', '--sort=version:refname').split('\n');
  return new Map(tags.filter((tag) => /^v0\.[1-9]\d*\.\d+$/.test(tag)).map((tag) => [releaseOf(tag), tag]));
}
