/**
 * Node 20 optimises the YAML lexer within the first hundred lines of a file. That costs a quarter of a short run's
 * CPU time, and the process cannot exit until it is done. This makes it wait for code that is really hot.
 * It also lets the young heap grow at once, which saves a short run most of its garbage collections.
 */
exports.tuneV8 = () => {
  // Later releases have other flags, and not this way to set them.
  if (!process.version.startsWith('v20.')) return;
  const { noDeprecation } = process;
  try {
    // The function of node:v8, without the stream modules that it loads, which would cost half of the gain.
    if (!noDeprecation) process.noDeprecation = true;
    process.binding('v8').setFlagsFromString('--interrupt-budget=2000000 --semi-space-growth-factor=16');
  } catch {
    // The permission model has no bindings.
  } finally {
    if (!noDeprecation) delete process.noDeprecation;
  }
};
