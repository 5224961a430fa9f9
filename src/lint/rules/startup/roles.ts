import type { ExtensionRole } from '../../../catalog/facts/startup.js';
import type { Component } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { rolesOf } from '../../../config/extensions.js';

const JOBS: Partial<Record<ExtensionRole, string>> = {
  'server-auth': 'authenticate incoming requests',
  'http-client-auth': 'authenticate outgoing HTTP requests',
  'grpc-client-auth': 'authenticate outgoing gRPC calls',
  'http-server-middleware': "be an HTTP server's middleware",
  'grpc-server-middleware': "be a gRPC server's middleware",
  'http-client-middleware': "be an HTTP client's middleware",
  'grpc-client-middleware': "be a gRPC client's middleware",
  storage: 'store data',
  'tail-storage': 'hold traces for tail sampling',
  observer: 'report endpoints',
  'leader-elector': 'elect a leader',
  ack: 'keep acknowledgements',
  opamp: 'send OpAMP messages',
  'azure-credentials': 'give Azure credentials',
};

/** What follows "can" in a message. */
export function jobOf(role: ExtensionRole): string {
  return JOBS[role] ?? role.replace(/^(\w+)-(\w+)r$/, '$2 $1');
}

/** The first of the roles that an extension is known not to play. */
export function roleLacking(extension: Component, roles: readonly ExtensionRole[]): ExtensionRole | undefined {
  const played = rolesOf(extension);
  return played && roles.find((role) => !played.includes(role));
}

/** The ids of the enabled extensions that are known to play all of the roles. */
export function enabledFor(config: Config, roles: readonly ExtensionRole[]): string[] {
  const plays = (extension: Component): boolean => roles.every((role) => rolesOf(extension)?.includes(role));
  return config.extensions.flatMap(({ component }) => (component && plays(component) ? [component.id] : []));
}
