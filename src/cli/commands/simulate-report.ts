import { formatDuration, MILLISECOND } from '../../go/duration.js';
import type { PolicyTally, SamplerTally } from '../../sampling/replay.js';
import type { PolicyExplanation, Verdict } from '../../sampling/samplers/types.js';
import type { PipelineResult, Simulation, TraceExplanation } from '../../sampling/simulate.js';
import { formatBytes } from '../../sizing/units.js';
import { printableLine } from '../../text/escape.js';
import { count, countOf, describeInput, paragraphs, percentOf, table } from './simulate-output.js';

const VERDICTS: Readonly<Record<Verdict, string>> = {
  match: 'match',
  'no-match': 'no match',
  limited: 'over its rate',
  error: 'error',
  skipped: 'not asked',
};
const LISTED_SERVICES = 20;

const milliseconds = (value: number): string => formatDuration((value < 10 ? value : Math.round(value)) * MILLISECOND);

/** `names` are those of the config, and of the one that it is compared against. */
export function simulationText(simulation: Simulation, names: readonly string[]): string {
  const results = [simulation, ...(simulation.against ? [simulation.against] : [])];
  const titleOf = (index: number): string => (results.length > 1 ? `${printableLine(names[index] ?? '')}: ` : '');
  if (simulation.why !== undefined) {
    return paragraphs(
      traceHeading(simulation.why),
      ...results.flatMap(({ why }, index) => (why ? decisionText(why, titleOf(index)) : [])),
    );
  }
  return paragraphs(
    [describeInput(simulation.input)],
    volumeTable(simulation, results, results.length > 1 ? names : ['kept']),
    overlapText(simulation, names),
    ...results.flatMap((result, index) => [
      ...result.samplers.map((sampler) => samplerText(sampler, titleOf(index))),
      lossesText(result).map((line) => titleOf(index) + line),
    ]),
  );
}

function volumeTable(
  { input, errorTraces, slowTraces }: Simulation,
  results: readonly PipelineResult[],
  names: readonly string[],
): string[] {
  const row = (title: string, total: number, keptOf: (result: PipelineResult) => number, show = count): string[] => [
    title,
    show(total),
    ...results.map(keptOf).flatMap((kept) => [show(kept), percentOf({ kept, total })]),
  ];
  return table([
    ['', 'recorded', ...names.flatMap((name) => [name, ''])],
    row('traces', input.traces, ({ kept }) => kept.traces),
    row('spans', input.spans, ({ kept }) => kept.spans),
    row('bytes', input.bytes, ({ kept }) => kept.bytes, formatBytes),
    row('error traces', errorTraces.total, (result) => result.errorTraces.kept),
    row(
      `slow traces (${milliseconds(slowTraces.thresholdMs)} or more)`,
      slowTraces.total,
      (result) => result.slowTraces.kept,
    ),
    row('shapes', input.shapes, ({ kept }) => kept.shapes),
    ['entropy (bits)', input.entropy.toFixed(2), ...results.flatMap(({ kept }) => [kept.entropy.toFixed(2), ''])],
  ]);
}

function overlapText({ overlap }: Simulation, [first, second]: readonly string[]): string[] {
  if (overlap === undefined) return [];
  const { both, onlyFirst, onlyAgainst } = overlap;
  return [
    printableLine(
      `Traces kept by both: ${count(both)}. Only by ${first}: ${count(onlyFirst)}. Only by ${second}: ${count(onlyAgainst)}.`,
    ),
  ];
}

function samplerText({ id, receivedTraces, keptTraces, policies }: SamplerTally, title: string): string[] {
  const heading = `${title}${printableLine(id)} keeps ${count(keptTraces)} of ${countOf(receivedTraces, 'trace')}`;
  if (policies.length === 0) return [heading];
  const rows = policies.map((policy) => [
    `  ${policy.name}`,
    policy.type,
    count(policy.matched),
    policy.effect === 'keep' ? count(policy.onlyKept) : '',
    remarksOn(policy),
  ]);
  return [heading, ...table([['  policy', 'type', 'matched', 'only it kept'], ...rows], 'llrrl')];
}

function remarksOn({ effect, matched, onlyDropped, limited, errors }: PolicyTally): string {
  return [
    matched === 0 && 'never fires',
    effect === 'drop' && matched > 0 && `drops ${count(onlyDropped)} that would be kept`,
    limited > 0 && `${count(limited)} over its rate`,
    errors > 0 && `fails on ${count(errors)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function lossesText({ vanishedServices: names }: PipelineResult): string[] {
  if (names.length === 0) return [];
  const more = names.length > LISTED_SERVICES ? `, and ${count(names.length - LISTED_SERVICES)} more` : '';
  return [printableLine(`Services that vanish: ${names.slice(0, LISTED_SERVICES).join(', ')}${more}`)];
}

function traceHeading({ traceId, spans, durationMs, services }: TraceExplanation): string[] {
  return [
    printableLine(
      `Trace ${traceId}: ${countOf(spans, 'span')} in ${milliseconds(durationMs)}, from ${services.join(', ')}`,
    ),
  ];
}

function decisionText({ samplers }: TraceExplanation, title: string): string[][] {
  if (samplers.length === 0) return [[`${title}kept, as there is no sampler`]];
  const rowsOf = (policy: PolicyExplanation, indent: string): string[][] => [
    [indent + (policy.name || '-'), policy.type, VERDICTS[policy.verdict], policy.detail ?? ''],
    ...(policy.policies ?? []).flatMap((child) => rowsOf(child, `${indent}  `)),
  ];
  return samplers.map(({ id, isKept, reason, policies }) => [
    title + printableLine(`${isKept ? 'kept' : 'dropped'} by ${id}: ${reason}`),
    ...table(
      policies.flatMap((policy) => rowsOf(policy, '  ')),
      'llll',
    ),
  ]);
}
