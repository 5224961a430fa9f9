/** What is wrong with the `io.opentelemetry.discovery.*` annotations of a workload's pods. */
import type { Config } from '../../../config/config.js';
import { ANY } from '../../../config/fit.js';
import { Setting } from '../../../config/setting.js';
import { writtenChildren } from '../../../config/walk.js';
import {
  type Annotations,
  findHint,
  HINT_NAMES,
  HINT_PREFIX,
  type HintReading,
  parseHintKey,
  readLogsHints,
  readMetricsHints,
} from '../../../discovery/hints.js';
import type { Deployment } from '../../../kubernetes/deployment.js';
import { isMeantAsHint } from '../../../kubernetes/hinted-pods.js';
import type { Resource } from '../../../kubernetes/manifests.js';
import { itemsAt, textAt } from '../../../kubernetes/nodes.js';
import { containersOf, podPath } from '../../../kubernetes/pods.js';
import { fromJson } from '../../../source/nodes.js';
import { parseEmbeddedYaml } from '../../../source/parse.js';
import type { YamlNode } from '../../../source/types.js';
import { didYouMean, listOf, nearMiss } from '../../../text/suggest.js';
import { renameKey, setValue } from '../../fix.js';
import type { Report } from '../../rule.js';
import { nestedReceiverFaults } from '../../validation/nested-receiver.js';

type Signal = keyof typeof HINT_NAMES;
const SIGNALS = Object.keys(HINT_NAMES) as Signal[];

interface Pod {
  readonly block: Setting;
  /** With the defaults of the Collectors among the files. */
  readonly annotations: Annotations;
  /** The ports for metrics, and the containers for logs. */
  readonly scopes: Readonly<Record<Signal, readonly string[]>>;
}

/** The key that an annotation was plainly meant to have, where that is another. */
function meantKey(key: string): string | undefined {
  const [, signal = '', scope = '', name = ''] = /^(?:[^./]+[./]){3}([^./]+)(\.[^/]+)?[./]([^./]+)$/.exec(key) ?? [];
  const nearest = (word: string, words: readonly string[]) => (words.includes(word) ? word : nearMiss(word, words));
  const meantSignal = SIGNALS.find((each) => each === nearest(signal, SIGNALS));
  const meantName = meantSignal && nearest(name, HINT_NAMES[meantSignal]);
  const meant = meantName && `${HINT_PREFIX}.${meantSignal}${scope}/${meantName}`;
  return meant === key ? undefined : meant;
}

function keyFault(at: Setting, { scopes }: Pod): Report | undefined {
  const meant = meantKey(at.key);
  const message = `${at.key} is no discovery hint, so it is ignored`;
  if (meant)
    return { at, part: 'key', message, hint: `did you mean "${meant}"?`, fix: renameKey(meant, { safe: false }) };

  const { signal: written, scope, name = '' } = parseHintKey(at.key) ?? {};
  const signal = SIGNALS.find((each) => each === written);
  if (signal === undefined)
    return { at, part: 'key', message, hint: `hints start with ${HINT_PREFIX}.metrics or .logs` };
  const names: readonly string[] = HINT_NAMES[signal];
  if (!names.includes(name)) {
    return {
      at,
      part: 'key',
      message,
      hint: `the hints for ${signal} are ${listOf(names)}: a receiver's settings go in config`,
    };
  }
  if (scope !== undefined && !scopes[signal].includes(scope)) {
    const what = signal === 'metrics' ? `declares no port ${scope}` : `has no container ${scope}`;
    return {
      at,
      part: 'key',
      message: `the pod ${what}, so this hint is ignored`,
      hint: didYouMean(scope, scopes[signal]),
    };
  }
  if (name !== 'enabled' || (at.node?.kind === 'string' && ['true', 'false'].includes(at.node.value))) return undefined;
  const value = /^(?:true|yes|on|1)$/i.test(String(at.scalar())) ? 'true' : 'false';
  const fix = setValue(value, { safe: at.node?.kind === 'boolean' });
  return {
    at,
    message: `enabled takes the string "true" or "false", not ${at.show()}`,
    hint: `write "${value}", in quotes`,
    fix,
  };
}

/** Hints that are all well spelt, and still make no receiver. */
function idleFaults(signal: Signal, { block, annotations, scopes }: Pod): Report[] {
  const own = writtenChildren(block).filter(({ key }) => parseHintKey(key)?.signal === signal);
  const hint = (name: string, scope: string) => findHint(annotations, { signal, scope, name });
  return own.flatMap((at): Report[] => {
    const { scope, name } = parseHintKey(at.key) ?? {};
    const meant = scope === undefined ? scopes[signal] : [scope];
    const isFirst = own.find(({ key }) => parseHintKey(key)?.scope === scope) === at;
    const key = (each: string): string => at.key.replace(/[^/]*$/, each);
    if (isFirst && meant.length === 0) {
      return [
        { at, part: 'key', message: 'the pod declares no port, so nothing is scraped', hint: 'add the containerPort' },
      ];
    }
    if (isFirst && !meant.some((each) => hint('enabled', each))) {
      return [
        {
          at,
          part: 'key',
          message: `discovery of ${signal} is not enabled for this pod, so this hint is ignored`,
          hint: `add ${key('enabled')}: "true"`,
        },
      ];
    }
    const lacksScraper = meant.length > 0 && !meant.some((each) => hint('scraper', each)?.value);
    if (signal !== 'metrics' || name !== 'enabled' || at.string() !== 'true' || !lacksScraper) return [];
    return [
      {
        at,
        part: 'key',
        message: 'no scraper is named, so nothing is scraped',
        hint: `add ${key('scraper')}, with a receiver's type`,
      },
    ];
  });
}

