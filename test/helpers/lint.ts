import { stringify } from 'yaml';
import { loadCatalog } from '../../src/catalog/index.js';
import { loadConfig } from '../../src/config/load.js';
import { checkConfig } from '../../src/lint/check-config.js';
import { sourceFromText } from '../../src/source/file.js';

/** Loads config text, or several texts that are merged. Options are those of loadConfig and of the target. */
export function load(texts: string | string[], options: object = {}) {
  const files = [texts].flat().map((text, index) => sourceFromText(text, `config${index || ''}.yaml`));
  return loadConfig({ files, catalog: loadCatalog(options), ...options });
}

/** The findings in file order, without the warning that a fragment is one. Takes the options of checkConfig too. */
export async function findingsOf(texts: string | string[], options: object = {}) {
  const { diagnostics } = await checkConfig(load(texts, options), options);
  return diagnostics
    .map((diagnostic) => diagnostic.finding)
    .filter((finding) => finding.rule !== 'fragment')
    .sort((left, right) => left.line - right.line || left.column - right.column);
}

/** Only the findings that make up the Collector's own verdict. */
export async function refusalsOf(texts: string | string[], options: object = {}) {
  return (await findingsOf(texts, options)).filter((finding) => finding.category === 'invalid');
}

/** A whole config in which one component runs. `settings` is YAML text or an object; a connector takes two signals. */
export function configWith(
  kind: string,
  id: string,
  settings: string | object | null,
  signal = 'traces',
  out = signal,
) {
  const body = typeof settings === 'string' ? settings : settings === null ? '' : stringify(settings);
  const own = `  ${id}:\n${body.replace(/^(?=.)/gm, '    ').replace(/(?<=.)$(?!\n)/, '\n')}`;
  const section = (name: string, rest = '') => {
    const content = (kind === name ? own : '') + rest;
    return content && `${name}s:\n${content}`;
  };
  const at = (name: string) => (kind === name ? id : 'nop/other');
  const pipelines =
    kind === 'connector'
      ? `    ${signal}/in: {receivers: [nop/other], exporters: [${id}]}\n    ${out}/out: {receivers: [${id}], exporters: [nop/other]}\n`
      : `    ${signal}: {receivers: [${at('receiver')}], processors: [${kind === 'processor' ? id : ''}], exporters: [${at('exporter')}]}\n`;
  const others = ['receiver', 'exporter']
    .filter((name) => name !== kind)
    .map((name) => section(name, '  nop/other:\n'));
  return `${section(kind)}${others.join('')}service:\n${kind === 'extension' ? `  extensions: [${id}]\n` : ''}  pipelines:\n${pipelines}`;
}
