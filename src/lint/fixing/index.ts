import type { SourceFile } from '../../source/types.js';
import type { Diagnostic } from '../diagnostic.js';
import type { LintOptions } from '../lint-options.js';
import type { Finding, Fixed } from '../types.js';
import { type Mended, Mender, type Policy } from './mender.js';
import { identityOf } from './revisions.js';
import { unitsToFix } from './units.js';

export interface Outcome<Offer> extends Mended<Offer> {
  /** For `runLint`, to check the files as they would be. */
  readonly revise: (file: SourceFile) => SourceFile;
}

/** Works out the changes for all the files of a run. It writes nothing. */
export async function mend<Offer extends Diagnostic>(
  options: LintOptions,
  policy: Policy<Offer>,
): Promise<Outcome<Offer>> {
  const all: Mended<Offer>[] = [];
  for (const unit of await unitsToFix(options, policy.offersOf))
    all.push(await new Mender(options, unit, policy).run());
  const changes = all.flatMap((each) => each.changes);
  const texts = new Map(changes.map(({ file, text }) => [identityOf(file.path, options.cwd), text]));
  return {
    changes,
    applied: all.flatMap((each) => each.applied),
    left: all.flatMap((each) => each.left),
    secrets: all.flatMap((each) => each.secrets),
    revise: (file) => ({ ...file, text: texts.get(identityOf(file.path, options.cwd)) ?? file.text }),
  };
}

export interface FixChoices extends Pick<Policy<Diagnostic>, 'ask'> {
  readonly unsafe?: boolean;
  /** Drops the findings that are not to be touched, such as those of a baseline. */
  readonly narrow?: (findings: readonly Finding[]) => readonly Finding[];
}

export const UNSAFE = 'its fix is unsafe: see it with --fix-unsafe --diff';

/** The fixes of `lint --fix`. */
export function fixFindings(
  options: LintOptions,
  { unsafe, narrow, ask }: FixChoices = {},
): Promise<Outcome<Diagnostic>> {
  return mend<Diagnostic>(options, {
    offersOf: ({ reported }) => reported.filter(({ fix, obstacle }) => fix ?? obstacle),
    select(offers) {
      const kept = narrow && new Set(narrow(offers.map(({ finding }) => finding)));
      return offers.filter(({ finding }) => kept?.has(finding) ?? true);
    },
    objection: ({ fix }) => (fix?.safe || unsafe ? undefined : UNSAFE),
    ask,
  });
}

export const briefOf = ({ rule, file, path, message }: Finding): Fixed => ({ rule, file, path, message });
