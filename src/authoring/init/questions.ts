import type { Catalog } from '../../catalog/types.js';
import { readMemory, readRate } from '../../sizing/quantities.js';
import { MIB } from '../../sizing/units.js';
import { type Answers, hasScheme, isKubernetes, isLoopback, peersOf, type Platform, serviceName } from './answers.js';
import { blueprintOf, BLUEPRINTS } from './blueprints/index.js';
import { LAMBDA_SOURCES } from './blueprints/lambda-logs.js';
import {
  authChoices,
  type Choices,
  destinationChoices,
  endpointProblem,
  headerProblem,
  inputChoices,
} from './offers.js';
import {
  is,
  isElasticsearch,
  isSent,
  isServer,
  logPathProblem,
  nameProblem,
  tlsChoices,
  usualEndpoint,
} from './offers.js';
import * as problems from './problems.js';

export interface Question {
  readonly key: keyof Answers;
  /** What the flag's value is called in `--help`. */
  readonly value: string;
  readonly help: string;
  /** Absent: the wizard takes the default, and only the flag changes it. */
  readonly prompt?: string;
  readonly isList?: boolean;
  /** Each of these sees the answers to the questions above it. */
  readonly applies?: (answers: Answers) => boolean;
  readonly choices?: (answers: Answers) => Choices;
  readonly byDefault: (answers: Answers, catalog: Catalog) => string | readonly string[];
  /** Of the answer, or of each item of a list. */
  readonly problemWith?: (text: string, answers: Answers) => string | undefined;
  /** An item that a list must have. */
  readonly needs?: (answers: Answers) => string | undefined;
}

const DEFAULT_OUTPUT: Partial<Record<Platform, string>> = { operator: 'collector.yaml', helm: 'values.yaml' };

