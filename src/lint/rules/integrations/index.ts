import { integrationParameter } from './integration-parameter.js';
import { integrationTemplate } from './integration-template.js';

export const integrationRules = [integrationTemplate, integrationParameter];
