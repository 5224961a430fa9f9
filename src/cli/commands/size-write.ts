import { secretSpans } from '../../config/masking.js';
import { applyEdits, refusalOf } from '../../edit/index.js';
import type { CurrentSampler } from '../../sizing/current.js';
import { differences, editsFor } from '../../sizing/differences.js';
import { planFor, type Plan } from '../../sizing/plan.js';
import { printableLine } from '../../text/escape.js';
import { confirmAndWrite } from '../confirm.js';
import { canPrompt, note } from '../output.js';
import { confirm } from '../prompt.js';
import type { SizeFlags } from './size-options.js';

/** The plan itself if it leaves the partitions alone or the user lets it change them. `--yes` does not. */
async function permittedPlan(plan: Plan, flags: SizeFlags): Promise<Plan> {
  const disruptive = differences(plan).filter(({ proposal }) => proposal.isDisruptive);
  if (disruptive.length === 0) return plan;

  const changes = disruptive
    .map(({ setting, present, proposal }) => `${setting.key} from ${present} to ${proposal.value}`)
    .join(' and ');
  const refusal = refusalOf(disruptive.map(({ edit }) => edit));
  const mayAsk = !flags.yes && canPrompt();
  const question = `Change ${changes}? A running cluster loses its traces in flight.`;
  if (refusal === undefined && (flags.repartition || (mayAsk && (await confirm(question))))) return plan;

  note(
    printableLine(
      `Not changing ${changes}: ${refusal ?? 'that loses the traces in flight, so it needs --repartition'}.`,
    ),
  );
  return planFor(plan.inputs, plan.current, { keepsPartitions: true });
}

export async function writePlan(plan: Plan, current: CurrentSampler, flags: SizeFlags): Promise<void> {
  const { edits, skipped } = editsFor(await permittedPlan(plan, flags));
  for (const { path, wanted, reason } of skipped) note(printableLine(`Not setting ${path} to ${wanted}: ${reason}.`));
  await confirmAndWrite(applyEdits(edits), { yes: flags.yes, secrets: secretSpans(current.config.root) });
}
