# What the opentelemetry-collector chart (0.170.0) makes of its values. The shape is `Chart` in
# src/kubernetes/helm/chart.ts. Conditions are expr, over the values.
name: opentelemetry-collector

# The values that a user's are merged over, as far as they decide anything below.
values:
  replicaCount: 1
  hostNetwork: false
  useGOMEMLIMIT: true
  rewriteDeprecatedComponentNames: true
  configMap: {create: true}
  serviceAccount: {create: true}
  clusterRole: {create: false}
  autoscaling: {enabled: false, maxReplicas: 10}
  livenessProbe: {httpGet: {port: 13133}}
  readinessProbe: {httpGet: {port: 13133}}
  internalTelemetryViaOTLP: {traces: &off {enabled: false}, metrics: *off, logs: *off}
  ports:
    otlp: {enabled: true, containerPort: 4317, servicePort: 4317, hostPort: 4317}
    otlp-http: {enabled: true, containerPort: 4318, servicePort: 4318, hostPort: 4318}
    jaeger-compact: {enabled: true, containerPort: 6831, servicePort: 6831, hostPort: 6831, protocol: UDP}
    jaeger-thrift: {enabled: true, containerPort: 14268, servicePort: 14268, hostPort: 14268}
    jaeger-grpc: {enabled: true, containerPort: 14250, servicePort: 14250, hostPort: 14250}
    zipkin: {enabled: true, containerPort: 9411, servicePort: 9411, hostPort: 9411}
    metrics: {enabled: false, containerPort: 8888, servicePort: 8888}
  presets:
    logsCollection: {enabled: false, includeCollectorLogs: false, storeCheckpoints: false}
    hostMetrics: *off
    kubeletMetrics: *off
    profiling: *off
    kubernetesAttributes: {enabled: false, extractAllPodLabels: false, extractAllPodAnnotations: false}
    kubernetesEvents: {enabled: false, useK8sEventsReceiver: false}
    clusterMetrics: {enabled: false, disableLeaderElection: false}
    annotationDiscovery: {logs: *off, metrics: *off}
    resourceDetection:
      {enabled: false, env: &on {enabled: true}, k8s_api: *on, k8snode: *off, eks: *off, aks: *off, gcp: *off}
    kubernetesObjects:
      enabled: false
      watch: false
      disableLeaderElection: false
      core: *on
      rbac: *on
      storage: *on
      networking: *on
      autoscaling: {enabled: true, vpa: *off}
      policy: *on
      apiExtensions: *on
      events: *off

# The chart refuses a key that is neither in `values` nor here.
otherKeys: [enabled, global, nameOverride, fullnameOverride, mode, apiVersion, namespaceOverride, alternateConfig,
  config, image, imagePullSecrets, command, podSecurityContext, securityContext, nodeSelector, tolerations,
  affinity, topologySpreadConstraints, priorityClassName, runtimeClassName, extraContainers,
  initContainers, extraEnvs, extraEnvsFrom, extraVolumes, extraVolumeMounts, extraManifests, resizePolicy,
  resources, lifecycleHooks, startupProbe, enableConfigChecksumAnnotation, podAnnotations, podLabels,
  additionalLabels, hostPID, hostAliases, dnsPolicy, dnsConfig, schedulerName, revisionHistoryLimit,
  annotations, service, ingress, httproute, podMonitor, serviceMonitor, podDisruptionBudget, rollout,
  prometheusRule, statefulset, networkPolicy, shareProcessNamespace, terminationGracePeriodSeconds]

config:
  receivers:
    otlp: {protocols: {grpc: {endpoint: '${env:MY_POD_IP}:4317'}, http: {endpoint: '${env:MY_POD_IP}:4318'}}}
    jaeger:
      protocols:
        grpc: {endpoint: '${env:MY_POD_IP}:14250'}
        thrift_http: {endpoint: '${env:MY_POD_IP}:14268'}
        thrift_compact: {endpoint: '${env:MY_POD_IP}:6831'}
    zipkin: {endpoint: '${env:MY_POD_IP}:9411'}
    prometheus:
      config:
        scrape_configs:
          - job_name: opentelemetry-collector
            scrape_interval: 10s
            static_configs: [{targets: ['${env:MY_POD_IP}:8888']}]
  processors:
    memory_limiter: {check_interval: 5s, limit_percentage: 80, spike_limit_percentage: 25}
    batch: {}
  exporters: {debug: {}}
  extensions: {health_check: {endpoint: '${env:MY_POD_IP}:13133'}}
  service:
    extensions: [health_check]
    pipelines:
      traces: {receivers: [otlp, jaeger, zipkin], processors: [memory_limiter, batch], exporters: [debug]}
      metrics: {receivers: [otlp, prometheus], processors: [memory_limiter, batch], exporters: [debug]}
      logs: {receivers: [otlp], processors: [memory_limiter, batch], exporters: [debug]}
    telemetry:
      metrics: {readers: [{pull: {exporter: {prometheus: {host: '${env:MY_POD_IP}', port: 8888}}}}]}

