const PLAUSIBLE: readonly [name: RegExp, value: string][] = [
  [/PORT(_|$)/, '4317'],
  [/MIB|MAX/, '512'],
  [/INSECURE/, 'true'],
  [/INTERVAL/, '10s'],
  [/ACTION/, 'insert'],
  [/HOST|_IP$|INTERFACE|GATEWAY/, '127.0.0.1'],
  [/URL|ENDPOINT/, 'https://example.com:4317'],
  [/ADDR/, '127.0.0.1:4317'],
];

/** A value, guessed from its name, for each variable that the text uses without a default. */
export function plausibleEnv(text: string): Record<string, string> {
  const names = [...text.matchAll(/\$\{(?:env:)?([A-Za-z_]\w*)\}/g)].map(([, name = '']) => name);
  const guess = (name: string): string => PLAUSIBLE.find(([pattern]) => pattern.test(name))?.[1] ?? 'some-plain-value';
  return Object.fromEntries(names.map((name) => [name, guess(name)]));
}
