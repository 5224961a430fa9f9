/** Turns the files that waited for each other into configs that know where they run. */
import type { Target } from '../catalog/types.js';
import { loadConfig, type LoadedConfig } from '../config/load.js';
import { maskedLine, secretSpans } from '../config/masking.js';
import { UserError } from '../errors.js';
import { type Deployment, register } from '../kubernetes/deployment.js';
import { HostFiles } from '../kubernetes/find.js';
import { hintedPodsIn } from '../kubernetes/hinted-pods.js';
import { loadFound } from '../kubernetes/load.js';
import type { Resource } from '../kubernetes/manifests.js';
import { privateSpans } from '../kubernetes/secrets.js';
import { unmasked } from '../kubernetes/templates.js';
import { lineRange } from '../source/file.js';
import type { SourceFile, Span } from '../source/types.js';
import type { CheckableConfig } from './check-config.js';
import { configsInFile } from './lint-configs-in-file.js';
import type { HeldFile, ReleasedFile } from './lint-held-files.js';
import { reviewerOf } from './lint-review.js';

class Run {
  private readonly hosts: HostFiles;
  private readonly peers: Deployment[] = [];
  private readonly loadedByPath = new Map<string, LoadedConfig[]>();
  private readonly secretsByPath = new Map<string, Span[]>();

  constructor(
    private readonly held: readonly HeldFile[],
    private readonly target: Target,
  ) {
    this.hosts = new HostFiles(held.map(({ file }) => file));
  }

  /** All are loaded before any is checked, as a rule may look at any other. */
  release(): ReleasedFile[] {
    const embedded = this.held.map((each) => attempt(() => this.embeddedIn(each)));
    const hasWorkloads = this.peers.some(({ workload }) => workload !== undefined);
    return this.held.map((each, index) => {
      const plain = () =>
        configsInFile(each.file, each.context).map((loaded) => this.join(loaded, each, { isPlain: true }));
      const found = embedded[index];
      // With no workload to send to, a plain config is loaded in its turn and forgotten after it.
      const alone =
        found?.isEmpty && (hasWorkloads ? attempt(plain).configs : () => configsInFile(each.file, each.context));
      return { file: each.file, configs: alone || (found?.configs ?? (() => [])) };
    });
  }

  private embeddedIn(held: HeldFile): CheckableConfig[] {
    const { file, context } = held;
    const configs = this.hosts.configsIn(file).map((found): CheckableConfig => {
      const loaded = this.join(loadFound(found, { ...context, target: this.target }), held, found);
      return { ...loaded, review: reviewerOf(found) };
    });
    const hints = hintedPodsIn(this.hosts.documentsOf(file)).map((pod) => this.hintsOf(pod, held));
    const all = [...configs, ...hints];
    for (const loaded of all) {
      for (const { path } of loaded.files)
        this.loadedByPath.set(path, [...(this.loadedByPath.get(path) ?? []), loaded]);
    }
    return all.map((loaded) => ({ ...loaded, maskedLine: this.maskedLine.bind(this) }));
  }

  /** A pod's hints are parts of a config that some Collector puts together. An empty one stands in for it. */
  private hintsOf(hintedPod: Resource, held: HeldFile): CheckableConfig {
    const { file, context } = held;
    const document = { root: { kind: 'null', span: hintedPod.root.span } as const, problems: [] };
    const loaded = loadConfig({ files: [{ file, document }], catalog: context.catalog, isOverride: true });
    const review: CheckableConfig['review'] = (rule, report) => (rule.id === 'discovery-hints' ? report : undefined);
    return { ...this.join(loaded, held, { hintedPod }), review };
  }

  private join(loaded: LoadedConfig, { file, context }: HeldFile, facts: Partial<Deployment>): LoadedConfig {
    const { config } = loaded;
    if (config === undefined) return loaded;
    const { workload, operatorSpec, hintedPod, isPlain = false } = facts;
    const givenVariables = Object.keys(context.env);
    const deployment = { file, config, isPlain, workload, operatorSpec, hintedPod, givenVariables, peers: this.peers };
    register(deployment);
    this.peers.push(deployment);
    return loaded;
  }

  /** One line of JSON can hold a whole `List`, so the secrets of all that is in the file count. */
  private maskedLine(shown: SourceFile, line: number, more: readonly Span[]): string {
    const file = unmasked(shown);
    let secrets = this.secretsByPath.get(file.path);
    if (secrets === undefined) {
      const configs = (this.loadedByPath.get(file.path) ?? []).flatMap(({ config }) => config ?? []);
      this.secretsByPath.set(file.path, (secrets = configs.flatMap(({ root }) => secretSpans(root))));
    }
    const { start, end } = lineRange(file, line);
    const documents = this.hosts.documentsOf(file).filter((document) => document.holds(start, end));
    const spans = [...more, ...secrets, ...documents.flatMap(({ parsed }) => privateSpans(parsed.root))];
    const own = spans.filter((span) => span.file.path === file.path).map((span) => ({ ...span, file }));
    return maskedLine(file, line, own);
  }
}

/** A file that cannot be checked fails in its own turn, and takes no other with it. */
function attempt(load: () => CheckableConfig[]): { configs: ReleasedFile['configs']; isEmpty: boolean } {
  try {
    const configs = load();
    return { configs: () => configs, isEmpty: configs.length === 0 };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const configs = (): never => {
      throw error;
    };
    return { configs, isEmpty: false };
  }
}

export function releaseFiles(held: readonly HeldFile[], target: Target): ReleasedFile[] {
  return new Run(held, target).release();
}
