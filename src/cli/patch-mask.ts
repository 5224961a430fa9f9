import { maskedLine } from '../config/masking.js';
import { isOnlyReference, isSecretName } from '../config/secrets.js';
import { UserError } from '../errors.js';
import { parseEmbeddedYaml, parseYaml } from '../source/parse.js';
import type { SourceFile, Span, YamlDocument, YamlNode } from '../source/types.js';

const textAt = ({ file, start, end }: Span): string => file.text.slice(start, end);

function documentsIn(parse: () => YamlDocument[]): YamlNode[] {
  try {
    return parse().flatMap(({ root }) => root ?? []);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** The values that are secret by their key's name, by being in a Kubernetes Secret, or by having a known secret's text. */
function secretsIn(node: YamlNode, known: ReadonlySet<string>, isSecret: boolean): Span[] {
  if (node.kind === 'list') return node.items.flatMap((item) => secretsIn(item, known, isSecret));
  if (node.kind === 'map') {
    const kind = node.entries.get('kind');
    const isSecretObject = kind?.kind === 'string' && kind.value === 'Secret';
    return [...node.entries].flatMap(([key, value]) => {
      const holdsSecrets = value.kind === 'map' ? isSecretObject && /^(string)?data$/i.test(key) : isSecretName(key);
      return secretsIn(value, known, isSecret || holdsSecrets);
    });
  }
  const written = textAt(node.span);
  if (isSecret || known.has(written)) return isOnlyReference(written) ? [] : [node.span];
  if (node.kind !== 'string' || node.style !== 'literal') return [];
  return documentsIn(() => parseEmbeddedYaml(node)).flatMap((root) => secretsIn(root, known, false));
}

/** A version of a file with stars over its secrets. `secrets` are those that the catalog knows of, in the file as read. */
export function maskedText(file: SourceFile, secrets: readonly Span[]): string {
  const known = new Set(secrets.map(textAt));
  const spans = [...secrets, ...documentsIn(() => parseYaml(file)).flatMap((root) => secretsIn(root, known, false))];
  const breaks = [...(file.text.match(/\r\n?|\n/g) ?? []), ''];
  return breaks.map((lineBreak, index) => maskedLine(file, index + 1, spans) + lineBreak).join('');
}
