import { releaseOf, type Release } from '../../catalog/release.js';
import type { Config } from '../../config/config.js';
import type { Setting } from '../../config/setting.js';
import { writtenSettings } from '../../config/walk.js';
import { writtenText } from '../../source/nodes.js';
import type { Step } from './types.js';
import { setWritten } from './written.js';

const BARE_NAMES_UNTIL = 'v0.104.0';
const ANY_NAMES_UNTIL = 'v0.102.0';

/** An escaped dollar sign, a reference, or `$NAME`. */
const DOLLAR = /\$\$|\$\{[^{}]*\}|\$([A-Za-z_]\w*)/g;

/**
 * Without the release that the file was written for, `$NAME` may be meant as text. It counts only if it is written as
 * variables are, stands apart, and is no group of a pattern in the same block.
 */
function looksLikeVariable(name: string, before: string, { parent }: Setting): boolean {
  const span = parent?.node?.span;
  const isGroup = span?.file.text.slice(span.start, span.end).includes(`<${name}>`);
  return /^[A-Z][A-Z\d_]+$/.test(name) && !/[\w$]/.test(before) && !isGroup;
}

const nameOf = ({ key, parent }: Setting): string => (parent?.node?.kind === 'list' ? parent.key : key);

function stepsAt(at: Setting, text: string, config: Config, from: Release | undefined): Step[] {
  const step = (mended: string, message: string, hint: string, caveat?: string): Step[] =>
    mended === text ? [] : [{ at, message, hint, caveat, fix: setWritten(mended, { safe: false }), isRemoved: true }];

  const escaped = text.replace(DOLLAR, (match) => (/^\$\{\d+\}$/.test(match) ? `$${match}` : match));
  if (escaped !== text && config.catalog.isAtLeast(ANY_NAMES_UNTIL)) {
    return step(
      escaped,
      `a number is no variable's name since ${ANY_NAMES_UNTIL}`,
      'write a group of a pattern as $${1}',
    );
  }
  if (!config.catalog.isAtLeast(BARE_NAMES_UNTIL) || (from ?? 0) >= releaseOf('v0.107.0')) return [];
  // Up to v0.107.0 a feature gate kept the old form working.
  const isCertain = from !== undefined && from < releaseOf(BARE_NAMES_UNTIL);
  const braced = text.replace(DOLLAR, (match, name: string | undefined, index: number) =>
    name !== undefined && (isCertain || looksLikeVariable(name, text.charAt(index - 1), at))
      ? `\${env:${name}}`
      : match,
  );
  const caveat = isCertain ? undefined : 'if it was meant as text, write $$NAME';
  return step(
    braced,
    `a $NAME in ${nameOf(at)} is not expanded since ${BARE_NAMES_UNTIL}`,
    'write ${env:NAME}',
    caveat,
  );
}

/** The ways to write a variable that only old releases read. */
export function variableSteps(config: Config, from?: Release): Step[] {
  return writtenSettings(config.root).flatMap((at) => {
    const text = writtenText(at.node);
    return text?.includes('$') && at.node?.span !== at.parent?.node?.span ? stepsAt(at, text, config, from) : [];
  });
}
