import { loadCatalog } from '../catalog/index.js';
import { formatRelease, parseRelease, type Release, releaseOf } from '../catalog/release.js';
import type { FileChange } from '../edit/apply.js';
import { UserError } from '../errors.js';
import { briefOf, mend } from '../lint/fixing/index.js';
import type { LintOptions } from '../lint/lint-options.js';
import { runLint } from '../lint/lint.js';
import { type Outdated, outdatedIn } from '../lint/migrations/index.js';
import type { Failure, Finding } from '../lint/types.js';
import type { Span } from '../source/types.js';
import { conventionNotes } from './conventions.js';
import { changedDefaults } from './defaults.js';
import { imageNotes } from './image.js';
import type { ChangedDefault, Left, MigrateResult, Note } from './types.js';

export interface Migration extends Pick<MigrateResult, 'from' | 'to' | 'applied' | 'left' | 'defaults' | 'notes'> {
  readonly changes: readonly FileChange[];
  readonly secrets: readonly Span[];
  readonly failures: readonly Failure[];
  /** The target refuses a config even after the changes. */
  readonly isRefused: boolean;
}

function startOf(from: string | undefined, to: string): Release | undefined {
  if (from === undefined) return undefined;
  const release = parseRelease(from);
  if (release === undefined)
    throw new UserError(`--from ${JSON.stringify(from)} is no Collector release: write it as v0.100.0`);
  if (release > releaseOf(to))
    throw new UserError(`--from ${formatRelease(release)} is later than ${to}: a config can only be upgraded`);
  return release;
}

function leftOf(finding: Finding, reason?: string): Left {
  const { line, column, hint } = finding;
  return {
    ...briefOf(finding),
    line,
    column,
    ...(hint !== undefined && { hint }),
    ...(reason !== undefined && { reason }),
  };
}

/** Works out the changes that upgrade configs to a release. It writes nothing. */
export async function migrate(given: LintOptions, releases: { from?: string; to?: string } = {}): Promise<Migration> {
  const target = { ...given.target, collectorVersion: releases.to ?? 'latest' };
  // What the Collector refuses does not depend on which rules a repository has switched off.
  const options = { ...given, target, rules: undefined, preset: undefined };
  const to = loadCatalog({ collectorVersion: target.collectorVersion }).release;
  const from = startOf(releases.from, to);
  const { changes, secrets, revise, ...mended } = await mend<Outdated>(options, {
    offersOf: ({ loaded }) => (loaded.config ? outdatedIn(loaded.config, from) : []),
    objection: ({ hold }) => hold,
    isForced: ({ isRemoved }) => isRemoved,
  });

  const defaults = new Map<string, ChangedDefault>();
  const notes = new Map<string, Note>();
  const refusals = new Map<string, Finding>();
  const placeOf = ({ file, line, column }: Finding): string => [file, line, column].join('\0');
  const { failures } = await runLint(options, {
    revise,
    onChecked({ loaded: { config }, diagnostics }) {
      for (const change of config ? changedDefaults(config, from) : []) defaults.set(JSON.stringify(change), change);
      for (const note of config ? [...imageNotes(config), ...conventionNotes(config)] : [])
        notes.set(JSON.stringify(note), note);
      for (const { finding } of diagnostics)
        if (finding.category === 'invalid') refusals.set(placeOf(finding), finding);
    },
  });
  const outdated = new Set(mended.left.map(({ offer }) => placeOf(offer.finding)));
  return {
    ...(from !== undefined && { from: formatRelease(from) }),
    to,
    applied: mended.applied.map(({ finding, caveat }) => ({
      ...briefOf(finding),
      ...(caveat !== undefined && { caveat }),
    })),
    left: [
      ...mended.left.map(({ offer, reason }) => leftOf(offer.finding, reason)),
      ...[...refusals].flatMap(([place, finding]) => (outdated.has(place) ? [] : leftOf(finding))),
    ],
    defaults: [...defaults.values()],
    notes: [...notes.values()],
    changes,
    secrets,
    failures,
    isRefused: refusals.size > 0,
  };
}
