import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'rolldown';

/** Puts other code in place of a module. */
function replacing(module: RegExp, code: string): Plugin {
  const id = `\0${module.source.replace(/\W/g, '')}`;
  return {
    name: id,
    resolveId: { filter: { id: module }, handler: () => id },
    load: (wanted) => (wanted === id ? code : undefined),
  };
}

/** Puts other text in place of a piece of a source file, and fails the build if that piece is gone. */
function rewriting(file: RegExp, piece: string, replacement: (folder: string) => string): Plugin {
  return {
    name: file.source,
    transform: {
      filter: { id: file },
      handler(code, id) {
        if (!code.includes(piece)) throw new Error(`${id} no longer has ${piece}`);
        return code.replace(piece, () => replacement(dirname(id)));
      },
    },
  };
}

function importOfAnyCheck(folder: string): string {
  const files = readdirSync(join(folder, '../checks')).filter((name) => name.endsWith('.ts'));
  const entries = files.map((name) => `'${name.slice(0, -3)}': () => import('../checks/${name}')`);
  return `({ ${entries.join(', ')} })[name]()`;
}

/** What lint's own bundle does otherwise than the one that all commands share. */
export const lintPlugins = [
  rewriting(/cli\/program\.ts$/, 'import(`./commands/${name}.ts`)', () => "import('./commands/lint.ts')"),
  rewriting(/validation\/check\.ts$/, 'import(`../checks/${name}.ts`)', importOfAnyCheck),
  // The source hides this require() from bundlers. As a part it is as lazy, and gains from the code cache.
  rewriting(/go\/regexp\.ts$/, "createRequire(import.meta.url)('re2js')", () => "require('re2js')"),
  rewriting(
    /settings\/validate\.ts$/,
    'createRequire(compiled)(compiled)',
    () => "require('../../dist/settings-validator.cjs')",
  ),
  replacing(
    /\/package-path\.js$/,
    "export const packagePath = (path) => require('node:path').join(__dirname, '../..', path);",
  ),
  // chalk would load node:tty to detect colours, which otelcfg decides on itself.
  replacing(/^#supports-color$/, 'export default {};'),
  // Code from V8's cache cannot call import(), so the loader lends its own for a package that is only an ES module.
  // A module that exports `then` is awaited like a promise.
  replacing(/^inquirer$/, "export const then = (resolve, reject) => __import('inquirer').then(resolve, reject);"),
];
