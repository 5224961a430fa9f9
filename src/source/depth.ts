import { UserError } from '../errors.js';

export const MAX_DEPTH = 100;

export const tooDeep = (path: string): UserError =>
  new UserError(`cannot read ${path}: it is nested deeper than the limit of ${MAX_DEPTH} levels`);
