import type { DataFlowFacts, DataFlowSettingFacts } from './facts/data-flow.js';
import type { IgnoredSettingFacts } from './facts/ignored.js';
import type { PracticeFacts, PracticeSettingFacts } from './facts/practice.js';
import type { RolloutFacts, RolloutSettingFacts } from './facts/rollout.js';
import type { StartupFacts, StartupSettingFacts } from './facts/startup.js';

/** What a setting means, so that a rule can cover a component that it has never heard of. */
export type SettingFacts = StartupSettingFacts &
  DataFlowSettingFacts &
  IgnoredSettingFacts &
  PracticeSettingFacts &
  RolloutSettingFacts;

/** What a component does. */
export type ComponentFacts = StartupFacts & DataFlowFacts & PracticeFacts & RolloutFacts;
