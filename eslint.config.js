import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const base = ['go', 'source', 'catalog', 'languages', 'config', 'edit'];
const capabilities = ['sizing', 'sampling', 'discovery', 'integrations', 'kubernetes'];
const onTopOfLint = ['settings', 'migrate', 'authoring', 'inspect'];

/** Each folder of src/, and the folders that it may import. All may import text/. */
const mayImport = {
  text: [],
  go: [],
  source: [],
  catalog: ['go'],
  languages: ['go'],
  config: ['go', 'source', 'catalog', 'languages'],
  edit: ['source'],
  ...Object.fromEntries(capabilities.map((folder) => [folder, base])),
  lint: [...base, ...capabilities],
  ...Object.fromEntries(onTopOfLint.map((folder) => [folder, [...base, ...capabilities, 'lint']])),
  report: ['lint'],
};
const folders = [...Object.keys(mayImport), 'cli'];

const importDirection = {
  meta: { messages: { wrongWay: 'src/{{from}} may not import src/{{to}}: see docs/architecture.md.' } },
  create(context) {
    const folderOf = (url) => url.pathname.slice(new URL('src/', import.meta.url).pathname.length).split('/')[0];
    const file = new URL(`file://${context.filename}`);
    const from = folderOf(file);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = folderOf(new URL(source.value, file));
      if (from === 'cli' || to === from || to === 'text' || !folders.includes(to)) return;
      const allowed = from === 'index.ts' ? to !== 'cli' : mayImport[from]?.includes(to);
      if (!allowed) context.report({ node: source, messageId: 'wrongWay', data: { from, to } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export default defineConfig(
  { ignores: ['dist', 'tools/bin'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    plugins: { otelcfg: { rules: { 'import-direction': importDirection } } },
    rules: {
      'otelcfg/import-direction': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      eqeqeq: 'error',
      'no-console': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: "lint's bundle copies exports, so another module would not see this one change.",
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['exit', 'exitCode', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only src/cli prints or exits.',
        })),
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
