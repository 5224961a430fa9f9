import type { Config } from '../../config/config.js';
import { FROM_REFERENCE } from '../../edit/refusal.js';
import { type Call, descendantsOf, type Node, type Path, type Range } from '../../languages/ottl/ast.js';
import { own } from '../../own.js';
import { writtenText } from '../../source/nodes.js';
import { allOf, type FixRecipe, noFix, setValue } from '../fix.js';
import { ottlOf, type ParsedOttl } from '../ottl/index.js';
import { migrations, standingOf } from './data.js';
import type { FunctionMigration, Step, Wanted } from './types.js';
import { setWritten } from './written.js';

type Splice = Range & { readonly text: string };

/** From this release, a path can start with its context, and the Collector asks for that in its log. */
const PREFIXES_SINCE = 'v0.120.0';
const ABOVE_METRICS = ['resource', 'scope', 'instrumentation_scope'];

const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
const pathsIn = ({ tree }: ParsedOttl): Path[] => descendantsOf(tree).filter((node) => node.kind === 'path');

/** Offsets are those of the expanded text, in which each `$$` has become one character. */
function spliced({ setting }: ParsedOttl, splices: readonly Splice[], safe: boolean): FixRecipe {
  if (setting.node?.substitution) return noFix(FROM_REFERENCE);
  const units: string[] = writtenText(setting.node)?.match(/\$\$|[^]/g) ?? [];
  for (const { start, end, text } of splices.toSorted((left, right) => right.start - left.start)) {
    units.splice(start, end - start, text);
  }
  return setWritten(units.join(''), { safe, on: setting });
}

function contextFix(to: string, group: readonly ParsedOttl[], parsed: ParsedOttl): FixRecipe {
  const isReachable = ({ fields }: Path): boolean =>
    fields.length > 1 && [to, ...ABOVE_METRICS].includes(fields[0].name);
  const texts = ['statements', 'conditions'].flatMap((key) => parsed.group.get(key).items());
  return texts.length === group.length && group.flatMap(pathsIn).every(isReachable)
    ? setValue(to, { safe: true, on: parsed.group.get('context') })
    : noFix(`other paths in its group need the ${parsed.scope?.context} context`);
}

function callAdvice(
  { becomes, append, context, listFrom }: FunctionMigration,
  call: Call,
  parsed: ParsedOttl,
  group: readonly ParsedOttl[],
): { subject: string; hint: string; fix: FixRecipe } | undefined {
  const [name, last] = [call.name.text, call.arguments.at(-1)];
  if (context !== undefined) {
    if (parsed.scope?.context !== context.from) return undefined;
    const hint = `call it in a group with context: ${context.to}`;
    return { subject: `${name} in the ${context.from} context`, hint, fix: contextFix(context.to, group, parsed) };
  }
  if (last === undefined) return undefined;
  if (listFrom !== undefined) {
    const items = call.arguments.slice(listFrom);
    if (items[0] === undefined || items.some(({ name, value }) => name || value.kind !== 'string')) return undefined;
    const fix = spliced(parsed, [insertion(items[0].start, '['), insertion(last.end, ']')], true);
    return { subject: `the form of ${name} without a list`, hint: 'put the keys in square brackets', fix };
  }
  const splices = [{ ...call.name, text: becomes ?? name }, ...(append ? [insertion(last.end, `, ${append}`)] : [])];
  return {
    subject: name,
    hint: `use ${becomes}(…${append ? `, ${append}` : ''})`,
    fix: spliced(parsed, splices, true),
  };
}

function callSteps(call: Call, parsed: ParsedOttl, group: readonly ParsedOttl[], { catalog }: Config): Step[] {
  const migration = migrations('functions').find(({ name }) => name === call.name.text);
  const standing = migration && standingOf(migration, catalog);
  const advice = migration && standing && callAdvice(migration, call, parsed, group);
  if (!standing || !advice) return [];
  const { subject, hint, fix } = advice;
  return [
    {
      at: parsed.setting,
      inside: call.name,
      message: `${subject} ${standing.words}`,
      hint,
      fix,
      isRemoved: standing.isRemoved,
    },
  ];
}

