import type { Command } from 'commander';
import { RULES } from '../../lint/rules/index.js';
import { CATEGORIES, type RuleInfo } from '../../lint/types.js';
import { addExamples, addFormatOption } from '../options.js';
import { coloursFor, print, printJson } from '../output.js';

export function configure(command: Command): void {
  addFormatOption(command);
  addExamples(command, 'otelcfg rules', 'otelcfg rules --format json');
  command.action(({ format }: { format: string }) => {
    const rules = RULES.map(({ id, category, severity, summary }) => ({ id, category, severity, summary })).sort(
      (a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category) || (a.id < b.id ? -1 : 1),
    );
    if (format === 'json') printJson({ version: 1, rules });
    else print(table(rules));
  });
}

function table(rules: readonly RuleInfo[]): string {
  const colours = coloursFor(process.stdout);
  const width = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.flatMap(({ id, category, severity, summary }, index) => {
    const row = `  ${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}`;
    return category === rules[index - 1]?.category ? [row] : ['', colours.bold(category), row];
  });
  return lines.slice(1).join('\n');
}
