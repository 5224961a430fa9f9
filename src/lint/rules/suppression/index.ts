import { unusedSuppression } from './unused-suppression.js';

export const suppressionRules = [unusedSuppression];
