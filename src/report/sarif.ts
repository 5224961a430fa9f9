import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Finding, RuleInfo } from '../lint/types.js';
import { fullMessageOf } from './findings.js';
import type { Report } from './types.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** A SARIF 2.1.0 log. */
export function sarifReport({ result, rules, toolVersion }: Report): object {
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));
  const notifications = (result.failures ?? []).map(({ file, message }) => ({
    level: 'error',
    message: { text: message },
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) } } }],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'otelcfg', version: toolVersion, rules: rules.map(descriptorOf) } },
        invocations: [{ executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications }],
        columnKind: 'utf16CodeUnits',
        results: result.findings.map((finding) => ({
          ruleId: finding.rule,
          ruleIndex: ruleIndexes.get(finding.rule),
          level: LEVELS[finding.severity],
          message: { text: fullMessageOf(finding) },
          locations: [locationOf(finding)],
        })),
      },
    ],
  };
}

function descriptorOf({ id, summary, severity, category }: RuleInfo): object {
  return {
    id,
    shortDescription: { text: summary },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [category] },
  };
}

function locationOf({ file, line, column, endLine, endColumn, path }: Finding): object {
  return {
    physicalLocation: {
      artifactLocation: { uri: uriOf(file) },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
    ...(path !== '' && { logicalLocations: [{ fullyQualifiedName: path }] }),
  };
}

function uriOf(file: string): string {
  if (isAbsolute(file)) return pathToFileURL(file).href;
  const segments = file.replace(/\p{Surrogate}/gu, '\ufffd').split(sep);
  return segments.map(encodeURIComponent).join('/');
}
