import { stringCheck } from './strings/faults.js';

const NO_PLAIN_SCALAR = /^[@`%*{[,]|^[#!&]\w*$|^"[^"]*$|^'[^']*$|^- |^\w[^#\n]*:( |$)/;

/** Some releases write a job's secrets into YAML without quotes, and then fail to read that back. */
export default stringCheck((text, at) => {
  if (!NO_PLAIN_SCALAR.test(text) || at.path.includes('target_allocator')) return undefined;
  const message = `this release reads ${at.key} as YAML a second time, and its value is not a plain string there`;
  return { at, message, hint: 'read the secret from a file, or use a newer Collector' };
});
