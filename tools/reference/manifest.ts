import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parse } from 'yaml';
import { KINDS, type Kind } from '../../src/catalog/types.js';

interface Module {
  /** `path version` */
  readonly gomod: string;
}
type Manifest = { dist: { version: string }; providers: Module[] } & Record<`${Kind}s`, Module[]>;

const manifestFile = new URL('../manifest.yaml', import.meta.url);
const generatedFile = new URL('../internal/components/modules.gen.go', import.meta.url);

export const readManifest = (): Manifest => parse(readFileSync(manifestFile, 'utf8'));

const importPath = ({ gomod }: Module): string => gomod.replace(/ .*/, '');
const newFactory = (module: Module): string => `${basename(importPath(module))}.NewFactory()`;

function goSource(manifest: Manifest): string {
  const modules = [...KINDS.flatMap((kind) => manifest[`${kind}s`]), ...manifest.providers];
  const imports = [
    ...modules.map(importPath),
    ...['confmap', ...KINDS].map((name) => `go.opentelemetry.io/collector/${name}`),
  ];
  const factoryList = (kind: Kind): string[] => [
    `func ${kind}s() []linked[${kind}.Factory] {`,
    `\treturn []linked[${kind}.Factory]{`,
    ...manifest[`${kind}s`].map((module) => `\t\t{${newFactory(module)}, "${module.gomod}"},`),
    '\t}',
    '}\n',
  ];
  return [
    '// Code generated from tools/manifest.yaml by `npm run build:collector`. DO NOT EDIT.\n',
    'package components\n',
    'import (',
    ...imports.sort().map((path) => `\t"${path}"`),
    ')\n',
    '// Version is the release that the manifest names.',
    `const Version = "${manifest.dist.version}"\n`,
    ...KINDS.flatMap(factoryList),
    '// Providers returns the sources that `--config` and `${scheme:…}` can read.',
    'func Providers() []confmap.ProviderFactory {',
    '\treturn []confmap.ProviderFactory{',
    ...manifest.providers.map((module) => `\t\t${newFactory(module)},`),
    '\t}',
    '}\n',
  ].join('\n');
}

/** Writes the Go file that links the manifest's modules. */
export function generateComponents(): void {
  writeFileSync(generatedFile, goSource(readManifest()));
}
