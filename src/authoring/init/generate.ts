import type { Catalog, Target } from '../../catalog/types.js';
import { lint } from '../../lint/lint.js';
import type { Finding } from '../../lint/types.js';
import type { Platform } from './answers.js';
import { blueprintOf } from './blueprints/index.js';
import type { Interview } from './interview.js';
import type { Deliver, Delivery } from './platforms/delivery.js';
import { withHelm } from './platforms/helm.js';
import { withOperator } from './platforms/operator.js';
import { asLambda, inDocker, onHost } from './platforms/plain.js';

const PLATFORMS: Readonly<Record<Platform, Deliver>> = {
  host: onHost,
  docker: inDocker,
  operator: withOperator,
  helm: withHelm,
  lambda: asLambda,
};

export interface Generated extends Delivery {
  readonly notes: readonly string[];
}

export function generate({ answers, command }: Interview, catalog: Catalog): Generated {
  const collectors = blueprintOf(answers).build(answers, catalog);
  const notes = collectors.flatMap((collector) => collector.notes);
  if (/^(https:\/\/)?(backend|elasticsearch):\d+$/.test(answers.endpoint)) {
    notes.push(`Data goes to ${answers.endpoint}. If that is not your backend, change the exporter's endpoint.`);
  }
  return { ...PLATFORMS[answers.platform](collectors, command), notes };
}

/** What `lint` says of the files, before they are written. */
export async function findingsIn(
  { files }: Generated,
  target: Target,
  preset?: 'production',
): Promise<readonly Finding[]> {
  const paths = files.map(({ path, text }) => ({ path, content: text }));
  return (await lint({ paths, target, preset, allowEmpty: true })).findings;
}
