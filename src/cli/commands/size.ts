import type { Command } from 'commander';
import { UserError } from '../../errors.js';
import { CurrentSampler } from '../../sizing/current.js';
import { DEFAULT_INPUTS, type Inputs } from '../../sizing/inputs.js';
import { planFor } from '../../sizing/plan.js';
import { readRate, readSpanBytes, readSpansPerTrace, type Reader } from '../../sizing/quantities.js';
import { reportOf } from '../../sizing/report.js';
import { formatBytes, formatNumber } from '../../sizing/units.js';
import { printableLine } from '../../text/escape.js';
import { canPrompt, coloursFor, note, print, printJson } from '../output.js';
import { input } from '../prompt.js';
import { loadSamplerConfig, readableConfig } from './sampler-config.js';
import { withProgress } from './simulate-output.js';
import { asMarkdown, asText, asYaml } from './size-formats.js';
import { addSizeOptions, assertFlagsGoTogether, assertFlagsSuit, type SizeFlags } from './size-options.js';
import { sectionsOf } from './size-sections.js';
import { writePlan } from './size-write.js';

export function configure(command: Command): void {
  addSizeOptions(command);
  command.action(size);
}

async function size(flags: SizeFlags): Promise<void> {
  assertFlagsGoTogether(flags);
  const current = flags.config && (await readSampler(flags));
  const known = {
    ...DEFAULT_INPUTS,
    ...current?.inputs(),
    ...(flags.traces && (await measure(flags.traces))),
    ...flags,
  };
  assertFlagsSuit(known, flags);
  if (flags.write && known.mode === 'memory' && current?.usesRedis) {
    throw new UserError('--write with --mode memory: remove distributed_cache from the config first');
  }

  const { spansPerSec } = known;
  const plan = planFor(spansPerSec === undefined ? await askForLoad(known, flags) : { ...known, spansPerSec }, current);
  const report = reportOf(plan, { explains: flags.explain });
  const sections = sectionsOf(plan, report);
  if (flags.format === 'json') printJson(report);
  else if (flags.format === 'text') print(asText(sections, coloursFor(process.stdout)));
  else print(flags.format === 'yaml' ? asYaml(sections) : asMarkdown(sections));

  if (flags.write && current) await writePlan(plan, current, flags);
}

async function readSampler(flags: SizeFlags): Promise<CurrentSampler> {
  const { config } = readableConfig(await loadSamplerConfig([], { config: flags.config }));
  return new CurrentSampler(config, flags.processor);
}

async function measure(
  paths: readonly string[],
): Promise<Pick<Inputs, 'spanBytes' | 'spansPerTrace' | 'spanAttributes'>> {
  const [{ measureTraces }, { traceFiles }, { describeBadLine }] = await Promise.all([
    import('../../sampling/traces/measure.js'),
    import('../../sampling/traces/files.js'),
    import('../../sampling/traces/source.js'),
  ]);
  const measures = await withProgress('Reading', (progress) => measureTraces(traceFiles(paths), progress));
  const { spans, traces, meanStoredSpanBytes, meanStoredAttributes, spansPerTrace, badLines } = measures;
  for (const bad of badLines.first) note(printableLine(describeBadLine(bad)));
  const skipped = badLines.count > 0 ? ` Bad lines skipped: ${formatNumber(badLines.count)}.` : '';
  const sizes = `${formatBytes(meanStoredSpanBytes)} a span with its resource, ${formatNumber(spansPerTrace)} a trace`;
  note(`Read ${formatNumber(spans)} spans in ${formatNumber(traces)} traces: ${sizes}.${skipped}`);
  return {
    spanBytes: Math.ceil(meanStoredSpanBytes),
    spansPerTrace: Number(spansPerTrace.toFixed(2)),
    spanAttributes: Number(meanStoredAttributes.toFixed(2)),
  };
}

async function ask(question: string, reader: Reader, byDefault?: number): Promise<number> {
  const problemWith = (answer: string): string | undefined => {
    try {
      reader(answer);
      return undefined;
    } catch (error) {
      if (error instanceof UserError) return `That ${error.message}.`;
      throw error;
    }
  };
  return reader(await input(question, { default: byDefault?.toString(), problemWith }));
}

async function askForLoad(known: Omit<Inputs, 'spansPerSec'>, flags: SizeFlags): Promise<Inputs> {
  if (!canPrompt()) throw new UserError('--spans-per-sec is needed, as in: otelcfg size --spans-per-sec 10k');
  const spansPerSec = await ask('Spans a second (such as 10k or 1M/min):', readRate);
  if (flags.traces) return { ...known, spansPerSec };
  const spanBytes = flags.spanBytes ?? (await ask('Bytes a span:', readSpanBytes, known.spanBytes));
  const spansPerTrace = flags.spansPerTrace ?? (await ask('Spans a trace:', readSpansPerTrace, known.spansPerTrace));
  return { ...known, spansPerSec, spanBytes, spansPerTrace };
}
