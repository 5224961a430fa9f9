import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { EXTERNAL, YAML_MODULES } from '../dependencies.js';
import type { BuildFolders } from '../index.js';
import { partOf } from '../lint/parts.js';
import { lintPlugins } from '../lint/plugins.js';

const PARAMETERS = 'exports,require,__dirname,__import';
/** These share a file. */
const ALWAYS_READ = ['main', 'core', 'rolldown-runtime'];

/** A getter for each export is slow to define and to call. It would be needed only for an `export let`. */
function withPlainExports(code: string): string {
  const getter = /Object\.defineProperty\(exports,("[\w$]+"),\{enumerable:!0,get:function\(\)\{return ([\w$]+)\}\}\)/g;
  return code.replace(getter, 'exports[$1]=$2');
}

/**
 * The lint command alone, in the parts that bin/parts.js runs.
 * esbuild cannot do this: it splits only ES modules, and not along lines that it is given.
 */
export default async function lintBundle({ root, dist }: BuildFolders): Promise<void> {
  const bundle = await rolldown({
    cwd: root,
    input: { main: 'src/cli/main.ts' },
    platform: 'node',
    external: EXTERNAL.filter((name) => name !== 'inquirer'),
    resolve: { alias: { yaml: YAML_MODULES }, extensionAlias: { '.js': ['.ts', '.js'] } },
    transform: { target: 'node20' },
    preserveEntrySignatures: false,
    plugins: lintPlugins,
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
  });
  const { output } = await bundle.generate({
    format: 'cjs',
    strict: true,
    // V8 reads ASCII text faster, and keeps it in half the memory.
    minify: { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } },
    topLevelVar: true,
    comments: { annotation: false, jsdoc: false },
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: partOf }] },
  });
  const files = new Map<string, string[]>();
  for (const part of output.filter((each) => each.type === 'chunk')) {
    const file = ALWAYS_READ.includes(part.name) ? 'main.cjs' : part.fileName;
    files.set(file, [
      ...(files.get(file) ?? []),
      `'./${part.fileName}':function(${PARAMETERS}){${withPlainExports(part.code)}\n}`,
    ]);
  }
  mkdirSync(join(dist, 'lint'), { recursive: true });
  for (const [name, parts] of files) writeFileSync(join(dist, 'lint', name), `({${parts.join(',')}})`);
}
