import { listReplaced } from './list-replaced.js';

export const mergingRules = [listReplaced];
