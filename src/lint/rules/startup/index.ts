import { authNeedsTls } from './auth-needs-tls.js';
import { extensionReference } from './extension-reference.js';
import { extensionRole } from './extension-role.js';
import { failsOnStart } from './fails-on-start.js';
import { listenAddress } from './listen-address.js';
import { portConflict } from './port-conflict.js';

export const startupRules = [
  extensionReference,
  extensionRole,
  portConflict,
  listenAddress,
  authNeedsTls,
  failsOnStart,
];
