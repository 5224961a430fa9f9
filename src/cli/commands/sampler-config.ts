/** The config that `size`, `simulate` and `tune` work on: plain files, or the one inside a manifest or Helm values. */
import { loadCatalog } from '../../catalog/index.js';
import type { Config } from '../../config/config.js';
import { looksLikeConfig } from '../../config/detect.js';
import { loadConfig, type LoadedConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import { isSampler } from '../../sampling/pipeline.js';
import { Section } from '../../sampling/section.js';
import { parseYaml } from '../../source/parse.js';
import type { SourceFile, YamlNode } from '../../source/types.js';
import { configPath, loadConfigFrom, readArgument, setupFrom } from '../options-config.js';
import type { ConfigFlags } from '../options.js';

export async function loadSamplerConfig(paths: readonly string[], flags: ConfigFlags): Promise<LoadedConfig> {
  const [name, ...others] = [...paths, ...(flags.config ?? []).map(configPath)];
  if (name === undefined || others.length > 0) return loadConfigFrom(paths, flags);
  return samplerConfigIn(await readArgument(name), flags);
}

export async function samplerConfigIn(file: SourceFile, flags: ConfigFlags): Promise<LoadedConfig> {
  const { target, env } = await setupFrom(flags);
  const { set = [] } = flags;
  const plain = (): LoadedConfig => loadConfig({ files: [file], set, env, catalog: loadCatalog(target) });
  if (looksLikeConfig(file, parseYaml(file))) return plain();

  const [{ HostFiles }, { loadFound }] = await Promise.all([
    import('../../kubernetes/find.js'),
    import('../../kubernetes/load.js'),
  ]);
  // Only the samplers are read, so the rest need not be whole.
  const all = new HostFiles([file])
    .configsIn(file)
    .map((found) => loadFound({ ...found, extent: 'unknown' }, { target, env, set, cwd: process.cwd() }));
  const [chosen = all[0], ...more] = all.filter(hasSampler);
  if (more.length === 0) return chosen ?? plain();
  throw new UserError(`${file.path} holds ${more.length + 1} configs that sample: give one in a file of its own`);
}

function hasSampler({ config }: LoadedConfig): boolean {
  return config?.components.some(({ kind, id }) => kind === 'processor' && isSampler(id)) === true;
}

/** The config, unless it could not be read. */
export function readableConfig({ config, problems: [problem], files }: LoadedConfig): {
  config: Config;
  root: YamlNode;
} {
  if (problem !== undefined) throw Section.errorAt(problem.span, problem.message);
  if (config?.root.node === undefined) throw new UserError(`${files[0]?.path} holds no config`);
  return { config, root: config.root.node };
}
