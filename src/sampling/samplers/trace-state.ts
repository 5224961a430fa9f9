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

/** Where the text is not valid, `state` holds what the sampler can still make of it. */
export function parseSamplingState(text: string): { state: SamplingState; isValid: boolean } {
  let state: SamplingState = { otherFields: [], otherMembers: [] };
  const parts = text.replace(/,$/, '').split(',');
  const members = parts.filter((part) => countTrailingBlanks(part) < part.length).map(parseMember);
  if (text.length > 1024 || !members.every((member) => member !== undefined)) return { state, isValid: false };

  let isValid = parts.length < MAX_MEMBERS;
  for (const [key, value] of members.slice(0, MAX_MEMBERS - 1)) {
    if (key.length > 256) isValid = false;
    else if (key !== 'ot') state.otherMembers.push(`${key}=${value}`);
    else {
      state = { otherFields: [], otherMembers: state.otherMembers };
      isValid = readOwnFields(value.split(';'), state) && isValid;
    }
  }
  return { state, isValid };
}

/** Whether all of them are valid. */
function readOwnFields(fields: readonly string[], into: SamplingState): boolean {
  if (!fields.every((field) => /^[a-z][a-z\d]*:[\w.-]*$/.test(field))) return false;
  let isValid = true;
  for (const field of fields) {
    if (/^rv:[\da-f]{14}$/i.test(field)) into.randomness = field.slice(3);
    else if (/^th:[\da-f]{1,14}$/i.test(field)) into.threshold = field.slice(3);
    else if (/^(?:rv|th):/.test(field)) isValid = false;
    else into.otherFields.push(field);
  }
  return isValid;
}

export function formatSamplingState({ randomness, threshold, otherFields, otherMembers }: SamplingState): string {
  const fields = [...(randomness ? [`rv:${randomness}`] : []), ...(threshold ? [`th:${threshold}`] : [])];
  const own = [...fields, ...otherFields].join(';');
  return [...(own === '' ? [] : [`ot=${own}`]), ...otherMembers].join(',');
}
