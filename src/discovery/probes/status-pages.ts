import { httpGet } from '../http.js';
import { objectAt, textAt, valueAt, type JsonObject } from '../json.js';
import { fieldsIn, metricsFrom } from './metric-names.js';
import { ANSWER_LIMIT, type Probe, type Session } from './session.js';
import { tlsOptions } from './tls.js';

const NGINX_PAGE = /^Active connections: \d+\s+server accepts handled requests\s+\d+ \d+ \d+\s+Reading: \d+/;
const NGINX_METRICS = [
  'nginx.connections_accepted',
  'nginx.connections_current',
  'nginx.connections_handled',
  'nginx.requests',
];

const APACHE_FIELDS = {
  'apache.cpu.load': 'CPULoad',
  'apache.cpu.time': 'CPUUser',
  'apache.current_connections': 'ConnsTotal',
  'apache.load.1': 'Load1',
  'apache.load.5': 'Load5',
  'apache.load.15': 'Load15',
  'apache.request.time': 'Total Duration',
  'apache.requests': 'Total Accesses',
  'apache.scoreboard': 'Scoreboard',
  'apache.traffic': 'Total kBytes',
  'apache.uptime': 'ServerUptimeSeconds',
  'apache.workers': 'BusyWorkers',
};

export const probeNginx: Probe = (config, session) =>
  readPage(textAt(config, 'endpoint'), config, session, (page) => (NGINX_PAGE.test(page) ? NGINX_METRICS : []));

export const probeApache: Probe = async (config, session) => {
  const endpoint = textAt(config, 'endpoint');
  if (!endpoint.endsWith('?auto')) throw new Error('the endpoint does not end in ?auto');
  return readPage(endpoint, config, session, (page) => metricsFrom(APACHE_FIELDS, fieldsIn(page, /^([\w ]+): /)));
};

export const probePrometheus: Probe = (config, session) => {
  const isSecure = config.tls_enabled === true || valueAt(config, 'tls', 'insecure') === false;
  const url = `${isSecure ? 'https' : 'http'}://${textAt(config, 'endpoint')}${textAt(config, 'metrics_path') || '/metrics'}`;
  const sample = /^([a-zA-Z_:][\w:]*)(?:\{.*\})? +[-+.\dNI]/;
  return readPage(url, config, session, (page) => [...new Set(fieldsIn(page, sample))]);
};

async function readPage(
  endpoint: string,
  config: JsonObject,
  session: Session,
  metricsOn: (page: string) => readonly string[],
): Promise<readonly string[]> {
  if (!/^https?:\/\//.test(endpoint) || !URL.canParse(endpoint)) throw new Error('the endpoint is not an HTTP URL');
  const url = new URL(endpoint);
  const { connect } = await import('node:tls');
  const secure = { ...config, tls: { ...objectAt(config, 'tls'), insecure: false } };
  const tls = url.protocol === 'https:' && tlsOptions(secure, { insecure: false, insecure_skip_verify: false });
  const headers = Object.entries(objectAt(config, 'headers')).map(([name, value]) => [name, String(value)] as const);

  const { status, body } = await httpGet(
    {
      path: url.pathname + url.search,
      headers: { host: url.host, ...Object.fromEntries(headers) },
      auth: url.username ? decodeURIComponent(`${url.username}:${url.password}`) : undefined,
      createConnection: () =>
        tls ? session.watch(connect({ ...tls, ...session.address, socket: session.connect() })) : session.connect(),
    },
    ANSWER_LIMIT,
  );
  const request = `GET ${url.origin}${url.pathname}`;
  if (status !== 200) throw new Error(`${request}: HTTP ${status}`);
  const metrics = metricsOn(body);
  if (metrics.length === 0) throw new Error(`${request}: not a status page`);
  return metrics;
}
