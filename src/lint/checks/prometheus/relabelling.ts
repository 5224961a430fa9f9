import type { Setting } from '../../../config/setting.js';
import type { CheckContext } from '../../validation/check.js';
import { isSettled } from '../strings/faults.js';

const NEED_TARGET = ['replace', 'hashmod', 'lowercase', 'uppercase', 'keepequal', 'dropequal'];
const DEFAULTS: Readonly<Record<string, string | number>> = {
  target_label: '',
  modulus: 0,
  separator: ';',
  replacement: '$1',
};

/** The settings that an action does not let differ from their defaults. */
function forbiddenBy(action: string): string[] {
  if (action === 'lowercase' || action === 'uppercase') return ['replacement'];
  if (action === 'keepequal' || action === 'dropequal') return ['regex', 'modulus', 'separator', 'replacement'];
  const isByName = action === 'labeldrop' || action === 'labelkeep';
  return isByName ? ['source_labels', 'target_label', 'modulus', 'separator', 'replacement'] : [];
}

function differsFromDefault(setting: Setting): boolean {
  if (!setting.isWritten || setting.isUnknown) return false;
  if (setting.key === 'source_labels') return setting.node?.kind === 'list';
  // Prometheus compares compiled patterns by identity, so even the default differs once it is written.
  return setting.key === 'regex' || setting.scalar() !== DEFAULTS[setting.key];
}

export const isLegacyName = (name: string): boolean => /^[a-zA-Z_]\w*$/.test(name);
export const LEGACY_HINT = 'with metric_name_validation_scheme: legacy, a name is letters, digits and _';

/** One entry of `relabel_configs` or `metric_relabel_configs`. */
export function checkRelabelling(rule: Setting, isLegacy: boolean, context: CheckContext): void {
  const { report } = context;
  // A null label is refused only when the receiver is created, and has Prometheus read its config again.
  const isCreated = context.component !== undefined && context.config.isRunning(context.component);
  for (const at of rule.get('source_labels').items()) {
    if (at.string() === '' && (at.node?.kind === 'string' || isCreated))
      report({ at, message: 'a label name cannot be empty' });
  }
  const action = rule.get('action').string()?.toLowerCase();
  if (action === undefined || !isSettled(rule.get('action'), context)) return;
  if (action === '') return report({ at: rule.get('action'), message: 'action cannot be empty' });

  const needed = [
    ...(action === 'hashmod' ? ['modulus'] : []),
    ...(NEED_TARGET.includes(action) ? ['target_label'] : []),
  ];
  for (const at of needed.map((key) => rule.get(key))) {
    if (at.scalar() || !isSettled(at, context)) continue;
    const hint = rule.get('action').isWritten
      ? undefined
      : 'replace is the default: to filter, set action to keep or drop';
    report({ rule: 'missing-setting', at, message: `the ${action} action needs ${at.key}`, hint });
  }

  for (const at of forbiddenBy(action)
    .map((key) => rule.get(key))
    .filter(differsFromDefault)) {
    const hint = action.startsWith('label')
      ? `${action} takes only regex, which it matches against label names`
      : 'remove it';
    report({ at, part: 'key', message: `the ${action} action takes no ${at.key}`, hint });
  }

  const at = rule.get(action === 'labelmap' ? 'replacement' : 'target_label');
  const name = at.string();
  if (action === 'labelmap' && name === '') return report({ at, message: 'replacement cannot be empty for labelmap' });
  if (!isLegacy || !name || !(action === 'labelmap' || NEED_TARGET.includes(action))) return;
  const takesGroups = !context.options.legacyRefusesGroups && (action === 'replace' || action === 'labelmap');
  if (!isLegacyName(takesGroups ? name.replace(/\$(\{\w+\}|\w+)/g, '_') : name)) {
    report({ at, message: `${at.key} ${at.show()} is not a label name`, hint: LEGACY_HINT });
  }
}