/** In the order in which they are asked. */
export const QUESTIONS: readonly Question[] = [
  {
    key: 'blueprint',
    value: 'name',
    help: 'what the Collector is for (default: agent)',
    prompt: 'What is the Collector for?',
    choices: () => Object.fromEntries(BLUEPRINTS.map(({ name, summary }) => [name, summary])),
    byDefault: () => 'agent',
  },
  {
    key: 'platform',
    value: 'name',
    help: 'where it runs: host (default), docker, operator or helm',
    prompt: 'Where does it run?',
    choices: (answers): Choices =>
      answers.blueprint === 'lambda-logs'
        ? { lambda: 'as an AWS Lambda function' }
        : {
            host: 'as a process on a machine (plain YAML)',
            docker: 'in a container (plain YAML)',
            operator: 'on Kubernetes, as a resource of the OpenTelemetry Operator',
            helm: 'on Kubernetes, as values for the opentelemetry-collector chart',
          },
    byDefault: ({ blueprint }) => (blueprint === 'lambda-logs' ? 'lambda' : 'host'),
  },
  {
    key: 'name',
    value: 'name',
    help: 'of its containers or Kubernetes resources (default: otel)',
    applies: (answers) => answers.platform === 'docker' || isKubernetes(answers),
    byDefault: () => 'otel',
    problemWith: nameProblem,
  },
  {
    key: 'namespace',
    value: 'name',
    help: 'its Kubernetes namespace (default: default)',
    applies: isKubernetes,
    byDefault: () => 'default',
    problemWith: problems.matching(/^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/, 'small letters, digits and dashes'),
  },
  {
    key: 'inputs',
    value: 'names',
    help: 'what comes in: otlp, jaeger, zipkin; for an agent otlp, host-metrics, file-logs, kubelet-stats, pod-logs',
    prompt: 'What comes in?',
    isList: true,
    applies: (answers) => !is('multi-tenant', 'lambda-logs')(answers),
    choices: inputChoices,
    byDefault: (answers) =>
      is('agent')(answers) ? Object.keys(inputChoices(answers)).filter((name) => name !== 'file-logs') : ['otlp'],
  },
  {
    key: 'logPaths',
    value: 'globs',
    help: 'the files for file-logs (default: /var/log/app/*.log)',
    prompt: 'Which log files?',
    isList: true,
    applies: ({ inputs }) => inputs.includes('file-logs'),
    byDefault: () => ['/var/log/app/*.log'],
    problemWith: logPathProblem,
  },
  {
    key: 'signals',
    value: 'names',
    help: 'what comes over OTLP (default: traces,metrics,logs)',
    prompt: 'Which signals come over OTLP?',
    isList: true,
    applies: (answers) => answers.inputs.includes('otlp') || is('multi-tenant')(answers),
    choices: () => ({ traces: '', metrics: '', logs: '' }),
    byDefault: () => ['traces', 'metrics', 'logs'],
    needs: (answers) => (blueprintOf(answers).samples && answers.inputs.length === 1 ? 'traces' : undefined),
  },
  {
    key: 'source',
    value: 'name',
    help: `lambda-logs: ${Object.keys(LAMBDA_SOURCES).join(', ')} (default: cloudwatch)`,
    prompt: 'Which logs start the function?',
    applies: is('lambda-logs'),
    choices: () => LAMBDA_SOURCES,
    byDefault: () => 'cloudwatch',
  },
  {
    key: 'tenantHeader',
    value: 'name',
    help: 'multi-tenant: the header that names the tenant (default: X-Scope-OrgID)',
    prompt: 'Which header names the tenant?',
    applies: is('multi-tenant'),
    byDefault: () => 'X-Scope-OrgID',
    problemWith: headerProblem,
  },
  {
    key: 'spansPerSec',
    value: 'rate',
    help: 'tail sampling: the load, such as 10k or 1M/min (default: 1000)',
    prompt: 'How many spans a second?',
    applies: is('tail-sampling', 'redis-sampling'),
    byDefault: () => '1000',
    problemWith: (text) => problems.readable(readRate, text),
  },
  {
    key: 'keepPercent',
    value: 'number',
    help: 'sampling: the share of ordinary traces to keep (default: 10)',
    prompt: 'What percentage of ordinary traces is kept?',
    applies: (answers) => blueprintOf(answers).samples === true,
    byDefault: () => '10',
    problemWith: problems.matching(/^(?!0*\.?0*%?$)\d{1,2}(\.\d{1,2})?%?$/, 'a number from 0.01 to 99.99'),
  },
  {
    key: 'samplers',
    value: 'addresses',
    help: 'tail-sampling on hosts: the samplers, as host:port (default: localhost:5317)',
    prompt: 'Where do the samplers listen?',
    isList: true,
    applies: (answers) => is('tail-sampling')(answers) && answers.platform === 'host',
    byDefault: () => ['localhost:5317'],
    problemWith: (text) => (hasScheme(text) ? 'must be host:port, with no scheme' : problems.peerProblem(text)),
  },
  {
    key: 'bridge',
    value: 'url',
    help: 'arrow-bridge: its far end, as https://host:port, or http:// for no TLS',
    prompt: 'Where is the far end of the bridge? (https:// for TLS)',
    applies: is('arrow-bridge'),
    byDefault: (answers) =>
      answers.platform === 'host'
        ? 'http://localhost:5317'
        : `http://${serviceName(answers, `${answers.name}-far`)}:4317`,
    problemWith: (text) =>
      hasScheme(text) ? problems.peerProblem(text) : 'must be https://host:port or http://host:port',
  },
  {
    key: 'listen',
    value: 'host',
    help: 'on a host: the address to take data on (default: localhost)',
    prompt: 'Which address does it listen on? (0.0.0.0 for all)',
    applies: (answers) => answers.platform === 'host' && (!is('agent')(answers) || answers.inputs.includes('otlp')),
    byDefault: (answers) => (peersOf(answers).every(isLoopback) ? 'localhost' : '0.0.0.0'),
    problemWith: problems.hostProblem,
  },
  {
    key: 'destination',
    value: 'name',
    help: 'where data goes: otlp-grpc (default), otlp-http or debug',
    prompt: 'Where does the data go?',
    applies: (answers) => !isElasticsearch(answers),
    choices: destinationChoices,
    byDefault: () => 'otlp-grpc',
  },
  {
    key: 'endpoint',
    value: 'address',
    help: 'its address: host:port for gRPC, else a URL',
    prompt: 'What is its address?',
    applies: isSent,
    byDefault: usualEndpoint,
    problemWith: endpointProblem,
  },
  {
    key: 'tls',
    value: 'on|off',
    help: 'for a host:port (default: on, but off for localhost)',
    prompt: 'Does it use TLS?',
    applies: ({ destination, endpoint }) => destination === 'otlp-grpc' && !hasScheme(endpoint),
    choices: tlsChoices,
    byDefault: ({ endpoint }) => (isLoopback(endpoint) && !endpoint.endsWith(':443') ? 'off' : 'on'),
  },
  {
    key: 'auth',
    value: 'kind',
    help: 'none (default), bearer or api-key; the secret itself comes from the environment',
    prompt: 'How does the Collector log in?',
    applies: isSent,
    choices: authChoices,
    byDefault: () => 'none',
  },
  {
    key: 'authHeader',
    value: 'name',
    help: 'the header for api-key (default: api-key)',
    prompt: 'In which header?',
    applies: (answers) => answers.auth === 'api-key' && !isElasticsearch(answers),
    byDefault: () => 'api-key',
    problemWith: headerProblem,
  },
  {
    key: 'queue',
    value: 'disk|memory',
    help: 'where data waits while the next hop is down (default: disk)',
    applies: isServer,
    choices: () => ({ disk: '', memory: '' }),
    byDefault: () => 'disk',
  },
  {
    key: 'storageDirectory',
    value: 'folder',
    help: 'on a host: for queues and read positions (default: ./otelcol-storage)',
    applies: ({ platform }) => platform === 'host',
    byDefault: () => './otelcol-storage',
    problemWith: problems.pathProblem,
  },
  {
    key: 'memory',
    value: 'size',
    help: 'of each Collector (default: 512MiB for an agent or function, else 2GiB)',
    byDefault: (answers) => (is('agent', 'lambda-logs')(answers) ? '512MiB' : '2GiB'),
    problemWith: (text) =>
      problems.readable(readMemory, text) ?? (readMemory(text) < 128 * MIB ? 'must be 128MiB or more' : undefined),
  },
  {
    key: 'image',
    value: 'name:tag',
    help: 'its container image (default: contrib, of the target release)',
    applies: (answers) => answers.platform === 'docker' || isKubernetes(answers),
    byDefault: ({ blueprint }, { release }) =>
      blueprint === 'redis-sampling'
        ? `your-collector:${release.slice(1)}`
        : `otel/opentelemetry-collector-contrib:${release.slice(1)}`,
    problemWith: problems.matching(/^\w[\w.:/-]*:\w[\w.-]*$/, 'an image with its tag, as in name:1.2.3'),
  },
  {
    key: 'output',
    value: 'file',
    help: 'the file to write, or - to print it (default: otelcol.yaml, collector.yaml or values.yaml)',
    prompt: 'Which file is written?',
    byDefault: ({ platform }) => DEFAULT_OUTPUT[platform] ?? 'otelcol.yaml',
    problemWith: (text) => (/^$|[/\\]$|\p{Cc}/u.test(text) ? "must be a file's name" : undefined),
  },
];
