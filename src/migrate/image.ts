import { releaseOf } from '../catalog/release.js';
import type { Config } from '../config/config.js';
import { deploymentOf } from '../kubernetes/deployment.js';
import { targetOfImage } from '../kubernetes/images.js';
import type { Note } from './types.js';

/** A manifest that pins an older image would give the upgraded config to a Collector that refuses it. */
export function imageNotes(config: Config): Note[] {
  const workload = deploymentOf(config)?.workload;
  const { collectorVersion } = targetOfImage(workload?.image ?? '');
  const { release } = config.catalog;
  if (!workload || collectorVersion === undefined || releaseOf(collectorVersion) >= releaseOf(release)) return [];
  const message = `${workload.title} runs a Collector older than ${release}: change the tag along with the config`;
  return [{ file: workload.file.path, path: 'image', message }];
}
