import { fragment } from './fragment.js';
import { unverifiedKey } from './unverified-key.js';

export const unverifiedRules = [unverifiedKey, fragment];
