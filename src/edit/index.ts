export { applyEditGroups, applyEdits, refusalOf, type EditResult, type FileChange, type Outcome } from './apply.js';
export { hasValue, mergeEdits, type MergeOptions } from './compare.js';
export { unifiedDiff, type DiffOptions } from './diff.js';
export { Draft } from './draft.js';
export { toYaml } from './render.js';
export type { Edit } from './types.js';
export { writeChanges, writeFileAtomically } from './write.js';
