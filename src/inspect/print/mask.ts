import { secretSpans } from '../../config/masking.js';
import { coverRanges, HIDDEN, isSecretName, secretRangesIn } from '../../config/secrets.js';
import type { Setting } from '../../config/setting.js';
import { nodeAt } from '../../source/nodes.js';
import type { SourceFile, YamlNode } from '../../source/types.js';

const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY/;
/** What follows `password=` in a statement that redacts passwords. */
const PATTERN_OR_STARS = /^(?:\([?[.\\]|\\+[sSwWd]|\.[*+]|\*{3})/;
const REFERENCE_WITHOUT_DEFAULT = /\$\{(?!yaml:)(?:(?!:-)[\w:./#?=-])+(?::-)?\}/g;

/** As `Bearer ${env:TOKEN}` and `${env:USER}:${env:PASSWORD}`, which give nothing away. */
function isOnlyReferences(text: string): boolean {
  const rest = text.replace(REFERENCE_WITHOUT_DEFAULT, '\0');
  return rest.includes('\0') && /^["']?(?:[A-Za-z-]{1,12} )?[\0\s:,"']*$/.test(rest);
}

function hideInLine(line: string): string {
  const ranges = secretRangesIn(line).filter(({ start, end }) => {
    const part = line.slice(start, end);
    return !isOnlyReferences(part) && !(line[start - 1] === '=' && PATTERN_OR_STARS.test(part));
  });
  return coverRanges(line, ranges, () => HIDDEN);
}

/** The `value` of `{key: authorization, value: …}`. */
function isValueOfSecretPair({ key, parent }: Setting): boolean {
  if (key !== 'value' && key !== 'default_value') return false;
  return ['key', 'name'].some((label) => {
    const name = nodeAt(parent?.node, label);
    return name?.kind === 'string' && isSecretName(name.value);
  });
}

/** Any header can be a credential, also where the catalog does not know the block that holds it. */
const isUnknownHeader = ({ parent }: Setting): boolean =>
  parent?.key === 'headers' && parent.node?.kind === 'map' && parent.schema.type === undefined;

/** Decides what of one config's values may be shown, and counts what may not. */
export class Mask {
  hidden = 0;
  /** By place in the file, so that a secret is also hidden where an alias repeats it. */
  private readonly secretStarts = new Map<SourceFile, Set<number>>();

  constructor(root: Setting) {
    for (const { file, start } of secretSpans(root)) {
      this.secretStarts.set(file, (this.secretStarts.get(file) ?? new Set<number>()).add(start));
    }
  }

  /** The text of a scalar or of a reference, without its secrets. */
  apply(text: string, setting: Setting, node: YamlNode): string {
    const shown = this.isSecret(text, setting, node) ? HIDDEN : text.split('\n').map(hideInLine).join('\n');
    if (shown !== text) this.hidden++;
    return shown;
  }

  private isSecret(text: string, setting: Setting, node: YamlNode): boolean {
    if (text === '' || (node.substitution !== undefined && isOnlyReferences(text))) return false;
    if (node.kind === 'boolean' && setting.schema.secret !== true) return false;
    return (
      setting.isSecret ||
      this.secretStarts.get(node.span.file)?.has(node.span.start) === true ||
      isValueOfSecretPair(setting) ||
      isUnknownHeader(setting) ||
      PRIVATE_KEY.test(text)
    );
  }
}
