import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Large, and needed by few runs: loaded from node_modules when one does. */
export const EXTERNAL = ['@redis/client', 'cosmiconfig', 'inquirer', 'mysql2', 'oracledb', 'pg'];

/** The same code as ES modules: what is not used is left out, and it does not read process.env for every token. */
export const YAML_MODULES = join(
  dirname(createRequire(import.meta.url).resolve('yaml/package.json')),
  'browser/index.js',
);
