import type { Command } from 'commander';
import { printConfig } from '../../inspect/print/index.js';
import { addConfigOptions, addExamples, addFormatOption } from '../options.js';
import { note, print, printJson } from '../output.js';
import { addPickOption, type InputFlags, noteRefusals, readConfig } from './print-input.js';

interface Flags extends InputFlags {
  readonly format: 'yaml' | 'json';
  readonly defaults?: boolean;
}

export function configure(command: Command): void {
  command
    .argument('[files...]', 'the config, in one file or in several that are merged; "-" is standard input')
    .option('--defaults', 'add the defaults that are in effect');
  addConfigOptions(addFormatOption(addPickOption(command), ['yaml', 'json']));
  addExamples(command, 'otelcfg print base.yaml production.yaml', 'otelcfg print collector.yaml --defaults');
  command.action(async (files: string[], flags: Flags) => {
    const loaded = await readConfig(files, flags);
    const { yaml, json, masked } = printConfig(loaded.config, flags);
    if (flags.format === 'json') printJson({ version: 1, config: json, masked });
    else print(yaml);
    if (masked > 0)
      note(`note: ${masked === 1 ? '1 value is' : `${masked} values are`} masked, so do not run this output`);
    await noteRefusals(loaded);
  });
}
