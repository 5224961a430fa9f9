import { type Command, InvalidArgumentError } from 'commander';
import type { Config } from '../../config/config.js';
import type { LoadedConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import { HostFiles } from '../../kubernetes/find.js';
import { loadFound } from '../../kubernetes/load.js';
import type { FoundConfig } from '../../kubernetes/types.js';
import { checkConfig } from '../../lint/check-config.js';
import { placeOf } from '../../report/findings.js';
import { positionAt } from '../../source/file.js';
import type { SourceFile } from '../../source/types.js';
import { printableLine } from '../../text/escape.js';
import { nearMiss } from '../../text/suggest.js';
import { loadConfigFrom, setupFrom } from '../options-config.js';
import type { ConfigFlags } from '../options.js';
import { note } from '../output.js';

export interface InputFlags extends ConfigFlags {
  readonly pick?: number;
}

export type ReadConfig = LoadedConfig & { readonly config: Config };

export function addPickOption(command: Command): Command {
  return command.option('--pick <number>', 'which config to read, of several in a file of manifests', (text) => {
    if (/^[1-9]\d*$/.test(text)) return Number(text);
    throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  });
}

function describe({ workload, sources }: FoundConfig, file: SourceFile): string {
  const span = sources.map(({ document }) => document.root?.span).find((each) => each?.file === file);
  return [workload?.title, span && `line ${positionAt(file, span.start).line}`].filter(Boolean).join(', ');
}

/** The config inside an Operator resource, a ConfigMap or Helm values, as its workload would load it. */
async function embeddedIn(file: SourceFile, flags: InputFlags): Promise<LoadedConfig | undefined> {
  const found = new HostFiles([file]).configsIn(file);
  if (found.length === 0) return undefined;
  const chosen = found.length === 1 ? found[0] : found[(flags.pick ?? 0) - 1];
  if (chosen === undefined) {
    const choices = found.map((each, index) => `  --pick ${index + 1}  ${describe(each, file)}`);
    throw new UserError([`${file.path} holds ${found.length} configs; choose one:`, ...choices].join('\n'));
  }
  const { target, env } = await setupFrom(flags);
  return loadFound(chosen, { target, env, cwd: process.cwd(), set: flags.set ?? [] });
}

function hasSection({ root }: Config): boolean {
  const sections = Object.keys(root.schema.properties ?? {});
  return root.writtenKeys().some((key) => sections.includes(key) || nearMiss(key, sections) !== undefined);
}

/** The config that `print`, `graph` and `diff` work on. It need not be valid, but it must be one. */
export async function readConfig(paths: readonly string[], flags: InputFlags): Promise<ReadConfig> {
  const plain = await loadConfigFrom(paths, flags);
  const [file] = plain.files;
  const isAlone = file !== undefined && paths.length === 1 && !flags.config?.length;
  const isWhole = plain.config?.root.get('service', 'pipelines').isWritten === true && !flags.set?.length;
  const loaded = (isAlone && !isWhole ? await embeddedIn(file, flags) : undefined) ?? plain;

  const { config, problems } = loaded;
  // What else a file holds, such as a Secret, must not be shown as if it were a config.
  if (config !== undefined && !hasSection(config)) throw new UserError(`${file?.path} holds no Collector config`);
  if (config !== undefined) return { ...loaded, config };
  const problem = problems.find(({ rule }) => rule === 'yaml-syntax');
  if (problem === undefined) throw new UserError(`${file?.path} holds no Collector config`);
  const { span, message } = problem;
  throw new UserError(`${span.file.path}:${positionAt(span.file, span.start).line}: ${message}`);
}

/** Call it last: checking marks the values that are wrong as unknown. */
export async function noteRefusals(loaded: LoadedConfig): Promise<void> {
  const findings = (await checkConfig(loaded)).diagnostics.map(({ finding }) => finding);
  const [first, ...rest] = findings.filter(({ category }) => category === 'invalid');
  if (first === undefined) return;
  const more = rest.length === 0 ? '' : ` (and ${rest.length} more: see otelcfg lint)`;
  note(printableLine(`note: the Collector refuses this config: ${placeOf(first)}: ${first.message}${more}`));
}
