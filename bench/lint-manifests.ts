// Files for timing `otelcfg lint` on a folder in which one Collector stands among other programs' manifests.

const workload = (name: string, container: string) => `apiVersion: apps/v1
kind: Deployment
metadata: {name: ${name}, namespace: shop}
spec:
  template:
    metadata: {labels: {app: ${name}}}
    spec:
      containers:
        - name: main
          ${container}
          volumeMounts: [{name: conf, mountPath: /conf}]
      volumes: [{name: conf, configMap: {name: ${name}}}]
---
apiVersion: v1
kind: Service
metadata: {name: ${name}, namespace: shop}
spec: {selector: {app: ${name}}, ports: [{port: 4317}]}
---
apiVersion: v1
kind: ConfigMap
metadata: {name: ${name}, namespace: shop}
data:
  config.yaml: |
`;

export const COLLECTOR_MANIFEST = `${workload('gateway', 'args: [--config=/conf/config.yaml]')}\
    receivers: {otlp: {protocols: {grpc: {endpoint: '0.0.0.0:4317'}}}}
    exporters: {nop: {}}
    service: {pipelines: {traces: {receivers: [otlp], exporters: [nop]}}}
`;

/** A Deployment, a Service and a ConfigMap of some other program. */
export function unrelatedManifest(index: number): string {
  const settings = Array.from({ length: 30 }, (_, line) => `    setting_${line}: ${index}\n`).join('');
  return workload(`app-${index}`, `image: example.com/app-${index}:1.0`) + settings;
}
