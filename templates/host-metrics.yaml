receivers:
  host_metrics:
    root_path: ${var:root_path}
    collection_interval: ${var:collection_interval}
    scrapers:
      cpu: {}
      memory: {}
      load: {}
      disk: {}
      network: {}
      paging: {}
      filesystem:
        exclude_fs_types:
          match_type: strict
          fs_types: [overlay, squashfs, tmpfs, devtmpfs, nsfs]

processors:
  # The receiver does not say which host it has read.
  resource_detection:
    detectors: [env, system]
    override: false
    system:
      hostname_sources: [os]

pipelines:
  metrics:
    receiver: host_metrics
    processors: [resource_detection]
---
description: CPU, memory, disks, file systems and network of the host.
parameters:
  root_path: {type: string, default: null, help: 'In a container, where the host''s / is mounted.', example: /hostfs}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
