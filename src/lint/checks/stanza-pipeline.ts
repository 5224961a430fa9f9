import type { Setting } from '../../config/setting.js';
import { didYouMean } from '../../text/suggest.js';
import { type CheckContext, defineCheck } from '../validation/check.js';

interface Operator {
  readonly setting: Setting;
  readonly type: string;
  id: string;
  /** The items of `output`, or of a router's routes and `default`. */
  readonly outputs: readonly Setting[];
  readonly takesEntries: boolean;
  readonly passesEntriesOn: boolean;
}

/** `at` is the output that makes it, or the operator that is merely next in the list. */
interface Edge {
  readonly to: Operator;
  readonly at: Setting;
}

const OUTPUT_TYPES = ['stdout', 'file_output'];

function outputListsOf(setting: Setting, type: string): Setting[] {
  if (type !== 'router') return OUTPUT_TYPES.includes(type) ? [] : [setting.get('output')];
  const routes = setting.get('routes');
  return routes.isUnknown ? [routes] : [...routes.items().map((route) => route.get('output')), setting.get('default')];
}

/** Undefined where its place in the pipeline is not known. */
function readOperator(setting: Setting, isReceiver = false): Operator | undefined {
  const type = setting.get('type').string();
  const id = setting.get('id').string();
  if (!type || id === undefined) return undefined;
  const lists = isReceiver ? [setting.get('output')] : outputListsOf(setting, type);
  if (lists.some((list) => list.strings() === undefined)) return undefined;
  return {
    setting,
    type,
    id: id || type,
    outputs: lists.flatMap((list) => list.items()),
    takesEntries: !isReceiver && !type.endsWith('_input') && type !== 'namedpipe',
    passesEntriesOn: isReceiver || !OUTPUT_TYPES.includes(type),
  };
}

/** Operators that are named after their type are told apart by a number: `move`, `move1`, `move2`. */
function numberRepeats(operators: readonly Operator[]): void {
  const taken = new Set(operators.map(({ id }) => id));
  const nextNumber = new Map<string, number>();
  for (const operator of operators.filter(({ id, type }) => id === type)) {
    let number = nextNumber.get(operator.type) ?? 0;
    if (number > 0) {
      while (taken.has(operator.type + number)) number++;
      taken.add((operator.id = operator.type + number));
    }
    nextNumber.set(operator.type, number + 1);
  }
}

/** The ids by which an output may name the Collector's own last operator, which it adds if nothing else ends the list. */
function emitterIds(last: Operator | undefined, { config: { catalog }, options }: CheckContext): string[] {
  if (!last?.passesEntriesOn || last.outputs.length > 0) return [];
  if (options.header) return ['header_log_emitter'];
  if (catalog.isGateOn('stanza.synchronousLogEmitter')) return ['synchronous_log_emitter'];
  return catalog.isAtLeast('v0.139.0') ? ['batching_log_emitter'] : ['batching_log_emitter', 'log_emitter'];
}

function connect(operators: readonly Operator[], context: CheckContext): Map<Operator, Edge[]> {
  const { report } = context;
  const emitter = emitterIds(operators.at(-1), context);
  const byId = new Map<string, Operator>();
  for (const operator of operators) {
    const other = byId.get(operator.id);
    if (other === undefined && !emitter.includes(operator.id)) byId.set(operator.id, operator);
    else {
      const at = (operator.setting.get('id').isWritten ? operator : (other ?? operator)).setting.get('id');
      report({ at, message: `another operator has the id ${at.show()}`, hint: 'give each operator its own id' });
    }
  }

  const targets = [...byId.values()].filter(({ takesEntries }) => takesEntries).map(({ id }) => id);
  const edgesOf = (operator: Operator, next: Operator | undefined): Edge[] => {
    if (operator.outputs.length === 0) {
      return next && operator.passesEntriesOn && operator.type !== 'router' ? [{ to: next, at: next.setting }] : [];
    }
    return operator.outputs.flatMap((at) => {
      const id = at.string() ?? '';
      const to = byId.get(id);
      if (to === undefined && !emitter.includes(id)) {
        const hint = didYouMean(
          id,
          targets.filter((target) => target !== operator.id),
        );
        report({ rule: 'undefined-reference', at, message: `no operator has the id ${at.show()}`, hint });
      }
      return to ? { to, at } : [];
    });
  };

  return new Map(
    operators.map((operator, index) => {
      const edges = edgesOf(operator, operators[index + 1]);
      for (const { to, at } of edges.filter((edge) => !edge.to.takesEntries)) {
        const name = at === to.setting ? to.type : at.show();
        report({ at, message: `${name} is an input, so no operator can send entries to it` });
      }
      return [operator, edges.filter(({ to }) => to.takesEntries)];
    }),
  );
}

function reportCycles(graph: ReadonlyMap<Operator, Edge[]>, { report }: CheckContext): void {
  const isOnPath = new Map<Operator, boolean>();
  for (const first of graph.keys()) {
    const path: { from: Operator; taken: number }[] = isOnPath.has(first) ? [] : [{ from: first, taken: 0 }];
    for (let step = path.at(-1); step !== undefined; step = path.at(-1)) {
      const edge = graph.get(step.from)?.[step.taken++];
      isOnPath.set(step.from, edge !== undefined);
      if (edge === undefined) path.pop();
      else if (!isOnPath.has(edge.to)) path.push({ from: edge.to, taken: 0 });
      else if (isOnPath.get(edge.to)) {
        const loop = path.slice(path.findIndex(({ from }) => from === edge.to));
        const written = loop.flatMap(({ from, taken }) => graph.get(from)?.[taken - 1] ?? []);
        const { at } = written.findLast((each) => each.at !== each.to.setting) ?? edge;
        const hint = 'an operator without an output sends to the next one in the list';
        report({ at, message: `sending to ${at.show()} makes a loop of operators`, hint });
      }
    }
  }
}

/** The ids and outputs of a receiver's `operators`, or with `header` of the `metadata_operators` of a file's header. */
export default defineCheck((context) => {
  const { setting, options, config, report } = context;
  const list = setting.get(options.header ? 'metadata_operators' : 'operators');
  if (list.isUnknown || (config.isFragment && !list.isWritten)) return;
  const hasInput = !options.header && setting.schema.properties?.output !== undefined;
  const input = hasInput ? [readOperator(setting, true)] : [];
  const operators = [
    // A fragment may leave the input's id and output open, and still has the whole list.
    ...input.filter((operator) => operator !== undefined || !config.isFragment),
    ...list.items().map((item) => readOperator(item)),
  ];
  if (!operators.every((operator) => operator !== undefined)) return;

  const unfit = operators.filter(
    ({ type, takesEntries, passesEntriesOn }) => type === 'filter' || !takesEntries || !passesEntriesOn,
  );
  if (options.header && unfit.length > 0) {
    for (const { setting: at, type } of unfit) {
      report({ at: at.get('type'), message: `${type} cannot parse a header: each operator must pass its entry on` });
    }
    return;
  }
  numberRepeats(operators);
  reportCycles(connect(operators, context), context);
});
