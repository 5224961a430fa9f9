import type { Edit } from '../edit/types.js';
import { UserError } from '../errors.js';
import { parseDuration } from '../go/duration.js';
import { RegexpError, tryRegexp } from '../go/regexp.js';
import { positionAt } from '../source/file.js';
import { nodeAt } from '../source/nodes.js';
import type { Json, Span, YamlNode } from '../source/types.js';

const REMEMBERED_MATCHES = 4096;

/** A sampler's settings. A replay cannot stay silent on a value, so one that is unknown or wrong is an error. */
export class Section {
  constructor(
    private readonly written: YamlNode | undefined,
    readonly path: readonly string[],
    /** Itself, or else the innermost block around it that is written. */
    private readonly nearest: YamlNode,
    /** The keys from `nearest` to here. */
    private readonly keysBelow: readonly string[] = [],
  ) {}

  static of(node: YamlNode, ...path: string[]): Section {
    return new Section(node, path, node);
  }

  static errorAt({ file, start }: Span, message: string): UserError {
    const place = file.isSynthetic ? file.path : `${file.path}:${positionAt(file, start).line}`;
    return new UserError(place === '' ? message : `${place}: ${message}`);
  }

  /** Absent where the setting is left out or empty. */
  get node(): YamlNode | undefined {
    if (this.written?.kind !== 'unknown') return this.written?.kind === 'null' ? undefined : this.written;
    const reference = this.written.substitution?.written ?? 'its value';
    throw this.error(`${reference} is not known here: give it with --env or --env-file`);
  }

  get isSet(): boolean {
    return this.node !== undefined;
  }

  get isUnknown(): boolean {
    return this.written?.kind === 'unknown';
  }

  get isPrivate(): boolean {
    return this.written?.substitution?.isPrivate === true;
  }

  get(key: string): Section {
    const { node } = this;
    if (node !== undefined && node.kind !== 'map') throw this.error('must be a map');
    const [child, path] = [nodeAt(node, key), [...this.path, key]];
    return child ? new Section(child, path, child) : new Section(child, path, this.nearest, [...this.keysBelow, key]);
  }

  keys(): string[] {
    const { node } = this;
    return node?.kind === 'map' ? [...node.entries.keys()] : [];
  }

  items(): Section[] {
    const { node } = this;
    if (node === undefined || (node.kind === 'map' && node.entries.size === 0)) return [];
    if (node.kind !== 'list') throw this.error('must be a list');
    return node.items.map((item, index) => new Section(item, [...this.path, String(index)], item));
  }

  text(): string {
    const { node } = this;
    const text = node?.substitution?.original ?? (node?.kind === 'string' ? node.value : undefined);
    if (node !== undefined && text === undefined) throw this.error('must be a string: put it in quotes');
    return text ?? '';
  }

  /** The text for people to read: a value that came from a variable stands as it was written. */
  shown(): string {
    const isHidden = this.isPrivate || this.isUnknown;
    return isHidden ? (this.written?.substitution?.written ?? '') : this.text();
  }

  /** The Collector splits one string at its commas where it wants a list. */
  texts(): string[] {
    if (this.node?.kind !== 'string') return this.items().map((item) => item.text());
    return this.node.value === '' ? [] : this.node.value.split(',');
  }

  flag(fallback = false): boolean {
    const { node } = this;
    if (node !== undefined && node.kind !== 'boolean') throw this.error('must be true or false');
    return node?.value ?? fallback;
  }

  number(fallback = 0): number {
    const { node } = this;
    if (node !== undefined && (node.kind !== 'number' || !Number.isFinite(node.value))) {
      throw this.error('must be a number');
    }
    return node?.value ?? fallback;
  }

  integer(fallback = 0): number {
    return Math.trunc(this.number(fallback));
  }

  /** A YAML number is a double, so a long one is read again from its digits. */
  int64(): bigint {
    const rounded = this.integer();
    const { span, substitution } = this.nearest;
    const digits = (substitution?.original ?? span.file.text.slice(span.start, span.end)).replaceAll('_', '');
    return /^-?[1-9]\d{15,}$/.test(digits) && Number(digits) === rounded ? BigInt(digits) : BigInt(rounded);
  }

  /** In nanoseconds. */
  duration(fallback = 0): number {
    if (this.node?.kind !== 'string') return this.integer(fallback);
    const nanoseconds = parseDuration(this.node.value);
    if (nanoseconds === undefined) throw this.error('must be a duration, such as 30s');
    return nanoseconds;
  }

  /** Whether a text matches any of these patterns. Answers are remembered, as the same texts come again and again. */
  matcher(patterns: readonly string[]): (text: string) => boolean {
    const regexps = patterns.map((pattern) => {
      const regexp = tryRegexp(pattern);
      if (regexp instanceof RegexpError) throw this.error(`a pattern is invalid: ${regexp.reason}`);
      return regexp;
    });
    const answers = new Map<string, boolean>();
    return (text) => {
      let answer = answers.get(text);
      if (answer === undefined) {
        if (answers.size >= REMEMBERED_MATCHES) answers.clear();
        answers.set(text, (answer = regexps.some((regexp) => regexp.test(text))));
      }
      return answer;
    };
  }

  /** The edit that gives it this value. */
  set(value: Json): Edit {
    return { op: 'set', node: this.nearest, path: this.keysBelow, value };
  }

  error(message: string): UserError {
    return Section.errorAt(this.nearest.span, this.path.length > 0 ? `${this.path.join('::')}: ${message}` : message);
  }
}
