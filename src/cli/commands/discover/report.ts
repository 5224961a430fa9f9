import { shownConfig, type Hint } from '../../../discovery/candidates.js';
import type { Discovery } from '../../../discovery/discover.js';
import type { Components } from '../../../discovery/generate.js';
import type { JsonObject } from '../../../discovery/json.js';
import type { Trial } from '../../../discovery/trial.js';
import { STATUSES, type Suggestion } from '../../../discovery/types.js';
import { counted } from '../../../text/count.js';
import { printableLine } from '../../../text/escape.js';
import { coloursFor, note } from '../../output.js';

const HEADINGS: Readonly<Record<Suggestion['kind'], string>> = {
  flag: 'run again with:',
  variable: 'or with these in the environment:',
  server: 'on the server, if need be:',
};
const COLOURS = { successful: 'green', partial: 'yellow', failed: 'red' } as const;
const LABEL_WIDTH = 'successful'.length + 2;

/** Names and messages are other programs' text, and each must stay on its line. */
function show(label: string, text: string, paint = coloursFor(process.stderr).dim): void {
  note(paint(label) + ' '.repeat(LABEL_WIDTH - label.length) + printableLine(text));
}

export function showDiscovery({ notes, hints, trials }: Discovery): void {
  for (const text of notes) show('note', text);
  for (const hint of hints)
    show('hint', `${hint.endpoint.subject} creates ${hint.id}: ${JSON.stringify(shownConfig(hint))}`);
  for (const status of STATUSES) trials.filter((trial) => trial.status === status).forEach(showTrial);
}

export function showTrial({ status, definition, observer, endpoint, message, suggestions }: Trial): void {
  const paint = coloursFor(process.stderr)[COLOURS[status]];
  show(status, `${definition.id} at ${endpoint.target} (${observer}, ${endpoint.subject}): ${message}`, paint);
  for (const [kind, heading] of Object.entries(HEADINGS)) {
    const lines = suggestions.filter((suggestion) => suggestion.kind === kind);
    if (lines.length > 0) note(`  ${heading}`);
    for (const { text } of lines) note(`    ${printableLine(text)}`);
  }
}

export function showOutcome({ trials, hints, observers }: Discovery, { notes, variables }: Components): void {
  for (const text of notes) show('note', text);
  if (variables.length > 0)
    show('note', `the config holds no secret: give the Collector ${variables.join(', ')} in its environment`);
  if (trials.length === 0 && hints.length === 0) {
    const count = observers.reduce((sum, { endpoints }) => sum + endpoints.length, 0);
    note(`No service was found: no rule matches any of ${counted(count, 'endpoint')}.`);
  } else if (hints.length === 0 && !trials.some(({ status }) => status === 'successful')) {
    note('No service could be read, so there is no config.');
  }
}

export function jsonReport(discovery: Discovery, components: Components, config: JsonObject | undefined): unknown {
  return {
    version: 1,
    results: discovery.trials.map(({ definition, observer, endpoint, status, message, suggestions }) => ({
      receiver: definition.id,
      observer,
      endpoint: endpoint.target,
      subject: endpoint.subject,
      status,
      message,
      suggestions: suggestions.map(({ text }) => text),
    })),
    hints: discovery.hints.map(hintReport),
    variables: components.variables,
    notes: [...discovery.notes, ...components.notes],
    config: config ?? null,
  };
}

function hintReport(hint: Hint): unknown {
  const { id, signal, endpoint } = hint;
  return { receiver: id, signal, endpoint: endpoint.target, subject: endpoint.subject, config: shownConfig(hint) };
}
