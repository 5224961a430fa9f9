import { InvalidArgumentError, Option, type Command } from 'commander';
import { UserError } from '../../errors.js';
import { formatDuration, MILLISECOND, parseDuration } from '../../go/duration.js';
import { DURATION_BUCKETS, type ShapeOptions } from '../../sampling/recording/labels.js';
import { elasticsearchSpans, type ElasticsearchOptions } from '../../sampling/traces/elasticsearch.js';
import { traceFiles } from '../../sampling/traces/files.js';
import type { SpanSource } from '../../sampling/traces/source.js';
import { STDIN } from '../options-stdin.js';
import { addGroup, commaSeparated } from '../options.js';

/** What `addTraceOptions` adds. */
export interface TraceFlags {
  readonly traces?: readonly string[];
  readonly elasticsearch?: string;
  readonly index?: string;
  readonly since?: number;
  readonly pipeline?: string;
  readonly ignoreAttribute?: readonly string[];
  readonly keepAttribute?: readonly string[];
  readonly durationBuckets?: readonly number[];
}

const JAEGER_INDEX = 'jaeger-span-*';

export function addTraceOptions(command: Command): Command {
  command.option('--pipeline <id>', 'the traces pipeline, where several sample');
  addGroup(command, 'Traces:', [
    new Option('--traces <file...>', 'OTLP JSON, JSON Lines or Jaeger JSON, plain or gzipped').conflicts(
      'elasticsearch',
    ),
    new Option(
      '--elasticsearch <url>',
      "read Jaeger's spans from here, with ELASTICSEARCH_API_KEY, or ELASTICSEARCH_USERNAME and ELASTICSEARCH_PASSWORD",
    ),
    new Option('--index <pattern>', `the index to read (default: ${JAEGER_INDEX})`).conflicts('traces'),
    new Option('--since <duration>', 'read only spans of the last 30m, 2h or so')
      .argParser(duration)
      .conflicts('traces'),
  ]);
  const buckets = DURATION_BUCKETS.map(formatDuration).join(',');
  return addGroup(command, 'What makes two traces differ, for entropy:', [
    new Option('--ignore-attribute <keys>', 'more attributes that are noise; * matches any text').argParser(
      commaSeparated,
    ),
    new Option('--keep-attribute <keys>', 'attributes that count although they look like noise').argParser(
      commaSeparated,
    ),
    new Option('--duration-buckets <bounds>', `between which span durations are alike (default: ${buckets})`).argParser(
      (text) => commaSeparated(text).map(duration),
    ),
  ]);
}

/** In nanoseconds. */
export function duration(text: string): number {
  const nanoseconds = parseDuration(text);
  if (nanoseconds === undefined || nanoseconds < 0)
    throw new InvalidArgumentError('Write a duration, such as 500ms or 2m.');
  return nanoseconds;
}

export function shapeOptionsFrom(flags: TraceFlags): ShapeOptions {
  const { ignoreAttribute: ignoreAttributes, keepAttribute: keepAttributes, durationBuckets } = flags;
  return { ignoreAttributes, keepAttributes, durationBuckets };
}

export function elasticsearchFrom(url: string, { index = JAEGER_INDEX, since }: TraceFlags): ElasticsearchOptions {
  const start = since === undefined ? undefined : Math.round(Date.now() - since / MILLISECOND);
  return { url, index, since: start, environment: process.env };
}

/** `otherFiles` are the command's other inputs, as only one of all can be standard input. */
export function sourceFrom(flags: TraceFlags, otherFiles: readonly (string | undefined)[]): SpanSource {
  if ([...(flags.traces ?? []), ...otherFiles].filter((file) => file === STDIN).length > 1) {
    throw new UserError('only one input can be "-", as standard input can be read once');
  }
  if (flags.elasticsearch !== undefined) return elasticsearchSpans(elasticsearchFrom(flags.elasticsearch, flags));
  if (flags.traces === undefined) throw new UserError('say which traces to use, with --traces or --elasticsearch');
  return traceFiles(flags.traces);
}
