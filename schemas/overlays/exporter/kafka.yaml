components:
  exporter/kafka:
    schema:
      open: false
      constraints:
        - when: partition_logs_by_resource_attributes && partition_logs_by_trace_id
          at: partition_logs_by_trace_id
          message: logs are partitioned by resource attributes or by trace id, not by both
        - when: partition_traces_by_id && (traces.message_key_from_metadata_key ?? "") != ""
          at: traces::message_key_from_metadata_key
          message: message_key_from_metadata_key and partition_traces_by_id both set the message's key
        - when: partition_metrics_by_resource_attributes && (metrics.message_key_from_metadata_key ?? "") != ""
          at: metrics::message_key_from_metadata_key
          message: message_key_from_metadata_key and partition_metrics_by_resource_attributes both set the message's key
        - when: (partition_logs_by_resource_attributes || partition_logs_by_trace_id) && (logs.message_key_from_metadata_key ?? "") != ""
          at: logs::message_key_from_metadata_key
          message: message_key_from_metadata_key and the partitioning of logs both set the message's key
        - when: 'any(include_metadata_keys, # not in sending_queue.batch.partition.metadata_keys)'
          at: include_metadata_keys
          since: v0.165.0
          message: batching drops the keys of include_metadata_keys that are not in sending_queue::batch::partition::metadata_keys
          hint: add them there
        - when: signal_header && ("otelcol.signal" in include_metadata_keys || any(record_headers, .name == "otelcol.signal"))
          at: signal_header
          message: signal_header sets the header otelcol.signal, which is also set by hand
definitions:
  kafkaexporter.SignalConfig:
    constraints:
      - when: topic_from_metadata_key != "" && topic_from_metadata_key not in root.sending_queue.batch.partition.metadata_keys
        at: topic_from_metadata_key
        since: v0.165.0
        message: batching drops the key {topic_from_metadata_key}
        hint: add it to sending_queue::batch::partition::metadata_keys
      - when: message_key_from_metadata_key != "" && message_key_from_metadata_key not in root.sending_queue.batch.partition.metadata_keys
        at: message_key_from_metadata_key
        since: v0.165.0
        message: batching drops the key {message_key_from_metadata_key}
        hint: add it to sending_queue::batch::partition::metadata_keys
  kafkaexporter.RecordPartitionerConfig:
    open: false
    constraints:
      # Any key that is written takes the default, sticky_key, away.
      - when: >-
          let keys = filter(["sticky_key", "round_robin", "least_backup", "extension"], written(#));
          len(keys) > 0 && count(keys, !isNull(#)) != 1
        message: record_partitioner takes exactly one of sticky_key, round_robin, least_backup and extension
        hint: 'one without settings is written as in round_robin: {}'
      - when: written("sticky_key") && !isNull("sticky_key") && !written("sticky_key::hasher")
        at: sticky_key::hasher
        message: sticky_key needs a hasher
        hint: set it to sarama_compat or murmur2
  kafkaexporter.StickyKeyPartitionerConfig:
    checks:
      - {use: one-of, at: hasher, values: [sarama_compat, murmur2]}
