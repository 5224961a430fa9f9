import type { Catalog } from '../../../catalog/types.js';
import type { Answers } from '../answers.js';
import type { Collector } from '../collector.js';

export interface Blueprint {
  readonly name: string;
  readonly summary: string;
  /** It drops traces, so it needs some. */
  readonly samples?: boolean;
  /** The one that applications send to comes first. */
  build(answers: Answers, catalog: Catalog): Collector[];
}
