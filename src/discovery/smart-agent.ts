/** Splunk's Smart Agent monitors, which no other Collector has, as the native receivers that replace them. */
import { own } from '../own.js';
import type { Json } from '../source/types.js';
import { isList, textAt } from './json.js';
import type { Setting } from './properties.js';

type Translation = (value: Json) => Record<string, Json>;

const to =
  (name: string): Translation =>
  (value) => ({ [name]: value });
const ignored: Translation = () => ({});

const COMMON: Record<string, Translation> = {
  type: ignored,
  isolatedCollectd: ignored,
  intervalSeconds: (value) => ({ collection_interval: `${String(value)}s` }),
};
const LOGIN = { username: to('username'), password: to('password') };
const REDIS = { receiver: 'redis', settings: { auth: to('password') } };

/** A libpq connection string holds `key=value` pairs, where `{{.name}}` stands for one of `params`. */
function fromConnectionString(value: Json): Record<string, Json> {
  const pairs = [...String(value).matchAll(/(\w+)=(?:'([^']*)'|(\S+))/g)];
  const { user, password, sslmode } = Object.fromEntries(
    pairs
      .map(([, key = '', quoted, bare]) => [key, quoted ?? bare ?? ''] as const)
      .filter(([, text]) => !text.includes('{{')),
  );
  return {
    ...(user && { username: user }),
    ...(password && { password }),
    ...(sslmode === 'disable' && { 'tls::insecure': true }),
    ...(sslmode === 'require' && { 'tls::insecure': false }),
    ...(sslmode?.startsWith('verify') && { 'tls::insecure': false, 'tls::insecure_skip_verify': false }),
  };
}

const MONITORS: Readonly<Record<string, { receiver: string; settings: Record<string, Translation> }>> = {
  'smartagent/postgresql': {
    receiver: 'postgresql',
    settings: {
      'params::username': to('username'),
      'params::password': to('password'),
      connectionString: fromConnectionString,
    },
  },
  'smartagent/collectd/mysql': {
    receiver: 'mysql',
    settings: {
      ...LOGIN,
      // The receiver takes one database, or else reads all.
      databases: (value) => ({ database: isList(value) && value.length === 1 ? textAt(value[0], 'name') : '' }),
    },
  },
  'smartagent/collectd/nginx': {
    receiver: 'nginx',
    settings: {
      url: (value) => ({ endpoint: withEndpoint(String(value)) }),
      timeout: (value) => ({ timeout: `${String(value)}ms` }),
    },
  },
  'smartagent/collectd/redis': REDIS,
  'smartagent/redis': REDIS,
};

/** `{{.Host}}` and `{{.Port}}`, which may stand in a string of a backtick expression. */
function withEndpoint(url: string): string {
  const field = (name: string): string => (/^`.*`$/s.test(url) ? `" + string(${name}) + "` : `\`${name}\``);
  return url
    .replaceAll('{{.Host}}:{{.Port}}', field('endpoint'))
    .replaceAll('{{.Host}}', field('host'))
    .replaceAll('{{.Port}}', field('port'));
}

/** The receiver that replaces this monitor, if the id is one's. */
export function nativeReceiver(id: string): string | undefined {
  return own(MONITORS, id)?.receiver;
}

export function translateSettings<Entry extends Setting>(
  id: string,
  settings: readonly Entry[],
  note: (text: string) => void,
): Entry[] {
  const translations = new Map(Object.entries({ ...COMMON, ...MONITORS[id]?.settings }));
  return settings.flatMap((setting) => {
    const name = setting.path.join('::');
    const translate = translations.get(name);
    if (!translate) note(`${id}: ${name} is left out, as the ${nativeReceiver(id)} receiver has no such setting`);
    return Object.entries(translate?.(setting.value) ?? {}).map(([key, value]) => ({
      ...setting,
      path: key.split('::'),
      value,
    }));
  });
}
