/** An edit that cannot be made safely. The message can follow "cannot change X: ", and holds no value of the user's. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

export const SHARED = 'it is shared through a YAML anchor, so the change would reach other places too';
export const UNUSUAL_LAYOUT = 'the YAML around it is laid out in a way that cannot be rewritten safely';
