import { InvalidArgumentError, type Command } from 'commander';
import { UserError } from '../../errors.js';
import { simulate } from '../../sampling/simulate.js';
import { addConfigOptions, addExamples, addFormatOption, type ConfigFlags } from '../options.js';
import { print, printJson } from '../output.js';
import { loadSamplerConfig } from './sampler-config.js';
import { checkedPipeline } from './simulate-config.js';
import { addTraceOptions, duration, shapeOptionsFrom, sourceFrom, type TraceFlags } from './simulate-flags.js';
import { noteAll, withProgress } from './simulate-output.js';
import { simulationText } from './simulate-report.js';

interface Flags extends ConfigFlags, TraceFlags {
  readonly against?: string;
  readonly why?: string;
  readonly slow?: number;
  readonly format: 'text' | 'json';
}

export function configure(command: Command): void {
  command
    .argument('[config...]', 'the config; several files are merged')
    .option('--why <trace-id>', 'explain the decision on one trace', traceId)
    .option('--against <file>', 'compare with another config')
    .option('--slow <duration>', 'from when a trace counts as slow (default: the slowest 1%)', duration)
    .action(run);
  addConfigOptions(addTraceOptions(addFormatOption(command)));
  addExamples(
    command,
    'otelcfg simulate gateway.yaml --traces traces.jsonl.gz',
    'otelcfg simulate gateway.yaml --traces traces.jsonl.gz --against proposed.yaml',
    'otelcfg simulate gateway.yaml --elasticsearch http://localhost:9200 --since 1h --why 4bf92f3577b34da6a3ce929d0e0e4736',
  );
}

function traceId(text: string): string {
  if (!/^[\da-f]{1,32}$/i.test(text)) throw new InvalidArgumentError('A trace id is up to 32 hex digits.');
  return text.toLowerCase().padStart(32, '0');
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const configs = [...paths, ...(flags.config ?? [])];
  if (configs.length === 0 && flags.traces !== undefined) {
    throw new UserError('name a config before --traces, which takes all the files that follow it');
  }
  const source = sourceFrom(flags, [...configs, flags.against]);
  const { pipeline } = await checkedPipeline(await loadSamplerConfig(paths, flags), flags.pipeline);
  const other = flags.against && (await loadSamplerConfig([flags.against], { ...flags, config: [], set: [] }));
  const against = other ? (await checkedPipeline(other, flags.pipeline)).pipeline : undefined;

  const options = { ...shapeOptionsFrom(flags), against, why: flags.why, slow: flags.slow };
  const simulation = await withProgress('Replaying', (progress) =>
    simulate(pipeline, source, { ...options, progress }),
  );
  const otherNotes = (simulation.against?.notes ?? []).filter((text) => !simulation.notes.includes(text));
  noteAll([...simulation.notes, ...otherNotes.map((text) => `${flags.against}: ${text}`)], simulation.input);
  if (flags.format === 'json') printJson({ version: 1, ...simulation });
  else print(simulationText(simulation, [configs.join(' + '), flags.against ?? '']));
}
