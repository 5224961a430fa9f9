import type { YamlNode } from '../source/types.js';
import { editDistance } from '../text/suggest.js';
import { HINT } from './deployment.js';
import type { Document, Resource } from './manifests.js';
import { entriesAt } from './nodes.js';
import { podOf, WORKLOAD_KINDS } from './pods.js';

const PREFIX = 'io.opentelemetry.discovery';

/** Whether an annotation is a hint for `receiver_creator`, or a slip of the hand for one. */
export function isMeantAsHint(key: string): boolean {
  const start = key.split(/[./]/).slice(0, 3).join('.').toLowerCase();
  return /^opentelemetry\.io[./]discovery/.test(key) || editDistance(start, PREFIX) <= 2;
}

/** The workloads whose pods have hints, or that have them in their pods' place. */
export function hintedPodsIn(documents: readonly Document[]): Resource[] {
  const hasHints = (node: YamlNode | undefined): boolean =>
    entriesAt(node, 'metadata', 'annotations').some(([key]) => isMeantAsHint(key));
  return documents
    .filter(({ text }) => HINT.test(text))
    .flatMap(({ resources }) => resources)
    .filter(({ kind, isTemplate }) => WORKLOAD_KINDS.includes(kind) && !isTemplate)
    .filter((resource) => hasHints(podOf(resource)) || hasHints(resource.root));
}
