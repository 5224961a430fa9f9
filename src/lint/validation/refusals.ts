import type { CheckUse, Constraint, Stage } from '../../catalog/types.js';
import type { Component } from '../../config/component.js';
import { CONFIG_SOURCES } from '../../config/layout.js';
import type { Setting } from '../../config/setting.js';
import { isNeededToStart, isUsed } from '../../config/usage.js';
import { settingsInEffect, writtenSettings } from '../../config/walk.js';
import type { Report } from '../rule.js';
import { type CheckContext, loadCheck, loadedCheck } from './check.js';
import { nameOf, type Validation } from './context.js';
import { holds, isZero, type Place, settingNamed } from './expr-view.js';

/** The stage at which the Collector would really run into a refusal here, or undefined where it never does. */
function stageReached(refusal: Constraint | CheckUse, { setting, component, config }: Place): Stage | undefined {
  const { stage = 'validate', signals } = refusal;
  if (stage === 'decode') return setting.isWritten ? stage : undefined;
  if (!setting.isSet) return undefined;
  if (stage === 'validate') return isValidated(setting) ? stage : undefined;
  if (component === undefined) return 'start';
  if (!config.isRunning(component)) return undefined;
  if (stage === 'start' && !(isUsed(setting, component) && isNeededToStart(setting))) return undefined;
  if (signals !== undefined && !signalsIn(component).some((signal) => signals.includes(signal))) return undefined;
  return component.kind === 'extension' ? 'start' : stage;
}

const signalsIn = (component: Component): Component['signals'] =>
  component.kind === 'connector' ? component.inputs.flatMap((pipeline) => pipeline.signal ?? []) : component.signals;

const isValidated = (setting: Setting | undefined): boolean =>
  setting === undefined || (!setting.schema.unvalidated && isValidated(setting.parent));

function settingAtPath(path: string, separator: string, place: Place): Setting {
  const [first = '', ...rest] = path.split(separator);
  return (settingNamed(first, place) ?? place.setting).get(...rest);
}

function fillIn(template: string, place: Place): string {
  return template.replace(/(?<!\$)\{([A-Za-z_][\w.]*)\}/g, (_, path: string) => {
    const isOwnName = path === 'key' && place.setting.schema.properties?.key === undefined;
    return isOwnName ? nameOf(place.setting) : settingAtPath(path, '.', place).show();
  });
}

/** Without this, "must be above 0" would be said of a number that plainly is. */
function wrapNote(at: Setting): string | undefined {
  const { node } = at;
  if (node?.kind !== 'number' || at.number() === undefined || at.number() === Math.trunc(node.value)) return undefined;
  if (at.schema.type !== 'integer' && at.schema.format !== 'duration') return undefined;
  return `${at.key} holds only ${at.schema.bits ?? 64} bits, so the Collector reads this as another number.`;
}

function refuseAt(stage: Stage, rule: string, report: Report, { refuse }: Validation): void {
  refuse(stage === 'start' ? 'fails-on-start' : rule, { ...report, detail: report.detail ?? wrapNote(report.at) });
  // One cause gives one finding: whatever reads this value from now on stays silent.
  const { node, schema } = report.at;
  const isBlock = node?.kind === 'map' || node?.kind === 'list' || (schema.type === 'object' && report.at.isSet);
  if (!isBlock && report.inside === undefined) report.at.distrust();
}

function checkRequired(place: Place, keys: readonly string[], validation: Validation): void {
  const { setting, config } = place;
  if (!setting.isSet || !isValidated(setting)) return;
  for (const key of keys) {
    const at = setting.get(key);
    if (isZero(at) !== true || (!at.isWritten && (config.isFragment || setting.isIncomplete))) continue;
    const message = at.isWritten
      ? `${key} cannot be ${at.number() === 0 ? 'zero' : 'empty'}`
      : `${nameOf(setting)} needs ${key}`;
    refuseAt('validate', 'missing-setting', { at, message, hint: at.isWritten ? undefined : `set ${key}` }, validation);
  }
}

