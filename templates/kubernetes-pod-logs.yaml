receivers:
  file_log:
    include: ['/var/log/pods/*/*/*.log']
    exclude: ${var:exclude}
    start_at: ${var:start_at}
    # The container operator takes the pod's name and namespace from the path.
    include_file_path: true
    include_file_name: false
    operators:
      - type: container
    storage: ${var:storage}
    # Waits, and drops nothing, while the pipeline is full.
    retry_on_failure: {enabled: true, max_elapsed_time: 0}

pipelines:
  logs:
    receiver: file_log
---
description: The output of every container on a Kubernetes node. For a DaemonSet that mounts /var/log/pods.
parameters:
  exclude:
    type: list
    default: ['/var/log/pods/*/otc-container/*.log', '/var/log/pods/*/opentelemetry-collector/*.log']
    help: Globs for files to leave out. Keep the Collector's own among them, or it reads what it prints.
  start_at: {type: string, default: end, choices: [beginning, end], help: Where to start in a file that was never read.}
  storage: {type: string, default: file_storage/offsets, help: 'The storage extension for read positions. This one is added for you.'}
  storage_directory: {type: string, default: /var/lib/otelcol, help: 'The folder of that added extension, on a hostPath volume.'}
extensions:
  file_storage/offsets:
    directory: ${var:storage_directory}
    create_directory: true
