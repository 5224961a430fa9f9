import type { Component } from '../../config/component.js';
import { defineCheck } from '../validation/check.js';

function rootPathOf(component: Component): string | undefined {
  const { settings } = component;
  const readsHost =
    component.is('receiver', 'host_metrics') ||
    (component.is('exporter', 'signalfx') && settings.get('sync_host_metadata').scalar() === true);
  const path = readsHost ? settings.get('root_path').string() : undefined;
  return path === '' || path === '/' ? undefined : path;
}

/** The Collector keeps one root path for the whole process, and refuses a second one even in an unused component. */
export default defineCheck(({ setting, component, config, report }) => {
  const path = component && rootPathOf(component);
  const first = config.components.find((each) => rootPathOf(each) !== undefined);
  if (path === undefined || first === undefined || rootPathOf(first) === path) return;
  const at = setting.get('root_path');
  const message = `root_path ${at.show()} differs from that of ${first.id}, and a Collector can have only one`;
  report({ at, message, hint: `write ${first.settings.get('root_path').show()}` });
});
