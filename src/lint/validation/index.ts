import type { Config } from '../../config/config.js';
import type { LoadedConfig } from '../../config/load.js';
import { checkComponentTypes } from './component-types.js';
import { checkConnectors } from './connectors.js';
import type { Refuse, Validation } from './context.js';
import { decode } from './decode.js';
import { checkRefusals } from './refusals.js';
import { checkService } from './service.js';

/** The Collector's own verdict. It goes through the same stages, and does not stop at the first that fails. */
export async function validate({ lacksService }: LoadedConfig, config: Config, refuse: Refuse): Promise<void> {
  const validation: Validation = { config, refuse, misplacedIds: new Set() };
  decode(config.root, validation);
  checkComponentTypes(validation);
  await checkRefusals(validation);
  checkService(validation);
  checkConnectors(validation);
  if (!lacksService) return;
  refuse('fragment', {
    at: config.root,
    message: 'this file has no service section, so only its components are checked',
    hint: 'to check it with the files that it is merged with, give each with --config',
  });
}
