import type { Answers } from '../answers.js';
import { agent } from './agent.js';
import { arrowBridge } from './arrow-bridge.js';
import type { Blueprint } from './blueprint.js';
import { elasticsearch } from './elasticsearch.js';
import { gateway } from './gateway.js';
import { lambdaLogs } from './lambda-logs.js';
import { multiTenant } from './multi-tenant.js';
import { spanMetrics } from './span-metrics.js';
import { redisSampling, tailSampling } from './tail-sampling.js';

export const BLUEPRINTS: readonly Blueprint[] = [
  agent,
  gateway,
  tailSampling,
  redisSampling,
  spanMetrics,
  multiTenant,
  arrowBridge,
  elasticsearch,
  lambdaLogs,
];

export function blueprintOf({ blueprint: name }: Answers): Blueprint {
  const blueprint = BLUEPRINTS.find((each) => each.name === name);
  if (blueprint === undefined) throw new Error(`there is no blueprint ${name}`);
  return blueprint;
}
