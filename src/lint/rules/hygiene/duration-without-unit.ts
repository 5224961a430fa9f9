import type { Setting } from '../../../config/setting.js';
import { settingsInEffect } from '../../../config/walk.js';
import { formatDuration, MILLISECOND } from '../../../go/duration.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';

/** Whole milliseconds from here up were counted in nanoseconds on purpose, as programs that write configs do. */
const DELIBERATE = 100 * MILLISECOND;

function bareNumber(setting: Setting): number | undefined {
  if (setting.schema.format !== 'duration' || setting.node?.kind !== 'number' || setting.isUnknown) return undefined;
  const { value } = setting.node;
  return value <= 0 || (value >= DELIBERATE && value % MILLISECOND === 0) ? undefined : value;
}

/** No request over a network ends within microseconds. */
function failsEveryExport(setting: Setting): boolean {
  const [section, , ...keys] = setting.path;
  const isRemote = setting.parent?.schemaOf('endpoint') !== undefined;
  return section === 'exporters' && keys.join() === 'timeout' && isRemote && (setting.duration() ?? 0) <= 100_000;
}

export const durationWithoutUnit = defineRule({
  id: 'duration-without-unit',
  category: 'data-loss',
  summary: 'A duration without a unit is in nanoseconds.',
  check({ config, report }) {
    const telemetry = config.telemetry.isWritten ? settingsInEffect(config.telemetry) : [];
    for (const settings of [...config.running.map((component) => component.settingsInEffect()), telemetry]) {
      for (const setting of settings) {
        const count = bareNumber(setting);
        if (count === undefined) continue;
        const severity = failsEveryExport(setting) ? 'error' : 'warning';
        if (setting.node?.substitution?.isPrivate) {
          const message = `${setting.key} ${setting.show()} has no unit, so it counts nanoseconds`;
          report({ at: setting, severity, message, hint: 'add a unit, such as s or ms' });
          continue;
        }
        const [likely, other] = count < 1000 ? [`${count}s`, `${count}ms`] : [`${count}ms`, `${count}s`];
        report({
          at: setting,
          severity,
          message: `${setting.key} ${count} has no unit, so it means ${formatDuration(Math.trunc(count))}`,
          hint: `write ${likely} or ${other}`,
          fix: setValue(likely, { safe: false }),
        });
      }
    }
  },
});
