/** The part of the text that a finder of faults points at, or undefined where it finds none. */
export function faultyPart(find, text) {
  const fault = find(text);
  return fault && text.slice(fault.start, fault.end);
}
