import type { Signal } from '../catalog/types.js';
import { idFault, isSignal, splitId } from '../config/ids.js';
import { nodeAt } from '../source/nodes.js';
import type { Span, YamlDocument, YamlNode } from '../source/types.js';
import { didYouMean } from '../text/suggest.js';
import { type Declarations, readDeclarations } from './declarations.js';
import { entriesOf, entriesWithKeys } from './entries.js';
import { type Complain, type Fault, keySpanOf, shownSpanOf } from './problem.js';

export interface TemplatePipeline {
  readonly id: string;
  readonly signal: Signal;
  readonly receiver?: string;
  readonly processors: readonly string[];
}

/** A template as it is written, with its variables still in it. */
export interface Template extends Declarations {
  readonly name: string;
  /** All of its text: a file, or a string of a config. */
  readonly span: Span;
  readonly receivers: ReadonlyMap<string, YamlNode>;
  readonly processors: ReadonlyMap<string, YamlNode>;
  readonly pipelines: readonly TemplatePipeline[];
}

/** Whether a tree is meant as a template, and not as a config. */
export const looksLikeTemplate = (root: YamlNode | undefined): boolean =>
  nodeAt(root, 'pipelines') !== undefined && !nodeAt(root, 'service') && !nodeAt(root, 'exporters');

function readComponents(root: YamlNode, section: string, fault: Fault): Map<string, YamlNode> {
  const components = new Map<string, YamlNode>();
  for (const [id, node] of entriesOf(nodeAt(root, section), [section], fault)) {
    const reason = idFault(id);
    if (reason !== undefined)
      fault({ kind: 'null', span: keySpanOf(node) }, [section, id], `not a valid id: ${reason}`);
    components.set(splitId(id).text, node);
  }
  return components;
}

function readPipelines(root: YamlNode, defined: Pick<Template, 'receivers' | 'processors'>, fault: Fault) {
  const reference = (node: YamlNode, kind: 'receiver' | 'processor', path: readonly string[]): string[] => {
    const ids = defined[`${kind}s`];
    const id = node.kind === 'string' ? splitId(node.value).text : undefined;
    if (id !== undefined && ids.has(id)) return [id];
    if (id === undefined) fault(node, path, `this must be the id of one ${kind}`);
    else fault(node, path, `the template defines no ${kind} ${JSON.stringify(id)}`, didYouMean(id, ids.keys()));
    return [];
  };

  return [...entriesOf(nodeAt(root, 'pipelines'), ['pipelines'], fault)].flatMap(([key, node]): TemplatePipeline[] => {
    const path = ['pipelines', key];
    const { type: signal, text: id } = splitId(key);
    if (!isSignal(signal) || idFault(key) !== undefined) {
      const at: YamlNode = { kind: 'null', span: keySpanOf(node) };
      fault(at, path, `${JSON.stringify(key)} is not a pipeline's id`, 'write logs, metrics or traces, or logs/name');
      return [];
    }
    const entries = entriesWithKeys(node, path, ['receiver', 'processors'], fault);
    const [receiver, chain] = ['receiver', 'processors'].map((name) => entries.get(name));
    if (chain && chain.kind !== 'list' && chain.kind !== 'null') fault(chain, path, 'processors must be a list');
    const items = chain?.kind === 'list' ? chain.items : [];
    return [
      {
        id,
        signal,
        receiver: receiver && receiver.kind !== 'null' ? reference(receiver, 'receiver', path)[0] : undefined,
        processors: items.flatMap((item) => reference(item, 'processor', path)),
      },
    ];
  });
}

/**
 * Reads Elastic's format from the first document, and our declarations from the second, which Elastic's reader never
 * looks at. Undefined where either is wrong.
 */
export function readTemplate(
  name: string,
  span: Span,
  documents: readonly YamlDocument[],
  complain: Complain,
): Template | undefined {
  let isSound = true;
  const faultOf = (isInvalid: boolean): Fault => {
    return (node, path, message, hint) => {
      isSound = false;
      complain({ about: 'template', span: shownSpanOf(node), path, message, hint, isInvalid });
    };
  };
  const [inBody, inDeclarations] = [faultOf(true), faultOf(false)];
  const [body, declared] = documents.slice(0, 2).map(({ root, problems }, index) => {
    for (const { span: at, path = [], message, hint } of problems) {
      (index === 0 ? inBody : inDeclarations)({ kind: 'null', span: at }, path, message, hint);
    }
    return root;
  });
  if (body === undefined || !isSound) return undefined;

  entriesWithKeys(body, [], ['receivers', 'processors', 'pipelines'], inBody);
  const receivers = readComponents(body, 'receivers', inBody);
  const processors = readComponents(body, 'processors', inBody);
  const pipelines = readPipelines(body, { receivers, processors }, inBody);
  if (isSound && pipelines.length === 0) {
    const at = nodeAt(body, 'pipelines') ?? { kind: 'null', span: { ...span, end: span.start } };
    inBody(at, ['pipelines'], `the template ${name} has no pipelines`);
  }
  const declarations = readDeclarations(declared, inDeclarations);
  return isSound ? { name, span, receivers, processors, pipelines, ...declarations } : undefined;
}
