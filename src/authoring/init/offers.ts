/** What a question offers and accepts, given the answers before it. */
import { globFault } from '../../go/glob.js';
import { type Answers, isKubernetes, isLoopback } from './answers.js';
import * as problems from './problems.js';

/** Labels by value. */
export type Choices = Readonly<Record<string, string>>;

export const is =
  (...names: string[]) =>
  ({ blueprint }: Answers): boolean =>
    names.includes(blueprint);
export const isServer = ({ platform }: Answers): boolean => platform !== 'lambda';
export const isSent = ({ destination }: Answers): boolean => destination !== 'debug';
export const isElasticsearch = is('elasticsearch');

export function inputChoices(answers: Answers): Choices {
  const otlp = { otlp: 'OTLP from applications' };
  if (answers.blueprint !== 'agent') return { ...otlp, jaeger: 'Jaeger spans', zipkin: 'Zipkin spans' };
  const local: Choices = isKubernetes(answers)
    ? { 'kubelet-stats': 'metrics of pods and containers', 'pod-logs': 'the output of containers' }
    : { 'file-logs': 'log files' };
  return { ...otlp, 'host-metrics': "the host's CPU, memory, disks and network", ...local };
}

export function destinationChoices(answers: Answers): Choices {
  return {
    'otlp-grpc': 'a backend or Collector that takes OTLP over gRPC',
    'otlp-http': 'one that takes OTLP over HTTP',
    ...(!is('multi-tenant')(answers) && { debug: "nowhere yet: print it in the Collector's log" }),
  };
}

export function usualEndpoint(answers: Answers): string {
  if (isElasticsearch(answers)) return 'https://elasticsearch:9200';
  return answers.destination === 'otlp-http' ? 'https://backend:4318' : 'backend:4317';
}

export const tlsChoices = ({ endpoint }: Answers): Choices =>
  endpoint.endsWith(':443') ? { on: '' } : { on: '', off: '' };

export function authChoices(answers: Answers): Choices {
  const none = 'it does not';
  if (isElasticsearch(answers)) return { none, 'api-key': 'with an API key' };
  return { none, bearer: 'with a token in the Authorization header', 'api-key': 'with a key in a header of its own' };
}

function isOwnReceiver(text: string, answers: Answers): boolean {
  const takesOtlp = answers.inputs.includes('otlp') || is('multi-tenant')(answers);
  const address = text.replace(/^(https?:\/\/[^/]*)\/.*/, '$1');
  return takesOtlp && isLoopback(address) && /:431[78]$/.test(address);
}

export function endpointProblem(text: string, answers: Answers): string | undefined {
  if (isElasticsearch(answers)) return problems.urlProblem(text);
  if (isOwnReceiver(text, answers)) return "is this Collector's own receiver, so data would go round for ever";
  return answers.destination === 'otlp-http' ? problems.otlpUrlProblem(text) : problems.grpcProblem(text);
}

export function logPathProblem(text: string, { platform }: Answers): string | undefined {
  if (platform === 'docker' && !/^\/[^/*?[{:]+\/[^:]*$/.test(text))
    return 'must start with a folder to mount, such as /var/log/';
  return problems.pathProblem(text) ?? (globFault(text) && 'must be a valid glob');
}

export const headerProblem = problems.matching(/^[A-Za-z][\w-]*$/, 'the name of a header, such as X-Api-Key');
export const nameProblem = problems.matching(
  /^[a-z]([a-z\d-]{0,28}[a-z\d])?$/,
  'up to 30 small letters, digits and dashes',
);
