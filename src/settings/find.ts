import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const DATA = ['yaml', 'yml', 'json'];
const SCRIPTS = ['js', 'mjs', 'cjs', 'ts'];
const NAMES = [
  '.otelcfgrc',
  ...DATA.map((extension) => `.otelcfgrc.${extension}`),
  ...[...DATA, ...SCRIPTS].map((extension) => `otelcfg.config.${extension}`),
];

/**
 * The nearest settings file, from a folder up to the root of its repository.
 * cosmiconfig can search too, but loading it would slow down every run that has no settings.
 */
export function findSettingsFile(start: string): string | undefined {
  return findUpwards(start, (folder) => {
    const manifest = join(folder, 'package.json');
    return (
      NAMES.map((name) => join(folder, name)).find(existsSync) ?? (hasSettingsKey(manifest) ? manifest : undefined)
    );
  });
}

export const BASELINE_NAME = '.otelcfg-baseline.json';

/** The nearest baseline of the default name. */
export function findBaselineFile(start: string): string | undefined {
  return findUpwards(start, (folder) => [join(folder, BASELINE_NAME)].find(existsSync));
}

function findUpwards(start: string, findIn: (folder: string) => string | undefined): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const file = findIn(folder);
    if (file !== undefined) return file;
    const parent = dirname(folder);
    if (parent === folder || existsSync(join(folder, '.git')) || isShared(parent)) return undefined;
  }
}

function hasSettingsKey(manifest: string): boolean {
  if (!existsSync(manifest)) return false;
  try {
    return Object.hasOwn(JSON.parse(readFileSync(manifest, 'utf8').replace(/^\ufeff/, '')) as object, 'otelcfg');
  } catch {
    // A broken package.json is for its own tools to report.
    return false;
  }
}

/** Settings can be code, so they are not taken from a folder such as /tmp, where anyone can leave a file. */
function isShared(folder: string): boolean {
  const STICKY_AND_WORLD_WRITABLE = 0o1002;
  return (statSync(folder).mode & STICKY_AND_WORLD_WRITABLE) === STICKY_AND_WORLD_WRITABLE;
}
