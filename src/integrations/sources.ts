import { dirname, isAbsolute, relative, resolve } from 'node:path';
import type { Component } from '../config/component.js';
import type { Config } from '../config/config.js';
import { inlineSource } from '../config/merge.js';
import type { Setting } from '../config/setting.js';
import { UserError } from '../errors.js';
import { parseEmbeddedYaml } from '../source/parse.js';
import { didYouMean } from '../text/suggest.js';
import { isOfKind, leavesFolder, shippedTemplates, TemplateFolder, templateInFile } from './folder.js';
import type { TemplateSource } from './folder.js';
import { type Complain, type Problem, shownSpanOf } from './problem.js';
import { readTemplate, type Template } from './template.js';

export const isTemplateSource = ({ kind, typeName }: Component): boolean =>
  kind === 'extension' && (typeName === 'file_integrations' || typeName === 'config_integrations');

function readEmbedded(setting: Setting, config: Config, complain: Complain): Template | undefined {
  const { node, key: name, path } = setting;
  if (node === undefined) return undefined;
  const problem = { about: 'template', span: node.keySpan ?? node.span, path } as const;
  const written = node.substitution?.written;
  if (written !== undefined && /(?<!\$)\$\{var:/.test(written)) {
    complain({
      ...problem,
      message: 'the Collector reads ${var:…} here as its own reference, and has no such provider',
      hint: 'in config_integrations, write $${var:name}',
      isInvalid: true,
      onlyFor: config.catalog.hasProvider('var') === false ? 'render' : undefined,
    });
    return undefined;
  }
  if (written !== undefined && !/^\$\{file:[^}]*\}$/.test(written)) {
    const hint = 'make each a parameter';
    complain({ ...problem, message: `the template ${name} holds references of the config`, hint, onlyFor: 'render' });
  }
  if (node.kind !== 'string') {
    complain({ ...problem, message: `the template ${name} is not known, or is not a string`, onlyFor: 'render' });
    return undefined;
  }
  // The extension takes out a second level of escapes.
  const value = node.value.replaceAll('$$', '$');
  if (written === undefined) return readTemplate(name, node.span, parseEmbeddedYaml({ ...node, value }), complain);
  // Its text is in no file as it stands, and may hold the values of variables: only `render` can use it.
  const atKey: Complain = (each) => complain({ ...each, span: problem.span });
  return templateInFile(name, inlineSource(value, `the template ${name}`), atKey);
}

function embeddedIn(extension: Component, config: Config): TemplateSource {
  const integrations = extension.settings.get('integrations');
  return {
    label: extension.id,
    names: () => integrations.writtenKeys(),
    has: (name) => integrations.writtenKeys().includes(name),
    read: (name, complain) => readEmbedded(integrations.get(name), config, complain),
  };
}

/** The Collector's working folder is not known: this tries ours, then the config's own. */
function folderOf(extension: Component, cwd: string): TemplateFolder | undefined {
  const setting = extension.settings.get('path');
  const path = setting.string();
  if (!path || setting.node === undefined) return undefined;
  const folders = [cwd, dirname(resolve(cwd, setting.node.span.file.path))].map((base) => resolve(base, path));
  const found = folders.find((folder) => isOfKind(folder, 'isDirectory'));
  return found === undefined ? undefined : new TemplateFolder(found, isAbsolute(path) ? path : relative(cwd, found));
}

/** Finds a config's templates: in the sources that are given, then in its own, then among those that ship. */
export class TemplateFinder {
  private readonly sources: TemplateSource[];
  /** Sources that are switched on, and cannot be read here. */
  private readonly unreadable: Component[] = [];
  private readonly read = new Map<string, Template | undefined>();

  constructor(
    private readonly config: Config,
    cwd: string,
    private readonly complain: Complain,
    first: readonly TemplateSource[] = [],
  ) {
    this.sources = [...first];
    for (const extension of config.components.filter(isTemplateSource)) {
      const isEmbedded = extension.typeName === 'config_integrations';
      const source = isEmbedded ? embeddedIn(extension, config) : folderOf(extension, cwd);
      // `validate` parses every embedded template, used or not.
      for (const name of isEmbedded ? (source?.names() ?? []) : []) {
        source?.read(name, (problem) => problem.isInvalid && complain(problem));
      }
      if (!config.isRunning(extension)) continue;
      if (source && !extension.settings.get('integrations').isUnknown) this.sources.push(source);
      else this.unreadable.push(extension);
    }
    if (this.unreadable.length === 0) this.sources.push(shippedTemplates());
  }

  /** The template that an `integration` component's `name` stands for. */
  find(setting: Setting): Template | undefined {
    const name = setting.string();
    if (!name || setting.node === undefined) return undefined;
    const span = shownSpanOf(setting.node);
    const refuse = (message: string, more: Partial<Problem> = {}): undefined => {
      this.complain({ about: 'template', span, path: setting.path, message, ...more });
      return undefined;
    };
    try {
      const source = this.sources.find((each) => each.has(name));
      if (source === undefined) {
        if (leavesFolder(name)) return refuse(`the name ${setting.show()} leads out of the folder of templates`);
        return refuse(`there is no template ${setting.show()}`, this.whyNone(name));
      }
      const hidden = source.hiddenFromElastic?.(name);
      if (hidden && !this.config.isFragment) refuse(hidden, { onlyFor: 'elastic' });
      if (!this.read.has(name)) this.read.set(name, source.read(name, this.complain));
      return this.read.get(name);
    } catch (error) {
      if (error instanceof UserError) return refuse(error.message);
      throw error;
    }
  }

  private whyNone(name: string): Partial<Problem> {
    const { config, unreadable, sources } = this;
    if (unreadable[0]) {
      const hint = `the templates of ${unreadable[0].id} are not on this machine: name their folder with --templates`;
      return { hint, onlyFor: 'render' };
    }
    const off = config.components.find((each) => isTemplateSource(each) && !config.isRunning(each));
    const names = new Set(sources.flatMap((source) => source.names()));
    return {
      hint: off ? `add ${off.id} to service::extensions` : didYouMean(name, names),
      onlyFor: config.areUsesKnown('extension') ? undefined : 'render',
    };
  }
}
