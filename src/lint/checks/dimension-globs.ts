import type { Setting } from '../../config/setting.js';
import { type CheckContext, defineCheck } from '../validation/check.js';

/** Whether a glob of plain text, `*` and `?` matches. A `*` stays within one dotted part, and `**` does not. */
function matches(glob: string, name: string): boolean {
  if (/[[\]{}\\]/.test(glob)) return false;
  // The lengths of the name's prefixes that the glob has matched so far.
  let reached = [true, ...Array.from(name, () => false)];
  const letters = Array.from(name);
  for (const [token] of glob.matchAll(/\*\*|./gsu)) {
    const takes = (letter = ''): boolean =>
      token === '**' || (token === '*' || token === '?' ? letter !== '.' : letter === token);
    const next: boolean[] = [];
    for (const [length, wasReached] of reached.entries()) {
      const from = token.startsWith('*') ? next : reached;
      next.push((token.startsWith('*') && wasReached) || (from[length - 1] === true && takes(letters[length - 1])));
    }
    reached = next;
  }
  return reached.at(-1) === true;
}

function checkList(list: Setting, reserved: readonly string[], { config, report }: CheckContext): void {
  const names = [...reserved, ...list.items().flatMap((dimension) => dimension.get('name').string() || [])];
  for (const dimension of list.items()) {
    const name = dimension.get('name').string();
    const at = dimension.get('glob');
    const glob = at.string();
    if (name === undefined || glob === undefined) continue;
    if (glob === '') {
      if (name === '' && !config.isFragment)
        report({ rule: 'missing-setting', at: dimension.get('name'), message: 'a dimension needs a name or a glob' });
    } else if (name !== '') report({ at, message: 'a dimension has a name or a glob, not both' });
    else if (dimension.get('default').isSet)
      report({ at: dimension.get('default'), message: 'a glob cannot have a default' });
    else if (names.some((other) => matches(glob, other))) {
      report({ at, message: `glob ${at.show()} matches a dimension that is already there`, hint: 'make it narrower' });
    }
  }
}

/** The span metrics connector's dimensions: each is a name or a glob, and no glob covers a name. */
export default defineCheck((context) => {
  const { setting, options, config } = context;
  const hasInstanceId = config.catalog.isGateOn('connector.spanmetrics.includeCollectorInstanceID');
  const reserved = [options.reserved ?? [], hasInstanceId ? 'collector.instance.id' : []].flat().map(String);
  const lists = [setting.get('dimensions'), setting.get('calls_dimensions'), setting.get('histogram', 'dimensions')];
  if (setting.get('events', 'enabled').boolean()) lists.push(setting.get('events', 'dimensions'));
  for (const list of lists) checkList(list, reserved, context);
});
