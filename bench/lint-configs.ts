const START = `receivers:
  otlp:
    protocols:
      grpc:
        endpoint: \${env:POD_IP}:4317
      http:
        endpoint: \${env:POD_IP}:4318
processors:
  memory_limiter:
    check_interval: 1s
    limit_percentage: 80
    spike_limit_percentage: 20`;

const processors = (name: string) => `
  attributes/${name}:
    actions:
      - key: team
        value: ${name}
        action: upsert
  batch/${name}:
    timeout: 5s
    send_batch_size: 1024
    send_batch_max_size: 2048`;

const exporter = (name: string) => `
  otlp_grpc/${name}:
    endpoint: ${name}.example.com:4317
    headers:
      authorization: Bearer \${env:TOKEN}
    retry_on_failure:
      max_elapsed_time: 10m
    sending_queue:
      queue_size: 5000`;

const pipeline = (name: string, extra: string) => `
    traces/${name}:
      receivers: [otlp]
      processors: [memory_limiter, ${extra}attributes/${name}, batch/${name}]
      exporters: [otlp_grpc/${name}]`;

/** Components whose settings hold OTTL and sampling policies, which cost more to check than plain keys. */
const LANGUAGES = `
  transform:
    error_mode: ignore
    trace_statements:
      - set(span.attributes["tier"], "gold") where resource.attributes["service.name"] == "checkout"
      - replace_pattern(span.name, "/[0-9]+", "/{id}")
      - truncate_all(span.attributes, 4096)
  tail_sampling:
    decision_wait: 10s
    policies:
      - name: errors
        type: status_code
        status_code:
          status_codes: [ERROR]
      - name: slow
        type: latency
        latency:
          threshold_ms: 2000
      - name: the-rest
        type: probabilistic
        probabilistic:
          sampling_percentage: 10`;

export const COMPONENTS_PER_PIPELINE = 3;

/** A valid config of 15 lines, 21 more for each pipeline, and 21 more with `languages`. `seed` makes it unique. */
export function configOf({ pipelines, languages = false, seed = 0 }): string {
  const names = Array.from({ length: pipelines }, (_, index) => `team${seed}x${index}`);
  const extra = (index: number) => (languages && index === 0 ? 'transform, tail_sampling, ' : '');
  return [
    START + (languages ? LANGUAGES : '') + names.map(processors).join(''),
    `exporters:${names.map(exporter).join('')}`,
    `service:\n  pipelines:${names.map((name, index) => pipeline(name, extra(index))).join('')}\n`,
  ].join('\n');
}
