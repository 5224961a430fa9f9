import type { ChalkInstance } from 'chalk';
import type { ParameterDescription, TemplateDescription } from '../../../authoring/render/describe.js';
import { printableLine, shellWord } from '../../../text/escape.js';

export function listText(templates: readonly TemplateDescription[], colours: ChalkInstance): string {
  const width = Math.max(...templates.map(({ name }) => printableLine(name).length));
  const line = ({ name, description = '' }: TemplateDescription): string =>
    `${colours.bold(printableLine(name).padEnd(width))}  ${printableLine(description)}`.trimEnd();
  return templates.map(line).join('\n');
}

function parameterLines(parameter: ParameterDescription, width: number, colours: ChalkInstance): string[] {
  const { name, type, choices, required, secret, help } = parameter;
  const value = typeof parameter.default === 'string' ? parameter.default : JSON.stringify(parameter.default);
  const need = required ? 'required' : parameter.default === undefined ? 'optional' : `default ${value}`;
  const facts = [choices?.join(' | ') ?? type, ...(secret ? ['secret'] : []), need].join(', ');
  const head = `  ${colours.bold(printableLine(name).padEnd(width))}  ${colours.dim(printableLine(facts))}`;
  return help === undefined ? [head] : [head, `  ${' '.repeat(width)}  ${printableLine(help)}`];
}

/** `argument` is what names the template on the command line. */
export function descriptionText(template: TemplateDescription, argument: string, colours: ChalkInstance): string {
  const { name, description, pipelines, parameters } = template;
  const width = Math.max(0, ...parameters.map((each) => printableLine(each.name).length));
  const flags = parameters
    .filter(({ required }) => required)
    .flatMap((each) => ['--param', shellWord(`${each.name}=${each.example ?? 'VALUE'}`)]);
  return [
    `${colours.bold(printableLine(name))}${description === undefined ? '' : `: ${printableLine(description)}`}`,
    '',
    'Pipelines:',
    ...pipelines.map(({ id, receiver, processors }) =>
      printableLine(`  ${id}: ${[receiver ?? '(no receiver)', ...processors].join(' → ')}`),
    ),
    '',
    parameters.length === 0 ? 'No parameters.' : 'Parameters:',
    ...parameters.flatMap((parameter) => parameterLines(parameter, width, colours)),
    '',
    'Example:',
    printableLine(`  ${['otelcfg render', shellWord(argument), ...flags].join(' ')}`),
  ].join('\n');
}
