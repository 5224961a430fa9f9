receivers:
  kubelet_stats:
    auth_type: serviceAccount
    endpoint: https://${var:node}:10250
    insecure_skip_verify: ${var:insecure_skip_verify}
    metric_groups: ${var:groups}
    collection_interval: ${var:collection_interval}

pipelines:
  metrics:
    receiver: kubelet_stats
---
description: CPU, memory, disk and network of a Kubernetes node, its pods and its containers. For a DaemonSet.
parameters:
  node: {type: string, help: 'The address or name of the node. The service account must be able to get nodes/stats.', example: '${env:K8S_NODE_NAME}'}
  groups: {type: list, default: [node, pod, container], help: 'Any of node, pod, container and volume.'}
  insecure_skip_verify: {type: boolean, default: null, help: 'Whether to accept any certificate, as for a kubelet that signs its own.'}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
