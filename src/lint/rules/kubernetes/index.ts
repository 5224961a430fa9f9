import { containerMemory } from './container-memory.js';
import { discoveryHints } from './discovery-hints.js';
import { duplicateCollection } from './duplicate-collection.js';
import { linkMismatch } from './link-mismatch.js';
import { missingRbac } from './missing-rbac.js';
import { operatorNullValue } from './operator-null-value.js';
import { splitTraces } from './split-traces.js';
import { unreachableListener } from './unreachable-listener.js';
import { unsetVariable } from './unset-variable.js';

export const kubernetesRules = [
  operatorNullValue,
  unsetVariable,
  unreachableListener,
  missingRbac,
  splitTraces,
  duplicateCollection,
  linkMismatch,
  discoveryHints,
  containerMemory,
];
