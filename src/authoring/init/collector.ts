import type { Catalog, Kind } from '../../catalog/types.js';
import { splitId } from '../../config/ids.js';
import { sectionOf } from '../../config/layout.js';
import { UserError } from '../../errors.js';
import { joinHostPort } from '../../go/hostport.js';
import { typeOf } from '../../integrations/variables.js';
import { memoryLimits } from '../../sizing/memory.js';
import { readMemory } from '../../sizing/quantities.js';
import { type Block, commented, explicitNull, present, spaced, type Value } from '../document.js';
import { type Answers, isKubernetes } from './answers.js';

export interface Role {
  readonly summary: string;
  /** For a second tier: follows the name of its file and its resources. */
  readonly suffix?: string;
  /** One on each host or node. */
  readonly isAgent?: boolean;
  readonly replicas?: number;
  /** Why there are that many. */
  readonly replicasNote?: string;
  /** The tier in front needs each replica's own address. */
  readonly isHeadless?: boolean;
  /** It runs on the machine of the first tier, whose ports it must avoid. */
  readonly sharesHost?: boolean;
}

export interface Pipeline {
  readonly receivers: readonly string[];
  readonly processors?: readonly string[];
  readonly exporters: readonly string[];
}

export interface Mount {
  readonly name: string;
  readonly hostPath: string;
  readonly path: string;
}

export interface RbacRule extends Block {
  readonly apiGroups: readonly string[];
  readonly resources: readonly string[];
  readonly verbs: readonly string[];
}

export const CONTAINER_STORAGE = '/var/lib/otelcol';
export const CERTIFICATE_FOLDER = '/etc/otelcol/tls';
const SECTIONS: readonly Kind[] = ['receiver', 'processor', 'connector', 'exporter', 'extension'];

/** One Collector's config as a blueprint puts it together, and what it needs of the place where it runs. */
export class Collector {
  readonly pipelines: Record<string, Pipeline> = {};
  /** By name, as the chart calls them. */
  readonly ports = new Map<string, number>();
  /** The variables that hold secrets, each with an example. */
  readonly secrets = new Map<string, string>();
  readonly mounts: Mount[] = [];
  readonly rules: RbacRule[] = [];
  /** For the user to see to before it runs. */
  readonly notes: string[] = [];
  usesStorage = false;
  /** It reads files of the host that only root may. */
  needsRoot = false;
  needsCertificate = false;
  private readonly sections = new Map<Kind, Record<string, Value>>(SECTIONS.map((kind) => [kind, {}]));

  constructor(
    readonly answers: Answers,
    readonly catalog: Catalog,
    readonly role: Role,
  ) {
    if (answers.platform === 'lambda') return;
    const endpoint = this.address(role.sharesHost ? 13134 : 13133);
    this.add('extension', 'health_check', { endpoint }, 'Answers 200 while the Collector is up.');
  }

  get name(): string {
    return [this.answers.name, this.role.suffix].filter(Boolean).join('-');
  }

  get memoryBytes(): number {
    return readMemory(this.answers.memory);
  }

  ids(kind: Kind): string[] {
    return Object.keys(this.sections.get(kind) ?? {});
  }

  /** Defines a component under its name on the target, and gives its id. */
  add(kind: Kind, id: string, settings: Block, comment?: string): string {
    const { catalog } = this;
    const { type: typeName } = splitId(id);
    const type = typeOf(catalog, kind, id);
    if (type === undefined) {
      const reason = catalog.absence(kind, typeName)?.reason ?? 'is not in this Collector';
      throw new UserError(`these answers need the ${typeName} ${kind}, which ${reason}`);
    }
    const written = type.name + id.slice(typeName.length);
    this.sections.set(kind, { ...this.sections.get(kind), [written]: commented(comment, settings) });
    return written;
  }

  /** Where to listen on a port. */
  address(port: number): string {
    const { platform, listen } = this.answers;
    if (isKubernetes(this.answers)) return `\${env:MY_POD_IP}:${port}`;
    // In a container the host name stands for the address that published ports lead to.
    return platform === 'docker' ? `\${env:HOSTNAME:-localhost}:${port}` : joinHostPort(listen || 'localhost', port);
  }

  /** The same, for a port that others send to. */
  listen(name: string, port: number): Block {
    this.ports.set(name, port);
    return { endpoint: this.address(port) };
  }

  /** For a key of the chart's own config that is not wanted: the null that takes it out, on Helm. */
  without(key: string): Block {
    return this.answers.platform === 'helm' ? { [key]: explicitNull() } : {};
  }

  secret(variable: string, example: string): string {
    this.secrets.set(variable, example);
    return `\${env:${variable}}`;
  }

  storage(): string {
    const { storageDirectory } = this.answers;
    const own = this.role.sharesHost ? `${storageDirectory}/${this.role.suffix}` : storageDirectory;
    this.usesStorage = true;
    const settings = { directory: own || CONTAINER_STORAGE, create_directory: true };
    return this.add('extension', 'file_storage', settings, 'What has to outlive a restart.');
  }

  limiter(): string {
    const { limitMib, spikeLimitMib } = memoryLimits(this.memoryBytes);
    const limits: Block = isKubernetes(this.answers)
      ? { limit_percentage: 80, spike_limit_percentage: 16 }
      : { limit_mib: limitMib, spike_limit_mib: spikeLimitMib };
    const comment = `Refuses data, so that senders retry, before ${this.answers.memory} of memory run out.`;
    return this.add('processor', 'memory_limiter', { check_interval: '1s', ...limits }, comment);
  }

  /** `extra` is added to the sections, by their names, and to `pipelines`. */
  config(extra: Readonly<Record<string, Block>> = {}): Block {
    const sections = SECTIONS.map((kind): [string, Block] => [
      sectionOf(kind),
      { ...this.sections.get(kind), ...extra[sectionOf(kind)] },
    ]);
    const extensions = this.ids('extension');
    const pipelines = Object.entries(this.pipelines).map(([id, { receivers, processors, exporters }]) => [
      id,
      present({ receivers, processors, exporters }),
    ]);
    const prometheus = { host: 'localhost', port: 8889 };
    const telemetry = { metrics: { readers: [{ pull: { exporter: { prometheus } } }] } };
    const service = present({
      extensions: extensions.length > 0 ? extensions : undefined,
      pipelines: { ...(Object.fromEntries(pipelines) as Block), ...extra.pipelines },
      telemetry: this.role.sharesHost
        ? commented("The first tier's own metrics take port 8888.", telemetry)
        : undefined,
    });
    return spaced({ ...Object.fromEntries(sections.filter(([, block]) => Object.keys(block).length > 0)), service });
  }
}
