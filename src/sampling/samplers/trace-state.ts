const KEY = /^(?:[a-z][a-z\d_*/-]{0,255}|[a-z\d][a-z\d_*/-]{0,240}@[a-z][a-z\d_*/-]{0,13})$/;
const VALUE = /^[ -+\--<>-~]{0,255}[!-+\--<>-~]$/;
const MAX_MEMBERS = 32;

type Member = readonly [key: string, value: string];

function parseMember(text: string): Member | undefined {
  const equals = text.indexOf('=');
  const key = text.slice(0, Math.max(0, equals)).replace(/^[ \t]+/, '');
  const value = text.slice(equals + 1, text.length - countTrailingBlanks(text));
  return KEY.test(key) && VALUE.test(value) ? [key, value] : undefined;
}

function countTrailingBlanks(text: string): number {
  let count = 0;
  while (text.at(-1 - count) === ' ' || text.at(-1 - count) === '\t') count++;
  return count;
}

/** A W3C `tracestate` as policies and OTTL read it. Undefined where any part is malformed, or a key comes twice. */
export function parseTraceState(text: string): ReadonlyMap<string, string> | undefined {
  const members = new Map<string, string>();
  for (const part of text.split(',')) {
    if (part === '') continue;
    const member = parseMember(part);
    if (member === undefined || members.has(member[0])) return undefined;
    members.set(...member);
  }
  return members.size > MAX_MEMBERS ? undefined : members;
}

/** A `tracestate` as the probabilistic sampler reads it, with OpenTelemetry's own member taken apart. */
export interface SamplingState {
  /** 14 hex digits. */
  randomness?: string;
  /** 1 to 14 hex digits. */
  threshold?: string;
  otherFields: string[];
  readonly otherMembers: string[];
}

export function parseSamplingState(text: string): SamplingState | undefined {
  let state: SamplingState = { otherFields: [], otherMembers: [] };
  const parts = text.replace(/,$/, '').split(',');
  if (text.length > 1024 || parts.length >= MAX_MEMBERS) return undefined;
  for (const part of parts) {
    if (countTrailingBlanks(part) === part.length) continue;
    const member = parseMember(part);
    if (member === undefined || member[0].length > 256) return undefined;
    if (member[0] !== 'ot') {
      state.otherMembers.push(member.join('='));
      continue;
    }
    state = { otherFields: [], otherMembers: state.otherMembers };
    for (const field of member[1].split(';')) {
      const [, name, value = ''] = /^([a-z][a-z\d]*):([\w.-]*)$/.exec(field) ?? [];
      if (name === 'rv' && /^[\da-f]{14}$/i.test(value)) state.randomness = value;
      else if (name === 'th' && /^[\da-f]{1,14}$/i.test(value)) state.threshold = value;
      else if (name === undefined || name === 'rv' || name === 'th') return undefined;
      else state.otherFields.push(field);
    }
  }
  return state;
}

export function formatSamplingState({ randomness, threshold, otherFields, otherMembers }: SamplingState): string {
  const fields = [...(randomness ? [`rv:${randomness}`] : []), ...(threshold ? [`th:${threshold}`] : [])];
  const own = [...fields, ...otherFields].join(';');
  return [...(own === '' ? [] : [`ot=${own}`]), ...otherMembers].join(',');
}
