import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Verdict } from '../reference/index.js';
import type { Judgement } from './judge.js';

export interface Sample {
  /** Where it came from, and what was done to it. */
  readonly name: string;
  readonly text: string;
  readonly env?: Readonly<Record<string, string>>;
}

type Outcome = Judgement['outcome'] | 'misplaced';

interface Group {
  readonly outcome: Outcome;
  readonly cause: string;
  count: number;
  /** The shortest of its kind. */
  example: { sample: Sample; verdict: Verdict; judgement: Judgement };
}

const LISTED: readonly Outcome[] = ['crash', 'false alarm', 'miss', 'misplaced', 'not judged'];
const CAUSES_PRINTED = 15;

/** Counts the outcomes of one comparison, and keeps an example of each kind of disagreement. */
export class Tally {
  private readonly counts = new Map<Outcome, number>();
  private readonly groups = new Map<string, Group>();

  constructor(
    readonly id: string,
    readonly title: string,
  ) {}

  add(sample: Sample, verdict: Verdict, judgement: Judgement, outcome: Outcome = judgement.outcome): void {
    this.counts.set(outcome, this.count(outcome) + 1);
    const { cause } = judgement;
    if (cause === undefined) return;
    const example = { sample, verdict, judgement };
    const group = this.groups.get(outcome + cause) ?? { outcome, cause, count: 0, example };
    this.groups.set(outcome + cause, group);
    group.count++;
    if (sample.text.length < group.example.sample.text.length) group.example = example;
  }

  count(outcome: Outcome): number {
    return this.counts.get(outcome) ?? 0;
  }

  /** Prints the counts and the commonest causes. Writes every cause to `folder`, with an example. */
  report(folder: string): void {
    const outcomes: Outcome[] = ['both accept', 'both refuse', 'false alarm', 'miss', 'crash', 'not judged'];
    const total = outcomes.reduce((sum, outcome) => sum + this.count(outcome), 0);
    console.log(`\n${this.title}: ${total}`);
    console.log(`  ${outcomes.map((outcome) => `${outcome} ${this.count(outcome)}`).join(', ')}`);

    const ownFolder = join(folder, this.id);
    rmSync(ownFolder, { recursive: true, force: true });
    mkdirSync(ownFolder, { recursive: true });
    for (const outcome of LISTED) {
      const groups = [...this.groups.values()].filter((group) => group.outcome === outcome);
      for (const [index, group] of groups.sort((a, b) => b.count - a.count).entries()) {
        const name = `${outcome.replace(' ', '-')}-${index + 1}`;
        writeFileSync(join(ownFolder, `${name}.yaml`), exampleFile(group));
        if (index < CAUSES_PRINTED) console.log(`  ${String(group.count).padStart(5)}  ${name}  ${group.cause}`);
      }
      if (groups.length > CAUSES_PRINTED) console.log(`         and ${groups.length - CAUSES_PRINTED} more causes`);
    }
  }
}

/** The notes come last, so that line numbers still hold. */
function exampleFile({ count, example: { sample, verdict, judgement } }: Group): string {
  const notes = [
    `${count} like this: ${sample.name}`,
    ...Object.entries(sample.env ?? {}).map(([name, value]) => `--env ${name}=${value}`),
    `collector: ${verdict.verdict} ${verdict.stage ?? ''} ${verdict.error ?? ''}`.replace(/\(valid values: .*?\)/g, ''),
    ...judgement.findings.map(({ line, rule, path, message }) => `otelcfg: line ${line} [${rule}] ${path}: ${message}`),
  ];
  return `${sample.text}\n${notes.map((note) => `# ${note.replace(/\s+/g, ' ').slice(0, 900)}\n`).join('')}`;
}
