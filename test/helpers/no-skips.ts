/** A suite that needs Go, a server or the corpus must not pass by leaving its tests out. */
export default class NoSkipsReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const test of skipped) console.error(`skipped, which counts as failed: ${test.fullName}`);
    if (skipped.length > 0) process.exitCode = 1;
  }
}
