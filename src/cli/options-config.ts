import { relative, resolve } from 'node:path';
import { loadCatalog } from '../catalog/index.js';
import type { Catalog, Target } from '../catalog/types.js';
import { parseEnvFile } from '../config/env-file.js';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import { UserError } from '../errors.js';
import { loadSettings } from '../settings/index.js';
import type { LoadedSettings, Variables } from '../settings/types.js';
import { decodeSource, readSourceFile } from '../source/file.js';
import type { SourceFile } from '../source/types.js';
import { readStdin, STDIN, STDIN_NAME } from './options-stdin.js';
import type { ConfigFlags, TargetFlags, ValueFlags } from './options.js';

/** What the flags and the settings file say together. Flags win. */
export interface Setup extends LoadedSettings {
  readonly target: Target;
  /** The flags' variables, over the settings'. */
  readonly env: Readonly<Record<string, string>>;
  /** The flags' variables alone. */
  readonly flagEnv: Readonly<Record<string, string>>;
}

export async function setupFrom(flags: TargetFlags & ValueFlags): Promise<Setup> {
  const loaded = await loadSettings(process.cwd(), flags.settings);
  const flagEnv = variablesFrom(flags);
  const env = { ...variablesOf(loaded.settings, loaded.folder), ...flagEnv };
  return { ...loaded, target: targetFrom(flags, loaded), env, flagEnv };
}

export async function loadCatalogFrom(flags: TargetFlags): Promise<Catalog> {
  return loadCatalog((await setupFrom(flags)).target);
}

/** Merges a command's file arguments, then its `--config` and `--set` flags, into one config. */
export async function loadConfigFrom(
  paths: readonly string[],
  flags: ConfigFlags,
  { mustBeWhole = false }: { mustBeWhole?: boolean } = {},
): Promise<LoadedConfig> {
  const names = [...paths, ...(flags.config ?? []).map(configPath)];
  if (names.length === 0) throw new UserError('name a config file, or "-" for standard input');
  const { target, env } = await setupFrom(flags);
  const files: SourceFile[] = [];
  for (const name of names) files.push(await readArgument(name));
  return loadConfig({ files, set: flags.set, env, catalog: await loadCatalog(target), mustBeWhole });
}

/** Reads the file that an argument names, or standard input for `-`. */
export async function readArgument(name: string): Promise<SourceFile> {
  return name === STDIN ? decodeSource(await readStdin(), STDIN_NAME) : readSourceFile(name);
}

/** The path in a `--config` flag, which the Collector also takes with `file:` before it. */
export function configPath(value: string): string {
  const scheme = /^(env|yaml|https?|s3):/.exec(value)?.[1];
  if (scheme !== undefined) throw new UserError(`--config takes a file, not ${scheme}:… ("-" reads standard input)`);
  return value.replace(/^file:/, '');
}

function targetFrom(flags: TargetFlags, { settings, folder }: LoadedSettings): Target {
  const inFolder = (path?: string) => path && relative('.', resolve(folder, path));
  const { distribution, builderConfig, components: componentsFile } = flags;
  // These three each say which components there are, so a flag replaces all three settings.
  const components =
    (distribution ?? builderConfig ?? componentsFile) !== undefined
      ? { distribution, builderConfig, componentsFile }
      : {
          distribution: settings.distribution,
          builderConfig: inFolder(settings.builderConfig),
          componentsFile: inFolder(settings.componentsFile),
        };
  return {
    ...components,
    collectorVersion: flags.collectorVersion ?? settings.collectorVersion,
    featureGates: [...(settings.featureGates ?? []), ...(flags.featureGates ?? [])],
    customComponents: settings.customComponents,
  };
}

/** The variables of `--env-file`, then `--env`. */
function variablesFrom({ env = [], envFile }: ValueFlags): Record<string, string> {
  const pairs = env.map((pair): [string, string] => {
    // The flag is not repeated in the message: it may hold a secret.
    const [, name, value = ''] = /^([A-Za-z_]\w*)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined)
      throw new UserError('--env takes NAME=value, with a name of letters, digits and underscores');
    return [name, value];
  });
  return variablesOf({ env: Object.fromEntries(pairs), envFiles: envFile }, '.');
}

export function variablesOf({ env = {}, envFiles = [] }: Variables, folder: string): Record<string, string> {
  const read = (path: string) => parseEnvFile(readSourceFile(path, relative('.', path)));
  const entries = [...envFiles.map((path) => read(resolve(folder, path))), env].flatMap((each) => Object.entries(each));
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}
