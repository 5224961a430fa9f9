/** Finds the configs that files hold inside something else. */
import type { SourceFile } from '../source/types.js';
import { configsInConfigMap } from './config-maps.js';
import { SECTION_KEY } from './embedded.js';
import { configsInReleaseResource, configsInValues } from './helm/values.js';
import { Patches } from './kustomize.js';
import { type Document, documentsOf, Manifests, type Resource } from './manifests.js';
import { configsInCollectorResource } from './operator.js';
import type { FoundConfig } from './types.js';

const FINDERS = new Map<string, (resource: Resource, all: Manifests) => FoundConfig[]>([
  ['OpenTelemetryCollector', configsInCollectorResource],
  ['ConfigMap', configsInConfigMap],
  ['HelmRelease', configsInReleaseResource],
  ['Application', configsInReleaseResource],
]);

/** The chart's values need no config of their own. */
const VALUES_KEY = /\b(?:presets|mode)["']?\s*:/;

/** With no tree to go by, its text decides whether a document is meant to hold a config. */
function isBrokenHost({ text }: Document): boolean {
  if (/\{\{|\{%|<%/.test(text) || !SECTION_KEY.test(text)) return false;
  if (/^kind: *["']?OpenTelemetryCollector\b|^otel_config_overrides:/m.test(text)) return true;
  if (/^mode: *["']?(?:deployment|statefulset|daemonset)\b/m.test(text)) return /^(?:alternateC|c)onfig:/m.test(text);
  return /^kind: *["']?ConfigMap\b/m.test(text) && /^\s+pipelines:/m.test(text) && /^\s+exporters:/m.test(text);
}

/** The files of one run, which may refer to each other. */
export class HostFiles {
  readonly manifests: Manifests;
  private readonly documents: Map<SourceFile, Document[]>;
  private readonly patches: Patches;

  constructor(files: readonly SourceFile[]) {
    this.documents = new Map(files.map((file) => [file, documentsOf(file)]));
    const all = [...this.documents.values()].flat();
    this.manifests = new Manifests(all);
    this.patches = new Patches(all);
  }

  documentsOf(file: SourceFile): readonly Document[] {
    return this.documents.get(file) ?? [];
  }

  /** Throws a `UserError` where a document that may hold one is past the parser's limits. */
  configsIn(file: SourceFile): FoundConfig[] {
    return this.documentsOf(file)
      .flatMap((document) => this.configsInDocument(document))
      .map((found) => this.patches.apply(found, file.path));
  }

  private configsInDocument(document: Document): FoundConfig[] {
    const { file, text } = document;
    const isManifest = /^kind:/m.test(text) && /^apiVersion:/m.test(text);
    if (
      isManifest &&
      !/^kind:\s*["']?(?:OpenTelemetryCollector|ConfigMap|HelmRelease|Application|\w*List)\b/m.test(text)
    ) {
      return [];
    }
    if (!SECTION_KEY.test(text) && !(VALUES_KEY.test(text) && /presets|collector|otelcol/.test(text))) return [];

    const { root, problems } = document.parsed;
    if (root === undefined) {
      return isBrokenHost(document) ? [{ sources: [{ file, document: document.parsed }], extent: 'unknown' }] : [];
    }
    if (document.resources.length === 0) {
      return configsInValues({ file, namespace: undefined, root, problems }, this.manifests);
    }
    return document.resources.flatMap((resource) => FINDERS.get(resource.kind)?.(resource, this.manifests) ?? []);
  }
}
