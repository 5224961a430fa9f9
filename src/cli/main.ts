import { causeOf, UserError } from '../errors.js';
import { printable } from '../text/escape.js';
import { ExitCode, exitIfAllIsWritten, ignoreClosedPipes, note } from './output.js';

async function run(args: readonly string[]): Promise<void> {
  if (args[0] === 'lint') {
    const { plainArguments, lintAndReport } = await import('./commands/lint-run.js');
    const plain = plainArguments(args.slice(1));
    if (plain !== undefined) return lintAndReport(plain.paths, plain.flags).then(exitIfAllIsWritten);
  }
  await (await import('./program.js')).runProgram(args);
}

function fail(error: unknown): void {
  process.exitCode = ExitCode.failed;
  if (error instanceof UserError) note(`error: ${printable(error.message)}`);
  else if (process.env.OTELCFG_DEBUG && error instanceof Error) note(printable(error.stack ?? error.message));
  else note(`error: a bug in otelcfg: ${printable(causeOf(error))} (OTELCFG_DEBUG=1 shows where)`);
}

ignoreClosedPipes();
run(process.argv.slice(2)).catch(fail);
