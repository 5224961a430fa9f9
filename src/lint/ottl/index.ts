import type { Component } from '../../config/component.js';
import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import type { Dialect, Scope } from '../../languages/ottl/dialect.js';
import type { Form, Tree } from '../../languages/ottl/judge.js';

/** One statement, condition or value expression that the Collector accepts. */
export interface ParsedOttl {
  /** The string. Report a node of the tree with `inside: node`. */
  readonly setting: Setting;
  /** The block or list that holds it with the others of its context. */
  readonly group: Setting;
  readonly form: Form;
  readonly tree: Tree;
  /** Its context, as set or inferred. Undefined where an unknown value hides it. */
  readonly scope: Scope | undefined;
  /** For `resolvePath` and `bindArguments`. */
  readonly dialect: Dialect;
  /** It parses, and has another fault. Only `withRefused` gives these. */
  readonly isRefused: boolean;
}

/** A component's OTTL, without what is unknown or refused. The parser is loaded only for a component that has some. */
export async function ottlOf(
  component: Component,
  config: Config,
  { withRefused = false } = {},
): Promise<ParsedOttl[]> {
  const holders = component
    .settingsInEffect()
    .filter((setting) => setting.isWritten && setting.schema.checks !== undefined)
    .flatMap((setting) =>
      (setting.schema.checks ?? []).flatMap((check) => (check.use === 'ottl' ? { setting, check } : [])),
    );
  if (holders.length === 0) return [];

  const [{ groupsAt }, { judgeGroup }] = await Promise.all([import('./layouts.js'), import('./verdicts.js')]);
  return holders
    .flatMap(({ setting, check }) => groupsAt({ setting, component, config }, check))
    .flatMap((placed) => {
      const { readings, context, group, dialect } = judgeGroup(placed, config.catalog);
      return readings.flatMap(({ tree, faults }, index): ParsedOttl[] => {
        const [setting, source] = [placed.settings[index], group.sources[index]];
        const isRefused = faults.length > 0;
        if (!setting || !source || !tree || (isRefused && !withRefused)) return [];
        const { form, functions, prefixes } = source;
        const scope = context === undefined ? undefined : { context, functions, prefixes };
        return [{ setting, group: placed.at, form, tree, scope, dialect, isRefused }];
      });
    });
}
