import type { Catalog, ComponentType } from '../catalog/types.js';
import { own } from '../own.js';

const CORE = 'go.opentelemetry.io/collector/';
const CONTRIB = 'github.com/open-telemetry/opentelemetry-collector-contrib/';

/** Where the README of a shared block is, by its Go package. */
const SHARED_BLOCKS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ['auth', 'grpc', 'http', 'net', 'tls'].map((name) => [`config${name}`, `${CORE}config/config${name}`]),
  ),
  configretry: `${CORE}exporter/exporterhelper`,
  exporterhelper: `${CORE}exporter/exporterhelper`,
  otelconftelemetry: `${CORE}service`,
  operator: `${CONTRIB}pkg/stanza/docs/operators`,
};

function moduleLink(module: string, { release }: Catalog): string {
  const repository = 'https://github.com/open-telemetry/opentelemetry-collector';
  if (module.startsWith(CORE)) return `${repository}/tree/${release}/${module.slice(CORE.length)}`;
  if (module.startsWith(CONTRIB)) return `${repository}-contrib/tree/${release}/${module.slice(CONTRIB.length)}`;
  return `https://pkg.go.dev/${module}`;
}

/** Its README at the target's release. Vendors' types have none that the catalog knows of. */
export const typeLink = ({ module }: ComponentType, catalog: Catalog): string | undefined =>
  module && moduleLink(module, catalog);

export function sharedBlockLink(goType: string | undefined, catalog: Catalog): string | undefined {
  const [name = ''] = goType?.split(/[./]/) ?? [];
  const module = own(SHARED_BLOCKS, name);
  return module && moduleLink(module, catalog);
}
