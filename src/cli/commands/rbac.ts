import { type Command, InvalidArgumentError } from 'commander';
import { loadCatalog } from '../../catalog/index.js';
import type { Config } from '../../config/config.js';
import { looksLikeConfig } from '../../config/detect.js';
import { loadConfig, type LoadedConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import { HostFiles } from '../../kubernetes/find.js';
import { loadFound } from '../../kubernetes/load.js';
import { type Account, describeNeed, manifestsFor, manifestsText, remarksOn } from '../../kubernetes/rbac/manifests.js';
import { needsOf } from '../../kubernetes/rbac/needs.js';
import { positionAt } from '../../source/file.js';
import { parseYaml } from '../../source/parse.js';
import type { SourceFile } from '../../source/types.js';
import { printable } from '../../text/escape.js';
import { configPath, readArgument, setupFrom } from '../options-config.js';
import { addConfigOptions, addExamples, addFormatOption, type ConfigFlags } from '../options.js';
import { note, print, printJson } from '../output.js';

interface Flags extends ConfigFlags {
  readonly format: string;
  readonly name: string;
  readonly serviceAccount?: Account;
}

const NAME = /^[a-z\d](?:[a-z\d.-]{0,251}[a-z\d])?$/;

function parseName(value: string): string {
  if (!NAME.test(value)) throw new InvalidArgumentError('A name has small letters, digits, dashes and dots.');
  return value;
}

function parseAccount(value: string): Account {
  const [namespace = '', name = '', ...rest] = value.split(/[/:]/);
  if (!NAME.test(namespace) || !NAME.test(name) || rest.length > 0) {
    throw new InvalidArgumentError('Write it as NAMESPACE/NAME, such as observability/collector.');
  }
  return { namespace, name };
}

export function configure(command: Command): void {
  command
    .argument('[files...]', 'a config, or the manifests or Helm values that hold one; "-" reads standard input')
    .option('--name <name>', 'the name of the ClusterRole', parseName, 'otel-collector')
    .option('--service-account <namespace/name>', 'also print a binding to this account', parseAccount);
  addFormatOption(command, ['yaml', 'json']);
  addConfigOptions(command);
  addExamples(
    command,
    'otelcfg rbac config.yaml',
    'otelcfg rbac values.yaml --service-account observability/collector | kubectl apply -f -',
  );
  command.action(async (paths: string[], flags: Flags) => {
    const needs = (await configsFrom(paths, flags)).flatMap(needsOf);
    const manifests = manifestsFor(needs, flags.name, flags.serviceAccount);
    for (const remark of remarksOn(needs)) note(printable(remark));
    if (flags.format === 'json') printJson({ version: 1, ...manifests, needs: needs.map(describeNeed) });
    else print(manifestsText(manifests, needs));
  });
}

/** Plain files are merged into one config. Manifests and values give all the configs that they hold. */
async function configsFrom(paths: readonly string[], flags: Flags): Promise<Config[]> {
  const names = [...paths, ...(flags.config ?? []).map(configPath)];
  if (names.length === 0) throw new UserError('name a config file, or "-" for standard input');
  const { target, env } = await setupFrom(flags);
  const context = { target, env, set: flags.set ?? [], cwd: process.cwd() };
  const files: SourceFile[] = [];
  for (const name of names) files.push(await readArgument(name));

  const hosts = new HostFiles(files);
  const embedded = files.flatMap((file) => hosts.configsIn(file));
  if (embedded.length > 0) return embedded.map((found) => usable(loadFound(found, context)));
  if (!flags.config && !files.some((file) => looksLikeConfig(file, parseYaml(file)))) {
    throw new UserError(`no Collector config found in ${files.map(({ path }) => path).join(', ')}`);
  }
  return [usable(loadConfig({ ...context, files, catalog: loadCatalog(target) }))];
}

function usable({ config, problems: [problem] }: LoadedConfig): Config {
  if (config !== undefined) {
    const unknown = config.running.filter(({ type }) => type === undefined).map(({ id }) => id);
    if (unknown.length > 0)
      note(printable(`what these need is not known, as their types are not: ${unknown.join(', ')}`));
    return config;
  }
  const place = problem && `${problem.span.file.path}:${positionAt(problem.span.file, problem.span.start).line}: `;
  throw new UserError(`${place ?? ''}${problem?.message ?? 'the config cannot be read'}`);
}
