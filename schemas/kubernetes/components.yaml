# What components ask of a cluster. The shape is `ComponentTable` in src/kubernetes/tables.ts.
# A condition maps a path (`*` is each item) to the values that it may have. `$set` is anything but nothing.

# An informer needs list and watch, which are the default verbs. A component that does not sign in as the pod's
# service account (`auth_type`) needs nothing of it.
permissions:
  processor/k8s_attributes:
    - when: &account {auth_type: [serviceAccount]}
      unless: {passthrough: [true]}
      namespaces: filter::namespace
      then:
        - {resources: [pods], for: to find the pod that sent the data}
        - resources: [namespaces]
          for: for the labels and annotations of namespaces
          any: [extract::labels::*::from: [namespace], extract::annotations::*::from: [namespace]]
        - resources: [namespaces]
          names: [kube-system]
          for: for k8s.cluster.uid
          when: {extract::metadata::*: [k8s.cluster.uid]}
        - resources: [nodes]
          for: for k8s.node.uid, and the labels and annotations of nodes
          any:
            - extract::metadata::*: [k8s.node.uid]
            - extract::labels::*::from: [node]
            - extract::annotations::*::from: [node]
        - group: apps
          resources: [replicasets]
          for: to find a pod's Deployment
          then:
            - when: {extract::metadata::*: [k8s.deployment.uid]}
            - {since: v0.156.0, any: &deployment [extract::labels::*::from: [deployment], extract::annotations::*::from: [deployment]]}
            # With no metadata named, the Deployment's name is among the defaults.
            - any: [extract::metadata::*: [k8s.deployment.name], extract::metadata: [$empty]]
              unless: {extract::deployment_name_from_replicaset: [true]}
              then:
                - until: v0.140.0
                # Somewhere in these releases the name came to be cut from the ReplicaSet's by default.
                - {since: v0.140.0, until: v0.156.0, isDoubtful: true}
                - when: {extract::deployment_name_from_replicaset: [$written]}
        - {group: apps, resources: [deployments], for: for the labels and annotations of Deployments, any: *deployment}
        - group: apps
          resources: [statefulsets]
          for: for the labels and annotations of StatefulSets
          any: [extract::labels::*::from: [statefulset], extract::annotations::*::from: [statefulset]]
        - group: apps
          resources: [daemonsets]
          for: for the labels and annotations of DaemonSets
          any: [extract::labels::*::from: [daemonset], extract::annotations::*::from: [daemonset]]
        - group: batch
          resources: [jobs]
          for: for k8s.cronjob.uid, and the labels and annotations of Jobs
          any:
            - extract::metadata::*: [k8s.cronjob.uid]
            - extract::labels::*::from: [job]
            - extract::annotations::*::from: [job]

  receiver/kubelet_stats:
    - when: *account
      then:
        - {resources: [nodes/stats], verbs: [get], for: to read the kubelet's statistics}
        - resources: [nodes/proxy]
          or: nodes/pods
          verbs: [get]
          for: to read the kubelet's list of pods
          any:
            - metrics::k8s.container.cpu_limit_utilization::enabled: [true]
            - metrics::k8s.container.cpu_request_utilization::enabled: [true]
            - metrics::k8s.container.memory_limit_utilization::enabled: [true]
            - metrics::k8s.container.memory_request_utilization::enabled: [true]
            - metrics::k8s.pod.cpu_limit_utilization::enabled: [true]
            - metrics::k8s.pod.cpu_request_utilization::enabled: [true]
            - metrics::k8s.pod.memory_limit_utilization::enabled: [true]
            - metrics::k8s.pod.memory_request_utilization::enabled: [true]
            - extra_metadata_labels: [$set]
    - when: {k8s_api_config::auth_type: [serviceAccount]}
      then:
        - resources: [nodes]
          for: to read the node's capacity
          any:
            - metrics::k8s.container.cpu.node.utilization::enabled: [true]
            - metrics::k8s.container.memory.node.utilization::enabled: [true]
            - metrics::k8s.pod.cpu.node.utilization::enabled: [true]
            - metrics::k8s.pod.memory.node.utilization::enabled: [true]
        - resources: [persistentvolumeclaims, persistentvolumes]
          verbs: [get]
          for: to describe persistent volumes
          when: {metric_groups::*: [volume], extra_metadata_labels::*: [k8s.volume.type]}

  receiver/k8s_cluster:
    - when: *account
      for: to watch the cluster
      namespaces: [namespaces::*, namespace]
      then:
        - resources: [pods, replicationcontrollers, resourcequotas, services]
        - {group: apps, resources: [daemonsets, deployments, replicasets, statefulsets]}
        - {group: batch, resources: [cronjobs, jobs]}
        - {group: autoscaling, resources: [horizontalpodautoscalers]}
        - {resources: [namespaces, nodes], when: {namespaces: [$empty], namespace: [$empty]}}
        - {group: quota.openshift.io, resources: [clusterresourcequotas], when: {distribution: [openshift]}}
        # These metrics are newer than the source that was read.
        - group: discovery.k8s.io
          resources: [endpointslices]
          isDoubtful: true
          when: {metrics::k8s.service.endpoint.count::enabled: [true]}
        - resources: [persistentvolumeclaims, persistentvolumes]
          isDoubtful: true
          any:
            - metrics::k8s.persistentvolume.status.phase::enabled: [true]
            - metrics::k8s.persistentvolume.storage.capacity::enabled: [true]
            - metrics::k8s.persistentvolumeclaim.status.phase::enabled: [true]
            - metrics::k8s.persistentvolumeclaim.storage.capacity::enabled: [true]
            - metrics::k8s.persistentvolumeclaim.storage.request::enabled: [true]

  receiver/k8s_events:
    - {when: *account, resources: [events], namespaces: namespaces::*, for: to watch events}

  receiver/k8s_objects:
    - when: *account
      each: objects::*
      for: to collect them
      named: {resource: name, group: group}
      namespaces: namespaces::*
      then:
        - {verbs: [list], unless: {mode: [watch]}}
        - {verbs: [list, watch], when: {mode: [watch], resource_version: [$empty]}}
        - {verbs: [watch], when: {mode: [watch], resource_version: [$set]}}
    - when: {auth_type: [serviceAccount], include_initial_state: [true]}
      each: objects::*
      for: to send their first state
      named: {resource: name, group: group}
      namespaces: namespaces::*
      verbs: [list]

  extension/k8s_observer:
    - when: *account
      for: to discover endpoints
      namespaces: namespaces::*
      then:
        - {resources: [pods], when: {observe_pods: [true]}}
        - {resources: [services], when: {observe_services: [true]}}
        - {resources: [nodes], when: {observe_nodes: [true]}}
        - {group: networking.k8s.io, resources: [ingresses], when: {observe_ingresses: [true]}}

  extension/k8s_leader_elector:
    - when: *account
      group: coordination.k8s.io
      resources: [leases]
      namespaces: lease_namespace
      for: to elect a leader
      # A role cannot limit `create` to a name.
      then: [{verbs: [create]}, {verbs: [get, update], nameAt: lease_name}]

  processor/resource_detection:
    - verbs: [get]
      then:
        - resources: [nodes]
          for: to read the node's name and uid
          any:
            - {detectors::*: [k8snode], k8snode::auth_type: &default [serviceAccount, $empty]}
            - {detectors::*: [k8s_api], k8s_api::auth_type: *default}
        # The detector goes on without it.
        - resources: [namespaces]
          names: [kube-system]
          for: for k8s.cluster.uid
          isDoubtful: true
          when: {detectors::*: [k8s_api], k8s_api::auth_type: *default}
          unless: {k8s_api::resource_attributes::k8s.cluster.uid::enabled: [false]}
        - when: {detectors::*: [kubeadm], kubeadm::auth_type: *default}
          then:
            - resources: [configmaps]
              names: [kubeadm-config]
              namespace: kube-system
              for: for k8s.cluster.name
              unless: {kubeadm::resource_attributes::k8s.cluster.name::enabled: [false]}
            - resources: [namespaces]
              names: [kube-system]
              for: for k8s.cluster.uid
              unless: {kubeadm::resource_attributes::k8s.cluster.uid::enabled: [false]}
        - group: config.openshift.io
          resources: [infrastructures/status]
          names: [cluster]
          for: to read what OpenShift runs on
          when: {detectors::*: [openshift], openshift::token: [$empty]}
        # It asks only where the instance's own metadata is out of reach.
        - resources: [nodes]
          for: to find the node's EC2 instance
          isDoubtful: true
          when: {detectors::*: [eks], eks::node_from_env_var: [$set]}

  exporter/load_balancing:
    - when: {resolver::k8s::service: [$set]}
      serviceAt: resolver::k8s::service
      for: to find its backends
      then:
        - {resources: [endpoints], until: v0.140.0}
        - {group: discovery.k8s.io, resources: [endpointslices], since: v0.140.0}

  receiver/prometheus:
    - each: config::scrape_configs::*::kubernetes_sd_configs::*
      for: to discover targets
      namespaces: namespaces::names::*
      ownNamespaceAt: namespaces::own_namespace
      then:
        - when: {api_server: [$empty], kubeconfig_file: [$empty]}
          then:
            - {resources: [pods], when: {role: [pod, endpoints, endpointslice]}}
            - {resources: [services], when: {role: [service, endpoints, endpointslice]}}
            - {resources: [endpoints], when: {role: [endpoints]}}
            - {group: discovery.k8s.io, resources: [endpointslices], when: {role: [endpointslice]}}
            - {group: networking.k8s.io, resources: [ingresses], when: {role: [ingress]}}
            - {resources: [nodes], any: [role: [node], {role: [pod, endpoints, endpointslice], attach_metadata::node: [true]}]}
            - {resources: [namespaces], when: {attach_metadata::namespace: [true]}, unless: {role: [node]}}
    # A job that scrapes nodes with the pod's token reaches the kubelet, itself or through the API server.
    - each: config::scrape_configs::*
      verbs: [get]
      isDoubtful: true
      then:
        - when: {kubernetes_sd_configs::*::role: [node]}
          any: [bearer_token_file: [$set], authorization::credentials_file: [$set]]
          then:
            - {resources: [nodes/metrics], for: to scrape the kubelet, unless: &proxied {relabel_configs::*::replacement: [~/proxy/]}}
            - {resources: [nodes/proxy], for: to scrape the kubelet through the API server, when: *proxied}

# They belong to no namespace, so only a ClusterRoleBinding can grant them.
clusterScoped:
  - clusterresourcequotas
  - clusterrolebindings
  - clusterroles
  - customresourcedefinitions
  - infrastructures
  - namespaces
  - nodes
  - persistentvolumes
  - storageclasses

# The API group that serves a resource, where a config names none. The others are the core group's, or unknown.
groups:
  '':
    - configmaps
    - endpoints
    - events
    - limitranges
    - namespaces
    - nodes
    - persistentvolumeclaims
    - persistentvolumes
    - pods
    - replicationcontrollers
    - resourcequotas
    - secrets
    - serviceaccounts
    - services
  apps: [controllerrevisions, daemonsets, deployments, replicasets, statefulsets]
  apiextensions.k8s.io: [customresourcedefinitions]
  autoscaling: [horizontalpodautoscalers]
  autoscaling.k8s.io: [verticalpodautoscalers]
  batch: [cronjobs, jobs]
  coordination.k8s.io: [leases]
  discovery.k8s.io: [endpointslices]
  networking.k8s.io: [ingressclasses, ingresses, networkpolicies]
  policy: [poddisruptionbudgets]
  rbac.authorization.k8s.io: [clusterrolebindings, clusterroles, rolebindings, roles]
  storage.k8s.io: [storageclasses]

# Every instance of these collects the same things. `each` picks the parts that do; one with a variable in it may differ.
clusterWide:
  receiver/k8s_cluster: {collects: the state of the whole cluster, elector: k8s_leader_elector, sharding: sharding}
  receiver/k8s_events: {collects: every event, elector: k8s_leader_elector}
  receiver/k8s_objects: {collects: the same objects, elector: k8s_leader_elector, each: objects::*}
  receiver/prometheus:
    collects: the same targets
    each: config::scrape_configs::*
    when: {kubernetes_sd_configs: [$set]}
    unless: {target_allocator::endpoint: [$set]}
    hint: let a target allocator share them out, or keep only the targets of each pod's own node
  extension/k8s_observer:
    collects: the endpoints of every node
    unless: {node: [$set]}
    hint: set node to the name of the pod's own node, in a DaemonSet

# Settings whose value is the name of a variable.
variableNames:
  processor/k8s_attributes: [{at: filter::node_from_env_var}]
  processor/resource_detection:
    - {at: k8snode::node_from_env_var, when: {detectors::*: [k8snode]}, default: K8S_NODE_NAME}
    - {at: k8s_api::node_from_env_var, when: {detectors::*: [k8s_api]}, default: K8S_NODE_NAME}
