/** A plan held against the config that it was made for. */
import type { Setting } from '../config/setting.js';
import { refusalOf, type Edit } from '../edit/index.js';
import { positionAt } from '../source/file.js';
import { isOpaque } from './current.js';
import { proposalsInConfig, type Plan } from './plan.js';
import { asWritten, type Proposal } from './proposal.js';

export interface Difference {
  readonly setting: Setting;
  readonly proposal: Proposal;
  /** What the config has, written or by default. */
  readonly present: number | string | undefined;
  readonly edit: Edit;
}

export interface Shortfall {
  readonly path: string;
  readonly file: string;
  readonly line: number;
  readonly value: number | string;
  /** The config leaves it to its default. */
  readonly isDefault: boolean;
  readonly needed: number | string;
  readonly reason: string;
}

const pathOf = (setting: Setting): string => setting.path.join('::');

function compared(plan: Plan): Difference[] {
  return proposalsInConfig(plan).flatMap(({ component, proposal }) => {
    const path = proposal.path.split('::');
    const [setting, { node }] = [component.settings.get(...path), component.settings];
    const written = typeof proposal.value === 'string' ? setting.string() : setting.duration();
    const present = setting.isWritten ? written : proposal.byDefault;
    const value = asWritten(proposal, proposal.value);
    return node ? [{ setting, proposal, present, edit: { op: 'set', node, path, value } }] : [];
  });
}

/** The settings that the plan would change. */
export function differences(plan: Plan): Difference[] {
  return compared(plan).filter(({ setting, proposal, present }) => !isOpaque(setting) && present !== proposal.value);
}

/** The settings of the plan whose value in the config cannot be known, or must not be shown. */
export function unknownSettings(plan: Plan): string[] {
  return compared(plan).flatMap(({ setting }) => (isOpaque(setting) ? [pathOf(setting)] : []));
}

export function shortfalls(plan: Plan): Shortfall[] {
  // Defaults of a `distributed_cache` that the config does not have yet are nobody's mistake.
  if (plan.mode === 'redis' && !plan.current?.usesRedis) return [];
  return differences(plan).flatMap(({ setting, proposal, present, edit }) => {
    const { floor } = proposal;
    if (!floor || typeof present !== 'number' || present >= floor.least) return [];
    const node = setting.node ?? edit.node;
    const { file, start } = node.keySpan ?? node.span;
    return {
      path: pathOf(setting),
      file: file.path,
      line: positionAt(file, start).line,
      value: asWritten(proposal, present),
      isDefault: !setting.isWritten,
      needed: asWritten(proposal, floor.least),
      reason: floor.reason,
    };
  });
}

export interface Skipped {
  readonly path: string;
  readonly wanted: number | string;
  readonly reason: string;
}

/** The edits that apply the plan to its config, and the settings that the user must change by hand. */
export function editsFor(plan: Plan): { edits: Edit[]; skipped: Skipped[] } {
  const edits: Edit[] = [];
  const skipped: Skipped[] = [];
  const partitions = plan.current?.setting('distributed_cache::partitions');
  for (const { setting, proposal, edit } of differences(plan)) {
    const isBlind = setting.key === 'partition_workers' && partitions && isOpaque(partitions);
    const reason = isBlind ? 'it may not exceed partitions, which is not known' : refusalOf([edit]);
    if (reason === undefined) edits.push(edit);
    else skipped.push({ path: pathOf(setting), wanted: asWritten(proposal, proposal.value), reason });
  }
  // With Redis it has no effect, and `trace_window_expiration` has taken its value.
  const node = plan.current?.component.settings.node;
  if (plan.mode === 'redis' && node && plan.current?.setting('decision_wait').isWritten) {
    const removal: Edit = { op: 'remove', node, child: 'decision_wait' };
    if (refusalOf([removal]) === undefined) edits.push(removal);
  }
  return { edits, skipped };
}
