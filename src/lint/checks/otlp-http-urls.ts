import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { parseUrlOn } from '../validation/urls.js';

/** The OTLP/HTTP exporter needs a URL for each signal of its pipelines: the signal's own, or else `endpoint`. */
export default defineCheck(({ setting, component, config, report }) => {
  const endpoint = setting.get('endpoint');
  const ownUrls = (component?.signals ?? []).map((signal) => ({ signal, at: setting.get(`${signal}_endpoint`) }));
  for (const at of [endpoint, ...ownUrls.map((own) => own.at)]) {
    const text = at.string();
    if (!text || parseUrlOn(config.catalog, text) !== undefined) continue;
    report({ at, message: `${at.key} ${at.show()} is not a URL`, hint: 'write it as https://host:4318' });
  }
  if (endpoint.string() !== '' || config.isFragment || setting.isIncomplete) return;
  for (const { signal, at } of ownUrls.filter((own) => own.at.string() === '')) {
    const message = `${nameOf(setting)} is in a ${signal} pipeline, and has no URL for ${signal}`;
    report({ at, rule: 'missing-setting', message, hint: `set endpoint or ${at.key}` });
  }
});
