import type { Command } from 'commander';
import { renderConfig, type Rendered } from '../../authoring/render/config.js';
import { describeTemplate, type TemplateDescription } from '../../authoring/render/describe.js';
import { PARAMETER_FLAGS, renderTemplate } from '../../authoring/render/template.js';
import type { Catalog } from '../../catalog/types.js';
import { UserError } from '../../errors.js';
import type { TemplateSource } from '../../integrations/folder.js';
import { placeOf } from '../../report/findings.js';
import { sourceFromText } from '../../source/file.js';
import { printable, printableLine } from '../../text/escape.js';
import { loadCatalogFrom } from '../options-config.js';
import { addExamples, addFormatOption, addTargetOptions, commaSeparated, repeated } from '../options.js';
import type { TargetFlags } from '../options.js';
import { coloursFor, ExitCode, jsonText, note, print, printJson } from '../output.js';
import { maskedText } from '../patch-mask.js';
import { findingsText, hasErrors } from './init/findings.js';
import { writeNewFiles } from './init/write.js';
import { descriptionText, listText } from './render/listing.js';
import { foldersOf, subjectOf, templateNamed, templateNames } from './render/subject.js';

interface RenderFlags extends TargetFlags {
  readonly param?: readonly string[];
  readonly pipeline?: readonly string[];
  readonly templates?: readonly string[];
  readonly list?: boolean;
  readonly describe?: boolean;
  readonly output?: string;
  readonly force?: boolean;
  readonly format: 'text' | 'json';
}

export function configure(command: Command): void {
  command
    .argument('[config-or-template]', 'a config with integration/* components, or the name or file of a template')
    .option('--param <name=value>', 'a parameter of the template; repeatable', repeated)
    .option('--pipeline <ids>', 'the pipelines of the template to render (default: all)', commaSeparated)
    .option('--templates <folder>', 'look for templates there first; repeatable', repeated)
    .option('--list', 'list the templates')
    .option('--describe', "show the template's pipelines and parameters")
    .option('-o, --output <file>', 'write the config there')
    .option('--force', 'replace that file if it exists');
  addTargetOptions(addFormatOption(command));
  addExamples(
    command,
    'otelcfg render config.yaml > plain.yaml',
    'otelcfg render redis --param endpoint=localhost:6379',
    'otelcfg render --list',
    'otelcfg render postgresql --describe',
  );
  command.action(render);
}

async function render(argument: string | undefined, flags: RenderFlags): Promise<void> {
  const [folders, catalog] = [foldersOf(flags.templates), await loadCatalogFrom(flags)];
  const onlyShows = flags.list ? '--list' : flags.describe ? '--describe' : undefined;
  if (onlyShows && (flags.param || flags.pipeline || flags.output)) {
    throw new UserError(`${onlyShows} renders nothing, so it takes no --param, --pipeline or --output`);
  }
  if (flags.force && flags.output === undefined) throw new UserError('--force goes with --output');
  if (flags.list && (argument !== undefined || flags.describe)) throw new UserError('--list takes no name');
  if (flags.list) return list(folders, catalog, flags);
  if (argument === undefined) throw new UserError('name a config or a template; --list shows the templates');

  const subject = await subjectOf(argument, folders);
  if ('config' in subject) {
    if (flags.describe || flags.param || flags.pipeline) {
      throw new UserError(`--describe, --param and --pipeline are for a template, and ${argument} is not one`);
    }
    return deliver(await renderConfig(subject.config, { catalog, cwd: process.cwd(), sources: folders }), flags);
  }
  if (!flags.describe) {
    const request = { parameters: flags.param ?? [], pipelines: flags.pipeline ?? [], catalog };
    const rendered = await renderTemplate(subject.template, request);
    deliver(rendered, flags);
    if (rendered.secrets.length > 0)
      note("The config holds a secret as text. To keep it out: --param 'NAME=${env:VARIABLE}'");
    return;
  }
  const description = describeTemplate(subject.template, catalog);
  if (flags.format === 'json') printJson({ version: 1, ...description });
  else print(descriptionText(description, argument, coloursFor(process.stdout)));
}

function list(folders: readonly TemplateSource[], catalog: Catalog, flags: RenderFlags): void {
  const templates = templateNames(folders).flatMap((name): TemplateDescription[] => {
    try {
      const template = templateNamed(name, folders);
      return template ? [describeTemplate(template, catalog)] : [];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      note(printable(`skipped: ${error.message}`));
      return [];
    }
  });
  if (flags.format === 'json') printJson({ version: 1, templates });
  else print(listText(templates, coloursFor(process.stdout)));
}

/** A pipe gets the config exactly, as a Collector needs it. A terminal gets no secret. */
function show(text: string, { secrets }: Rendered): void {
  if (!process.stdout.isTTY) return print(text);
  const hidden = secrets.reduce((rest, secret) => rest.replaceAll(secret, '*'.repeat(8)), text);
  const masked = maskedText(sourceFromText(hidden, 'the result'), []);
  print(printable(masked.replaceAll('\r\n', '\n')));
  if (masked !== text) note('Secrets are hidden on a terminal. A pipe or --output gets them.');
}

function deliver(rendered: Rendered, { output, force, format }: RenderFlags): void {
  const { text, value, expanded, dropped, findings } = rendered;
  if (output !== undefined) writeNewFiles([{ path: output, text }], { force });
  if (format === 'json') {
    show(
      jsonText({ version: 1, ...(output === undefined ? { config: value } : { file: output }), findings }),
      rendered,
    );
  } else if (output === undefined) show(text, rendered);

  if (expanded.length + dropped.length === 0) note('The config has no integration to expand.');
  for (const id of dropped) note(printableLine(`Left out ${id}, which no pipeline uses.`));
  if (format === 'text' && findings.length > 0) {
    note(findingsText(findings, (finding) => (finding.file === PARAMETER_FLAGS ? finding.path : placeOf(finding))));
  }
  if (output !== undefined) note(printableLine(`Wrote ${output}.`));
  if (hasErrors(findings)) process.exitCode = ExitCode.findings;
}
