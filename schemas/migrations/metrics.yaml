# Only what a receiver has renamed belongs here. The semantic conventions have renamed more, which receivers still emit.
metrics:
  - {name: k8s.node.cpu.utilization, becomes: k8s.node.cpu.usage, <<: &kubelet {receiver: kubeletstats, renamed: v0.125.0, removed: v0.136.0}}
  - {name: k8s.pod.cpu.utilization, becomes: k8s.pod.cpu.usage, <<: *kubelet}
  - {name: container.cpu.utilization, becomes: container.cpu.usage, alsoFrom: [docker_stats], <<: *kubelet}
