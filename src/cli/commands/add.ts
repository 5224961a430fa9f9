import type { Command } from 'commander';
import { type Addition, newFindingsOf, textWith } from '../../authoring/add/addition.js';
import { kindNamed } from '../../authoring/add/search.js';
import { withFlag } from '../../authoring/add/settings.js';
import { startingSettings } from '../../authoring/add/starters.js';
import { listenHostOf, type Subject, subjectIn } from '../../authoring/add/subject.js';
import { loadCatalog } from '../../catalog/index.js';
import type { ComponentType } from '../../catalog/types.js';
import { idFault, splitId } from '../../config/ids.js';
import { secretSpans } from '../../config/masking.js';
import { UserError } from '../../errors.js';
import { sourceFromText } from '../../source/file.js';
import { confirmAndWrite } from '../confirm.js';
import { setupFrom } from '../options-config.js';
import { addExamples, addFormatOption, addTargetOptions, commaSeparated, repeated } from '../options.js';
import type { TargetFlags } from '../options.js';
import { canPrompt, note, printJson } from '../output.js';
import { maskedPatch, printPatch } from '../patch.js';
import { input } from '../prompt.js';
import { choosePlaces, chooseSubject, chooseType, type Choosing } from './add/choose.js';
import { completeSettings } from './add/complete.js';
import { findingsText, hasErrors } from './init/findings.js';

interface AddFlags extends TargetFlags, Omit<Choosing, 'mayAsk'> {
  readonly setting?: readonly string[];
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly format: 'text' | 'json';
}

export function configure(command: Command): void {
  command
    .argument('<kind>', 'receiver, processor, exporter, connector or extension')
    .argument('[type]', 'its type, or a part of the name to search for; type/name gives it a name')
    .argument('[file]', 'the config (default: the one in this folder)')
    .option('--setting <key=value>', 'one of its settings, such as tls.insecure=true; repeatable', repeated)
    .option('--pipeline <ids>', 'the pipelines to put it in (default: those that suit it)', commaSeparated)
    .option('--no-pipeline', 'only define it')
    .option('--from <ids>', 'for a connector: the pipelines that it takes data from', commaSeparated)
    .option('--to <ids>', 'for a connector: those that it gives data to', commaSeparated)
    .option('--resource <name>', 'which Kubernetes resource, if the file has several configs')
    .option('--dry-run', 'print the diff, and write nothing')
    .option('-y, --yes', 'ask nothing, and write');
  addTargetOptions(addFormatOption(command));
  addExamples(
    command,
    'otelcfg add receiver postgres',
    'otelcfg add processor batch config.yaml --yes',
    'otelcfg add exporter otlp_http/backup --setting endpoint=https://backup:4318 --pipeline logs',
  );
  command.action(add);
}

async function chooseId(
  { config, form }: Subject,
  type: ComponentType,
  name: string,
  mayAsk: boolean,
): Promise<string> {
  const idWith = (suffix: string): string => (suffix === '' ? type.name : `${type.name}/${suffix}`);
  const problemWith = (suffix: string): string | undefined => {
    const twin = type.names
      .map((each) => config.component(type.kind, each + idWith(suffix).slice(type.name.length)))
      .find(Boolean);
    // In Helm values a null takes a component out.
    const isTaken = twin !== undefined && !(form === 'chart' && twin.settings.node?.kind === 'null');
    return isTaken ? `the config has the ${type.kind} ${twin.id} already` : idFault(idWith(suffix));
  };
  const problem = problemWith(name);
  if (problem === undefined) return idWith(name);
  if (!mayAsk) throw new UserError(`${problem}: give it another name, as in ${type.name}/2`);
  note(problem);
  return idWith(await input(`A name for this one, after "${type.name}/":`, { default: '2', problemWith }));
}

async function add(
  kindWord: string,
  typeWord: string | undefined,
  path: string | undefined,
  flags: AddFlags,
): Promise<void> {
  const kind = kindNamed(kindWord);
  if (flags.dryRun && flags.yes) throw new UserError('--yes writes and --dry-run does not: give one of them');
  const { target } = await setupFrom(flags);
  const catalog = loadCatalog(target);
  const choosing = { ...flags, mayAsk: canPrompt() && !flags.yes };
  const subject = await chooseSubject(path, catalog, choosing);
  const { file, config } = subject;

  const wanted = typeWord === undefined ? undefined : splitId(typeWord);
  const type = await chooseType(kind, wanted?.type, catalog, choosing);
  const id = await chooseId(subject, type, wanted?.name ?? '', choosing.mayAsk);
  const places = await choosePlaces(config, type, choosing);
  const isEnabled = kind === 'extension' && flags.pipeline !== false && !config.isFragment;
  const addition: Addition = { type, id, places, isEnabled };

  const chosen = (flags.setting ?? []).reduce((settings, flag) => withFlag(type, settings, flag), {});
  const newFindings = await newFindingsOf(subject, target);
  const { settings, variables } = await completeSettings(
    addition,
    startingSettings(type, listenHostOf(subject), chosen),
    (each) => newFindings(textWith(subject, addition, each)),
    choosing.mayAsk,
  );
  const change = { file, text: textWith(subject, addition, settings) };
  const findings = await newFindings(change.text);
  if (hasErrors(findings)) {
    throw new UserError(
      `nothing was written, as the config would have new errors:\n${findingsText(findings, (each) => each.path)}`,
    );
  }

  const after = subjectIn(sourceFromText(change.text, file.path), catalog, flags.resource).config;
  const secrets = [...secretSpans(config.root), ...secretSpans(after.root)];
  if (flags.format === 'text' && findings.length > 0) note(findingsText(findings));
  if (flags.dryRun && flags.format === 'text') printPatch([change], secrets);
  const isWritten = !flags.dryRun && (await confirmAndWrite([change], { yes: flags.yes, secrets })) === 'written';
  if (isWritten && variables.length > 0) note(`Give the Collector ${variables.join(' and ')} in its environment.`);
  if (flags.format === 'json') {
    const pipelines = places.map(({ pipeline }) => pipeline);
    const diff = maskedPatch(change, secrets);
    printJson({ version: 1, file: file.path, kind, id, pipelines, variables, written: isWritten, diff, findings });
  }
}
