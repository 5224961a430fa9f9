import type { Schema } from '../catalog/types.js';
import { Setting } from '../config/setting.js';
import { spanInside } from '../source/inside-string.js';
import type { StringNode, YamlNode } from '../source/types.js';
import { asValueAt, holdsCode, positionAfter } from './code.js';
import { type Complain, type Problem, shownSpanOf } from './problem.js';
import { type FilledNode, type Part, partsOf, splitTemplateText, variableOf } from './text.js';

/** What a parameter stands for. */
export interface Binding {
  readonly node: YamlNode;
  readonly path: readonly string[];
  readonly isSecret: boolean;
  /** It is optional and not given, so a setting that is only this parameter is left out. */
  readonly isAbsent?: boolean;
}

/** Undefined for a parameter that has no usable value, which the caller reports. */
export type Lookup = (name: string) => Binding | undefined;

const UNKNOWN = '\uffff';

/** A scalar's text as far as it is known. */
function knownText(node: YamlNode): string {
  if (node.kind === 'unknown') return node.knownParts?.join(UNKNOWN) ?? UNKNOWN;
  return node.substitution?.original ?? ('value' in node ? String(node.value) : '');
}

/** Puts parameters into a template's tree. It works on nodes, never on text, so a value cannot become structure. */
export class Filler {
  constructor(
    private readonly lookup: Lookup,
    private readonly complain: Complain,
    /** Of the tree, for messages. */
    private readonly path: readonly string[],
  ) {}

  fill(node: YamlNode, schema: Schema = {}): YamlNode {
    return this.fillAt(node, new Setting(schema, node)) ?? { kind: 'null', span: node.span, keySpan: node.keySpan };
  }

  private fillAt(node: YamlNode, setting: Setting): FilledNode | undefined {
    if (node.kind === 'string') return node.value.includes('$') ? this.fillString(node, setting) : node;
    if (node.kind === 'list') {
      return { ...node, items: node.items.flatMap((item, index) => this.fillAt(item, setting.get(index)) ?? []) };
    }
    if (node.kind !== 'map') return node;
    const entries = [...node.entries].flatMap(([key, value]): [string, YamlNode][] => {
      const filled = this.fillAt(value, setting.get(key));
      return filled ? [[key, filled]] : [];
    });
    // A block of nothing but absent parameters would switch something on.
    return entries.length === 0 && node.entries.size > 0 ? undefined : { ...node, entries: new Map(entries) };
  }

  private fillString(node: StringNode, setting: Setting): FilledNode | undefined {
    const parts = splitTemplateText(node.value);
    if (parts.every((part) => typeof part === 'string')) return { ...node, value: parts.join('') };
    const { span, keySpan } = node;
    const substitution = { written: node.value, isPrivate: false };
    const unknown: YamlNode = { kind: 'unknown', span, keySpan, substitution };

    const foreign = parts.find((part) => typeof part !== 'string' && variableOf(part) === undefined);
    if (typeof foreign === 'object') {
      this.complain({
        about: 'template',
        span: spanInside(node, foreign.start, foreign.end),
        path: [...this.path, ...setting.path],
        message: 'a template can refer only to its parameters, as ${var:name}',
        hint: 'make it a parameter, and write the reference in the config that uses the template',
      });
      return unknown;
    }
    const [first] = parts;
    const whole = parts.length === 1 && first ? variableOf(first) : undefined;
    if (whole === undefined) return this.interpolate(node, parts, holdsCode(setting)) ?? unknown;

    const binding = this.lookup(whole);
    if (binding === undefined) return unknown;
    if (binding.isAbsent) return undefined;
    const value: FilledNode = { ...binding.node, keySpan, isFrozen: true };
    return value;
  }

  private interpolate(node: StringNode, template: readonly Part[], isCode: boolean): FilledNode | undefined {
    const parts: Part[] = [];
    let [text, isPrivate, isWhole] = ['', false, true];
    for (const part of template) {
      const name = variableOf(part);
      if (name === undefined) {
        parts.push(part);
        text += String(part);
        continue;
      }
      const binding = this.lookup(name);
      const piece = binding && this.pieceOf(name, binding, isCode ? text : undefined);
      isWhole &&= piece !== undefined;
      isPrivate ||= binding?.isSecret === true || binding?.node.substitution?.isPrivate === true;
      parts.push(...(piece?.parts ?? []));
      text += piece?.text ?? UNKNOWN;
    }
    if (!isWhole) return undefined;
    const filled = { parts, isFrozen: true, substitution: { written: node.value, isPrivate } };
    if (!text.includes(UNKNOWN)) return { ...node, ...filled, value: text };
    return { ...filled, kind: 'unknown', span: node.span, keySpan: node.keySpan, knownParts: text.split(UNKNOWN) };
  }

  /** A parameter as a part of a longer text, which is code where `codeBefore` is given. */
  private pieceOf(name: string, { node, path }: Binding, codeBefore?: string) {
    const refuse = (message: string, more: Partial<Problem> = {}): undefined => {
      this.complain({ about: 'parameter', span: shownSpanOf(node), path, message, ...more });
      return undefined;
    };
    if (node.kind === 'map' || node.kind === 'list' || node.kind === 'null') {
      return refuse(`${name} is a part of a longer text in the template, so it cannot be a ${node.kind}`);
    }
    if (node.kind !== 'string' && node.kind !== 'unknown') {
      const message = `${name} is a part of a longer text in the template, where Elastic's components take only a string`;
      refuse(message, { hint: 'put it in quotes', onlyFor: 'elastic' });
    }
    const [text, parts] = [knownText(node), partsOf(node)];
    if (codeBefore === undefined) return { text, parts };

    const position = positionAfter(codeBefore);
    const isOneReference = parts.length === 1 && typeof parts[0] !== 'string';
    const safe = position === 'code' && isOneReference ? text : asValueAt(position, text);
    if (safe === undefined) {
      const hint = 'outside double quotes it can be a number, a quoted string or a path';
      return refuse(`${name} would become code in the template, and not one value`, { hint });
    }
    const escape = (part: Part): Part =>
      typeof part === 'string' && position !== 'code' ? (asValueAt(position, part) ?? part) : part;
    return { text: safe, parts: parts.map(escape) };
  }
}
