import type { Config } from '../../../config/config.js';
import { type ExtensionReference, missingExtensions } from '../../../config/extensions.js';
import { splitId } from '../../../config/ids.js';
import { listOf, nearMiss } from '../../../text/suggest.js';
import { addItem, setValue } from '../../fix.js';
import { defineRule, type Report } from '../../rule.js';
import { enabledFor, roleLacking } from './roles.js';

function notEnabled({ component, setting, id, extension, roles }: ExtensionReference, config: Config): Report {
  const isPlain = extension && !setting.node?.substitution?.isPrivate && roleLacking(extension, roles) === undefined;
  return {
    at: setting,
    message: `${component.id} needs the extension ${setting.show()}, which is not enabled`,
    hint: 'add it to service::extensions',
    fix: isPlain ? addItem(id, { safe: true, on: config.root.get('service', 'extensions') }) : undefined,
  };
}

function likelyMeant({ setting, id, roles, builtIn }: ExtensionReference, config: Config): string | undefined {
  if (setting.node?.substitution?.isPrivate) return undefined;
  const fitting = enabledFor(config, roles);
  const ofSameType = fitting.filter((other) => splitId(other).type === splitId(id).type);
  const defined = config.components.flatMap((each) => (each.kind === 'extension' ? [each.id] : []));
  return nearMiss(id, [...defined, ...builtIn]) ?? (ofSameType.length === 1 ? ofSameType[0] : undefined);
}

function notDefined({ component, setting, builtIn }: ExtensionReference, meant: string | undefined): Report {
  const define = 'define it under extensions, and add it to service::extensions';
  const hint = builtIn.length > 0 ? `use one of ${listOf(builtIn)}; or ${define}` : define;
  return {
    at: setting,
    message:
      builtIn.length > 0
        ? `${setting.show()} is neither built into ${component.id} nor an extension`
        : `${component.id} needs the extension ${setting.show()}, which is not defined`,
    hint: meant === undefined ? hint : `did you mean ${JSON.stringify(meant)}?`,
    fix: meant === undefined ? undefined : setValue(meant, { safe: false }),
  };
}

export const extensionReference = defineRule({
  id: 'extension-reference',
  category: 'startup',
  summary: 'An extension that a component names must be in `service::extensions`.',
  check({ config, report }) {
    const definitions = config.root.get('extensions');
    const reported = new Set<string>();
    for (const reference of missingExtensions(config)) {
      if (reported.has(reference.id)) continue;
      if (reference.extension !== undefined || definitions.isUnknown) {
        report(notEnabled(reference, config));
        reported.add(reference.id);
        continue;
      }
      const meant = likelyMeant(reference, config);
      report(notDefined(reference, meant));
      // A slip is mended at each place, and a missing definition once.
      if (meant === undefined) reported.add(reference.id);
    }
  },
});
