import type { Command } from 'commander';
import { explain } from '../../inspect/explain/index.js';
import { explanationText } from '../../inspect/explain/text.js';
import { loadCatalogFrom } from '../options-config.js';
import { addExamples, addFormatOption, addTargetOptions, type TargetFlags } from '../options.js';
import { coloursFor, print, printJson } from '../output.js';

const WIDEST = 120;

export function configure(command: Command): void {
  command.argument('<name...>', 'a type, the path of a setting, a rule, or a section such as receivers');
  addTargetOptions(addFormatOption(command));
  addExamples(
    command,
    'otelcfg explain receiver/otlp',
    'otelcfg explain processors::batch::timeout',
    'otelcfg explain unknown-key',
  );
  command.action(async (words: string[], flags: TargetFlags & { format: string }) => {
    const answers = explain(words.join(' '), await loadCatalogFrom(flags));
    const width = Math.min(process.stdout.columns || WIDEST, WIDEST);
    if (flags.format === 'json') printJson({ version: 1, answers });
    else print(explanationText(answers, width, coloursFor(process.stdout)));
  });
}
