# What a receiver has renamed.
metrics:
  - {name: k8s.node.cpu.utilization, becomes: k8s.node.cpu.usage, <<: &kubelet {receiver: kubeletstats, renamed: v0.125.0, removed: v0.136.0}}
  - {name: k8s.pod.cpu.utilization, becomes: k8s.pod.cpu.usage, <<: *kubelet}
  - {name: container.cpu.utilization, becomes: container.cpu.usage, alsoFrom: [docker_stats], <<: *kubelet}

# What only the semantic conventions have renamed. The receivers' switches have the old names up to v0.158.0, the newest
# release whose names are known.
conventions:
  - receiver: k8s_cluster
    metrics:
      k8s.deployment.desired: [k8s.deployment.desired_pods, k8s.deployment.pod.desired]
      k8s.deployment.available: [k8s.deployment.available_pods, k8s.deployment.pod.available]
      k8s.replicaset.desired: [k8s.replicaset.desired_pods, k8s.replicaset.pod.desired]
      k8s.replicaset.available: [k8s.replicaset.available_pods, k8s.replicaset.pod.available]
      k8s.replication_controller.desired: [k8s.replication_controller.desired_pods, k8s.replicationcontroller.desired_pods, k8s.replicationcontroller.pod.desired]
      k8s.replication_controller.available: [k8s.replication_controller.available_pods, k8s.replicationcontroller.available_pods, k8s.replicationcontroller.pod.available]
      k8s.statefulset.desired_pods: [k8s.statefulset.pod.desired]
      k8s.statefulset.ready_pods: [k8s.statefulset.pod.ready]
      k8s.statefulset.current_pods: [k8s.statefulset.pod.current]
      k8s.statefulset.updated_pods: [k8s.statefulset.pod.updated]
      k8s.hpa.desired_replicas: [k8s.hpa.desired_pods, k8s.hpa.pod.desired]
      k8s.hpa.current_replicas: [k8s.hpa.current_pods, k8s.hpa.pod.current]
      k8s.hpa.max_replicas: [k8s.hpa.max_pods, k8s.hpa.pod.max]
      k8s.hpa.min_replicas: [k8s.hpa.min_pods, k8s.hpa.pod.min]
      k8s.daemonset.current_scheduled_nodes: [k8s.daemonset.node.current_scheduled]
      k8s.daemonset.desired_scheduled_nodes: [k8s.daemonset.node.desired_scheduled]
      k8s.daemonset.misscheduled_nodes: [k8s.daemonset.node.misscheduled]
      k8s.daemonset.ready_nodes: [k8s.daemonset.node.ready]
      k8s.job.active_pods: [k8s.job.pod.active]
      k8s.job.failed_pods: [k8s.job.pod.failed]
      k8s.job.successful_pods: [k8s.job.pod.successful]
      k8s.job.desired_successful_pods: [k8s.job.pod.desired_successful]
      k8s.job.max_parallel_pods: [k8s.job.pod.max_parallel]
      k8s.cronjob.active_jobs: [k8s.cronjob.job.active]
      k8s.container.cpu_limit: [k8s.container.cpu.limit]
      k8s.container.cpu_request: [k8s.container.cpu.request]
      k8s.container.memory_limit: [k8s.container.memory.limit]
      k8s.container.memory_request: [k8s.container.memory.request]
      k8s.container.storage_limit: [k8s.container.storage.limit]
      k8s.container.storage_request: [k8s.container.storage.request]
      k8s.container.ephemeralstorage_limit: [k8s.container.ephemeral_storage.limit]
      k8s.container.ephemeralstorage_request: [k8s.container.ephemeral_storage.request]
      k8s.container.restarts: [k8s.container.restart.count]
      k8s.pod.status_reason: [k8s.pod.status.reason]
      k8s.node.condition: [k8s.node.condition.status]
      k8s.node.allocatable_cpu: [k8s.node.cpu.allocatable]
      k8s.node.allocatable_memory: [k8s.node.memory.allocatable]
      k8s.node.allocatable_ephemeral_storage: [k8s.node.ephemeral_storage.allocatable]
      k8s.node.allocatable_pods: [k8s.node.pod.allocatable]
  - receiver: kubeletstats
    metrics:
      k8s.volume.available: [k8s.pod.volume.available]
      k8s.volume.capacity: [k8s.pod.volume.capacity]
      k8s.volume.inodes: [k8s.pod.volume.inode.count]
      k8s.volume.inodes.used: [k8s.pod.volume.inode.used]
      k8s.volume.inodes.free: [k8s.pod.volume.inode.free]
      k8s.pod.memory.page_faults: [k8s.pod.memory.paging.faults]
      k8s.node.memory.page_faults: [k8s.node.memory.paging.faults]
      k8s.container.cpu_limit_utilization: [k8s.container.cpu.limit_utilization]
      k8s.container.cpu_request_utilization: [k8s.container.cpu.request_utilization]
