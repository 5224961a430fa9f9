import { defineCheck } from '../validation/check.js';

/** `scrape_protocols` may be left out or null, but a list must name protocols. A condition cannot tell these apart. */
export default defineCheck(({ setting: at, report }) => {
  if (at.node?.kind === 'list' && (at.length() === 0 || at.strings()?.includes(''))) {
    report({
      at,
      message: 'scrape_protocols cannot be empty, nor have an empty item',
      hint: 'leave it out for the default',
    });
  }
});
