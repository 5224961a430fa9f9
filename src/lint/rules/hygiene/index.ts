import { durationWithoutUnit } from './duration-without-unit.js';
import { ignoredSetting } from './ignored-setting.js';
import { unusedComponent } from './unused-component.js';

export const hygieneRules = [unusedComponent, durationWithoutUnit, ignoredSetting];
