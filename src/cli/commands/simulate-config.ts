import type { Config } from '../../config/config.js';
import type { LoadedConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import { checkConfig } from '../../lint/check-config.js';
import { placeOf } from '../../report/findings.js';
import { findPipeline, isSampler, type TracePipeline } from '../../sampling/pipeline.js';
import { readableConfig } from './sampler-config.js';

const TRACESTATE_GATE = 'processor.tailsamplingprocessor.usetracestate';

export interface CheckedPipeline {
  readonly config: Config;
  readonly pipeline: TracePipeline;
}

/** The pipeline to replay. A mistake in its samplers is an error, as a misspelt setting would pass for its default. */
export async function checkedPipeline(loaded: LoadedConfig, id?: string): Promise<CheckedPipeline> {
  const { config, root } = readableConfig(loaded);
  if (config.catalog.isGateOn(TRACESTATE_GATE))
    throw new UserError(`cannot replay with the feature gate ${TRACESTATE_GATE} on`);

  const pipeline = findPipeline(root, id);
  const paths = pipeline.processors.filter(isSampler).map((sampler) => `processors::${sampler}::`);
  const refusal = (await checkConfig(loaded, { assumesDefaults: true })).diagnostics
    .map(({ finding }) => finding)
    .find(({ category, path }) => category === 'invalid' && paths.some((prefix) => `${path}::`.startsWith(prefix)));
  if (refusal === undefined) return { config, pipeline };
  throw new UserError(`${placeOf(refusal)}: ${refusal.message}${refusal.hint ? ` (${refusal.hint})` : ''}`);
}
