/** What `add` works on: the file, the type and the pipelines. Each is asked for where a flag does not settle it. */
import { readdirSync } from 'node:fs';
import {
  candidatesFor,
  type Place,
  placeIn,
  type Side,
  signalsOf,
  usualPipelines,
} from '../../../authoring/add/placement.js';
import { searchTypes, summaryOf, whyNoType } from '../../../authoring/add/search.js';
import { type Subject, subjectIn } from '../../../authoring/add/subject.js';
import type { Catalog, ComponentType, Kind } from '../../../catalog/types.js';
import type { Config } from '../../../config/config.js';
import { UserError } from '../../../errors.js';
import { readSourceFile } from '../../../source/file.js';
import { listOf } from '../../../text/suggest.js';
import { readArgument } from '../../options-config.js';
import { checkbox, input, select } from '../../prompt.js';

export interface Choosing {
  readonly mayAsk: boolean;
  readonly resource?: string;
  readonly pipeline?: readonly string[] | false;
  readonly from?: readonly string[];
  readonly to?: readonly string[];
}

function holdsConfig(name: string, catalog: Catalog): boolean {
  try {
    return Boolean(subjectIn(readSourceFile(name), catalog));
  } catch (error) {
    if (error instanceof UserError) return error.message.includes('--resource');
    throw error;
  }
}

export async function chooseSubject(
  name: string | undefined,
  catalog: Catalog,
  { mayAsk, resource }: Choosing,
): Promise<Subject> {
  if (name !== undefined) return subjectIn(await readArgument(name), catalog, resource);
  const names = readdirSync('.').filter((each) => /^[^.].*\.ya?ml$/.test(each) && holdsConfig(each, catalog));
  const [first, second] = names.sort();
  if (first === undefined)
    throw new UserError('there is no config in this folder: name one, or write one with otelcfg init');
  if (second !== undefined && !mayAsk) throw new UserError(`name the config to change, one of: ${listOf(names)}`);
  const choices = names.map((value) => ({ value, name: value }));
  return subjectIn(
    readSourceFile(second === undefined ? first : await select('Which config?', choices)),
    catalog,
    resource,
  );
}

export async function chooseType(
  kind: Kind,
  word: string | undefined,
  catalog: Catalog,
  { mayAsk }: Choosing,
): Promise<ComponentType> {
  if (word === undefined && !mayAsk)
    throw new UserError(`name a type, one of: ${listOf(catalog.names(kind).toSorted(), 40)}`);
  const wanted = word ?? (await input(`Which ${kind}? (a name, or a part of one)`));
  const exact = catalog.find(kind, wanted);
  if (exact !== undefined) return exact;
  const matches = searchTypes(catalog, kind, wanted);
  if (!mayAsk || matches.length === 0 || catalog.absence(kind, wanted)) {
    throw new UserError(whyNoType(catalog, kind, wanted, matches));
  }
  const width = Math.max(...matches.map(({ name }) => name.length));
  const choices = matches.map((type) => ({
    value: type,
    name: `${type.name.padEnd(width)}  ${summaryOf(type)}`,
    short: type.name,
  }));
  return select(`Which ${kind}?`, choices);
}

async function choosePipelines(
  config: Config,
  type: ComponentType,
  side: Side,
  usual: readonly string[],
  question: string,
) {
  const ids = [...new Set([...candidatesFor(config, type, side).map(({ id }) => id), ...usual])];
  if (ids.length < 2 && usual.length === ids.length) return usual;
  const label = (id: string): string => (config.pipelines.some((each) => each.id === id) ? id : `${id} (new)`);
  return checkbox(
    question,
    ids.map((value) => ({ value, name: label(value), checked: usual.includes(value) })),
  );
}

export async function choosePlaces(config: Config, type: ComponentType, choosing: Choosing): Promise<Place[]> {
  const { mayAsk, pipeline, from, to } = choosing;
  const { kind, name } = type;
  if (kind !== 'connector' && (from || to)) throw new UserError('--from and --to are for a connector');
  if ((kind === 'connector' || kind === 'extension') && pipeline) {
    throw new UserError(kind === 'extension' ? 'an extension is in no pipeline' : 'a connector takes --from and --to');
  }
  if (kind === 'extension' || pipeline === false || config.isFragment) return [];

  const onSide = async (
    side: Side,
    given: readonly string[] | undefined,
    flag: string,
    question: string,
    isPlain = true,
  ) => {
    const usual = given || !isPlain ? [] : usualPipelines(config, type, side);
    const ids = given ?? (mayAsk ? await choosePipelines(config, type, side, usual, question) : usual);
    if (ids.length > 0) return [...new Set(ids)].map((id) => placeIn(config, type, side, id));
    const signals = listOf(signalsOf(type, side) ?? ['any signal']);
    throw new UserError(
      `cannot tell which pipelines should get ${name}, which is for ${signals}: name them with ${flag}`,
    );
  };
  if (kind !== 'connector')
    return onSide(`${kind}s`, pipeline, '--pipeline, or add --no-pipeline', 'In which pipelines?');
  // Where the signal stays the same, only the user knows what the second pipeline is for.
  const changesSignal = signalsOf(type, 'receivers')?.length === 1;
  return [
    ...(await onSide('exporters', from, '--from', 'From which pipelines?')),
    ...(await onSide('receivers', to, '--to', 'To which pipelines?', changesSignal)),
  ];
}
