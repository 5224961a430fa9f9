import { KINDS, type Catalog } from '../../src/catalog/types.js';
import { loadConfig } from '../../src/config/load.js';
import type { Finding } from '../../src/lint/types.js';
import { toYaml } from '../../src/edit/index.js';
import { sourceFromText } from '../../src/source/file.js';
import { toJson } from '../../src/source/nodes.js';
import type { Json } from '../../src/source/types.js';
import { gist, typeOf, type Judgement } from '../conformance/judge.js';
import { lintText } from '../conformance/linter.js';
import type { Block } from '../conformance/mutants/tree.js';
import type { Sample, Tally } from '../conformance/tally.js';
import { linkedNames, startAll, validateAll, type Request, type Verdict } from '../reference/index.js';
import { confine } from './confine.js';

/** Processes side by side. Each spends most of its time waiting for a Collector to settle. */
const WORKERS = 4;
const BATCH = 25;

/** Failures that say nothing about the file. */
const DEPENDS_ON_MACHINE: readonly [cause: string, error: RegExp][] = [
  [
    'a file or directory',
    /no such file or directory|permission denied|is a directory|not a directory|does not exist|failed to read credentials file/,
  ],
  ['credentials', /could not retrieve credential|failed to (retrieve|refresh cached) credentials/],
  ['a server', /network is unreachable|connection refused|dial (tcp|udp)/],
  ['the hosts file', /no suitable address found/],
  ['memory', /out of memory|cannot allocate memory/],
];

const isWritable = (tree: Json): boolean =>
  typeof tree === 'object' && tree !== null
    ? Object.values(tree).every(isWritable)
    : typeof tree !== 'number' || Number.isFinite(tree);

/** The config as it is safe to start, with its references expanded. Undefined where it cannot be read. */
export function confinedText({ text, env }: Sample, catalog: Catalog): string | undefined {
  // Other providers would read this machine's files, or call a server.
  if (/\$\{(?!env:)[\w+.-]+:(?!-)/.test(text.replaceAll('$$', ''))) return undefined;
  const { config, problems } = loadConfig({
    files: [sourceFromText(text, 'config.yaml')],
    catalog,
    env,
    mustBeWhole: true,
  });
  if (config?.root.node?.kind !== 'map' || problems.length > 0) return undefined;
  const tree = confine(toJson(config.root.node) as Block) as Json;
  return isWritable(tree) ? toYaml(tree).replaceAll('$', '$$$$') : undefined;
}

/** A stand-in binds nothing and looks up nothing, and as an extension it plays every role. */
function involvesStandIn({ rule, path, message }: Finding): boolean {
  const [section = '', id = ''] = path.split('::');
  const named = [[section.slice(0, -1), typeOf(id)]];
  if (rule === 'port-conflict') named.push(...[...message.matchAll(/the (\w+) (\w+)/g)].map((match) => match.slice(1)));
  if (rule === 'extension-role' || rule === 'auth-needs-tls')
    named.push(['extension', /"(\w+)/.exec(message)?.[1] ?? '']);
  return named.some(([word, type = '']) => KINDS.some((kind) => kind === word && !linkedNames(kind).includes(type)));
}

function judgeStart(verdict: Verdict, linted: readonly Finding[] | Error): Judgement {
  if (linted instanceof Error) return { outcome: 'crash', cause: gist(String(linted)), findings: [] };
  const findings = linted.filter(({ category }) => category === 'startup');
  if (verdict.verdict === 'accepted') {
    const wrong = findings.find((finding) => !involvesStandIn(finding));
    if (wrong) return { outcome: 'false alarm', cause: `${wrong.rule}: ${gist(wrong.message)}`, findings };
    return findings.length > 0
      ? { outcome: 'not judged', cause: 'a stand-in', findings }
      : { outcome: 'both accept', findings };
  }
  if (findings.length > 0) return { outcome: 'both refuse', findings };
  if (verdict.verdict === 'hung') return { outcome: 'not judged', cause: 'the Collector gave no answer', findings };
  const cause = DEPENDS_ON_MACHINE.find(([, pattern]) => pattern.test(verdict.error ?? ''))?.[0];
  if (cause) return { outcome: 'not judged', cause: `depends on ${cause}`, findings };
  return { outcome: 'miss', cause: gist((verdict.error ?? '').slice(-600)), findings };
}

/** A start that failed can leave a port bound, or pprof marked as running. So only a process's first is blamed for that. */
async function startInTurn(texts: readonly (string | Request)[]): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  while (verdicts.length < texts.length) {
    const batch = await startAll(texts.slice(verdicts.length, verdicts.length + BATCH));
    const doubtful = batch.findIndex(
      ({ error = '' }, index) => index > 0 && /already in use|only a single pprof/.test(error),
    );
    verdicts.push(...(doubtful < 0 ? batch : batch.slice(0, doubtful)));
  }
  return verdicts;
}

export async function startSideBySide(texts: readonly (string | Request)[]): Promise<Verdict[]> {
  const size = Math.ceil(texts.length / WORKERS);
  const shares = Array.from({ length: WORKERS }, (_, index) => texts.slice(index * size, (index + 1) * size));
  return (await Promise.all(shares.map(startInTurn))).flat();
}

export interface Started extends Sample {
  readonly verdict: Verdict;
  readonly judgement: Judgement;
}

/** Confines the samples, starts those that `validate` accepts, and compares that with the `startup` findings. */
export async function compareStarts(samples: readonly Sample[], catalog: Catalog, tally?: Tally): Promise<Started[]> {
  const confined = samples.flatMap((sample) => {
    const text = confinedText(sample, catalog);
    return text === undefined ? [] : [{ name: sample.name, text }];
  });
  const validity = await validateAll(confined.map(({ text }) => text));
  const valid = confined.filter((_, index) => validity[index]?.verdict === 'accepted');
  const verdicts = await startSideBySide(valid.map(({ text }) => text));

  const started: Started[] = [];
  for (const [index, sample] of valid.entries()) {
    const verdict = verdicts[index] as Verdict;
    const judgement = judgeStart(verdict, await lintText(sample.text, catalog));
    tally?.add(sample, verdict, judgement);
    started.push({ ...sample, verdict, judgement });
  }
  return started;
}
