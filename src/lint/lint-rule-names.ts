import { UserError } from '../errors.js';
import { suggest } from '../text/suggest.js';
import { type CheckOptions, ruleById } from './check-config.js';
import { RULES } from './rules/index.js';
import { SEVERITIES } from './types.js';

export function hintForUnknownRule(id: string): string {
  const ids = RULES.map((rule) => rule.id);
  const guess = suggest(id, ids);
  return guess === undefined ? '"otelcfg rules" lists the rules' : `did you mean "${guess}"?`;
}

/** `file` is where the severities were written, for the message. */
export function assertKnownRules(severities: CheckOptions['severities'] = {}, file?: string): void {
  const place = file === undefined ? '' : `${file}: `;
  for (const [id, severity] of Object.entries(severities)) {
    if (ruleById(id) === undefined) throw new UserError(`${place}there is no rule "${id}"; ${hintForUnknownRule(id)}`);
    if (severity !== 'off' && !SEVERITIES.includes(severity)) {
      throw new UserError(`${place}the severity of ${id} must be error, warning, info or off`);
    }
  }
}
