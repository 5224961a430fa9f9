import { applyEditGroups, type FileChange } from '../../edit/apply.js';
import type { Span } from '../../source/types.js';
import type { Diagnostic } from '../diagnostic.js';
import type { LintOptions } from '../lint-options.js';
import { addedErrors, pathAfter } from './added-errors.js';
import { Revisions } from './revisions.js';
import { type OffersOf, survey, type Survey } from './survey.js';
import type { Unit } from './units.js';

/** Which fixes to make. */
export interface Policy<Offer extends Diagnostic> {
  readonly offersOf: OffersOf<Offer>;
  /** Narrows all the offers of a unit. Those that it drops are not mentioned. */
  readonly select?: (offers: readonly Offer[]) => readonly Offer[];
  /** Why not to make a fix that is possible. */
  readonly objection: (offer: Offer) => string | undefined;
  /** The config is refused without it, so it is made even if it brings other errors to light. */
  readonly isForced?: (offer: Offer) => boolean;
  /** With this, fixes are made one at a time, and only where it agrees. */
  readonly ask?: (offer: Offer, changes: readonly FileChange[], secrets: readonly Span[]) => Promise<boolean>;
}

export interface Mended<Offer> {
  readonly changes: readonly FileChange[];
  readonly applied: readonly Offer[];
  /** At their places in the changed text. */
  readonly left: readonly { readonly offer: Offer; readonly reason: string | undefined }[];
  readonly secrets: readonly Span[];
}

interface Trial<Offer extends Diagnostic> {
  readonly next: Survey<Offer>;
  readonly applied: readonly Offer[];
  readonly changes: readonly FileChange[];
}

/** Fixes that overlap take a round each. This only ends a run in which each fix calls for another. */
const MAX_ROUNDS = 200;

const editsOf = ({ fix }: Diagnostic) => fix?.edits ?? [];

/** Fixes one unit in memory, checking it again after each round, until a round changes nothing. */
export class Mender<Offer extends Diagnostic> {
  private readonly reasons = new WeakMap<Offer, string>();
  private readonly seen = new Set<string>();
  private declined: { readonly file: string; readonly rule: string; readonly path: string }[] = [];

  constructor(
    private readonly options: LintOptions,
    private readonly unit: Unit,
    private readonly policy: Policy<Offer>,
  ) {}

  async run(): Promise<Mended<Offer>> {
    let state = await this.survey(new Revisions(this.options.cwd));
    const secrets = state.secrets();
    const applied: Offer[] = [];
    for (let round = 0; round < MAX_ROUNDS || this.policy.ask; round++) {
      this.seen.add(state.revisions.fingerprint);
      const trial = await this.round(state);
      if (trial === undefined) break;
      applied.push(...trial.applied);
      const edits = trial.applied.flatMap(editsOf);
      this.declined = this.declined.flatMap((each) => {
        const path = pathAfter(each.path, edits);
        return path === each.path ? [each] : [each, { ...each, path }];
      });
      state = trial.next;
    }
    const left = state.offers.map((offer) => ({
      offer,
      reason: this.objection(offer) ?? this.reasons.get(offer) ?? offer.obstacle,
    }));
    return { changes: state.revisions.changes, applied, left, secrets: [...secrets, ...state.secrets()] };
  }

  private async survey(revisions: Revisions): Promise<Survey<Offer>> {
    const found = await survey(this.options, this.unit, revisions, this.policy.offersOf);
    return { ...found, offers: this.policy.select?.(found.offers) ?? found.offers };
  }

  private objection(offer: Offer): string | undefined {
    if (offer.fix === undefined) return undefined;
    const { file, rule, path } = offer.finding;
    if (this.declined.some((each) => each.file === file && each.rule === rule && each.path === path))
      return 'you skipped it';
    if (editsOf(offer).some(({ node }) => node.span.file.isLossy))
      return 'the file has bytes that are not valid text, which would be lost';
    return this.policy.objection(offer);
  }

  private async round(state: Survey<Offer>): Promise<Trial<Offer> | undefined> {
    const { ask, isForced = () => false } = this.policy;
    const candidates = state.offers.filter((offer) => offer.fix !== undefined && this.objection(offer) === undefined);
    if (ask === undefined) {
      const forced = await this.attempt(state, candidates.filter(isForced), false);
      return typeof forced === 'object'
        ? forced
        : this.mostOf(
            state,
            candidates.filter((offer) => !isForced(offer)),
          );
    }
    for (const offer of candidates) {
      const trial = await this.mostOf(state, [offer]);
      if (trial === undefined) continue;
      if (await ask(offer, trial.changes, [...state.secrets(), ...trial.next.secrets()])) return trial;
      this.declined.push(offer.finding);
    }
    return undefined;
  }

  /** All the candidates together if that does no harm. Otherwise it halves them, to find those that do. */
  private async mostOf(state: Survey<Offer>, candidates: readonly Offer[]): Promise<Trial<Offer> | undefined> {
    let best: Trial<Offer> | undefined;
    const add = async (some: readonly Offer[]): Promise<void> => {
      const outcome = await this.attempt(state, [...(best?.applied ?? []), ...some], true);
      if (typeof outcome !== 'string') best = outcome ?? best;
      else if (some.length === 1 && some[0]) this.reasons.set(some[0], outcome);
      else for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) await add(half);
    };
    await add(candidates);
    return best;
  }

  /** The state after these fixes, or why it would be worse. Undefined where they change nothing. */
  private async attempt(
    state: Survey<Offer>,
    offers: readonly Offer[],
    isGuarded: boolean,
  ): Promise<Trial<Offer> | string | undefined> {
    const { changes, outcomes } = applyEditGroups(offers.map(editsOf));
    const applied = offers.filter((offer, index) => {
      const outcome = outcomes[index];
      if (outcome?.status === 'refused') this.reasons.set(offer, outcome.reason);
      return outcome?.status === 'applied';
    });
    if (changes.length === 0) return undefined;
    const revisions = state.revisions.with(changes);
    if (this.seen.has(revisions.fingerprint)) return 'it would undo another fix';
    const next = await this.survey(revisions);
    if (next.configs < state.configs) return 'the file would no longer be read as a config';
    const [added] = isGuarded ? addedErrors(state.errors, next.errors, applied.flatMap(editsOf)) : [];
    return added ? `it would add an error: ${added.message} [${added.rule}]` : { next, applied, changes };
  }
}
