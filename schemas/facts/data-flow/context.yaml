# Who gives, reads and drops what came with a request: Go's client.Info.
definitions:
  attraction.ActionKeyValue:
    properties:
      from_context: {facts: {readsContext: {part: prefixed}}}
  headerssetterextension.HeaderConfig:
    properties:
      from_context:
        facts:
          readsContext: &header {part: metadata, when: action != "delete", defaultIn: default_value}
      from_attribute:
        facts:
          readsContext: {<<: *header, part: auth}
  routingconnector.RoutingTableItem:
    properties:
      condition: {facts: {readsContext: {part: condition, when: context == "request"}}}
  exporterhelper/queuebatch.PartitionConfig:
    properties:
      metadata_keys: &groups-by {facts: {readsContext: {part: metadata, hasFallback: true, survivesQueue: true}}}
  kafkaexporter.SignalConfig:
    properties:
      topic_from_metadata_key: *groups-by
      message_key_from_metadata_key: *groups-by

components:
  receiver/kafka: {facts: {suppliesContext: [metadata]}}
  receiver/statsd: {facts: {suppliesContext: [address]}}

  processor/batch:
    facts: {dropsContext: {when: true, keeps: metadata_keys}}
    schema: &by-metadata-keys {properties: {metadata_keys: *groups-by}}
  processor/logdedup:
    facts: {dropsContext: {when: true, keeps: metadata_keys}}
  processor/tail_sampling: &drops {facts: {dropsContext: {when: true}}}
  processor/groupbytrace: *drops
  processor/interval: *drops
  processor/k8sattributes:
    facts:
      associatesByAddress:
        when: passthrough || len(pod_association) == 0 || any(pod_association, any(.sources, .from == "connection"))
        hasFallback: len(pod_association) == 0 || any(pod_association, all(.sources, .from != "connection"))

  connector/spanmetrics: *drops
  connector/servicegraph: *drops
  connector/grafanacloud: *drops

  exporter/elasticsearch: {schema: *by-metadata-keys}
  exporter/otelarrow: {schema: *by-metadata-keys}
  exporter/kafka:
    schema: {properties: {include_metadata_keys: *groups-by}}
  exporter/prometheusremotewrite:
    schema: {properties: {include_metadata_keys: *groups-by}}
