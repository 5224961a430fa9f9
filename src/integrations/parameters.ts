import type { Catalog } from '../catalog/types.js';
import { isSecretName } from '../config/secrets.js';
import type { Setting } from '../config/setting.js';
import type { Span, YamlNode } from '../source/types.js';
import { listOf, suggest } from '../text/suggest.js';
import { type Declaration, misfitOf } from './declarations.js';
import { type Binding, Filler } from './fill.js';
import { type Complain, keySpanOf, shownSpanOf } from './problem.js';
import type { Template } from './template.js';
import { parametersOf } from './variables.js';

/** The parameters that one `integration` component gives to its template. */
export class Parameters {
  private readonly known: ReadonlyMap<string, Declaration>;
  private readonly given: ReadonlyMap<string, YamlNode>;
  private readonly bindings = new Map<string, Binding | undefined>();
  private readonly missing: string[] = [];
  private readonly defaulted: string[] = [];

  constructor(
    private readonly template: Template,
    private readonly setting: Setting,
    catalog: Catalog,
    private readonly complain: Complain,
  ) {
    this.known = parametersOf(template, catalog);
    this.given = setting.node?.kind === 'map' ? setting.node.entries : new Map();
  }

  readonly lookup = (name: string): Binding | undefined => {
    if (!this.bindings.has(name)) this.bindings.set(name, this.setting.isUnknown ? undefined : this.bind(name));
    return this.bindings.get(name);
  };

  /** The given values that must not be shown. */
  get secrets(): YamlNode[] {
    return [...this.given].filter(([name]) => this.isSecret(name)).map(([, node]) => node);
  }

  /** Once all lookups are made: reports what was needed and not given, and what was given and has no use. */
  finish(at: Span, { mayBeIncomplete }: { mayBeIncomplete: boolean }): void {
    const { name: template } = this.template;
    const { path } = this.setting;
    const notGiven = [...this.known.keys()].filter((name) => !this.given.has(name));
    const missing = new Set(this.missing);
    for (const [name, node] of this.given) {
      if (this.known.has(name)) continue;
      const meant = suggest(name, notGiven);
      missing.delete(meant ?? '');
      this.complain({
        about: 'parameter',
        span: keySpanOf(node),
        path: [...path, name],
        message: `the template ${template} has no parameter ${JSON.stringify(name)}`,
        hint: `${meant === undefined ? '' : `did you mean "${meant}"? `}${this.list()}`,
        isTolerated: meant === undefined,
      });
    }
    const problem = { about: 'parameter', span: at, path } as const;
    if (missing.size > 0) {
      const examples = [...missing].flatMap((name) => {
        const example = this.known.get(name)?.example;
        return example === undefined ? [] : [`; ${name} can be ${example}`];
      });
      const message = `the template ${template} needs ${missing.size > 1 ? 'the parameters' : 'the parameter'} ${listOf([...missing])}`;
      const onlyFor = mayBeIncomplete ? 'render' : undefined;
      this.complain({ ...problem, message, hint: this.list() + examples.join(''), onlyFor });
    }
    if (this.defaulted.length > 0 && !mayBeIncomplete) {
      const message = `Elastic's components know no defaults, so ${template} needs ${listOf(this.defaulted)}`;
      this.complain({ ...problem, message, hint: 'give each, or run what otelcfg render prints', onlyFor: 'elastic' });
    }
  }

  private list(): string {
    const names = [...this.known.values()].map(({ name, default: value }) => (value ? name : `${name} (required)`));
    return names.length === 0 ? 'it takes none' : `it takes: ${listOf(names)}`;
  }

  private isSecret(name: string): boolean {
    return this.known.get(name)?.isSecret === true || isSecretName(name);
  }

  private bind(name: string): Binding | undefined {
    const declaration = this.template.declarations.get(name);
    const node = this.given.get(name);
    const isSecret = this.isSecret(name);
    if (node !== undefined) {
      const path = [...this.setting.path, name];
      const misfit = declaration && misfitOf(node, declaration);
      if (misfit === undefined) return { node, path, isSecret };
      this.complain({ about: 'parameter', span: shownSpanOf(node), path, message: `${name} ${misfit}` });
      return undefined;
    }
    if (declaration?.default === undefined) {
      this.missing.push(name);
      return undefined;
    }
    this.defaulted.push(name);
    const path = ['parameters', name, 'default'];
    const span = shownSpanOf(declaration.default);
    const refuse = (): undefined => {
      this.complain({ about: 'template', span, path, message: 'a default cannot refer to another parameter' });
      return undefined;
    };
    const value = new Filler(refuse, this.complain, path).fill(declaration.default);
    return { node: value, path, isSecret, isAbsent: value.kind === 'null' };
  }
}
