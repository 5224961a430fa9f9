import type { Fault } from './fault.js';

const DIRECTIVES = 'YymoqbhBdegaAHlIpPMSLfsZzwijkDxFTXrRnt%c';

/** Why contrib's `timeutils.ValidateStrptime` refuses a layout such as `%Y-%m-%d`. */
export function strptimeFault(layout: string): Fault | undefined {
  const digits = /\d+/.exec(layout);
  if (digits) {
    return {
      message: 'a strptime layout cannot hold digits',
      hint: /2006|15:04/.test(layout)
        ? 'this is a Go layout: write it with directives, as in %Y-%m-%d %H:%M:%S'
        : undefined,
      start: digits.index,
      end: digits.index + digits[0].length,
    };
  }
  const fraction = /(?<=[^.,])%[Lfs]/.exec(layout);
  if (fraction) {
    return {
      message: `${fraction[0]} is a fraction of a second, and must follow "." or ","`,
      start: fraction.index,
      end: fraction.index + 2,
    };
  }
  for (const { 0: directive, index } of layout.matchAll(/%[^\n]/gu)) {
    if (DIRECTIVES.includes(directive.slice(1))) continue;
    return {
      message: `${directive} is not a strptime directive that the Collector knows`,
      hint: `expected one of: ${[...DIRECTIVES].map((letter) => `%${letter}`).join(' ')}`,
      start: index,
      end: index + directive.length,
    };
  }
  return undefined;
}

/** Why contrib's `timeutils.ValidateGotime` refuses a layout such as `2006-01-02`. */
export function goLayoutFault(layout: string): Fault | undefined {
  const nines = /(?<=[^.,9])9+/.exec(layout);
  if (!nines) return undefined;
  return {
    message: 'nines are a fraction of a second, and must follow "." or ","',
    start: nines.index,
    end: nines.index + nines[0].length,
  };
}
