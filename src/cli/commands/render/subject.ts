import { basename } from 'node:path';
import { firstRoot } from '../../../authoring/key-order.js';
import { soundTemplate } from '../../../authoring/render/template.js';
import { UserError } from '../../../errors.js';
import { isOfKind, shippedTemplates, TemplateFolder, templateInFile } from '../../../integrations/folder.js';
import type { TemplateSource } from '../../../integrations/folder.js';
import { looksLikeTemplate, type Template } from '../../../integrations/template.js';
import type { SourceFile } from '../../../source/types.js';
import { listOf, suggest } from '../../../text/suggest.js';
import { readArgument } from '../../options-config.js';
import { STDIN } from '../../options-stdin.js';

export function foldersOf(paths: readonly string[] = []): TemplateSource[] {
  return paths.map((path) => {
    if (!isOfKind(path, 'isDirectory')) throw new UserError(`--templates ${path}: no such folder`);
    return new TemplateFolder(path);
  });
}

const namesIn = (sources: readonly TemplateSource[]): string[] => [...new Set(sources.flatMap((each) => each.names()))];

export function templateNamed(name: string, folders: readonly TemplateSource[]): Template | undefined {
  const source = [...folders, shippedTemplates()].find((each) => each.has(name));
  return source && soundTemplate((complain) => source.read(name, complain));
}

export const templateNames = (folders: readonly TemplateSource[]): string[] =>
  namesIn([...folders, shippedTemplates()]).sort();

/** What the argument stands for: a template's name, a template's file, or a config's file. */
export async function subjectOf(
  argument: string,
  folders: readonly TemplateSource[],
): Promise<{ template: Template } | { config: SourceFile }> {
  const template = templateNamed(argument, folders);
  if (template !== undefined) return { template };
  if (argument !== STDIN && !/[./\\]/.test(argument) && !isOfKind(argument, 'isFile')) {
    const names = templateNames(folders);
    const meant = suggest(argument, names) ?? names.find((name) => argument.length > 2 && name.startsWith(argument));
    const hint = `${meant === undefined ? '' : `did you mean "${meant}"? `}the templates are: ${listOf(names)}`;
    throw new UserError(`there is no template or file ${JSON.stringify(argument)}\n  ${hint}`);
  }
  const file = await readArgument(argument);
  if (!looksLikeTemplate(firstRoot(file))) return { config: file };
  const name = argument === STDIN ? 'template' : basename(argument).replace(/\.ya?ml$/, '');
  return { template: soundTemplate((complain) => templateInFile(name, file, complain)) };
}
