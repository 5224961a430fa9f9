import { expect } from 'vitest';
import { Composer } from 'yaml';
import { readSimpleYaml } from '../../src/source/simple-yaml.js';
import { tokenize } from '../../src/source/tokens.js';
import { TreeBuilder } from '../../src/source/tree.js';

function treeOf(text, contents, aliased) {
  const file = { path: 'a.yaml', text, encoding: 'utf8', hasBom: false };
  const origin = { file, text, isFrozen: false, spanOf: (start, end) => ({ file, start, end }) };
  const builder = new TreeBuilder(origin, aliased);
  const plain = (key, value) => (key === 'file' ? undefined : value instanceof Map ? [...value] : value);
  try {
    return JSON.stringify([builder.build(contents), builder.problems], plain, 1);
  } catch (error) {
    return JSON.stringify(error.fault ?? error.message);
  }
}

/** Where the simple reader takes the text, the yaml package must take it too, and give the same tree and spans. */
export function isReadAlike(text: string): boolean {
  const simple = readSimpleYaml(text);
  if (simple === undefined) return false;
  const { tokens, aliased } = tokenize(text, 'a.yaml');
  const documents = [...new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokens, true, text.length)];
  expect(
    documents.map(({ errors }) => errors.map(({ code }) => code)),
    text,
  ).toEqual([[]]);
  expect(treeOf(text, simple.contents, simple.aliased), text).toBe(treeOf(text, documents[0].contents, aliased));
  return true;
}
