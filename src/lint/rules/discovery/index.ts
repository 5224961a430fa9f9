import { discoveryRule } from './discovery-rule.js';

export const discoveryRules = [discoveryRule];
