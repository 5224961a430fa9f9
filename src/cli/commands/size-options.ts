import { Option, type Command } from 'commander';
import { UserError } from '../../errors.js';
import { COMPRESSIONS, MODES, type Inputs } from '../../sizing/inputs.js';
import * as read from '../../sizing/quantities.js';
import { addExamples, addFormatOption, repeated } from '../options.js';

export interface SizeFlags extends Partial<Inputs> {
  readonly traces?: readonly string[];
  readonly config?: readonly string[];
  readonly processor?: string;
  readonly write?: boolean;
  readonly yes?: boolean;
  readonly repartition?: boolean;
  readonly explain?: boolean;
  readonly format: 'text' | 'json' | 'yaml' | 'markdown';
}

function quantity(flags: string, description: string, reader: read.Reader): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => {
    try {
      return reader(text);
    } catch (error) {
      if (error instanceof UserError) throw new UserError(`${option.long} ${JSON.stringify(text)} ${error.message}`);
      throw error;
    }
  });
}

const LOAD = [
  quantity('--spans-per-sec <rate>', 'such as 10000, 10k or 1M/min (asked for on a terminal)', read.readRate),
  quantity('--span-bytes <size>', 'the mean size of a span in protobuf (default: 900)', read.readSpanBytes),
  quantity('--spans-per-trace <count>', 'the mean (default: 20)', read.readSpansPerTrace),
  quantity(
    '--span-attributes <count>',
    'the mean, for the heap (default: one for each 40 bytes)',
    read.readSpanAttributes,
  ),
  new Option('--traces <files...>', 'recorded traces to take those three from'),
  quantity('--headroom <share>', 'spare capacity for spikes (default: 25%)', read.readHeadroom),
];

const SAMPLER = [
  new Option('--mode <mode>', 'where traces wait (default: as in --config, or else redis)').choices(MODES),
  quantity('--decision-wait <duration>', 'how long a trace waits for its spans (default: 30s)', read.readDuration),
  quantity('--collector-vcpus <count>', 'of each Collector (default: 4)', read.readVcpus),
  quantity('--collector-memory <size>', 'of each Collector (default: 8GB)', read.readMemory),
];

const REDIS = [
  quantity('--traces-ttl <duration>', 'how long spans stay in Redis (default: 5m)', read.readDuration),
  quantity('--cache-ttl <duration>', 'how long decisions stay (default: 30m)', read.readDuration),
  new Option('--compression <name>', 'of spans in Redis (default: none)').choices(COMPRESSIONS),
  quantity('--compression-saving <share>', 'what it saves on your spans (default: 25%)', read.readSaving),
  quantity('--max-traces-per-batch <count>', 'evaluated at once (default: 1000)', read.readBatchSize),
  quantity('--redis-vcpus <count>', 'of each node (default: 4)', read.readVcpus),
  quantity('--redis-memory <size>', 'of each node (default: 25GiB)', read.readMemory),
  quantity('--redis-network <speed>', 'of each node (default: 1Gbps)', read.readMbps),
];

const CONFIG = [
  new Option('--config <file>', 'take its settings, and say which are too small; repeatable').argParser(repeated),
  new Option('--processor <id>', 'which tail sampler, if it has several'),
  new Option('--write', 'apply the suggested settings, after showing the diff'),
  new Option('--yes', 'write without asking'),
  new Option('--repartition', 'also change partitions and hashing_strategy, which loses the traces in flight'),
];

export function addSizeOptions(command: Command): void {
  const groups = { 'The load:': LOAD, 'The sampler:': SAMPLER, 'With Redis:': REDIS, 'Your config:': CONFIG };
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  command.option('--explain', 'show each formula with the numbers put in');
  addFormatOption(command, ['text', 'json', 'yaml', 'markdown']);
  addExamples(
    command,
    'otelcfg size --spans-per-sec 10k --compression lz4',
    'otelcfg size --spans-per-sec 1M/min --mode memory --explain',
    'otelcfg size --spans-per-sec 50k --config gateway.yaml --write',
  );
}

/** Refuses the flags that would have no effect without another. */
export function assertFlagsGoTogether(flags: SizeFlags): void {
  const needs = { write: 'config', processor: 'config', yes: 'write', repartition: 'write' } as const;
  for (const [flag, other] of Object.entries(needs)) {
    if (flag in flags && !(other in flags)) throw new UserError(`--${flag} needs --${other}`);
  }
}

export function assertFlagsSuit(inputs: Omit<Inputs, 'spansPerSec'>, flags: SizeFlags): void {
  const forRedis = REDIS.find((option) => option.attributeName() in flags);
  if (inputs.mode === 'memory' && forRedis) {
    const because = flags.mode ? '--mode is memory' : 'the config has no distributed_cache: add --mode redis';
    throw new UserError(`${forRedis.long} is about Redis, and ${because}`);
  }
  if (inputs.compression === 'none' && inputs.compressionSaving) {
    throw new UserError('--compression-saving needs a --compression other than none');
  }
}