variables: [MY_POD_IP, OTEL_K8S_NODE_NAME, OTEL_K8S_NODE_IP, OTEL_K8S_NAMESPACE, OTEL_K8S_POD_NAME, OTEL_K8S_POD_IP]

# With rewriteDeprecatedComponentNames, each old name and its new one are the same component.
renames:
  receivers: {filelog: file_log}
  processors: {k8sattributes: k8s_attributes}

# In the chart's order. `by` is the value that turns a step on, and `then` holds steps that apply only with it.
steps:
  # Such values are for an older chart, whose default was an address as well, and no reader.
  - when: config.service.telemetry.metrics.address != nil && config.service.telemetry.metrics.readers == nil && !isAlternate
    remove: [service::telemetry::metrics::readers]

  - by: internalTelemetryViaOTLP.metrics
    when: internalTelemetryViaOTLP.metrics.enabled && !isAlternate
    remove:
      - receivers::prometheus
      - service::pipelines::metrics::receivers::prometheus
      - service::telemetry::metrics::readers
    config:
      service:
        telemetry:
          metrics: {readers: [{periodic: {exporter: {otlp: {protocol: http/protobuf, endpoint: '{{ endpoint }}'}}}}]}

  - by: presets.logsCollection
    when: presets.logsCollection.enabled
    config:
      receivers:
        filelog:
          include: [/var/log/pods/*/*/*.log]
          start_at: end
          include_file_path: true
          include_file_name: false
          retry_on_failure: {enabled: true}
          operators: [{id: container-parser, type: container, max_log_size: 102400}]
    append: {service::pipelines::logs::receivers: [filelog]}
    then:
      - when: '!presets.logsCollection.includeCollectorLogs'
        config: {receivers: {filelog: {exclude: ['/var/log/pods/{{ pod }}*_*/opentelemetry-collector/*.log']}}}
      - when: presets.logsCollection.storeCheckpoints
        config: {receivers: {filelog: {storage: file_storage}}, extensions: {file_storage: {directory: /var/lib/otelcol}}}
        append: {service::extensions: [file_storage]}

  - by: presets.annotationDiscovery
    when: presets.annotationDiscovery.logs.enabled || presets.annotationDiscovery.metrics.enabled
    config: {extensions: {k8s_observer: {auth_type: serviceAccount}}}
    append: {service::extensions: [k8s_observer]}
    grants: [{resources: [pods]}]
    then:
      - when: mode == "daemonset"
        config: {extensions: {k8s_observer: {node: '${env:K8S_NODE_NAME}'}}}
        variables: &node [K8S_NODE_NAME, K8S_NODE_IP]
      - when: presets.annotationDiscovery.logs.enabled
        config:
          receivers:
            receiver_creator/logs:
              watch_observers: [k8s_observer]
              discovery: {enabled: true, default_annotations: {io.opentelemetry.discovery.logs/enabled: 'true'}}
        append: {service::pipelines::logs::receivers: [receiver_creator/logs]}
      - when: presets.annotationDiscovery.metrics.enabled
        config: {receivers: {receiver_creator/metrics: {watch_observers: [k8s_observer], discovery: {enabled: true}}}}
        append: {service::pipelines::metrics::receivers: [receiver_creator/metrics]}

  - by: presets.hostMetrics
    when: presets.hostMetrics.enabled
    config:
      receivers:
        hostmetrics:
          root_path: /hostfs
          collection_interval: 10s
          scrapers:
            cpu: null
            load: null
            memory: null
            disk: null
            network: null
            # What these leave out decides no finding, so the lists stand as unknown.
            filesystem:
              exclude_mount_points: {match_type: regexp, mount_points: '{{ system mounts }}'}
              exclude_fs_types: {match_type: strict, fs_types: '{{ virtual file systems }}'}
    append: {service::pipelines::metrics::receivers: [hostmetrics]}

  - by: presets.profiling
    when: presets.profiling.enabled
    config: {receivers: {profiling: {}}, exporters: {debug: {}}, service: {pipelines: {profiles: {exporters: [debug]}}}}
    append: {service::pipelines::profiles::receivers: [profiling]}

  - by: presets.kubeletMetrics
    when: presets.kubeletMetrics.enabled
    config:
      receivers:
        kubeletstats: {collection_interval: 20s, auth_type: serviceAccount, endpoint: '${env:K8S_NODE_IP}:10250'}
    append: {service::pipelines::metrics::receivers: [kubeletstats]}
    variables: *node
    grants: [{resources: [nodes/stats]}]

  - by: presets.kubernetesAttributes
    when: presets.kubernetesAttributes.enabled
    config:
      processors:
        k8sattributes:
          passthrough: false
          pod_association:
            - sources: [{from: resource_attribute, name: k8s.pod.ip}]
            - sources: [{from: resource_attribute, name: k8s.pod.uid}]
            - sources: [{from: connection}]
          extract:
            otel_annotations: true
            metadata:
              - container.image.name
              - container.image.tag
              - k8s.cluster.uid
              - k8s.container.name
              - k8s.cronjob.name
              - k8s.daemonset.name
              - k8s.daemonset.uid
              - k8s.deployment.name
              - k8s.job.name
              - k8s.job.uid
              - k8s.namespace.name
              - k8s.node.name
              - k8s.pod.name
              - k8s.pod.start_time
              - k8s.pod.uid
              - k8s.replicaset.name
              - k8s.replicaset.uid
              - k8s.statefulset.name
              - k8s.statefulset.uid
              - service.instance.id
              - service.name
              - service.namespace
              - service.version
    processes: {id: k8sattributes, in: [logs, metrics, traces, profiles]}
    grants:
      - {resources: [pods, namespaces]}
      - {groups: [apps, extensions], resources: [replicasets]}
    then:
      - when: mode == "daemonset"
        config: {processors: {k8sattributes: {filter: {node_from_env_var: K8S_NODE_NAME}}}}
        variables: *node
      - when: presets.kubernetesAttributes.extractAllPodLabels
        config: {processors: {k8sattributes: {extract: {labels: &all [{from: pod, key_regex: (.*), tag_name: $$1}]}}}}
      - when: presets.kubernetesAttributes.extractAllPodAnnotations
        config: {processors: {k8sattributes: {extract: {annotations: *all}}}}

  - by: presets.kubernetesEvents
    when: presets.kubernetesEvents.enabled
    # The role is granted in every mode, and the receiver is left out of a DaemonSet.
    then:
      - when: presets.kubernetesEvents.useK8sEventsReceiver
        grants: [{resources: [events]}]
        then:
          - when: mode != "daemonset"
            config: {receivers: {k8s_events: {}}}
            append: {service::pipelines::logs::receivers: [k8s_events]}
      - when: '!presets.kubernetesEvents.useK8sEventsReceiver'
        grants: [{groups: [events.k8s.io], resources: [events], verbs: [list, watch]}]
        then:
          - when: mode != "daemonset"
            config:
              receivers:
                k8sobjects:
                  objects: [&events {name: events, group: events.k8s.io, mode: watch, exclude_watch_type: [DELETED]}]
            append: {service::pipelines::logs::receivers: [k8sobjects]}

  - by: presets.kubernetesObjects
    when: presets.kubernetesObjects.enabled
    append: {service::pipelines::logs::receivers: [k8sobjects]}
    then:
      - when: mode == "daemonset" && !presets.kubernetesObjects.disableLeaderElection
        config:
          receivers: {k8sobjects: {k8s_leader_elector: k8s_leader_elector/k8s_objects}}
          extensions:
            k8s_leader_elector/k8s_objects:
              auth_type: serviceAccount
              lease_name: k8s.objects.receiver.opentelemetry.io
              lease_namespace: '{{ namespace }}'
        append: {service::extensions: [k8s_leader_elector/k8s_objects]}
        grants: &leases
          - groups: [coordination.k8s.io]
            resources: [leases]
            verbs: [get, list, watch, create, update, patch, delete]
      - when: presets.kubernetesObjects.core.enabled
        collects:
          - {resources: [namespaces, pods, nodes, services, serviceaccounts]}
          - {groups: [apps], resources: [deployments, replicasets, daemonsets, statefulsets]}
          - {groups: [batch], resources: [jobs, cronjobs]}
      - when: presets.kubernetesObjects.rbac.enabled
        collects:
          - {groups: [rbac.authorization.k8s.io], resources: [roles, rolebindings, clusterroles, clusterrolebindings]}
      - when: presets.kubernetesObjects.storage.enabled
        collects:
          - {groups: [storage.k8s.io], resources: [storageclasses]}
          - {resources: [persistentvolumes, persistentvolumeclaims]}
      - when: presets.kubernetesObjects.networking.enabled
        collects: [{groups: [networking.k8s.io], resources: [ingresses, networkpolicies]}]
      - when: presets.kubernetesObjects.autoscaling.enabled
        collects: [{groups: [autoscaling], resources: [horizontalpodautoscalers]}]
        then:
          - when: presets.kubernetesObjects.autoscaling.vpa.enabled
            collects: [{groups: [autoscaling.k8s.io], resources: [verticalpodautoscalers]}]
      - when: presets.kubernetesObjects.policy.enabled
        collects: [{groups: [policy], resources: [poddisruptionbudgets]}]
      - when: presets.kubernetesObjects.apiExtensions.enabled
        collects: [{groups: [apiextensions.k8s.io], resources: [customresourcedefinitions]}]
      - when: presets.kubernetesObjects.events.enabled
        append: {receivers::k8sobjects::objects: [*events]}
        grants: [{groups: [events.k8s.io], resources: [events]}]

  - by: presets.clusterMetrics
    when: presets.clusterMetrics.enabled
    config: {receivers: {k8s_cluster: {collection_interval: 10s}}}
    append: {service::pipelines::metrics::receivers: [k8s_cluster]}
    grants:
      - resources: [events, namespaces, namespaces/status, nodes, nodes/spec, pods, pods/status, services]
      - resources: [replicationcontrollers, replicationcontrollers/status, resourcequotas]
      - {groups: [apps], resources: [daemonsets, deployments, replicasets, statefulsets]}
      - {groups: [extensions], resources: [daemonsets, deployments, replicasets]}
      - {groups: [batch], resources: [jobs, cronjobs]}
      - {groups: [autoscaling], resources: [horizontalpodautoscalers]}
    then:
      - when: (mode == "daemonset" || int(replicaCount) > 1) && !presets.clusterMetrics.disableLeaderElection
        config:
          receivers: {k8s_cluster: {k8s_leader_elector: k8s_leader_elector/k8s_cluster}}
          extensions:
            k8s_leader_elector/k8s_cluster:
              auth_type: serviceAccount
              lease_name: k8s.cluster.receiver.opentelemetry.io
              lease_namespace: '{{ namespace }}'
        append: {service::extensions: [k8s_leader_elector/k8s_cluster]}
        grants: *leases

  - by: presets.resourceDetection
    when: presets.resourceDetection.enabled
    processes: {id: resourcedetection/env, in: [logs, metrics, traces]}
    config: {processors: {resourcedetection/env: {}}}
    then:
      - when: presets.resourceDetection.env.enabled
        append: {processors::resourcedetection/env::detectors: [env]}
      - when: presets.resourceDetection.k8s_api.enabled || presets.resourceDetection.k8snode.enabled
        variables: *node
        grants: [{resources: [nodes]}]
        then:
          - when: presets.resourceDetection.k8snode.enabled
            append: {processors::resourcedetection/env::detectors: [k8snode]}
          - when: '!presets.resourceDetection.k8snode.enabled'
            append: {processors::resourcedetection/env::detectors: [k8s_api]}
            grants: [{resources: [namespaces], names: [kube-system], verbs: [get]}]
      - when: presets.resourceDetection.aks.enabled
        append: {processors::resourcedetection/env::detectors: [aks]}
        config:
          processors: {resourcedetection/env: {aks: &name {resource_attributes: {k8s.cluster.name: {enabled: true}}}}}
      - when: presets.resourceDetection.eks.enabled
        append: {processors::resourcedetection/env::detectors: [eks]}
        config: {processors: {resourcedetection/env: {timeout: 15s, eks: *name}}}
      - when: presets.resourceDetection.gcp.enabled
        append: {processors::resourcedetection/env::detectors: [gcp]}
        config: {processors: {resourcedetection/env: {gcp: *name}}}
