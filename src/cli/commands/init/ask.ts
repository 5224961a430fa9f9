import type { Answer, Asking } from '../../../authoring/init/interview.js';
import { note } from '../../output.js';
import { checkbox, type Choice, input, select } from '../../prompt.js';

function choicesOf({ choices = {}, byDefault }: Asking): Choice<string>[] {
  const width = Math.max(...Object.keys(choices).map((value) => value.length));
  return Object.entries(choices).map(([value, label]) => ({
    value,
    name: `${value.padEnd(width)}  ${label}`.trimEnd(),
    short: value,
    checked: [byDefault].flat().includes(value),
  }));
}

/** Asks on the terminal until the answer will do. */
export async function askOnTerminal(asking: Asking): Promise<Answer> {
  const { prompt, choices, isList, byDefault } = asking;
  const problemWith = (answer: Answer): string | undefined => {
    const problem = asking.problemWith(answer);
    return problem && `That ${problem}.`;
  };
  if (choices === undefined) return input(prompt, { default: String(byDefault), problemWith });
  if (!isList) return select(prompt, choicesOf(asking), String(byDefault));
  for (;;) {
    const answer = await checkbox(prompt, choicesOf(asking));
    const problem = problemWith(answer);
    if (problem === undefined) return answer;
    note(problem);
  }
}
