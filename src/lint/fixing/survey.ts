import { secretSpans } from '../../config/masking.js';
import type { Span } from '../../source/types.js';
import type { Diagnostic } from '../diagnostic.js';
import type { LintOptions } from '../lint-options.js';
import type { Job } from '../lint-plan.js';
import { type Checked, runLint } from '../lint.js';
import type { Finding } from '../types.js';
import type { Revisions } from './revisions.js';
import type { Unit } from './units.js';

/** What a unit's files look like in one version. */
export interface Survey<Offer extends Diagnostic> {
  readonly revisions: Revisions;
  /** By file and position, each once. */
  readonly offers: readonly Offer[];
  /** Those that a comment silences too. */
  readonly errors: readonly Finding[];
  readonly configs: number;
  readonly secrets: () => Span[];
}

export type OffersOf<Offer> = (checked: Checked) => readonly Offer[] | Promise<readonly Offer[]>;

const isError = ({ severity, category }: Finding): boolean =>
  severity === 'error' || category === 'invalid' || category === 'startup';

/** A file that several configs share needs the edits of them all, such as each one's references to a renamed id. */
function joined<Offer extends Diagnostic>(left: Offer, right: Offer): Offer {
  if (left.fix === undefined || right.fix === undefined) return left.fix === undefined ? left : right;
  const edits = [...left.fix.edits, ...right.fix.edits];
  return { ...(left.fix.safe ? right : left), fix: { safe: left.fix.safe && right.fix.safe, edits } };
}

export async function survey<Offer extends Diagnostic>(
  options: LintOptions,
  { jobs, bystanders }: Unit,
  revisions: Revisions,
  offersOf: OffersOf<Offer>,
): Promise<Survey<Offer>> {
  const offers = new Map<string, Offer>();
  const asked = new Set<string>();
  const all: Checked[] = [];
  const isBystander = (job: Job): boolean => bystanders.includes(job);
  const onChecked = async (checked: Checked): Promise<void> => {
    all.push(checked);
    for (const offer of await offersOf(checked)) {
      const { file, rule, message } = offer.finding;
      const key = [file, offer.span.start, rule, message].join('\0');
      const earlier = offers.get(key);
      offers.set(key, earlier === undefined ? offer : joined(earlier, offer));
      if (!checked.jobs.every(isBystander)) asked.add(key);
    }
  };
  const { configs } = await runLint(
    { ...options, allowEmpty: true },
    { jobs: [...jobs, ...bystanders], revise: revisions.revise, onChecked },
  );
  const byPlace = ({ span: left }: Offer, { span: right }: Offer): number =>
    left.file.path === right.file.path ? left.start - right.start : left.file.path < right.file.path ? -1 : 1;
  return {
    revisions,
    offers: [...offers].flatMap(([key, offer]) => (asked.has(key) ? [offer] : [])).sort(byPlace),
    errors: all.flatMap(({ diagnostics }) => diagnostics.map(({ finding }) => finding).filter(isError)),
    configs,
    secrets: () => all.flatMap(({ loaded }) => (loaded.config ? secretSpans(loaded.config.root) : [])),
  };
}
