import { createHash } from 'node:crypto';
import { UserError } from '../../errors.js';
import type { Cluster, Deployed } from './kubectl.js';
import { saveState, type LiveState } from './state.js';

export const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Someone else has changed the ConfigMap. Their change is never overwritten, not even to restore. */
export class ForeignChange extends UserError {}

/** Changes a cluster so that the state file can always undo it. */
export class Session {
  constructor(
    private readonly cluster: Cluster,
    readonly state: LiveState,
    readonly statePath: string,
  ) {}

  save(): void {
    saveState(this.statePath, this.state);
  }

  async deploy(deployed: Deployed, signal?: AbortSignal): Promise<void> {
    const { config, resourceVersion } = await this.cluster.readConfig();
    if (config !== this.state.original.config && !this.state.ours.includes(digest(config))) {
      throw new ForeignChange(
        `someone else has changed ConfigMap ${this.state.target.configMap}, so it is left as it is. ` +
          `It may still hold an experiment's policies; the original config is in ${this.statePath}`,
      );
    }
    signal?.throwIfAborted();
    // Saved first: after a crash, either of the two may be there.
    this.state.ours = [digest(config), digest(deployed.config)];
    this.save();
    await this.cluster.deploy(deployed, resourceVersion, signal);
  }

  async restore(): Promise<void> {
    if (this.state.ours.length === 0) return;
    await this.deploy(this.state.original);
    this.state.ours = [];
    this.save();
  }
}
