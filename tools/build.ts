import { build } from './build/index.js';

await build({ types: process.argv.includes('--types') });
