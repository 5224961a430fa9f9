/** A plan as sections, which each format lays out in its own way. */
import { toYaml } from '../../edit/index.js';
import { formatDuration } from '../../go/duration.js';
import type { Shortfall } from '../../sizing/differences.js';
import type { MemoryPlan, Plan, RedisPlan } from '../../sizing/plan.js';
import type { Resources } from '../../sizing/redis.js';
import type { SizeReport } from '../../sizing/report.js';
import { formatBytes, formatMbps, formatMemory, formatNumber, formatPercent, MIB } from '../../sizing/units.js';

export interface Section {
  readonly title: string;
  /** Follows the title on its line. */
  readonly summary?: string;
  /** The first row is the header. */
  readonly table?: readonly (readonly string[])[];
  readonly items?: readonly string[];
  readonly code?: { readonly language: 'yaml' | 'text'; readonly text: string };
  readonly isWarning?: boolean;
}

const NAMES = { cpu: 'CPU', network: 'network', memory: 'memory' };

/** Rounded up, so that 3.001 does not read as 3. */
const share = (count: number): string => formatNumber(Math.ceil(count * 100) / 100);

function machines(count: number, vcpus: number, memoryBytes: number): string {
  return `${formatNumber(count)} × (${vcpus} vCPU, ${formatMemory(memoryBytes)})`;
}

function loadSection({ inputs }: Plan): Section {
  const parts = [
    `${formatNumber(inputs.spansPerSec)} spans/s of ${formatBytes(inputs.spanBytes)}`,
    `${formatNumber(inputs.spansPerTrace)} a trace`,
    `${formatPercent(inputs.headroom)} headroom`,
  ];
  return { title: 'Load', summary: parts.join(', ') };
}

function redisSections({ inputs, redis, collectors }: RedisPlan): Section[] {
  const row = (name: string, key: keyof Resources, format: (value: number) => string, nodes: number): string[] => [
    name,
    ...[redis, redis.withHeadroom, redis.perNode].map((resources) => format(resources[key])),
    share(nodes),
  ];
  const memory = [
    `${formatBytes(redis.traceDataBytes)} of traces for ${formatDuration(inputs.tracesTtl)}`,
    `${formatBytes(redis.overheadBytes)} overhead`,
    `${formatBytes(redis.decisionCacheBytes)} decisions`,
    `${formatBytes(redis.keyBytes)} keys`,
    `${formatBytes(redis.batchBytes)} batch`,
    ...(redis.ttlRaiseBytes > 0 ? [`${formatBytes(redis.ttlRaiseBytes)} raised TTLs`] : []),
  ];
  const nodesBy =
    redis.limitedBy === 'minimum'
      ? `the smallest cluster; ${NAMES[redis.tightest]} is the first limit`
      : `set by ${NAMES[redis.tightest]}`;
  const collectorsBy =
    collectors.limitedBy === 'minimum' ? 'so that one can fail' : `set by ${NAMES[collectors.tightest]}`;
  return [
    {
      title: 'Redis',
      summary: `${machines(redis.nodes, redis.vcpusPerNode, redis.memoryBytesPerNode)}, ${nodesBy}`,
      table: [
        ['', 'total', 'with headroom', 'per node', 'nodes needed'],
        row('CPU', 'vcpus', (vcpus) => `${formatNumber(vcpus)} vCPU`, redis.nodesFor.cpu),
        row('Network', 'networkMbps', formatMbps, redis.nodesFor.network),
        row('Memory', 'memoryBytes', formatBytes, redis.nodesFor.memory),
      ],
      items: [`Memory is ${memory.join(' + ')}.`],
    },
    {
      title: 'Collectors',
      summary: `${machines(collectors.count, collectors.vcpus, collectors.memoryBytes)}, ${collectorsBy}`,
    },
  ];
}

function memorySections({ collectors, replica, loadBalancers }: MemoryPlan): Section[] {
  const heap = `${formatBytes(replica.liveHeapBytes)} live, and up to ${formatBytes(replica.peakHeapBytes)} before a collection`;
  return [
    {
      title: 'Collectors',
      summary: `${machines(collectors.count, collectors.vcpus, collectors.memoryBytes)}, set by ${NAMES[collectors.tightest]}`,
      items: [
        `CPU alone needs ${share(collectors.countFor.cpu)} of them, and memory ${share(collectors.countFor.memory)}.`,
        `The heap of each is ${heap}.`,
      ],
    },
    {
      title: 'Load balancers',
      summary:
        loadBalancers === 0
          ? 'none: one Collector sees every span'
          : `${formatNumber(loadBalancers)} × (${collectors.vcpus} vCPU) in front, so that a trace's spans reach one Collector`,
    },
  ];
}

function tooSmallSection(shortfalls: readonly Shortfall[]): Section {
  if (shortfalls.length === 0) return { title: 'Your config', summary: 'no setting is too small for this load' };
  const items = shortfalls.map(({ file, line, path, value, isDefault, needed, reason }) => {
    const has = `${path.split('::').at(-1)} is ${value}${isDefault ? ' by default' : ''}`;
    return `${file}:${line}: ${has}, and needs ${needed}: ${reason}`;
  });
  return { title: 'Too small in your config', items, isWarning: true };
}

export function sectionsOf(plan: Plan, report: SizeReport): Section[] {
  const { tooSmall, warnings, assumptions, explanation, loadBalancers } = report;
  const text = (title: string, ...lines: string[]): Section => ({
    title,
    code: { language: 'text', text: lines.join('\n') },
  });
  const sections: (Section | false)[] = [
    loadSection(plan),
    ...(plan.mode === 'redis' ? redisSections(plan) : memorySections(plan)),
    tooSmall !== undefined && tooSmallSection(tooSmall),
    {
      title: 'Collector config',
      code: { language: 'yaml', text: toYaml(report.config, { flowItems: true }).trimEnd() },
    },
    plan.mode === 'redis'
      ? text(
          'redis.conf',
          `maxmemory ${plan.redis.maxmemoryBytes / MIB}mb`,
          `maxmemory-policy ${plan.redis.maxmemoryPolicy}`,
        )
      : text('Environment', `GOMEMLIMIT=${report.collectors.goMemLimitMib}MiB`),
    loadBalancers?.config !== undefined && {
      title: 'Load balancer config',
      code: { language: 'yaml', text: toYaml(loadBalancers.config).trimEnd() },
    },
    explanation !== undefined && {
      title: 'Formulas',
      items: explanation.map(({ name, formula, numbers, result }) => `${name} = ${formula}\n= ${numbers} = ${result}`),
    },
    { title: 'Assumed', items: assumptions },
    warnings.length > 0 && { title: 'Warnings', items: warnings, isWarning: true },
  ];
  return sections.filter((section) => section !== false);
}
