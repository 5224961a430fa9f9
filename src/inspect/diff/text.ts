import type { ChalkInstance } from 'chalk';
import type { Json } from '../../source/types.js';
import { counted } from '../../text/count.js';
import { printableLine } from '../../text/escape.js';
import type { Shown } from '../print/shown.js';
import { shownInline, shownYaml } from '../print/yaml.js';
import type { Change, ConfigDiff } from './types.js';

const LONGEST_LINE = 100;

function shownOf(value: Json): Shown {
  if (typeof value !== 'object' || value === null) return { kind: 'scalar', value };
  if (Array.isArray(value)) return { kind: 'list', items: value.map(shownOf) };
  return { kind: 'map', entries: new Map(Object.entries(value).map(([key, each]) => [key, shownOf(each)])) };
}

const isBlock = (value: Json): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.keys(value).length > 0 &&
  (!Array.isArray(value) || value.some(isBlock));

function changeLines(change: Change, { red, green, yellow, dim }: ChalkInstance): string[] {
  const path = printableLine(change.path);
  const remark = (side: 'before' | 'after'): string => (change.byDefault?.includes(side) ? ' (default)' : '');
  const inline = (side: 'before' | 'after'): string => shownInline(shownOf(change[side] ?? null)) + remark(side);
  const body = (side: 'before' | 'after'): string[] => {
    const value = change[side] ?? null;
    if (!isBlock(value)) return [inline(side)];
    const lines = shownYaml(shownOf(value)).trimEnd().split('\n');
    return remark(side) ? ['# default', ...lines] : lines;
  };

  if (change.type === 'renamed') return [`${yellow('~')} ${path}: renamed from ${inline('before')}`];
  if (change.type !== 'changed') {
    const [side, sign, colour] =
      change.type === 'added' ? (['after', '+', green] as const) : (['before', '-', red] as const);
    const value = change[side] ?? null;
    if (isBlock(value))
      return [`${sign} ${path}`, ...body(side).map((line) => `    ${line}`)].map((line) => colour(line));
    return [colour(`${sign} ${path}${value === null ? '' : `: ${inline(side)}`}`)];
  }

  const [before, after] = [inline('before'), inline('after')];
  const head = `${yellow('~')} ${path}`;
  if (before === after) return [`${head}: ${after} ${dim('(differs in what is not shown)')}`];
  if (`~ ${path}: ${before} → ${after}`.length <= LONGEST_LINE) return [`${head}: ${red(before)} → ${green(after)}`];
  return [
    head,
    ...body('before').map((line) => red(`    - ${line}`)),
    ...body('after').map((line) => green(`    + ${line}`)),
  ];
}

export function diffText({ changes, warnings, idle }: ConfigDiff, colours: ChalkInstance): string {
  const warningLines = warnings.flatMap(({ message, hint }) => [
    `${colours.yellow.bold('warning:')} ${printableLine(message)}`,
    ...(hint === undefined ? [] : [`  hint: ${hint}`]),
  ]);
  const total = changes.length === 0 ? 'No change in effect' : counted(changes.length, 'change');
  const summary = [
    warnings.length === 0 ? `${total}.` : `${total}, ${counted(warnings.length, 'warning')}.`,
    ...(idle.length === 0 ? [] : [colours.dim(printableLine(`Different, but not running: ${idle.join(', ')}`))]),
  ];
  return [changes.flatMap((change) => changeLines(change, colours)), warningLines, summary]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