function checkConstraint(place: Place, constraint: Constraint, stage: Stage, validation: Validation): void {
  if (!holds(constraint.when, place)) return;
  const at = constraint.at === undefined ? place.setting : settingAtPath(constraint.at, '::', place);
  if (at.isUnknown && !at.isWritten) return;
  const report = {
    at,
    message: fillIn(constraint.message, place),
    hint: constraint.hint && fillIn(constraint.hint, place),
  };
  refuseAt(stage, at.isWritten ? 'invalid-value' : 'missing-setting', report, validation);
}

function contextOf(
  { setting, component, config }: Place,
  options: CheckUse,
  stage: Stage,
  validation: Validation,
): CheckContext {
  const report: CheckContext['report'] = ({ rule = 'invalid-value', ...rest }) =>
    refuseAt(stage, rule, rest, validation);
  return { setting, component, config, options, report };
}

function run(refusal: Constraint | CheckUse, place: Place, stage: Stage, validation: Validation): void | Promise<void> {
  if (!('use' in refusal)) return checkConstraint(place, refusal, stage, validation);
  if (refusal.when !== undefined && !holds(refusal.when, place)) return undefined;
  const context = contextOf(place, refusal, stage, validation);
  const check = loadedCheck(refusal.use);
  return check === undefined ? loadCheck(refusal.use).then((loaded) => loaded(context)) : check(context);
}

function isAwake({ wokenBy }: Constraint, node: Setting['node']): boolean {
  if (wokenBy === undefined) return true;
  if (node === undefined || wokenBy === 'anything') return node !== undefined;
  return node.kind === 'map' ? wokenBy.some((key) => node.entries.has(key)) : node.kind !== 'null';
}

function refusalsOf({ schema, isWritten, node }: Setting): readonly (Constraint | CheckUse)[] {
  const { checks } = schema;
  const constraints = schema.constraints?.filter((constraint) => isAwake(constraint, node)) ?? [];
  // With nothing to look at, a check is not worth loading.
  return checks === undefined || (!isWritten && schema.type !== 'object') ? constraints : [...constraints, ...checks];
}

const isClosed = (setting: Setting): boolean => !setting.schema.open;

const isInsideOpen = ({ parent }: Setting): boolean =>
  parent !== undefined && (!isClosed(parent) || isInsideOpen(parent));

function hasRefusals(setting: Setting): boolean {
  const { required, constraints, checks } = setting.schema;
  return (required ?? constraints ?? checks) !== undefined && !isInsideOpen(setting);
}

/** Runs what the overlays say of each setting at and below `root`: ports of `Validate`, and of the factories. */
export async function checkRefusalsBelow(
  root: Setting,
  component: Component | undefined,
  validation: Validation,
): Promise<void> {
  const isWhole = root === component?.settings;
  const inEffect = isWhole ? component.settingsInEffect() : settingsInEffect(root);
  // The decoder still reads what is written in a block that is switched off.
  const switchedOff = (isWhole ? component.writtenSettings() : writtenSettings(root)).filter((each) => !each.isSet);
  // A refused value silences what reads it, so the start comes last: it must not hide what `validate` refuses.
  const atStart: [Place, Constraint | CheckUse][] = [];
  for (const setting of inEffect.concat(switchedOff).filter(hasRefusals)) {
    if (setting.isUnknown) continue;
    const { required } = setting.schema;
    const place: Place = { setting, component, config: validation.config };
    if (required !== undefined) checkRequired(place, required, validation);
    for (const refusal of refusalsOf(setting)) {
      const stage = stageReached(refusal, place);
      if (stage === 'start') atStart.push([place, refusal]);
      const pending = stage === undefined || stage === 'start' ? undefined : run(refusal, place, stage, validation);
      if (pending instanceof Promise) await pending;
    }
  }
  for (const [place, refusal] of atStart) {
    const pending = place.setting.isUnknown ? undefined : run(refusal, place, 'start', validation);
    if (pending instanceof Promise) await pending;
  }
}

export async function checkRefusals(validation: Validation): Promise<void> {
  const { config } = validation;
  for (const component of config.components) await checkRefusalsBelow(component.settings, component, validation);
  if (config.telemetry.isWritten) await checkRefusalsBelow(config.telemetry, undefined, validation);
  const sources = config.root.get(CONFIG_SOURCES);
  if (sources.isWritten) await checkRefusalsBelow(sources, undefined, validation);
}
