import type { Setting } from '../../config/setting.js';
import { defineCheck } from '../validation/check.js';

/** Two ways to say one thing: of the `a::b` paths in `newer` and in `older`, only one side may have a value, even []. */
export default defineCheck(({ setting, options, report }) => {
  const find = (paths: unknown): [string, Setting] | undefined =>
    (paths as readonly string[])
      .map((path): [string, Setting] => [path, setting.get(...path.split('::'))])
      .find(([, each]) => !each.isUnknown && each.isWritten && each.node?.kind !== 'null');
  const [newer, older] = [find(options.newer), find(options.older)];
  if (newer === undefined || older === undefined) return;
  report({
    at: older[1],
    part: 'key',
    message: `${older[0]} cannot be used beside ${newer[0]}`,
    hint: `say it all in ${newer[0]}, or make two components`,
  });
});
