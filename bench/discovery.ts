/** Times `otelcfg discover` on six real servers in a network namespace. Needs root, and the servers' packages. */
import { Host, sets } from '../test/suites/servers/discover/host.js';
import * as services from '../test/suites/servers/discover/services.js';

const RUNS = 9;
const TIMED = ['bash', '--norc', '-c', 'TIMEFORMAT="%R %U %S"; time "$@"', 'bash'];
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(2);

const host = await Host.create();
try {
  await services.startRedis(host, 6379);
  await services.startMemcached(host, 11211);
  await services.startNginx(host, 80, 'location = /nginx_status { stub_status; }');
  await services.startApache(host, 81, '<Location "/server-status">\nSetHandler server-status\n</Location>');
  (await services.startPostgres(host, 5432)).sql("CREATE USER otel WITH PASSWORD 'pw'");
  (await services.startMariadb(host, 3306)).sql("GRANT SELECT, PROCESS ON *.* TO otel@'%' IDENTIFIED BY 'pw'");
  const logins = ['postgresql', 'mysql'].flatMap((id) => sets(id, { username: 'otel', password: 'pw' }));

  const times: number[][] = [];
  for (let run = 0; run < RUNS; run++) {
    const { stderr } = await host.discover(['--dry-run', ...logins], { prefix: TIMED });
    if (stderr.match(/^successful /gm)?.length !== 6) throw new Error(`Not all six were found:\n${stderr}`);
    times.push(stderr.trim().split(/\s/).slice(-3).map(Number));
  }
  const [wall, cpu] = [median(times.map(([real]) => real)), median(times.map(([, user, system]) => user + system))];
  console.log(`six services, median of ${RUNS} runs: ${wall} s wall, ${cpu} s CPU`);
} finally {
  await host.close();
}
