import { dirname, relative, resolve } from 'node:path';
import { findSettingsFile } from './find.js';
import type { LoadedSettings } from './types.js';

/** Reads the settings file that is named, or else the nearest one. `false` reads none. */
export async function loadSettings(cwd: string, named?: string | false): Promise<LoadedSettings> {
  const path = named === undefined ? findSettingsFile(cwd) : named !== false && resolve(cwd, named);
  if (!path) return { settings: {}, folder: cwd };

  const file = named || relative(cwd, path);
  const plain = (await import('./read-plain.js')).readPlainSettings(path, file);
  const settings = plain ?? (await (await import('./read.js')).readSettings(path, file));
  return { settings, folder: dirname(path), file };
}
