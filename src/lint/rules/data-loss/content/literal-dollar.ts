import type { Setting } from '../../../../config/setting.js';
import { writtenSettings } from '../../../../config/walk.js';
import { setValue } from '../../../fix.js';
import { defineRule, type Report } from '../../../rule.js';

type Fault = Omit<Report, 'at'> | undefined;

/** `$NAME` or `$(NAME)`, but not `$$NAME`, `V$SESSION` or a part of a password hash. */
const SHELL_VARIABLE = /(?<![\w$\\])\$(?:([A-Z][A-Z\d_]{2,})(?![\w$])|\(([A-Z][A-Z\d_]{2,})\))/g;
/** Names that other programs give a meaning: Windows, MQTT and NATS, and the Operator's sharding. */
const NOT_VARIABLES = ['RECYCLE', 'SYS', 'SHARD'];
const ESCAPED_REFERENCE = /(?<!\$)\$\$\{env:[^}]*\}/;
const REPLACES_IN_OTTL = /\breplace_(?:pattern|all_patterns)\(/;
/** In a value: Go takes the longest name after a `$`, and `$$` for a dollar sign. */
const RUN_ON_GROUP = /(?<!\$)\$(\d+)([a-zA-Z_]\w*)/g;
const ESCAPED_GROUP = /(?<!\$)\$\$(\d+)/g;

const escapeDollars = (value: string): string => value.replaceAll('$', '$$$$');

function shellVariable(setting: Setting, written: string, value: string): Fault {
  const isVariable = (name = ''): boolean => !NOT_VARIABLES.includes(name) && !written.includes(`<${name}>`);
  const match = [...written.matchAll(SHELL_VARIABLE)].find(
    ([text, plain, bracketed]) => isVariable(plain ?? bracketed) && value.includes(text),
  );
  if (match === undefined || setting.schema.facts?.expandsGroups) return undefined;
  const [text, plain, name = plain] = match;
  // Inside a secret it is more likely a part of the secret.
  if (setting.isSecret && value.replace(/^\w+ /, '') !== text) return undefined;

  const mended = value.replace(SHELL_VARIABLE, (all, first?: string, second?: string) =>
    isVariable(first ?? second) ? `\${env:${first ?? second}}` : all,
  );
  const start = value.indexOf(text);
  return {
    inside: setting.isSecret ? undefined : { start, end: start + text.length },
    message: `${setting.isSecret ? `the $NAME in ${setting.key}` : text} is not expanded, and stays as this text`,
    hint: `write \${env:${setting.isSecret ? 'NAME' : name}}, or double the dollar sign if text is meant`,
    fix: written.includes('$$') ? undefined : setValue(mended, { safe: false }),
  };
}

function escapedReference(setting: Setting, written: string): Fault {
  if (!ESCAPED_REFERENCE.test(written)) return undefined;
  return {
    message: `$$ makes the \${env:…} in ${setting.key} plain text, so the variable is not read`,
    hint: 'write one dollar sign, unless a tool that renders this file takes the other away',
  };
}

function groupReference(setting: Setting, value: string): Fault {
  const isTemplate = setting.schema.facts?.expandsGroups === true;
  if (!isTemplate && !REPLACES_IN_OTTL.test(value)) return undefined;
  const [runOn] = value.matchAll(RUN_ON_GROUP);
  const [escaped] = value.matchAll(ESCAPED_GROUP);
  const match = runOn ?? escaped;
  if (match === undefined || setting.isSecret || setting.node?.substitution?.isPrivate) return undefined;
  const [text, group, rest] = match;
  const mended = runOn ? value.replace(RUN_ON_GROUP, '$${$1}$2') : value.replace(ESCAPED_GROUP, '$${$1}');
  return {
    inside: { start: match.index, end: match.index + text.length },
    severity: runOn ? 'error' : 'warning',
    message: runOn
      ? `${text} is read as a group named "${group}${rest}", and is replaced by nothing`
      : `this gives the text $${group}, and not what group ${group} matched`,
    hint: `write $\${${group}}${rest ?? ''}`,
    fix: setValue(escapeDollars(mended), { safe: false }),
  };
}

function faultOf(setting: Setting, expandsShellVariables: boolean): Fault {
  const { node } = setting;
  if (node?.kind !== 'string' && node?.kind !== 'unknown') return undefined;
  if (node.kind === 'string' && (!node.value.includes('$') || setting.isUnknown)) return undefined;
  // The file's own text still tells `$$` from `$`.
  const written = node.substitution?.written ?? node.span.file.text.slice(node.span.start, node.span.end);
  const value = node.kind === 'string' ? node.value : written;
  if (expandsShellVariables) return escapedReference(setting, written);
  const inGroups = node.kind === 'string' ? groupReference(setting, value) : undefined;
  return inGroups ?? shellVariable(setting, written, value) ?? escapedReference(setting, written);
}

export const literalDollar = defineRule({
  id: 'literal-dollar',
  category: 'data-loss',
  summary: 'A dollar sign must do what was plainly meant.',
  check({ config, report }) {
    const expandsShellVariables = !config.catalog.isGateOn('confmap.unifyEnvVarExpansion');
    for (const settings of [
      ...config.running.map((each) => each.settingsInEffect()),
      writtenSettings(config.telemetry),
    ]) {
      for (const setting of settings) {
        const fault = faultOf(setting, expandsShellVariables);
        if (fault !== undefined) report({ at: setting, ...fault });
      }
    }
  },
});
