components:
  processor/k8s_attributes:
    schema:
      properties:
        watch_sync_period: {type: string, format: duration, since: v0.152.0}
        pod_delete_grace_period: {type: string, format: duration, since: v0.154.0}
        extract:
          properties:
            deployment_name_from_replicaset: {since: v0.139.0, until: v0.160.0}
      constraints:
        - {when: watch_sync_period < 0, at: watch_sync_period, message: watch_sync_period cannot be negative}
        - {when: pod_delete_grace_period < 0, at: pod_delete_grace_period, message: pod_delete_grace_period cannot be negative}
      checks:
        - {use: one-of, at: 'filter::labels::*::op', values: ['', equals, not-equals, exists, does-not-exist]}
        - {use: one-of, at: 'filter::fields::*::op', values: ['', equals, not-equals]}
        - use: one-of
          at: extract::metadata
          readFrom: v0.156.0
          values:
            [k8s.namespace.name, k8s.pod.name, k8s.pod.uid, k8s.pod.hostname, k8s.pod.start_time, k8s.pod.ip,
             k8s.deployment.name, k8s.deployment.uid, k8s.replicaset.name, k8s.replicaset.uid, k8s.daemonset.name,
             k8s.daemonset.uid, k8s.statefulset.name, k8s.statefulset.uid, k8s.job.name, k8s.job.uid, k8s.cronjob.name,
             k8s.cronjob.uid, k8s.node.name, k8s.node.uid, k8s.cluster.uid, k8s.container.name, container.id,
             container.image.name, container.image.tag, container.image.tags, container.image.repo_digests,
             service.namespace, service.name, service.version, service.instance.id]
  receiver/kubelet_stats:
    schema:
      open: false
      default: {metric_groups: [container, pod, node]}
      checks:
        - {use: one-of, at: metric_groups, values: [container, pod, node, volume], stage: create, readFrom: v0.149.0}
        - {use: one-of, at: extra_metadata_labels, values: [container.id, k8s.volume.type], stage: create, readFrom: v0.149.0}
        - {use: unique, at: extra_metadata_labels, stage: create}
      constraints:
        - when: node == "" && metrics["k8s.container.cpu.node.utilization"].enabled
          at: metrics::k8s.container.cpu.node.utilization::enabled
          message: k8s.container.cpu.node.utilization needs node, to look up the node's capacity
          hint: &node set node to ${env:K8S_NODE_NAME}
        - when: node == "" && metrics["k8s.container.memory.node.utilization"].enabled
          at: metrics::k8s.container.memory.node.utilization::enabled
          message: k8s.container.memory.node.utilization needs node, to look up the node's capacity
          hint: *node
        - when: node == "" && metrics["k8s.pod.cpu.node.utilization"].enabled
          at: metrics::k8s.pod.cpu.node.utilization::enabled
          message: k8s.pod.cpu.node.utilization needs node, to look up the node's capacity
          hint: *node
        - when: node == "" && metrics["k8s.pod.memory.node.utilization"].enabled
          at: metrics::k8s.pod.memory.node.utilization::enabled
          message: k8s.pod.memory.node.utilization needs node, to look up the node's capacity
          hint: *node
  receiver/k8s_cluster:
    schema:
      checks:
        - {use: one-of, at: distribution, values: [kubernetes, openshift], readFrom: v0.139.0}
      properties:
        # Proposed upstream, and in no release that has been read: see docs/vendors.md.
        sharding:
          distributions: []
          type: object
          optional: pointer
          properties:
            shard_instance_id: {type: integer, minimum: 0}
            total_shards: {type: integer, minimum: 0}
  receiver/k8s_objects:
    schema:
      checks:
        - {use: one-of, at: error_mode, values: [propagate, ignore, silent], when: written("error_mode")}
  extension/k8s_observer:
    schema:
      constraints:
        - when: '!observe_pods && !observe_nodes && !observe_services && !observe_ingresses'
          at: observe_pods
          message: the observer has nothing to observe
          hint: turn on observe_pods, observe_nodes, observe_services or observe_ingresses
definitions:
  k8sconfig.APIConfig:
    checks:
      - {use: one-of, at: auth_type, values: [serviceAccount, kubeConfig, tls, none]}
    constraints:
      - {when: kube_api_qps < 0, at: kube_api_qps, message: kube_api_qps cannot be negative}
      - {when: kube_api_burst < 0, at: kube_api_burst, message: kube_api_burst cannot be negative}
  k8sobjectsreceiver.K8sObjectsConfig:
    checks:
      - {use: one-of, at: mode, values: ['', pull, watch]}
    constraints:
      - when: mode in ["", "pull"] && len(exclude_watch_type) > 0
        at: exclude_watch_type
        message: exclude_watch_type works only in the mode watch, and this object is pulled
        hint: &watch 'write mode: watch'
      - when: mode in ["", "pull"] && root.include_initial_state == true
        at: mode
        message: include_initial_state needs every object in the mode watch, and this one is pulled
        hint: *watch
  k8sattributesprocessor.PodAssociationConfig:
    constraints:
      - {when: len(sources) > 4, at: sources, message: an association can have at most 4 sources}
  k8sattributesprocessor.FieldExtractConfig:
    constraints:
      - {when: 'key != "" && key_regex != ""', at: key_regex, message: 'a field is picked by key or by key_regex, not by both'}
    checks:
      - {use: one-of, at: from, values: ['', pod, namespace, node, deployment, statefulset, daemonset, job], readFrom: v0.156.0}
      - {use: regexp, at: key_regex, when: key_regex != ""}
