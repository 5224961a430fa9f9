import { exposedDebugEndpoint } from './exposed-debug-endpoint.js';
import { literalSecret } from './literal-secret.js';
import { logsSensitiveData } from './logs-sensitive-data.js';

export const securityRules = [literalSecret, exposedDebugEndpoint, logsSensitiveData];
