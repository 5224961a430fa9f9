import { DEFAULT_INPUTS, type Inputs, type Mode } from '../../../sizing/inputs.js';
import { memoryProposals } from '../../../sizing/memory-settings.js';
import { sizeReplica } from '../../../sizing/memory.js';
import { planFor } from '../../../sizing/plan.js';
import { type Proposal, settingsOf } from '../../../sizing/proposal.js';
import { readMemory, readRate } from '../../../sizing/quantities.js';
import { formatBytes } from '../../../sizing/units.js';
import { shellWord } from '../../../text/escape.js';
import { type Block, commented } from '../../document.js';
import { type Answers, hostAndPortOf, isKubernetes, isLoopback, serviceName } from '../answers.js';
import { Collector } from '../collector.js';
import { addInputs, connect } from '../inputs.js';
import { addDestination, BATCH, queueOf } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

function inputsOf({ spansPerSec, memory }: Answers, mode: Mode): Inputs {
  return { ...DEFAULT_INPUTS, mode, spansPerSec: readRate(spansPerSec), collectorMemory: readMemory(memory) };
}

function addSampler(collector: Collector, mode: Mode, proposals: readonly Proposal[]): string {
  const { spansPerSec, memory, keepPercent } = collector.answers;
  const policies: Block[] = [
    { name: 'errors', type: 'status_code', status_code: { status_codes: ['ERROR'] } },
    { name: 'slow', type: 'latency', latency: { threshold_ms: 2000 } },
    { name: 'others', type: 'probabilistic', probabilistic: { sampling_percentage: parseFloat(keepPercent) } },
  ];
  const command = `otelcfg size --mode ${mode} --spans-per-sec ${shellWord(spansPerSec)} --collector-memory ${shellWord(memory)}`;
  const settings = {
    ...settingsOf(proposals),
    policies: commented('A trace is kept if any of these matches.', policies),
  };
  return collector.add('processor', 'tail_sampling', settings, `The numbers are explained by:\n${command} --explain`);
}

function resolverOf(answers: Answers, samplers: Collector): Block {
  if (answers.platform === 'host') return { static: { hostnames: answers.samplers } };
  const service = serviceName(answers, samplers.name) + (answers.platform === 'operator' ? '-headless' : '');
  return { dns: { hostname: isKubernetes(answers) ? `${service}.${answers.namespace}` : service, port: '4317' } };
}

export const tailSampling: Blueprint = {
  name: 'tail-sampling',
  summary: 'keep errors and slow traces: load balancers in front of samplers',
  samples: true,
  build(answers, catalog) {
    const inputs = inputsOf(answers, 'memory');
    const needed = planFor(inputs).collectors.count;
    const replicas = answers.samplers.length || Math.max(2, needed);
    const samplers = new Collector(answers, catalog, {
      summary: 'The second tier of tail sampling: it waits for whole traces, and keeps those that matter.',
      suffix: 'sampler',
      replicas,
      replicasNote: `This load needs at least ${needed}.`,
      isHeadless: true,
      sharesHost: answers.samplers.some(isLoopback),
    });
    const ports = [...new Set(answers.samplers.map((address) => Number(hostAndPortOf(address)?.port)))];
    const receiver = samplers.add('receiver', 'otlp', {
      protocols: { grpc: samplers.listen('otlp', ports[0] ?? 4317), ...samplers.without('http') },
    });
    const sampler = (): string =>
      addSampler(samplers, 'memory', memoryProposals(inputs, sizeReplica(inputs, replicas)));
    connect(samplers, new Map([['traces', [receiver]]]), [samplers.limiter(), sampler()], addDestination(samplers));
    if (replicas < needed) samplers.notes.push(`This load needs ${needed} samplers, and --samplers names ${replicas}.`);
    if (ports.length > 1) samplers.notes.push(`The samplers' config listens on ${ports[0]}: change it for the others.`);

    const summary = 'The first tier of tail sampling: it sends all spans of a trace to the same sampler.';
    const front = new Collector(answers, catalog, { summary, replicas: 2 });
    const entrances = new Map(addInputs(front));
    const balancer = front.add('exporter', 'load_balancing', {
      routing_key: 'traceID',
      resolver: resolverOf(answers, samplers),
      protocol: commented('Failures come back to the queue below, so that a retry can pick another sampler.', {
        otlp: { tls: { insecure: true }, sending_queue: { enabled: false }, retry_on_failure: { enabled: false } },
      }),
      retry_on_failure: { enabled: true, initial_interval: '1s', max_interval: '10s', max_elapsed_time: '5m' },
      sending_queue: queueOf(front, {
        enabled: true,
        sizer: 'requests',
        queue_size: 1000,
        num_consumers: 10,
        batch: BATCH,
      }),
    });
    if (catalog.release === 'v0.139.0') {
      front.notes.push(
        'In v0.139.0 the loadbalancing exporter sends nothing, whatever its settings: run another release.',
      );
    }
    const limiter = [front.limiter()];
    connect(front, new Map([['traces', entrances.get('traces') ?? []]]), limiter, balancer);
    entrances.delete('traces');
    if (entrances.size > 0) connect(front, entrances, limiter, addDestination(front));
    return [front, samplers];
  },
};

export const redisSampling: Blueprint = {
  name: 'redis-sampling',
  summary: "the same in one tier, with traces in Redis (New Relic's Collector)",
  samples: true,
  build(answers, catalog) {
    const plan = planFor(inputsOf(answers, 'redis'));
    const collector = new Collector(answers, catalog, {
      summary: "Tail sampling with traces in Redis, so any replica can take any span. It needs New Relic's build.",
      replicas: plan.collectors.count,
      replicasNote: 'As otelcfg size advises.',
    });
    const [entrances, limiter] = [addInputs(collector), collector.limiter()];
    const [sampler, exporter] = [addSampler(collector, 'redis', plan.proposals), addDestination(collector)];
    connect(collector, entrances, [limiter], exporter);
    connect(collector, new Map([['traces', entrances.get('traces') ?? []]]), [limiter, sampler], exporter);

    collector.secret('REDIS_ADDRESS', 'redis://redis:6379/0');
    collector.notes.push("Only New Relic's build of the Collector has distributed_cache: run that binary or image.");
    if (plan.mode === 'redis') {
      const { nodes, maxmemoryBytes, maxmemoryPolicy } = plan.redis;
      const redis = `${nodes} Redis nodes (maxmemory ${formatBytes(maxmemoryBytes)}, ${maxmemoryPolicy})`;
      collector.notes.push(`This load needs ${plan.collectors.count} Collectors and ${redis}.`);
    }
    return [collector];
  },
};
