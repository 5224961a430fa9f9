import { build } from '../../tools/build/index.js';

/** Tests of the command line run the bundle that users run. */
export default () => build({ types: false });
