import { statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { Catalog } from '../catalog/types.js';
import { readSourceFile } from '../source/file.js';
import type { SourceFile } from '../source/types.js';

/** Stands in a text for a part that is not known. YAML does not allow it in a file. */
export const UNKNOWN_PART = '\uffff';

export interface ProviderContext {
  readonly catalog: Catalog;
  /** Variables that are known. The process's own environment is never read. */
  readonly env: Readonly<Record<string, string>>;
  readonly cwd: string;
  /** The ids under `config_sources`. They go before providers of the same name. */
  readonly configSources: readonly string[];
  /** Gives the version of an included file to use, where it has changes that are not yet written. */
  readonly revise?: (file: SourceFile) => SourceFile;
}

export type Retrieved =
  | {
      readonly text: string;
      readonly isPrivate: boolean;
      /** A string, whatever YAML would make of it. */
      readonly isLiteral?: boolean;
      readonly file?: SourceFile;
    }
  | { readonly refusal: string; readonly hint?: string };

const UNKNOWN: Retrieved = { text: UNKNOWN_PART, isPrivate: false };
const ESCAPE_HINT = 'if it is meant as text, double the dollar sign: $${…}';

function fromEnv(selector: string, { env, catalog }: ProviderContext): Retrieved {
  const split = selector.indexOf(':-');
  const name = split < 0 ? selector : selector.slice(0, split);
  if (name.includes(UNKNOWN_PART)) return UNKNOWN;
  if (!/^[a-zA-Z_]\w*$/.test(name)) {
    const hint = /^[a-zA-Z_]\w*[:-]/.test(name) ? 'a default is written ${env:NAME:-default}' : ESCAPE_HINT;
    return { refusal: "a variable's name has only letters, digits and underscores, and starts with no digit", hint };
  }
  if (Object.hasOwn(env, name)) return { text: env[name] ?? '', isPrivate: true };
  if (split < 0) return UNKNOWN;
  const text = selector.slice(split + 2);
  // Older releases read an empty default as a null.
  return { text, isPrivate: false, isLiteral: text === '' && catalog.isAtLeast('v0.156.0') };
}

/** The Collector looks in its working folder, which is unknown: this tries ours, then the config's own. */
function fromFile(path: string, from: SourceFile, { cwd, revise }: ProviderContext): Retrieved {
  for (const folder of [cwd, dirname(resolve(cwd, from.path))]) {
    const absolute = resolve(folder, path);
    try {
      if (!statSync(absolute).isFile()) continue;
      const onDisk = readSourceFile(absolute, absolute === path ? path : relative(cwd, absolute));
      const file = revise?.(onDisk) ?? onDisk;
      return { text: file.text, isPrivate: true, file };
    } catch {
      // What cannot be read here may well be readable where the Collector runs.
    }
  }
  return UNKNOWN;
}

/** What `${uri}` stands for. No provider that needs the network is ever called. */
export function retrieve(uri: string, from: SourceFile, context: ProviderContext): Retrieved {
  if (context.configSources.some((id) => uri.trimStart().startsWith(`${id}:`))) return UNKNOWN;
  const [, scheme, selector] = /^([A-Za-z][A-Za-z\d+.-]+):(.*)$/s.exec(uri.includes(':') ? uri : `env:${uri}`) ?? [];
  if (scheme === undefined || selector === undefined) {
    if (uri.includes(UNKNOWN_PART)) return UNKNOWN;
    const hint = uri.includes(':-') ? 'a default needs the provider: ${env:NAME:-default}' : ESCAPE_HINT;
    return { refusal: 'this is neither ${NAME} nor ${provider:…}', hint };
  }
  if (selector.includes('$')) return { refusal: 'a reference cannot hold a $', hint: ESCAPE_HINT };
  if (scheme === 'env') return fromEnv(selector, context);
  if (scheme === 'yaml') return { text: selector, isPrivate: false };
  if (scheme === 'file') return selector.includes(UNKNOWN_PART) ? UNKNOWN : fromFile(selector, from, context);

  if (selector.startsWith('-') && /^[A-Z]/.test(scheme)) {
    const hint = `a default needs the provider: \${env:${scheme}:-default}`;
    return { refusal: `the Collector reads "${scheme}" as a provider, and has none of that name`, hint };
  }
  if (scheme.toLowerCase() === 'env' || context.catalog.hasProvider(scheme) === false) {
    return { refusal: `this Collector has no provider "${scheme}"`, hint: 'a variable is written ${env:NAME}' };
  }
  return UNKNOWN;
}
