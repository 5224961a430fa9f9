import type { Setting } from '../../config/setting.js';
import { fieldSelectorFault, labelSelectorFault } from '../../languages/prometheus/selectors.js';
import { type CheckContext, defineCheck } from '../validation/check.js';
import { isZero } from '../validation/expr-view.js';
import { reportOf } from './strings/faults.js';

const OWN_KEYS = ['role', 'api_server', 'kubeconfig_file', 'namespaces', 'selectors', 'attach_metadata'];

const isGiven = (setting: Setting): boolean => setting.isWritten && setting.node?.kind !== 'null';

function changesClient(setting: Setting): boolean {
  if (OWN_KEYS.includes(setting.key) || setting.parent?.schemaOf(setting.key) === undefined) return false;
  if (setting.key === 'follow_redirects' || setting.key === 'enable_http2') return setting.boolean() === false;
  const isSetOnceWritten = setting.key === 'proxy_url' || setting.key === 'proxy_connect_header';
  return isSetOnceWritten ? isGiven(setting) && !setting.isUnknown : isZero(setting) === false;
}

function checkAccess({ setting, report }: CheckContext): void {
  const server = setting.get('api_server');
  const file = setting.get('kubeconfig_file');
  const ownNamespace = setting.get('namespaces', 'own_namespace');
  if (isGiven(server) && !server.isUnknown && file.string()) {
    report({
      at: file,
      part: 'key',
      message: 'kubeconfig_file cannot be used with api_server',
      hint: 'remove one of them',
    });
  } else if (((isGiven(server) && !server.isUnknown) || file.string()) && ownNamespace.boolean()) {
    report({
      at: ownNamespace,
      message: 'own_namespace works only inside the cluster, without api_server and kubeconfig_file',
    });
  }
  if (isGiven(server) || setting.isIncomplete) return;
  for (const at of setting
    .writtenKeys()
    .map((key) => setting.get(key))
    .filter(changesClient)) {
    const hint = 'it is about the Kubernetes API here: to use it for scraping, move it up into the job';
    report({ at, part: 'key', message: `${at.key} needs api_server beside it`, hint });
  }
}

function selectableBy(role: string, { options }: CheckContext): string[] {
  if (role === 'endpoints' || role === 'endpointslice') return ['pod', 'service', role];
  return role === 'pod' && options.podsByNode ? ['pod', 'node'] : [role];
}

function checkSelectors(context: CheckContext): void {
  const { setting, report } = context;
  const role = setting.get('role').string();
  const allowed = role ? selectableBy(role, context) : undefined;
  const seen = new Set<string>();
  for (const selector of setting.get('selectors').items()) {
    const at = selector.get('role');
    const selected = at.string();
    if (selected !== undefined && allowed?.includes(selected) === false && (at.isWritten || !selector.isIncomplete)) {
      report({ at, message: `a selector of the ${role} role needs one of the roles ${allowed.join(', ')}` });
    } else if (selected && seen.size === seen.add(selected).size) {
      report({ at, message: `an earlier selector has the role ${at.show()}`, hint: 'join the two with a comma' });
    }
    for (const [key, find] of [
      ['field', fieldSelectorFault],
      ['label', labelSelectorFault],
    ] as const) {
      const fault = find(selector.get(key).string() ?? '');
      if (fault) report(reportOf(selector.get(key), fault, 'a valid selector'));
    }
  }
}

/** One entry of `kubernetes_sd_configs`. With `podsByNode`, the pod role takes a node selector. */
export default defineCheck((context) => {
  checkAccess(context);
  checkSelectors(context);
});
