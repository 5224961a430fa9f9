import { configWith, refusalsOf } from './lint.js';

/** The text that each refusal of a receiver's settings underlines. */
export async function underlinedIn(receiver: string, settings: string, options = {}, isUsed = true) {
  const whole = configWith('receiver', receiver, settings, receiver === 'prometheus' ? 'metrics' : 'logs');
  const text = isUsed ? whole : whole.replace('receivers:\n', 'receivers:\n  nop:\n').replace(`[${receiver}]`, '[nop]');
  const lines = text.split('\n');
  const findings = await refusalsOf(text, options);
  return findings.map(({ line, column, endColumn }) => lines[line - 1].slice(column - 1, endColumn - 1));
}
