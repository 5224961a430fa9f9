import type { Target } from '../catalog/types.js';
import { HINT } from '../kubernetes/deployment.js';
import type { SourceFile } from '../source/types.js';
import type { CheckableConfig } from './check-config.js';
import { type LoadContext, TELLTALE_KEY } from './lint-configs-in-file.js';

export interface HeldFile {
  readonly file: SourceFile;
  readonly context: LoadContext;
}

export interface ReleasedFile {
  readonly file: SourceFile;
  /** Throws a `UserError` where the file cannot be checked. */
  configs(): readonly CheckableConfig[];
}

/** The kinds that hold a config, run one, or say what it can reach and do. */
const KIND =
  /\bkind["']?\s*:\s*["']?(?:OpenTelemetryCollector|ConfigMap|HelmRelease|Application|Deployment(?:Config)?|(?:Stateful|Daemon|Replica)Set|Rollout|(?:Cron)?Job|Pod|Service|(?:Cluster)?Role(?:Binding)?|HorizontalPodAutoscaler|ScaledObject)\b/;
const PLAIN_CONFIG = /^["']?(?:receivers|processors|exporters|connectors|extensions)["']?\s*:/m;
/** A plain config that may send to a Collector in a cluster. */
const SENDS_TO_CLUSTER = /load_?balancing|\.svc\b/;
const CHART_VALUES = /\bpresets["']?\s*:|\bmode["']?\s*:\s*["']?(?:deployment|statefulset|daemonset)/;

const mayHoldConfig = (text: string): boolean => TELLTALE_KEY.test(text) || CHART_VALUES.test(text) || HINT.test(text);

/** The files that can be judged only beside the others: a config's workload, roles and peers may be in any of them. */
export class HeldFiles {
  private readonly held: HeldFile[] = [];

  constructor(private readonly target: Target) {}

  /** Takes a file if it has to wait for the others. It goes by the text alone, and most plain configs need not wait. */
  keeps(file: SourceFile, context: LoadContext): boolean {
    const { text, path } = file;
    const mustWait =
      (text.includes('apiVersion') && KIND.test(text)) ||
      /kustomization\.ya?ml$/.test(path) ||
      (PLAIN_CONFIG.test(text) ? SENDS_TO_CLUSTER.test(text) || text.includes('otel_config_') : mayHoldConfig(text));
    if (mustWait) this.held.push({ file, context });
    return mustWait;
  }

  async release(): Promise<readonly ReleasedFile[]> {
    if (!this.held.some(({ file }) => mayHoldConfig(file.text))) {
      return this.held.map(({ file }) => ({ file, configs: () => [] }));
    }
    const { releaseFiles } = await import('./lint-deployments.js');
    return releaseFiles(this.held, this.target);
  }
}
