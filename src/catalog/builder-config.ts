import { UserError } from '../errors.js';
import { isMapping } from './draft.js';
import { parseRelease, type Release } from './release.js';
import { entriesOf, isUpstream, releaseOfModules } from './target-file.js';
import { type Kind, KINDS } from './types.js';

/** What a manifest of the OpenTelemetry Collector Builder builds. */
export interface Manifest {
  readonly release?: Release;
  /** `path` is the package that is imported, which is usually the module. */
  readonly modules: readonly { readonly kind: Kind; readonly module: string; readonly path: string }[];
  readonly schemes: readonly string[];
  /** It has a provider whose scheme cannot be told from its module. */
  readonly hasOtherProviders: boolean;
}

/** What the builder links when a manifest has no `providers`. */
const DEFAULT_SCHEMES = ['env', 'file', 'http', 'https', 'yaml'];

export function manifestOf(document: unknown, file: string): Manifest {
  if (!isMapping(document) || !KINDS.some((kind) => `${kind}s` in document)) {
    throw new UserError(`${file} is no builder manifest: it lists no receivers, exporters or other components`);
  }
  const section = (name: string): { gomod: string; module: string; path: string }[] =>
    entriesOf(document, name, file).map((entry, index) => {
      const { gomod, import: imported } = isMapping(entry) ? entry : {};
      if (typeof gomod !== 'string' || gomod.trim() === '') {
        throw new UserError(`${file} is no builder manifest: entry ${index + 1} of ${name} has no gomod`);
      }
      const module = gomod.trim().replace(/\s.*/s, '');
      return { gomod, module, path: typeof imported === 'string' && imported ? imported : module };
    });

  const modules = KINDS.flatMap((kind) => section(`${kind}s`).map((entry) => ({ kind, ...entry })));
  const providers = section('providers').map(({ path }) => path);
  const core = isMapping(document.dist) ? document.dist.otelcol_version : undefined;
  return {
    release: releaseOfModules(modules.map(({ gomod }) => gomod)) ?? parseRelease(String(core)),
    modules,
    schemes: providers.length > 0 ? providers.map((path) => stemOf(path, 'provider')) : DEFAULT_SCHEMES,
    hasOtherProviders: !providers.every(isUpstream),
  };
}

/** `example.com/receiver/myapp_receiver/v2` gives `myapp`: by custom, the type's name but for its underscores. */
export function stemOf(path: string, role: string): string {
  const folder =
    path.split('/').findLast((part) => !/^v\d+$/.test(part) && part !== 'collector' && part !== role) ?? path;
  return folder
    .toLowerCase()
    .replace(/[-_]/g, '')
    .replace(new RegExp(`(.)${role}$`), '$1');
}
