import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../../errors.js';
import { dotGraph, mermaidGraph } from '../../inspect/graph/flowchart.js';
import { topologyOf } from '../../inspect/graph/model.js';
import { svgGraph } from '../../inspect/graph/svg.js';
import { terminalGraph } from '../../inspect/graph/terminal.js';
import { addConfigOptions, addExamples, addFormatOption } from '../options.js';
import { coloursFor, jsonText, print } from '../output.js';
import { addPickOption, type InputFlags, noteRefusals, readConfig } from './print-input.js';

const WRITERS = { mermaid: mermaidGraph, dot: dotGraph, svg: svgGraph, json: jsonText };
const WIDTH_IN_A_PIPE = 100;
const LEAST_WIDTH = 20;

interface Flags extends InputFlags {
  readonly format: 'text' | keyof typeof WRITERS;
  readonly width?: number;
}

function parseWidth(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= LEAST_WIDTH) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number, ${LEAST_WIDTH} or more.`);
}

export function configure(command: Command): void {
  command
    .argument('[files...]', 'the config, in one file or in several that are merged; "-" is standard input')
    .option(
      '--width <columns>',
      `the width of the text (default: the terminal's, else ${WIDTH_IN_A_PIPE})`,
      parseWidth,
    );
  addConfigOptions(addFormatOption(addPickOption(command), ['text', ...Object.keys(WRITERS)]));
  addExamples(command, 'otelcfg graph collector.yaml', 'otelcfg graph collector.yaml --format svg > pipelines.svg');
  command.action(async (files: string[], flags: Flags) => {
    const { format, width } = flags;
    if (width !== undefined && format !== 'text') throw new UserError('--width is only for --format text');
    const loaded = await readConfig(files, flags);
    const topology = topologyOf(loaded.config);
    const columns = width ?? (process.stdout.columns || WIDTH_IN_A_PIPE);
    print(format === 'text' ? terminalGraph(topology, columns, coloursFor(process.stdout)) : WRITERS[format](topology));
    await noteRefusals(loaded);
  });
}
