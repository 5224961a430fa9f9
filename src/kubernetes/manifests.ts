import { UserError } from '../errors.js';
import { parseYamlPart } from '../source/parse.js';
import type { LoadProblem, SourceFile, YamlDocument, YamlNode } from '../source/types.js';
import { itemsAt, textAt } from './nodes.js';
import { mayBeTogether, nearest, type Placed } from './places.js';
import { isChartTemplate, masked } from './templates.js';

export interface Resource {
  /** The file that its spans are in: a masked copy, for a template. */
  readonly file: SourceFile;
  readonly root: YamlNode;
  readonly kind: string;
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  readonly isTemplate: boolean;
  /** Those of its whole document. */
  readonly problems: readonly LoadProblem[];
}

/** One document of a file. It is parsed only once something is looked for that its text may hold. */
export class Document {
  readonly text: string;
  private read: { document: YamlDocument; resources: Resource[] } | undefined;

  constructor(
    readonly file: SourceFile,
    private readonly start: number,
    private readonly maskedFile: () => SourceFile,
    end: number,
  ) {
    this.text = file.text.slice(start, end);
  }

  get isTemplate(): boolean {
    return isChartTemplate(this.text);
  }

  /** Whether it has a part of the text between two offsets. */
  holds(start: number, end: number): boolean {
    return start < this.start + this.text.length && end > this.start;
  }

  get parsed(): YamlDocument {
    return this.parse().document;
  }

  /** Itself, or the items of a `List`. None where it is no manifest. */
  get resources(): readonly Resource[] {
    return this.parse().resources;
  }

  private parse(): NonNullable<typeof this.read> {
    if (this.read !== undefined) return this.read;
    const isTemplate = this.isTemplate && this.text.includes('apiVersion');
    const file = isTemplate ? this.maskedFile() : this.file;
    const [document = { problems: [] }] = parseYamlPart(file, this.start, this.start + this.text.length);
    const resourcesIn = (root: YamlNode): Resource[] => {
      const kind = textAt(root, 'kind');
      if (kind === undefined || textAt(root, 'apiVersion') === undefined) return [];
      if (kind.endsWith('List')) return itemsAt(root, 'items').flatMap(resourcesIn);
      const [name, namespace] = ['name', 'namespace'].map((key) => textAt(root, 'metadata', key));
      return [{ file, root, kind, name, namespace, isTemplate, problems: document.problems }];
    };
    return (this.read = { document, resources: document.root ? resourcesIn(document.root) : [] });
  }
}

/** Three dashes at the start of a line begin a document, whatever stands round them. */
export function documentsOf(file: SourceFile): Document[] {
  const starts = [0, ...[...file.text.matchAll(/(?<=[\r\n])---(?=\s|$)/g)].map((match) => match.index)];
  let copy: SourceFile | undefined;
  const maskedFile = (): SourceFile => (copy ??= masked(file));
  return starts.map((start, index) => new Document(file, start, maskedFile, starts[index + 1] ?? file.text.length));
}

const escaped = (word: string): string => word.replace(/[^\w-]/g, '\\$&');

/** The resources of all the files of a run. */
export class Manifests {
  private readonly byKind = new Map<string, Document[]>();

  constructor(documents: readonly Document[]) {
    for (const document of documents) {
      const kinds = [...document.text.matchAll(/\bkind["']?\s*:\s*["']?(\w+)/g)].map((match) => match[1] ?? '');
      for (const kind of new Set(kinds)) {
        if (this.byKind.get(kind)?.push(document) === undefined) this.byKind.set(kind, [document]);
      }
    }
  }

  /** The resources of some kinds. With `mentioning`, those at least in which one of these is a value. */
  find(kinds: readonly string[], mentioning?: readonly string[]): Resource[] {
    const value = mentioning && new RegExp(`(?<![\\w./-])(?:${mentioning.map(escaped).join('|')})(?![\\w./-]|"?:)`);
    const documents = new Set(kinds.flatMap((kind) => this.byKind.get(kind) ?? []));
    return [...documents]
      .filter(({ text }) => !mentioning || (mentioning.some((word) => text.includes(word)) && value?.test(text)))
      .flatMap(readableResources)
      .filter(({ kind, isTemplate }) => kinds.includes(kind) && !isTemplate);
  }

  /** Whether no other resource of the same kind and name is closer to one that refers to it. */
  isMeantBy(from: Placed, { kind, name, file }: Pick<Resource, 'kind' | 'name' | 'file'>): boolean {
    const twins = name === undefined ? [] : this.find([kind], [name]).filter((each) => each.name === name);
    const rivals = twins.filter((each) => mayBeTogether(each, from));
    return nearest([{ file }, ...rivals], from.file).some((each) => each.file === file);
  }

  /** The resource that another means by a name. */
  named(kind: string, name: string, from: Placed): Resource | undefined {
    const candidates = this.find([kind], [name]).filter((each) => each.name === name && mayBeTogether(each, from));
    return nearest(candidates, from.file)[0];
  }
}

/** Another program's manifest that is past the parser's limits says nothing about a Collector. */
function readableResources(document: Document): readonly Resource[] {
  try {
    return document.resources;
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
