import type { ExtensionRole } from '../../../catalog/facts/startup.js';
import type { Component } from '../../../config/component.js';
import type { Config } from '../../../config/config.js';
import { extensionReferencesOf, rolesOf } from '../../../config/extensions.js';
import { listOf } from '../../../text/suggest.js';
import { setValue } from '../../fix.js';
import { defineRule } from '../../rule.js';
import { enabledFor, jobOf, roleLacking } from './roles.js';

/** Where no enabled extension fits: how to get one that does. */
function wayTo(role: ExtensionRole, { type }: Component, { catalog }: Config): string | undefined {
  const grant = Object.entries(type?.schema.properties ?? {}).find(([, { facts }]) =>
    facts?.grantsRoles?.includes(role),
  );
  if (grant !== undefined) return `define another ${type?.name} with ${grant[0]}, and name that here`;
  const able = catalog.names('extension').flatMap((name) => {
    const other = catalog.find('extension', name);
    return other?.name === name && other.facts.roles?.includes(role) ? [name] : [];
  });
  return able.length > 0 ? `these types can: ${listOf(able.sort())}` : undefined;
}

export const extensionRole = defineRule({
  id: 'extension-role',
  category: 'startup',
  summary: 'An extension must be able to do the job that it is named for.',
  check({ config, report }) {
    for (const { component, setting, extension, roles, isNeededToStart } of extensionReferencesOf(config)) {
      // One that is not enabled is `extension-reference`.
      if (extension === undefined || !config.isRunning(extension) || !isNeededToStart) continue;
      const lacking = roleLacking(extension, roles);
      if (lacking === undefined) continue;

      const [fitting, ...others] = enabledFor(config, roles);
      const jobs = (rolesOf(extension) ?? []).map(jobOf);
      report({
        at: setting,
        message: `the extension ${setting.show()} cannot ${jobOf(lacking)}, as ${component.id} needs`,
        detail: jobs.length > 0 ? `It can ${jobs.join(', and ')}.` : undefined,
        hint: fitting === undefined ? wayTo(lacking, extension, config) : `use ${[fitting, ...others].join(' or ')}`,
        fix: fitting !== undefined && others.length === 0 ? setValue(fitting, { safe: false }) : undefined,
      });
    }
  },
});
