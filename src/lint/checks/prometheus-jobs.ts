import type { Setting } from '../../config/setting.js';
import { formatDuration, MINUTE } from '../../go/duration.js';
import { parsePrometheusDuration } from '../../languages/prometheus/units.js';
import { type CheckContext, defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { checkRelabelling, isLegacyName, LEGACY_HINT } from './prometheus/relabelling.js';
import { isSettled } from './strings/faults.js';

const ESCAPING = ['allow-utf-8', 'underscores', 'dots', 'values'];

/** What is written, or "" for what Prometheus will fill in. Undefined where that is not known. */
function writtenText(setting: Setting, context: CheckContext): string | undefined {
  if (!isSettled(setting, context)) return undefined;
  return setting.isWritten ? (setting.string() ?? '') : '';
}

function durationOf(setting: Setting, context: CheckContext): number | undefined {
  const text = writtenText(setting, context);
  return text === undefined ? undefined : parsePrometheusDuration(text || '0');
}

/** Gives the block's interval, which its timeout may not exceed. */
function checkTimeout(block: Setting, inherited: number | undefined, context: CheckContext): number | undefined {
  const own = durationOf(block.get('scrape_interval'), context);
  const interval = own === 0 ? inherited : own;
  const at = block.get('scrape_timeout');
  if (interval !== undefined && (durationOf(at, context) ?? 0) > interval) {
    const source = own === 0 ? block.parent?.parent?.get('global', 'scrape_interval') : block.get('scrape_interval');
    const shown = source?.node?.substitution?.isPrivate ? source.show() : formatDuration(interval);
    const message = `scrape_timeout ${at.show()} is longer than the ${own === 0 ? 'inherited ' : ''}scrape_interval, ${shown}`;
    context.report({ at, message, hint: 'shorten the timeout, or lengthen scrape_interval' });
  }
  return interval;
}

function checkEscaping(at: Setting, context: CheckContext): void {
  const scheme = writtenText(at, context);
  if (scheme && !ESCAPING.includes(scheme)) {
    context.report({ at, message: `${at.key} ${at.show()} is not one of ${ESCAPING.join(', ')}` });
  }
}

/** Gives whether the job's label names are held to the old rules. */
function checkNaming(job: Setting, global: Setting, context: CheckContext): boolean {
  const own = writtenText(job.get('metric_name_validation_scheme'), context);
  const isLegacy = (own === '' ? writtenText(global.get('metric_name_validation_scheme'), context) : own) === 'legacy';
  const escaping = job.get('metric_name_escaping_scheme');
  checkEscaping(escaping, context);
  const at = own === '' && writtenText(escaping, context) === '' ? global.get(escaping.key) : escaping;
  if (isLegacy && writtenText(at, context) === 'allow-utf-8') {
    context.report({ at, message: 'allow-utf-8 cannot be used with metric_name_validation_scheme: legacy' });
  }
  return isLegacy;
}

/** The items of a list, less the empty ones, which are reported. */
function sectionsOf(list: Setting, { report }: CheckContext): Setting[] {
  return list.items().filter((at) => {
    if (at.node?.kind === 'null') report({ at, message: `${nameOf(at)} is empty`, hint: 'fill it in, or remove it' });
    return at.node?.kind === 'map' && !at.isUnknown;
  });
}

function checkTargets(job: Setting, context: CheckContext): void {
  const relabelling = job.get('relabel_configs');
  const groups = sectionsOf(job.get('static_configs'), context);
  // Relabelling may turn any text into an address.
  if (relabelling.length() !== 0 || !isSettled(relabelling, context)) return;
  for (const at of groups.flatMap((group) => group.get('targets').items())) {
    if (!at.string()?.includes('/')) continue;
    const hint = 'the scheme goes in scheme, and the path in metrics_path';
    context.report({ at, message: `the target ${at.show()} is not host:port`, hint });
  }
}

/**
 * What Prometheus refuses of its jobs once it has filled them in from `global`. With `legacyRefusesGroups`, `$1` cannot
 * be a part of a label name under the legacy naming scheme.
 */
export default defineCheck((context) => {
  const { setting, report } = context;
  const global = setting.get('global');
  const interval = checkTimeout(global, MINUTE, context);
  if (global.get('metric_name_validation_scheme').string() === 'legacy') {
    for (const at of global
      .get('external_labels')
      .entries()
      .filter(({ key }) => !isLegacyName(key))) {
      report({ at, part: 'key', message: `${JSON.stringify(at.key)} is not a label name`, hint: LEGACY_HINT });
    }
  }

  const jobs = sectionsOf(setting.get('scrape_configs'), context);
  if (jobs.length > 0) checkEscaping(global.get('metric_name_escaping_scheme'), context);
  const names = new Set<string>();
  for (const job of jobs) {
    const at = job.get('job_name');
    const name = at.string();
    if (name === '' && (at.isWritten || !job.isIncomplete)) {
      report({ rule: 'missing-setting', at, message: `${nameOf(job)} needs a job_name` });
    } else if (name && names.size === names.add(name).size) {
      report({ at, message: `an earlier job is also named ${at.show()}`, hint: 'give each job its own name' });
    }
    checkTimeout(job, interval, context);
    checkTargets(job, context);
    for (const key of job.writtenKeys()) if (key.endsWith('_sd_configs')) sectionsOf(job.get(key), context);
    const isLegacy = checkNaming(job, global, context);
    for (const key of ['relabel_configs', 'metric_relabel_configs']) {
      for (const rule of sectionsOf(job.get(key), context)) checkRelabelling(rule, isLegacy, context);
    }
  }
});
