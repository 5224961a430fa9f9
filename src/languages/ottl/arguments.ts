import { counted } from '../../text/count.js';
import { didYouMean } from '../../text/suggest.js';
import type { Argument, Call } from './ast.js';
import { faultAt, type Fault } from './dialect.js';
import type { Parameter } from './tables.js';

/** The Go field that an argument's name stands for: `pair_delimiter` and `pairDelimiter` are both `PairDelimiter`. */
function fieldOf(name: string): string {
  return name
    .replace(/(?<=[A-Z])[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(/(?<=^|[_\d])[a-z]/g, (letter) => letter.toUpperCase())
    .replaceAll('_', '');
}

/** The name by which an argument can be given. */
export function nameOf({ field }: Parameter): string {
  return field.replace(/(?<!^|\d)[A-Z]/g, '_$&').toLowerCase();
}

export function usageOf(name: string, parameters: readonly Parameter[]): string {
  const names = parameters.map((parameter) => (parameter.optional ? `[${nameOf(parameter)}]` : nameOf(parameter)));
  return `${name}(${names.join(', ')})`;
}

function countFault(call: Call, parameters: readonly Parameter[]): Fault | undefined {
  const least = parameters.filter((parameter) => !parameter.optional).length;
  const most = parameters.length;
  const count = call.arguments.length;
  if (count >= least && count <= most) return undefined;
  const wanted = least === most ? counted(most, 'argument') : `${least} to ${most} arguments`;
  const { name } = call;
  return faultAt(
    call.arguments[most] ?? name,
    `${name.text} takes ${wanted}, not ${count}`,
    usageOf(name.text, parameters),
  );
}

/** Pairs each argument with its parameter. The Collector only counts them, so a parameter may get two, or none. */
export function bindArguments(call: Call, parameters: readonly Parameter[]): [Parameter, Argument][] | Fault {
  const stray = call.arguments.find((argument, index) => !argument.name && call.arguments[index - 1]?.name);
  if (stray !== undefined) return faultAt(stray, 'an argument after a named one needs a name too');
  const fault = countFault(call, parameters);
  if (fault !== undefined) return fault;

  const pairs: [Parameter, Argument][] = [];
  for (const [index, argument] of call.arguments.entries()) {
    const { name } = argument;
    const parameter = name ? parameters.find(({ field }) => field === fieldOf(name.text)) : parameters[index];
    if (parameter !== undefined) pairs.push([parameter, argument]);
    else if (name !== undefined) {
      const hint = didYouMean(name.text, parameters.map(nameOf));
      return faultAt(name, `${call.name.text} has no argument "${name.text}"`, hint);
    }
  }
  return pairs;
}
