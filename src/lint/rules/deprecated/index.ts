import { deprecatedComponent } from './deprecated-component.js';
import { deprecatedOttl } from './deprecated-ottl.js';
import { deprecatedSetting } from './deprecated-setting.js';
import { renamedMetric } from './renamed-metric.js';

export { deprecatedComponent, deprecatedOttl, deprecatedSetting, renamedMetric };

export const deprecatedRules = [deprecatedComponent, deprecatedSetting, deprecatedOttl, renamedMetric];
