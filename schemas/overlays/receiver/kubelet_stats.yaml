# Its switches did not change up to v0.149.0. The later ones have their names from the history, and the shape that
# upstream's generator gives every switch.
gates:
  receiver.kubeletstats.cpuUsageScrapeBased: {v0.158.0: alpha}
components:
  receiver/kubelet_stats:
    schema:
      since: v0.150.0
      default:
        resource_attributes:
          aws.volume.id: &off {enabled: false}
          fs.type: *off
          gce.pd.name: *off
          glusterfs.endpoints.name: *off
          glusterfs.path: *off
          partition: *off
definitions:
  kubeletstatsreceiver/metadata.MetricConfig:
    properties:
      attributes: {type: array, items: {type: string}, defaultsUnread: true, since: v0.153.0}
      aggregation_strategy: {type: string, enum: [sum, avg, min, max], defaultsUnread: true, since: v0.153.0}
  kubeletstatsreceiver/metadata.MetricsConfig:
    properties:
      k8s.node.system_container.cpu.time: &optional {$ref: kubeletstatsreceiver/metadata.MetricConfig, since: v0.152.0}
      k8s.node.system_container.cpu.usage: *optional
      k8s.node.system_container.memory.usage: *optional
      k8s.node.system_container.memory.working_set: *optional
      k8s.container.ephemeral_storage.usage: {<<: *optional, since: v0.153.0}
  kubeletstatsreceiver/metadata.ResourceAttributesConfig:
    properties:
      k8s.node.system_container.name:
        {$ref: kubeletstatsreceiver/metadata.ResourceAttributeConfig, defaultsUnread: true, since: v0.152.0}
