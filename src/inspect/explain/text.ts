import type { ChalkInstance } from 'chalk';
import type { Deprecation, Literal } from '../../catalog/types.js';
import { flowText } from '../../edit/render.js';
import { DEFAULT_STYLE } from '../../edit/style.js';
import { parseRulePage } from '../../lint/rule-page.js';
import { printable } from '../../text/escape.js';
import { listOf } from '../../text/suggest.js';
import { wrapped } from '../graph/parts.js';
import type {
  ComponentExplanation,
  Explanation,
  RuleExplanation,
  SettingExplanation,
  SettingSummary,
} from './types.js';

type Fact = readonly [label: string, text: string | false | undefined];

const valueText = (value: Literal): string =>
  typeof value === 'string' && /^\S+$/.test(value) ? value : flowText(value, DEFAULT_STYLE);

function deprecationText({ since, use, note }: Deprecation): string {
  return [since ? `since ${since}` : 'yes', use && `use ${use}`, note].filter(Boolean).join('; ');
}

function remarksOn(setting: SettingSummary): string {
  const fallback = setting.default === undefined ? undefined : valueText(setting.default);
  return [
    setting.required && 'required',
    fallback !== undefined && (fallback.length > 60 ? 'has a default' : `default ${fallback}`),
    setting.offByDefault && 'off unless written',
    setting.allowed && `one of ${listOf(setting.allowed.map(String), 8)}`,
    setting.secret && 'secret',
    setting.deprecated && `deprecated${setting.deprecated.use ? `, use ${setting.deprecated.use}` : ''}`,
  ]
    .filter(Boolean)
    .join('; ');
}

class Page {
  constructor(
    private readonly colours: ChalkInstance,
    private readonly width: number,
  ) {}

  paragraphsOf(answer: Explanation): string[][] {
    if (answer.subject === 'rule') return this.rule(answer);
    if (answer.subject === 'list') {
      const isPaths = answer.names.some((name) => name.includes('::'));
      const lines = isPaths ? answer.names.map((name) => `  ${name}`) : this.hanging('  ', answer.names.join(', '));
      return [[this.colours.bold(`${answer.names.length} ${answer.title}`), ...lines.map(printable)]];
    }
    const { settings, refuses, links, readFrom, release, open } = answer;
    const title = answer.subject === 'component' ? `${answer.kind} ${answer.name}` : answer.path;
    const facts: Fact[] = [
      ...(answer.subject === 'component' ? this.componentFacts(answer) : this.settingFacts(answer)),
      ['deprecated', answer.deprecated && deprecationText(answer.deprecated)],
      ['release', readFrom === undefined ? release : `${release}, as read at ${readFrom}`],
      ...links.map((link, index): Fact => [index === 0 ? 'docs' : '', link]),
    ];
    const path = answer.subject === 'component' ? `${answer.kind}s::${answer.name}` : answer.path;
    const inner =
      settings.find(({ type }) => type.includes('block'))?.key ??
      (answer.subject === 'setting' ? answer.variants?.names[0] : undefined);
    const caveat = settings.length > 0 ? 'It may take more than is listed.' : 'Its settings are not known.';
    const isBlock = answer.subject === 'component' || answer.type === 'block';
    return [
      [
        this.colours.bold(printable(title)),
        ...facts.flatMap(([label, text]) => (text ? this.hanging(`  ${label.padEnd(12)}`, text) : [])),
      ],
      this.section('settings', this.table(settings)),
      !isBlock ? [] : open ? [caveat] : settings.length === 0 && inner === undefined ? ['It takes no settings.'] : [],
      this.section(
        'refused where',
        refuses.flatMap((text) => this.hanging('  - ', text)),
      ),
      inner === undefined ? [] : [this.colours.dim(printable(`Look inside with: otelcfg explain ${path}::${inner}`))],
    ];
  }

  private componentFacts({ otherNames, renamedIn, stability = {} }: ComponentExplanation): Fact[] {
    const levels = Object.entries(stability).map(([signal, level]) =>
      signal === 'extension' ? level : `${signal.replaceAll('_', ' ')}${level === 'undefined' ? '' : ` (${level})`}`,
    );
    return [
      [
        'older name',
        otherNames.length > 0 && otherNames.join(', ') + (renamedIn ? ` (deprecated in ${renamedIn})` : ''),
      ],
      ['extension' in stability ? 'stability' : 'signals', levels.join(', ')],
    ];
  }

  private settingFacts(setting: SettingExplanation): Fact[] {
    const { type, allowed, minimum, maximum, variants } = setting;
    const none = setting.offByDefault ? 'off unless written' : type !== 'block' && !setting.required && 'none';
    return [
      ['type', type === 'duration' ? 'duration, such as 500ms, 5s or 1h30m' : type],
      ['required', setting.required && 'yes'],
      ['default', setting.default === undefined ? none : valueText(setting.default)],
      ['allowed', allowed && allowed.join(', ') + (setting.ignoreCase ? ' (in any case)' : '')],
      ['least', minimum?.toString()],
      ['most', maximum?.toString()],
      ['secret', setting.secret && 'yes: give it as ${env:NAME}'],
      ['variants', variants && `by ${variants.key}: ${variants.names.join(', ')}`],
    ];
  }

  private table(settings: readonly SettingSummary[]): string[] {
    const widthOf = (texts: string[], most: number): number =>
      Math.min(most, Math.max(...texts.map(({ length }) => length)));
    const keyWidth = widthOf(
      settings.map(({ key }) => key),
      48,
    );
    const typeWidth = widthOf(
      settings.map(({ type }) => type),
      18,
    );
    return settings.flatMap((each) =>
      this.hanging(`  ${each.key.padEnd(keyWidth)}  ${each.type.padEnd(typeWidth)}  `, remarksOn(each)),
    );
  }

  private rule({ id, category, severity, summary, page }: RuleExplanation): string[][] {
    const { bold, red, green } = this.colours;
    const parts = parseRulePage(page).map((part) => {
      if (typeof part === 'string') return part.split('\n');
      const flags = part.flags.length === 0 ? '' : ` (with ${part.flags.join(' ')})`;
      const heading = part.verdict === 'bad' ? red(`Reported${flags}:`) : green(`Not reported${flags}:`);
      return [
        heading,
        ...part.text
          .trimEnd()
          .split('\n')
          .map((line) => `  ${line}`.trimEnd()),
      ];
    });
    return [[`${bold(`rule ${id}`)} (${category}, ${severity})`, ...this.hanging('  ', summary)], ...parts];
  }

  private section(title: string, lines: string[]): string[] {
    return lines.length === 0 ? [] : [this.colours.bold(title), ...lines];
  }

  /** Wraps the text, with its later lines below its first. */
  private hanging(head: string, text: string): string[] {
    const rows = wrapped(printable(text).split(' '), (word) => word.length, 1, Math.max(30, this.width - head.length));
    return rows.map((row, index) => ((index === 0 ? head : ' '.repeat(head.length)) + row.join(' ')).trimEnd());
  }
}

export function explanationText(answers: readonly Explanation[], width: number, colours: ChalkInstance): string {
  const page = new Page(colours, width);
  const textOf = (answer: Explanation): string =>
    page
      .paragraphsOf(answer)
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n');
  return answers.map(textOf).join(`\n\n${colours.dim('─'.repeat(Math.min(width, 60)))}\n\n`);
}