/** A path whose values have another spelling can be replaced only where it is compared with one of them. */
function pathSteps(path: Path, nodes: readonly Node[], parsed: ParsedOttl): Step[] {
  const written = path.fields.map(({ name }) => name).join('.');
  const migration = migrations('paths').find((each) =>
    [written, `${parsed.scope?.context}.${written}`].includes(each.path),
  );
  if (migration === undefined) return [];
  const comparison = nodes
    .filter((node) => node.kind === 'comparison')
    .find(({ left, right }) => left === path || right === path);
  const other = comparison?.operator.match(/[=!]=/) && (comparison.left === path ? comparison.right : comparison.left);
  const value = other && other.kind === 'string' ? own(migration.values, other.value) : undefined;
  const text = (written === migration.path ? `${path.fields[0].name}.` : '') + migration.becomes;
  const fix =
    other && value !== undefined
      ? spliced(
          parsed,
          [
            { ...path, text },
            { ...other, text: `"${value}"` },
          ],
          true,
        )
      : noFix('it is not compared with one of its values');
  const hint = `use ${text}, whose values are ${Object.values(migration.values).join(', ')}`;
  return [
    { at: parsed.setting, inside: path, message: `${written} is a deprecated spelling`, hint, fix, isRemoved: false },
  ];
}

/** One step for a whole group of `transform`, at its first path without a context. */
function prefixSteps(group: readonly ParsedOttl[], { catalog }: Config): Step[] {
  const { scope, dialect } = group.find((each) => each.scope?.functions === 'transform') ?? {};
  if (scope === undefined || scope.prefixes === 'required' || !catalog.isAtLeast(PREFIXES_SINCE)) return [];
  const prefixes = dialect?.context(scope.context)?.prefixes ?? [];
  const bare = group.flatMap((parsed) => {
    const parameters = descendantsOf(parsed.tree).flatMap((node) => (node.kind === 'lambda' ? node.parameters : []));
    const isOwn = (name: string): boolean => prefixes.includes(name) || parameters.some(({ text }) => text === name);
    const paths = pathsIn(parsed).filter(({ fields }) => !isOwn(fields[0].name));
    return paths[0] === undefined ? [] : [{ parsed, paths, first: paths[0] }];
  });
  if (bare[0] === undefined) return [];
  const { parsed, first } = bare[0];
  const count = bare.flatMap(({ paths }) => paths).length;
  const prefix = `${scope.context}.`;
  return [
    {
      at: parsed.setting,
      inside: first,
      severity: 'info',
      message: `${count === 1 ? 'this path lacks its' : `${count} paths in this group lack their`} context, which the Collector asks for since ${PREFIXES_SINCE}`,
      hint: `write ${prefix}${first.fields[0].name}`,
      fix: allOf(
        ...bare.map((each) =>
          spliced(
            each.parsed,
            each.paths.map(({ start }) => insertion(start, prefix)),
            true,
          ),
        ),
      ),
      isRemoved: false,
    },
  ];
}

/** OTTL's old functions, paths and forms. */
export async function ottlSteps(config: Config, wanted: Wanted): Promise<Step[]> {
  const steps: Step[] = [];
  for (const component of config.components) {
    const groups = new Map<unknown, ParsedOttl[]>();
    for (const parsed of await ottlOf(component, config, { withRefused: wanted === 'all' })) {
      const group = groups.get(parsed.group) ?? [];
      groups.set(parsed.group, group);
      group.push(parsed);
    }
    for (const group of groups.values()) {
      for (const parsed of group) {
        const nodes = descendantsOf(parsed.tree);
        for (const node of nodes) {
          if (node.kind === 'call') steps.push(...callSteps(node, parsed, group, config));
          if (node.kind === 'path') steps.push(...pathSteps(node, nodes, parsed));
        }
      }
      if (group.every(({ isRefused }) => !isRefused)) steps.push(...prefixSteps(group, config));
    }
  }
  return steps.filter(({ isRemoved }) => !isRemoved || wanted === 'all');
}
