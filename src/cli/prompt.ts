import { UserError } from '../errors.js';
import { printableLine } from '../text/escape.js';
import { canPrompt } from './output.js';

export interface Choice<T> {
  readonly value: T;
  readonly name: string;
  /** What stays on the screen once it is chosen. Default: `name`. */
  readonly short?: string;
  readonly description?: string;
  /** For `checkbox`: ticked at first. */
  readonly checked?: boolean;
}

/** The user pressed Ctrl-C at a prompt. */
export class Cancelled extends UserError {}

async function ask<T>(question: { type: string; message: string } & Record<string, unknown>): Promise<T> {
  if (!canPrompt()) throw new UserError(`there is no terminal to ask on: ${question.message}`);
  const { default: inquirer } = await import('inquirer');
  const prompt = inquirer.createPromptModule({ output: process.stderr });
  try {
    const { answer } = await prompt([
      { ...question, name: 'answer', message: printableLine(question.message) },
    ] as never);
    return answer as T;
  } catch (error) {
    if (!(error instanceof Error) || !/^(Exit|Abort)PromptError$/.test(error.name)) throw error;
    throw new Cancelled('cancelled');
  }
}

const PAGE_SIZE = 12;

const shown = <T>(choices: readonly Choice<T>[]): Choice<T>[] =>
  choices.map((choice) => ({
    ...choice,
    name: printableLine(choice.name),
    short: choice.short && printableLine(choice.short),
    description: choice.description && printableLine(choice.description),
  }));

export function confirm(message: string, byDefault = false): Promise<boolean> {
  return ask({ type: 'confirm', message, default: byDefault });
}

export interface InputOptions {
  readonly default?: string;
  /** Says what is wrong with an answer, which is then asked for again. */
  readonly problemWith?: (answer: string) => string | undefined;
}

export function input(message: string, options: InputOptions = {}): Promise<string> {
  const validate = (answer: string): string | true => {
    const problem = options.problemWith?.(answer);
    return problem === undefined ? true : printableLine(problem);
  };
  return ask({ type: 'input', message, default: options.default, validate });
}

export function password(message: string): Promise<string> {
  return ask({ type: 'password', message });
}

export function select<T>(message: string, choices: readonly Choice<T>[], byDefault?: T): Promise<T> {
  return ask({ type: 'select', message, choices: shown(choices), pageSize: PAGE_SIZE, default: byDefault });
}

export function checkbox<T>(message: string, choices: readonly Choice<T>[]): Promise<T[]> {
  return ask({ type: 'checkbox', message, choices: shown(choices), pageSize: PAGE_SIZE });
}
