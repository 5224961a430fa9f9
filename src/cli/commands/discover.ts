import { existsSync, readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { idFault } from '../../config/ids.js';
import { checkSettingNames } from '../../discovery/check-names.js';
import { discover } from '../../discovery/discover.js';
import { generate, wholeConfig } from '../../discovery/generate.js';
import { mergeDiscovery, openConfig } from '../../discovery/merge.js';
import { readPods } from '../../discovery/observers/kubernetes.js';
import { Plan } from '../../discovery/plan.js';
import { typeOfId } from '../../discovery/rule.js';
import { Draft } from '../../edit/draft.js';
import { toYaml } from '../../edit/render.js';
import { UserError } from '../../errors.js';
import { MILLISECOND, parseDuration } from '../../go/duration.js';
import { decodeSource, MAX_FILE_BYTES, readSourceFile } from '../../source/file.js';
import type { SourceFile } from '../../source/types.js';
import { confirmAndWrite } from '../confirm.js';
import { configPath, loadCatalogFrom } from '../options-config.js';
import { readStdin, STDIN, STDIN_NAME } from '../options-stdin.js';
import { addExamples, addFormatOption, addTargetOptions, repeated, type TargetFlags } from '../options.js';
import { canPrompt, print, printJson } from '../output.js';
import { showPatch } from '../patch.js';
import { askAndRetry } from './discover/ask.js';
import { refuseInvalid } from './discover/verify.js';
import { jsonReport, showDiscovery, showOutcome } from './discover/report.js';

interface Flags extends TargetFlags {
  readonly dryRun?: boolean;
  readonly static?: boolean;
  readonly config?: string;
  readonly pipeline?: string;
  readonly yes?: boolean;
  readonly pods?: string;
  readonly set?: readonly string[];
  readonly configDir?: string;
  readonly discoveryProperties?: string;
  readonly duration?: string;
  readonly format: 'text' | 'json';
}

const DEFAULT_DURATION = '10s';
const LONGEST_DURATION_MS = 3_600_000;
/** A large cluster's pods are far more than any config. */
const PODS_LIMIT_IN_MEGABYTES = 256;

export function configure(command: Command): void {
  command
    .option('--dry-run', 'print the config, and write nothing')
    .option('--config <file>', 'merge into this config, after a diff and a confirmation')
    .option('--yes', 'write without asking')
    .option('--static', 'write plain receivers with fixed addresses, not receiver_creator')
    .option('--pipeline <id>', 'the metrics pipeline that the receivers join (default: metrics)')
    .option('--pods <file>', 'what "kubectl get pods -A -o json" printed, or "-" for standard input')
    .option('--set <key=value>', 'set a splunk.discovery.* property; repeatable', repeated)
    .option('--config-dir <folder>', 'your *.discovery.yaml files (default: /etc/otel/collector/config.d)')
    .option('--discovery-properties <file>', "use this instead of the folder's properties.discovery.yaml")
    .option('--duration <time>', `the longest that it may take (default: ${DEFAULT_DURATION})`)
    .action(run);
  addFormatOption(command);
  addTargetOptions(command);
  addExamples(
    command,
    'otelcfg discover --dry-run',
    "otelcfg discover --config collector.yaml --set 'splunk.discovery.receivers.redis.config.password=${env:REDIS_PASSWORD}'",
    'kubectl get pods -A -o json | otelcfg discover --dry-run --pods -',
  );
}

async function run(flags: Flags): Promise<void> {
  const { pipeline, configDir, discoveryProperties: propertiesFile } = flags;
  if (flags.yes && flags.config === undefined) throw new UserError('--yes needs --config, the file to write');
  if (pipeline !== undefined && (typeOfId(pipeline) !== 'metrics' || idFault(pipeline))) {
    throw new UserError('--pipeline takes the id of a metrics pipeline, such as metrics/hosts');
  }
  const environment = process.env;
  const durationMs = durationOf(flags);
  const plan = new Plan({ environment, configDir, propertiesFile, flags: flags.set });
  const catalog = await loadCatalogFrom(flags);
  checkSettingNames(plan, catalog);
  const draft = flags.config === undefined ? undefined : draftOf(configPath(flags.config));
  const pods = flags.pods === undefined ? undefined : readPods(await podsFile(flags.pods));

  const options = { environment, pods, durationMs };
  let discovery = await discover(plan, options);
  showDiscovery(discovery);
  if (canPrompt() && !flags.yes && flags.format === 'text') discovery = await askAndRetry(discovery, options);

  const target = { catalog, isStatic: flags.static === true, pipeline };
  const found = generate(discovery, target);
  const config = wholeConfig(found, catalog, pipeline);
  await refuseInvalid([generate(discovery, { ...target, isStatic: true }), found], catalog);
  showOutcome(discovery, draft ? mergeDiscovery(draft, discovery, target) : found);

  if (draft && flags.dryRun) showPatch(draft.changes, process.stderr);
  else if (draft) await confirmAndWrite(draft.changes, { yes: flags.yes });
  if (flags.format === 'json') printJson(jsonReport(discovery, found, config));
  else if (config && (flags.dryRun || !draft)) print(toYaml(config));
}

function durationOf(flags: Flags): number {
  const text = flags.duration ?? (process.env.SPLUNK_DISCOVERY_DURATION || DEFAULT_DURATION);
  const milliseconds = (parseDuration(text.trim()) ?? 0) / MILLISECOND;
  if (milliseconds >= 1 && milliseconds <= LONGEST_DURATION_MS) return milliseconds;
  const source = flags.duration === undefined ? 'SPLUNK_DISCOVERY_DURATION' : '--duration';
  throw new UserError(`${source} takes a time with a unit, from 1ms to 1h, such as 20s`);
}

function draftOf(path: string): Draft {
  if (path === STDIN) throw new UserError('--config takes the file to write, so it cannot be standard input');
  return existsSync(path) ? openConfig(readSourceFile(path)) : Draft.create(path);
}

async function podsFile(name: string): Promise<SourceFile> {
  const size = name !== STDIN && existsSync(name) ? statSync(name).size : 0;
  if (size > PODS_LIMIT_IN_MEGABYTES * 2 ** 20) {
    throw new UserError(`cannot read ${name}: it is larger than ${PODS_LIMIT_IN_MEGABYTES} MB; list one node's pods`);
  }
  if (name !== STDIN && size <= MAX_FILE_BYTES) return readSourceFile(name);

  const bytes = name === STDIN ? await readStdin(PODS_LIMIT_IN_MEGABYTES) : readFileSync(name);
  const path = name === STDIN ? STDIN_NAME : name;
  // The start of the text shows its encoding.
  const start = decodeSource(bytes.subarray(0, 4), path);
  return { ...start, text: new TextDecoder(start.encoding.replace('utf', 'utf-')).decode(bytes) };
}
