import { type Command, Option } from 'commander';
import type { Answers } from '../../authoring/init/answers.js';
import { BLUEPRINTS } from '../../authoring/init/blueprints/index.js';
import { findingsIn, generate, type Generated } from '../../authoring/init/generate.js';
import { type Answer, type Asking, flagOf, interview } from '../../authoring/init/interview.js';
import { QUESTIONS } from '../../authoring/init/questions.js';
import { loadCatalog } from '../../catalog/index.js';
import { UserError } from '../../errors.js';
import { printable, shellWord } from '../../text/escape.js';
import { setupFrom } from '../options-config.js';
import { addExamples, addFormatOption, addTargetOptions, type TargetFlags } from '../options.js';
import { canPrompt, coloursFor, note, print, printJson } from '../output.js';
import { askOnTerminal } from './init/ask.js';
import { findingsText, hasErrors } from './init/findings.js';
import { assertAbsent, exists, writeNewFiles } from './init/write.js';

interface InitFlags extends TargetFlags, Partial<Record<keyof Answers, string>> {
  readonly yes?: boolean;
  readonly force?: boolean;
  readonly format: 'text' | 'json';
}

const STDOUT = '-';

export function configure(command: Command): void {
  for (const question of QUESTIONS) {
    const { key, value, help, isList } = question;
    const option = new Option(`${key === 'output' ? '-o, ' : ''}${flagOf(question)} <${value}>`, help);
    if (isList) option.argParser((text: string, earlier?: string) => (earlier ? `${earlier},${text}` : text));
    command.addOption(option.helpGroup('Answers:'));
  }
  command.option('-y, --yes', 'take the default for each answer that no flag gives');
  command.option('--force', 'replace files that exist');
  addTargetOptions(addFormatOption(command));
  const blueprints = BLUEPRINTS.map(({ name, summary }) => `  ${name.padEnd(15)} ${summary}`);
  command.addHelpText('after', ['', 'Blueprints:', ...blueprints].join('\n'));
  addExamples(
    command,
    'otelcfg init',
    'otelcfg init --blueprint gateway --yes --output gateway.yaml',
    'otelcfg init --blueprint tail-sampling --platform helm --spans-per-sec 20k --endpoint tempo:4317 --tls off --yes',
  );
  command.action(init);
}

function ask(asking: Asking, { yes, force }: InitFlags): Answer | Promise<Answer> {
  if (yes) return asking.byDefault;
  if (!canPrompt()) {
    throw new UserError(
      `there is no terminal to ask "${asking.prompt}": give ${asking.flag}, or --yes for the defaults`,
    );
  }
  const isTaken = (answer: Answer): boolean => asking.key === 'output' && !force && exists(String(answer).trim());
  const problemWith = (answer: Answer): string | undefined =>
    asking.problemWith(answer) ?? (isTaken(answer) ? 'exists already: name another, or run with --force' : undefined);
  return askOnTerminal({ ...asking, problemWith });
}

function nextSteps({ files, notes, commands }: Generated): string {
  const colours = coloursFor(process.stdout);
  const paths = files.map(({ path }) => path);
  const lines = [...commands, `# After a change: otelcfg lint ${paths.map(shellWord).join(' ')}`];
  const paint = (text: string): string => (text.startsWith('#') ? colours.dim(text) : colours.cyan(text));
  return [
    `${colours.green('Wrote')} ${printable(paths.join(' and '))}.`,
    ...notes,
    '',
    'Next:',
    ...lines.map((line) => `  ${paint(printable(line).replaceAll('\n', '\n  '))}`),
  ].join('\n');
}

async function init(flags: InitFlags): Promise<void> {
  if (flags.output && flags.output !== STDOUT && !flags.force) assertAbsent(flags.output);
  const { target } = await setupFrom(flags);
  const catalog = loadCatalog(target);
  const interviewed = await interview(flags, catalog, (asking) => ask(asking, flags));
  const generated = generate(interviewed, catalog);
  const { files, notes, commands } = generated;

  const findings = await findingsIn(generated, target);
  const shown = findingsText(findings, ({ path }) => path);
  if (hasErrors(findings)) {
    const collector = `${catalog.distribution === 'any' ? 'the Collector' : catalog.distribution} ${catalog.release}`;
    throw new UserError(`nothing was written, as ${collector} would not run the result:\n${shown}`);
  }
  const isPrinted = interviewed.answers.output === STDOUT;
  if (isPrinted && files.length > 1 && flags.format === 'text') {
    throw new UserError('this blueprint makes two files: name the first with --output');
  }
  if (!isPrinted) writeNewFiles(files, flags);

  if (flags.format === 'json') {
    const answers = interviewed.applied;
    return printJson({ version: 1, answers, files, written: !isPrinted, notes, commands, findings });
  }
  if (findings.length > 0) note(findingsText(findings));
  if (isPrinted) for (const line of notes) note(line);
  print(isPrinted ? files.map(({ text }) => text).join('') : nextSteps(generated));
}
