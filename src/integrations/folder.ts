import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { causeOf, UserError } from '../errors.js';
import { packagePath } from '../package-path.js';
import { readSourceFile } from '../source/file.js';
import { parseYaml } from '../source/parse.js';
import type { SourceFile } from '../source/types.js';
import type { Complain } from './problem.js';
import { readTemplate, type Template } from './template.js';

/** A place to look for templates. */
export interface TemplateSource {
  /** For messages. */
  readonly label: string;
  names(): string[];
  has(name: string): boolean;
  /** Undefined where the template is wrong. Throws a UserError where it cannot be read. */
  read(name: string, complain: Complain): Template | undefined;
  /** Why Elastic's components would not find a template that `has` does. */
  hiddenFromElastic?(name: string): string | undefined;
}

export function isOfKind(path: string, kind: 'isFile' | 'isDirectory'): boolean {
  try {
    return statSync(path)[kind]();
  } catch {
    return false;
  }
}

export const leavesFolder = (name: string): boolean =>
  isAbsolute(name) || /^[A-Za-z]:|[\\\0]/.test(name) || name.split('/').includes('..');

export function templateInFile(name: string, file: SourceFile, complain: Complain): Template | undefined {
  const span = { file, start: 0, end: file.text.length };
  // Only a Collector that starts reads a template's file.
  return readTemplate(name, span, parseYaml(file), (problem) => complain({ ...problem, isInvalid: false }));
}

export class TemplateFolder implements TemplateSource {
  constructor(
    private readonly path: string,
    /** The folder's name in findings. */
    readonly label: string = path,
  ) {}

  names(): string[] {
    try {
      const names = readdirSync(this.path).flatMap((entry) => /^([^.].*)\.ya?ml$/.exec(entry)?.[1] ?? []);
      return [...new Set(names)].filter((name) => this.has(name)).sort();
    } catch (error) {
      throw new UserError(`cannot read ${this.label}: ${causeOf(error)}`);
    }
  }

  has(name: string): boolean {
    return this.fileOf(name) !== undefined;
  }

  read(name: string, complain: Complain): Template | undefined {
    const entry = this.fileOf(name) ?? `${name}.yaml`;
    const [path, shown] = [join(this.path, entry), join(this.label, entry)];
    if (relative(realpathSync(this.path), realpathSync(path)).split(sep)[0] === '..') {
      throw new UserError(`${shown} is a link that leads out of its folder`);
    }
    return templateInFile(name, readSourceFile(path, shown), complain);
  }

  hiddenFromElastic(name: string): string | undefined {
    return this.fileOf(name)?.endsWith('.yml') ? `file_integrations reads ${name}.yaml, and not .yml` : undefined;
  }

  private fileOf(name: string): string | undefined {
    if (leavesFolder(name)) return undefined;
    return [`${name}.yaml`, `${name}.yml`].find((entry) => isOfKind(join(this.path, entry), 'isFile'));
  }
}

/** The templates that come with otelcfg. */
export function shippedTemplates(): TemplateSource {
  const folder = new TemplateFolder(packagePath('templates'));
  return {
    label: "otelcfg's own",
    names: () => folder.names(),
    has: (name) => !name.includes('/') && folder.has(name),
    read: (name, complain) => folder.read(name, complain),
    hiddenFromElastic: (name) => `${name} is one of otelcfg's own templates, which the Collector does not have`,
  };
}
