import type { Config } from '../../config/config.js';
import type { LoadedConfig } from '../../config/load.js';
import { UserError } from '../../errors.js';
import { checkConfig } from '../../lint/check-config.js';
import { placeOf } from '../../report/findings.js';
import { findPipeline, isSampler, type TracePipeline } from '../../sampling/pipeline.js';
import { positionAt } from '../../source/file.js';

const TRACESTATE_GATE = 'processor.tailsamplingprocessor.usetracestate';

export interface CheckedPipeline {
  readonly config: Config;
  readonly pipeline: TracePipeline;
}

/** The pipeline to replay. A mistake in its samplers is an error, as a misspelt setting would pass for its default. */
export async function checkedPipeline(loaded: LoadedConfig, id?: string): Promise<CheckedPipeline> {
  const { config, problems } = loaded;
  const [problem] = problems;
  if (problem !== undefined) {
    const { file, start } = problem.span;
    throw new UserError(`${file.path}:${positionAt(file, start).line}: ${problem.message}`);
  }
  if (config?.root.node === undefined) throw new UserError(`${loaded.files[0]?.path} holds no config`);
  if (config.catalog.isGateOn(TRACESTATE_GATE))
    throw new UserError(`cannot replay with the feature gate ${TRACESTATE_GATE} on`);

  const pipeline = findPipeline(config.root.node, id);
  const paths = pipeline.processors.filter(isSampler).map((sampler) => `processors::${sampler}::`);
  const refusal = (await checkConfig(loaded)).diagnostics
    .map(({ finding }) => finding)
    .find(({ category, path }) => category === 'invalid' && paths.some((prefix) => `${path}::`.startsWith(prefix)));
  if (refusal === undefined) return { config, pipeline };
  throw new UserError(`${placeOf(refusal)}: ${refusal.message}${refusal.hint ? ` (${refusal.hint})` : ''}`);
}