/** The settings that the receiver gets, at their places in the file. */
function settingsOf({ receiver }: HintReading, { block }: Pod): YamlNode | undefined {
  const { node } = block.get(receiver?.configAnnotation ?? '');
  const written = node?.kind === 'string' ? parseEmbeddedYaml(node)[0]?.root : undefined;
  if (receiver?.signal !== 'logs' || written?.kind !== 'map') return written;
  const include = fromJson(['/var/log/pods/*.log'], written.span);
  return { ...written, entries: new Map([...written.entries, ['include', include]]) };
}

async function receiverFaults(reading: HintReading, holder: Setting, pod: Pod, config: Config): Promise<Report[]> {
  const { receiver, problem } = reading;
  const at = pod.block.get(problem?.annotation ?? '');
  const faults: Report[] =
    problem && at.isWritten ? [{ at, part: 'key', message: `this config ${problem.message}` }] : [];
  const settings = settingsOf(reading, pod);
  if (receiver === undefined || !holder.isWritten || (receiver.signal === 'logs' && settings?.kind !== 'map'))
    return faults;

  const stability = config.catalog.find('receiver', receiver.type)?.stability;
  if (stability !== undefined && (stability[receiver.signal] ?? 'undefined') === 'undefined') {
    return [...faults, { at: holder, message: `the ${receiver.type} receiver makes no ${receiver.signal}` }];
  }
  // The config is a Collector's default annotation, and has no place in this file.
  if (receiver.configAnnotation !== undefined && settings === undefined) return faults;
  const refusals = await nestedReceiverFaults(receiver.type, settings, holder, config, [receiver.signal]);
  return [...faults, ...refusals.map((each) => ({ ...each, severity: undefined, fix: undefined }))];
}

function defaultAnnotations({ peers }: Deployment): Annotations {
  const creators = peers.flatMap(({ config }) => config.runningOfType('receiver', 'receiver_creator'));
  const entries = creators.flatMap(({ settings }) => settings.get('discovery', 'default_annotations').entries());
  return Object.fromEntries(entries.map((entry) => [entry.key, entry.string() ?? 'true']));
}

export async function hintFaults(workload: Resource, deployment: Deployment): Promise<Report[]> {
  const root = new Setting(ANY, workload.root);
  const template = root.get(...podPath(workload));
  const hintsOf = (holder: Setting) =>
    writtenChildren(holder.get('metadata', 'annotations')).filter(({ key }) => isMeantAsHint(key));
  const hints = hintsOf(template);
  const [misplaced] = hints.length === 0 ? hintsOf(root) : [];
  if (misplaced !== undefined) {
    const hint = `move them to ${[...template.path, 'metadata', 'annotations'].join('.')}`;
    return [
      { at: misplaced, part: 'key', message: `hints are read from pods, and these are on the ${workload.kind}`, hint },
    ];
  }

  const containers = containersOf(template.node);
  const pod: Pod = {
    block: template.get('metadata', 'annotations'),
    annotations: {
      ...defaultAnnotations(deployment),
      ...Object.fromEntries(hints.map(({ key, node }) => [key, textAt(node) ?? ''])),
    },
    scopes: {
      metrics: containers
        .flatMap((each) => itemsAt(each, 'ports'))
        .flatMap((port) => textAt(port, 'containerPort') ?? []),
      logs: containers.flatMap((each) => textAt(each, 'name') ?? []),
    },
  };
  const faults = hints.flatMap((at) => keyFault(at, pod) ?? []);
  // A hint that is misspelt is most likely the one that seems to be missing.
  if (faults.length === 0) faults.push(...SIGNALS.flatMap((signal) => idleFaults(signal, pod)));

  const holderOf = (signal: Signal, scope: string, name: string): Setting =>
    pod.block.get(findHint(pod.annotations, { signal, scope, name })?.key ?? '');
  const isMisspelt = faults.some(({ fix, part }) => fix !== undefined && part === 'key');
  for (const port of isMisspelt ? [] : pod.scopes.metrics) {
    const reading = readMetricsHints(pod.annotations, 'pod', Number(port));
    faults.push(...(await receiverFaults(reading, holderOf('metrics', port, 'scraper'), pod, deployment.config)));
  }
  for (const container of pod.scopes.logs) {
    const reading = readLogsHints(pod.annotations, { namespace: '', name: '', uid: '' }, container);
    faults.push(...(await receiverFaults(reading, holderOf('logs', container, 'config'), pod, deployment.config)));
  }
  return faults;
}
