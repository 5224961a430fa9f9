import { failsOnStart } from './fails-on-start.js';

export const startupRules = [failsOnStart];
