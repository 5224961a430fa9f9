/** The platforms that take a plain config: a host, a container and a Lambda function. */
import { basename, isAbsolute } from 'node:path';
import { MIB } from '../../../sizing/units.js';
import { shellWord } from '../../../text/escape.js';
import { documentText } from '../../document.js';
import { CERTIFICATE_FOLDER, type Collector, CONTAINER_STORAGE } from '../collector.js';
import { type Deliver, fileOf, type GeneratedFile, headingOf, secretsOf, sendingHint } from './delivery.js';

const filesOf = (collectors: readonly Collector[], origin: string): GeneratedFile[] =>
  collectors.map((each) => ({ path: fileOf(each), text: documentText(each.config(), headingOf(each, origin)) }));

const preparations = (collectors: readonly Collector[]): string[] => [
  ...secretsOf(collectors).map(([name, example]) => `export ${name}=${example}`),
  ...(collectors.some((each) => each.needsCertificate) ? ["# Put the far end's tls.crt and tls.key in ./tls"] : []),
];

function binaryOf({ answers, catalog }: Collector): string {
  if (answers.blueprint === 'redis-sampling') return 'your-collector';
  const names: Partial<Record<string, string>> = {
    any: 'otelcol-contrib',
    contrib: 'otelcol-contrib',
    core: 'otelcol',
  };
  return names[catalog.distribution] ?? 'your-collector';
}

export const onHost: Deliver = (collectors, origin) => {
  const start = (each: Collector): string => {
    const after = each.role.suffix === undefined ? '' : each.role.sharesHost ? ' &' : '  # on its own hosts';
    return `${binaryOf(each)} --config ${shellWord(fileOf(each))}${after}`;
  };
  const listen = collectors[0]?.answers.listen ?? '';
  const host = /^(0\.0\.0\.0|.*:.*)$/.test(listen) ? 'THIS_HOST' : listen;
  return {
    files: filesOf(collectors, origin),
    commands: [...preparations(collectors), ...collectors.toReversed().map(start), ...sendingHint(collectors, host)],
  };
};

const mount = (from: string, to: string): string =>
  isAbsolute(from) ? `-v ${shellWord(`${from}:${to}`)}` : `-v "$PWD"/${shellWord(`${from}:${to}`)}`;

function dockerRun(collector: Collector, replica: number | undefined, hasNetwork: boolean): string[] {
  const { answers, role, name, ports, mounts, secrets, usesStorage, needsCertificate } = collector;
  const container = replica === undefined ? name : `${name}-${replica}`;
  const storage = `otelcol-storage/${container}`;
  const options = [
    `docker run -d --name ${container} --memory ${Math.ceil(collector.memoryBytes / MIB)}m --user "$(id -u)"`,
    ...(hasNetwork ? [`--network ${answers.name}${replica === undefined ? '' : ` --network-alias ${name}`}`] : []),
    ...(role.isAgent ? ['--hostname "$(hostname)"'] : []),
    ...(role.suffix === undefined
      ? [...ports.values()].map((port) => `-p ${role.isAgent ? '127.0.0.1:' : ''}${port}:${port}`)
      : []),
    ...[...secrets.keys()].map((variable) => `-e ${variable}`),
  ];
  const volumes = [
    ...mounts.map(({ hostPath, path }) => mount(hostPath, `${path}:ro`)),
    ...(usesStorage ? [mount(storage, CONTAINER_STORAGE)] : []),
    ...(needsCertificate ? [mount('tls', `${CERTIFICATE_FOLDER}:ro`)] : []),
    mount(fileOf(collector), '/etc/otelcol/config.yaml:ro'),
  ];
  const lines = [options.join(' '), ...volumes, `${answers.image} --config /etc/otelcol/config.yaml`];
  return [...(usesStorage ? [`mkdir -p ${storage}`] : []), lines.join(' \\\n  ')];
}

export const inDocker: Deliver = (collectors, origin) => {
  const hasNetwork = collectors.length > 1;
  const run = (each: Collector): string[] => {
    const { isHeadless, replicas = 1 } = each.role;
    const more = isHeadless ? [`# Start ${replicas} such, each with a name and a folder of its own.`] : [];
    return [...dockerRun(each, isHeadless ? 1 : undefined, hasNetwork), ...more];
  };
  const network = hasNetwork ? [`docker network create ${collectors[0]?.answers.name}`] : [];
  return {
    files: filesOf(collectors, origin),
    commands: [
      ...preparations(collectors),
      ...network,
      ...collectors.toReversed().flatMap(run),
      ...sendingHint(collectors, 'localhost'),
    ],
  };
};

export const asLambda: Deliver = (collectors, origin) => {
  const files = filesOf(collectors, origin);
  const config = files[0]?.path ?? '';
  const variables = secretsOf(collectors).map(([name]) => ` Give it the variable ${name}.`);
  return {
    files,
    commands: [
      "# With ./otelcol, a Linux build of the Collector that has this config's components:",
      `printf '%s\\n' '#!/bin/sh' ${shellWord(`exec ./otelcol --config ${shellWord(basename(config))}`)} > bootstrap`,
      `chmod +x bootstrap && zip -j function.zip bootstrap otelcol ${shellWord(config)}`,
      `# Deploy function.zip on the provided.al2023 runtime, with a timeout of a minute or more.${variables.join('')}`,
    ],
  };
};
