import type { Rule } from '../rule.js';
import { adviceRules } from './advice/index.js';
import { discoveryRules } from './discovery/index.js';
import { dataLossRules } from './data-loss/index.js';
import { deprecatedRules } from './deprecated/index.js';
import { distributedCacheRules } from './distributed-cache/index.js';
import { hygieneRules } from './hygiene/index.js';
import { integrationRules } from './integrations/index.js';
import { invalidRules } from './invalid/index.js';
import { kubernetesRules } from './kubernetes/index.js';
import { mergingRules } from './merging/index.js';
import { securityRules } from './security/index.js';
import { startupRules } from './startup/index.js';
import { suppressionRules } from './suppression/index.js';
import { unverifiedRules } from './unverified/index.js';

export const RULES: readonly Rule[] = [
  ...invalidRules,
  ...unverifiedRules,
  ...startupRules,
  ...integrationRules,
  ...distributedCacheRules,
  ...dataLossRules,
  ...hygieneRules,
  ...mergingRules,
  ...kubernetesRules,
  ...discoveryRules,
  ...securityRules,
  ...deprecatedRules,
  ...adviceRules,
  ...suppressionRules,
];
