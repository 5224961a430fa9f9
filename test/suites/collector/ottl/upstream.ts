import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { packagePath } from '../../../../src/package-path.js';

const CONTRIB = 'github.com/open-telemetry/opentelemetry-collector-contrib';
const FILES = {
  'pkg/ottl': ['e2e/e2e_test.go', 'ottlfuncs/README.md', 'parser_test.go'],
  'processor/transformprocessor': [
    'README.md',
    'internal/metrics/processor_test.go',
    'internal/traces/processor_test.go',
  ],
};

/** The calls that upstream's tests and READMEs hold between backticks, each as a statement. */
export function upstreamStatements(): string[] {
  const texts = Object.entries(FILES).flatMap(([module, files]) => {
    const options = { cwd: packagePath('tools'), encoding: 'utf8' } as const;
    const folder = execFileSync('go', ['list', '-m', '-f', '{{.Dir}}', `${CONTRIB}/${module}`], options).trim();
    return files.map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  });
  const calls = texts.flatMap((text) => [...text.matchAll(/`(\w+\(.*?)`/g)].map(([, call]) => call!));
  return [...new Set(calls)].map((call) => (/^[A-Z]/.test(call) ? `set(cache["a"], ${call})` : call));
}
