import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesBelow } from './generated.js';

/** The paths at which a folder of generated JSON differs from what it should hold. */
export function driftOf(folder: string, files: Map<string, string>): string[] {
  const paths = new Set([...files.keys(), ...filesBelow(folder, '.json')]);
  const textOf = (path: string) =>
    existsSync(join(folder, path)) ? readFileSync(join(folder, path), 'utf8') : undefined;
  return [...paths].filter((path) => textOf(path) !== files.get(path)).sort();
}

/** Makes the folder hold these files and no other JSON, and returns the paths that changed. */
export function writeFolder(folder: string, files: Map<string, string>): string[] {
  const drift = driftOf(folder, files);
  for (const path of drift) {
    const text = files.get(path);
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (text === undefined) rmSync(join(folder, path));
    else writeFileSync(join(folder, path), text);
  }
  return drift;
}
