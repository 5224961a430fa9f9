import type { Catalog } from '../../catalog/types.js';
import { UserError } from '../../errors.js';
import { shellWord } from '../../text/escape.js';
import { didYouMean } from '../../text/suggest.js';
import { splitList } from '../render/arguments.js';
import type { Answers } from './answers.js';
import type { Choices } from './offers.js';
import { type Question, QUESTIONS } from './questions.js';

export type Answer = string | readonly string[];

/** A question as it stands after the earlier answers. */
export interface Asking {
  readonly key: keyof Answers;
  readonly flag: string;
  readonly prompt: string;
  readonly isList: boolean;
  readonly choices?: Choices;
  readonly byDefault: Answer;
  problemWith(answer: Answer): string | undefined;
}

export interface Interview {
  readonly answers: Answers;
  /** Only those that apply. */
  readonly applied: Partial<Answers>;
  /** A command line that gives the same answers. */
  readonly command: string;
}

export const flagOf = ({ key }: Question): string =>
  `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function shaped({ isList }: Question, answer: Answer): Answer {
  if (!isList) return String(answer).trim();
  return [...new Set(typeof answer === 'string' ? splitList(answer) : answer)];
}

function problemOf(question: Question, answer: Answer, answers: Answers): string | undefined {
  const items = [shaped(question, answer)].flat();
  if (items.length === 0) return 'needs at least one';
  const choices = question.choices && Object.keys(question.choices(answers));
  for (const item of items) {
    if (choices && !choices.includes(item))
      return `cannot be ${JSON.stringify(item)} here: ${didYouMean(item, choices)}`;
    const problem = question.problemWith?.(item, answers);
    if (problem !== undefined) return problem;
  }
  const needed = question.needs?.(answers);
  return needed === undefined || items.includes(needed) ? undefined : `must include ${needed} for this blueprint`;
}

/** Goes through the questions. `ask` gets each that no flag answers and that has more than one possible answer. */
export async function interview(
  flags: Partial<Record<keyof Answers, string>>,
  catalog: Catalog,
  ask: (asking: Asking) => Answer | Promise<Answer>,
): Promise<Interview> {
  const all: Record<string, Answer> = Object.fromEntries(QUESTIONS.map(({ key, isList }) => [key, isList ? [] : '']));
  const answers = all as unknown as Answers;
  const applied: Record<string, Answer> = {};
  const words = ['otelcfg', 'init'];
  for (const question of QUESTIONS) {
    const { key, prompt, isList = false } = question;
    const [flag, given] = [flagOf(question), flags[key]];
    if (question.applies?.(answers) === false) {
      if (given === undefined) continue;
      throw new UserError(`${flag} has no use with the other answers. It is for this: ${question.help}`);
    }
    const [choices, byDefault] = [question.choices?.(answers), question.byDefault(answers, catalog)];
    const problemWith = (answer: Answer) => problemOf(question, answer, answers);
    const isOpen = prompt !== undefined && (choices === undefined || Object.keys(choices).length > 1);
    const answer =
      given ?? (isOpen ? await ask({ key, flag, prompt, isList, choices, byDefault, problemWith }) : byDefault);
    const problem = problemWith(answer);
    if (problem !== undefined) throw new UserError(`${flag} ${problem}`);

    applied[key] = all[key] = shaped(question, answer);
    const isWorthSaying = key === 'blueprint' || (key !== 'output' && String(all[key]) !== String(byDefault));
    if (isWorthSaying) words.push(flag, shellWord(String(all[key])));
  }
  return { answers, applied, command: [...words, '--yes'].join(' ') };
}
