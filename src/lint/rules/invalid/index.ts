import { connectorCycle } from './connector-cycle.js';
import { connectorUsage } from './connector-usage.js';
import { duplicateKey } from './duplicate-key.js';
import { emptyPipeline } from './empty-pipeline.js';
import { invalidDuration } from './invalid-duration.js';
import { invalidId } from './invalid-id.js';
import { invalidOttl } from './invalid-ottl.js';
import { invalidSubstitution } from './invalid-substitution.js';
import { invalidValue } from './invalid-value.js';
import { missingSetting } from './missing-setting.js';
import { repeatedReference } from './repeated-reference.js';
import { undefinedReference } from './undefined-reference.js';
import { unknownKey } from './unknown-key.js';
import { unknownType } from './unknown-type.js';
import { unsupportedSignal } from './unsupported-signal.js';
import { wrongType } from './wrong-type.js';
import { yamlSyntax } from './yaml-syntax.js';

export const invalidRules = [
  yamlSyntax,
  duplicateKey,
  invalidSubstitution,
  unknownKey,
  unknownType,
  invalidId,
  wrongType,
  invalidDuration,
  invalidValue,
  missingSetting,
  invalidOttl,
  undefinedReference,
  repeatedReference,
  emptyPipeline,
  unsupportedSignal,
  connectorUsage,
  connectorCycle,
];
