import type { Catalog } from '../catalog/types.js';
import { mergeNodes, nodeAt } from '../source/nodes.js';
import { parseYaml } from '../source/parse.js';
import type { LoadProblem, SourceFile, YamlDocument, YamlNode } from '../source/types.js';
import { Config } from './config.js';
import { splitId } from './ids.js';
import { CONFIG_SOURCES } from './layout.js';
import { sourceOfSetFlag, splitKeys } from './merge.js';
import { Substituter } from './substitute.js';

/** A document that is already parsed, such as one inside a ConfigMap. */
export interface ParsedSource {
  readonly file: SourceFile;
  readonly document: YamlDocument;
}

export interface LoadOptions {
  /** Merged in this order, as the Collector merges its `--config` flags. */
  readonly files: readonly (SourceFile | ParsedSource)[];
  /** The Collector's `--set` flags. */
  readonly set?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly catalog: Catalog;
  readonly cwd?: string;
  readonly revise?: (file: SourceFile) => SourceFile;
  /** Without this, a config that has no `service` is a fragment. */
  readonly mustBeWhole?: boolean;
  /** It is laid over a config that is not known, so it is a fragment even with a `service`. */
  readonly isOverride?: boolean;
}

export interface LoadedConfig {
  /** Undefined where a file is no YAML, or no map. */
  readonly config?: Config;
  readonly problems: readonly LoadProblem[];
  /** Every file that it was read from, those of `${file:…}` too. */
  readonly files: readonly SourceFile[];
  /** It is a fragment only because it has no `service`. */
  readonly lacksService: boolean;
}

/** The Collector reads a file's first document, and ignores the others. */
function parsed(source: SourceFile | ParsedSource): ParsedSource {
  return 'document' in source ? source : { file: source, document: parseYaml(source)[0] ?? { problems: [] } };
}

function problemsOf({ root, problems }: YamlDocument): readonly LoadProblem[] {
  if (root === undefined || root.kind === 'map' || root.kind === 'null') return problems;
  const message = 'a config is a map with keys such as receivers and service, and this is not one';
  return [{ rule: 'yaml-syntax', span: { ...root.span, end: root.span.start + 1 }, message }];
}

/** Merges, then expands `${…}`, in the Collector's order. */
export function loadConfig(options: LoadOptions): LoadedConfig {
  const { catalog, env = {}, cwd = process.cwd(), mustBeWhole = false, isOverride = false } = options;
  const sources = [...options.files, ...(options.set ?? []).map(sourceOfSetFlag)].map(parsed);
  const files = sources.map((source) => source.file);
  const problems = sources.flatMap((source) => problemsOf(source.document));
  const roots = sources.flatMap((source) => source.document.root ?? []);
  const [first] = roots;
  if (first === undefined || problems.some((problem) => problem.rule === 'yaml-syntax')) {
    return { problems, files, lacksService: false };
  }

  const maps = roots.filter((root) => root.kind === 'map').map(splitKeys);
  const merged: YamlNode =
    maps.length > 0 ? maps.reduce(mergeNodes) : { kind: 'map', entries: new Map(), isFlow: false, span: first.span };
  const configSources = configSourcesIn(merged);
  const substituter = new Substituter({ catalog, env, cwd, configSources, revise: options.revise });
  const expanded = substituter.expand(merged);
  const tree = expanded === merged ? merged : splitKeys(expanded);

  const lacksService = !mustBeWhole && !isOverride && !hasService(tree);
  return {
    config: new Config(tree, catalog, lacksService || isOverride),
    problems: [...problems, ...substituter.problems],
    files: [...files, ...substituter.included],
    lacksService,
  };
}

/** Also on a target that lacks the section: it is then the one cause, and its references are not at fault. */
function configSourcesIn(tree: YamlNode): string[] {
  const section = nodeAt(tree, CONFIG_SOURCES);
  return section?.kind === 'map' ? [...section.entries.keys()].map((id) => splitId(id).text) : [];
}

/** A misspelt `service` still holds `pipelines`: such a file is a whole config with a mistake. */
function hasService(tree: YamlNode): boolean {
  if (tree.kind !== 'map') return false;
  const isMisspelt = (key: string): boolean => nodeAt(tree, key, 'pipelines') !== undefined;
  return tree.entries.has('service') || [...tree.entries.keys()].some(isMisspelt);
}
