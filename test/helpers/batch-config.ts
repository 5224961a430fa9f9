/** A whole config with no findings. Lines given as `batch` start at line 5, as that processor's settings. */
export const batchConfig = (...batch: string[]) => `receivers:
  nop:
processors:
  batch:
${batch.map((line) => `    ${line}\n`).join('')}exporters:
  nop:
service:
  pipelines:
    traces: {receivers: [nop], processors: [batch], exporters: [nop]}
`;
