/** Of a receiver's metrics, each with the server's field that it is read from, those whose field is there. */
export function metricsFrom(fieldOf: Readonly<Record<string, string>>, fields: Iterable<string>): string[] {
  const present = new Set(fields);
  return Object.entries(fieldOf).flatMap(([metric, field]) => (present.has(field) ? [metric] : []));
}

/** What the first group of `pattern` captures, on each line. */
export function fieldsIn(text: string, pattern: RegExp): string[] {
  return text.split(/\r?\n/).flatMap((line) => pattern.exec(line)?.[1] ?? []);
}
