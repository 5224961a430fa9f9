import { dirname, join, normalize } from 'node:path';
import { UserError } from '../errors.js';
import { nodeAt } from '../source/nodes.js';
import type { Document } from './manifests.js';
import { itemsAt, textAt } from './nodes.js';
import type { FoundConfig } from './types.js';

const PATCH_KEYS = ['patches', 'patchesStrategicMerge', 'patchesJson6902', 'replacements', 'transformers'];

export const isKustomization = (path: string): boolean => /(?:^|[\\/])kustomization\.ya?ml$/.test(path);

function rootOf(document: Document) {
  try {
    return document.parsed.root;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** What the kustomizations among the files do to the others, as far as that makes something unknown. */
export class Patches {
  private readonly files = new Set<string>();
  /** The folders and files that a kustomization with patches takes its resources from. */
  private readonly patched: string[] = [];

  constructor(documents: readonly Document[]) {
    for (const document of documents.filter(({ file }) => isKustomization(file.path))) {
      const root = rootOf(document);
      if (!PATCH_KEYS.some((key) => nodeAt(root, key) !== undefined)) continue;
      const folder = dirname(document.file.path);
      const pathsAt = (key: string): string[] =>
        itemsAt(root, key).flatMap((item) =>
          [textAt(item) ?? textAt(item, 'path') ?? []].flat().map((path) => join(folder, path)),
        );
      for (const path of PATCH_KEYS.flatMap(pathsAt)) this.files.add(path);
      this.patched.push(...['resources', 'bases'].flatMap(pathsAt).map((path) => path.replace(/[\\/]$/, '')));
    }
  }

  /** A patch is a part of a config, and a workload that is patched may get variables and a limit that it lacks. */
  apply(found: FoundConfig, path: string): FoundConfig {
    if (this.files.has(normalize(path))) return { sources: found.sources, extent: 'override' };
    const { workload } = found;
    const own = normalize(workload?.file.path ?? '');
    if (!workload || !this.patched.some((each) => each === own || each === '.' || own.startsWith(join(each, '/')))) {
      return found;
    }
    const memoryLimit = workload.memoryLimit === 'none' ? undefined : workload.memoryLimit;
    const variables = { ...workload.variables, areAll: false };
    return { ...found, workload: { ...workload, variables, memoryLimit, access: () => undefined } };
  }
}
