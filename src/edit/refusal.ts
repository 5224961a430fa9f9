/** An edit that cannot be made safely. The message can follow "cannot change X: ", and holds no value of the user's. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

export const SHARED = 'it is shared through a YAML anchor, so the change would reach other places too';
export const UNUSUAL_LAYOUT = 'the YAML around it is laid out in a way that cannot be rewritten safely';
export const FROM_REFERENCE = 'its value comes from a variable or another ${…} reference';
export const FROZEN =
  'it is not written as plain YAML: it is inside a quoted string, a part of an a::b key, or from a chart';
