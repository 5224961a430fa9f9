import { parseRequestUri, parseUrl } from '../../go/url.js';
import { defineCheck } from '../validation/check.js';
import { nameOf } from '../validation/context.js';
import { selected } from './shared/select.js';

/**
 * The strings that `at` selects are URLs: for `url.ParseRequestURI` with `request`, with a scheme of `http` or `https`
 * with `http`, and with a host with `needsHost`. An empty setting is left to `required`.
 */
export default defineCheck((context) => {
  const { request, http, needsHost, example = 'https://example.com' } = context.options;
  const faultOf = (text: string): string | undefined => {
    const url = request ? parseRequestUri(text) : parseUrl(text);
    if (url === undefined) return 'is not a URL';
    if (http && url.scheme !== 'http' && url.scheme !== 'https') return 'is not an http or https URL';
    return needsHost && url.host === '' ? 'is not a URL with a host' : undefined;
  };
  for (const at of selected(context)) {
    const text = at.string();
    if (text === undefined || (text === '' && at.parent?.schema.type !== 'array')) continue;
    const fault = faultOf(text);
    if (fault === undefined) continue;
    context.report({ at, message: `${nameOf(at)} ${at.show()} ${fault}`, hint: `write it as in ${String(example)}` });
  }
});
