import type { Command } from 'commander';
import { editorSchema } from '../../inspect/schema/index.js';
import { loadCatalogFrom } from '../options-config.js';
import { addExamples, addFormatOption, addTargetOptions, type TargetFlags } from '../options.js';
import { printJson } from '../output.js';

export function configure(command: Command): void {
  addTargetOptions(addFormatOption(command, ['json']));
  addExamples(
    command,
    'otelcfg schema > otelcol.schema.json',
    'otelcfg schema --distribution contrib --collector-version v0.139.0 > otelcol.schema.json',
  );
  command.addHelpText('after', '\nThen start a config with:\n  # yaml-language-server: $schema=otelcol.schema.json');
  command.action(async (flags: TargetFlags) => printJson(editorSchema(await loadCatalogFrom(flags))));
}
