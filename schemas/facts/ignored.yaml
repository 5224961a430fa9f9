# Settings that the Collector accepts and does not use. Each `when` is read from the block that holds the setting.
definitions:
  configgrpc.ClientConfig:
    properties:
      tls:
        properties:
          insecure:
            facts:
              ignored:
                when: insecure && (ca_file != "" || ca_pem != "")
                reason: with a CA, the client uses TLS
                hint: remove it, or remove the CA to send plain text
          cert_file:
            facts:
              ignored:
                when: cert_file != "" && insecure && ca_file == "" && ca_pem == "" && !(parent.endpoint startsWith "https://")
                reason: insecure switches TLS off, so no certificate is sent
                hint: remove insecure, or the certificate

  memorylimiter.Config:
    properties:
      limit_percentage:
        facts:
          ignored: {when: limit_percentage > 0 && limit_mib > 0, reason: limit_mib comes first}
      spike_limit_percentage:
        facts:
          ignored:
            when: spike_limit_percentage > 0 && limit_mib > 0 && limit_percentage == 0
            reason: limit_mib goes with spike_limit_mib
            hint: set spike_limit_mib in its place
      spike_limit_mib:
        facts:
          ignored:
            when: spike_limit_mib > 0 && limit_mib == 0 && limit_percentage > 0
            reason: limit_percentage goes with spike_limit_percentage
            hint: set spike_limit_percentage in its place

  tailsamplingprocessor.CompositeCfg:
    properties:
      policy_order:
        facts:
          ignored:
            when: >-
              let names = map(composite_sub_policy, .name);
              filter(policy_order, # in names) != filter(names, # in policy_order)
            reason: sub-policies are tried in the order of composite_sub_policy, which is another
            hint: put composite_sub_policy in this order

  spanmetricsconnector.HistogramConfig:
    properties:
      explicit: &no-histogram
        facts:
          ignored: {when: disable, reason: disable switches the histogram off}
      exponential: *no-histogram
  spanmetricsconnector.EventsConfig:
    properties:
      dimensions:
        facts:
          ignored:
            when: '!enabled && len(dimensions) > 0'
            reason: events are not counted unless they are enabled
            hint: 'add enabled: true, or remove it'

  otelarrowexporter.ArrowConfig:
    properties:
      max_stream_lifetime: &no-arrow
        facts:
          ignored: {when: disabled, reason: 'with disabled, the exporter sends plain OTLP and opens no stream'}
      num_streams: *no-arrow
      zstd:
        facts:
          ignored:
            when: disabled || root.compression != "zstd"
            reason: it is only for Arrow streams whose compression is zstd

  elasticsearchexporter.MappingsSettings:
    properties:
      mode:
        facts:
          ignored:
            # A mode that cannot encode a pipeline's signal is for elasticsearch-mapping to report.
            when: >-
              isAtLeast("v0.147.0") && lower(mode) != "otel" && "otel" in allowed_modes && all(pipelineSignals,
              # == "logs" || (# == "traces" && lower(mode) != "bodymap") || (# == "metrics" && lower(mode) == "ecs"))
            reason: from v0.147.0, documents are written in the otel mode unless the data asks for another
            hint: set the scope attribute elastic.mapping.mode in a transform processor
  elasticsearchexporter.FlushSettings:
    properties:
      bytes:
        facts:
          ignored: {when: 'written(root, "sending_queue::batch::max_size")', reason: sending_queue::batch::max_size comes first}
      interval:
        facts:
          ignored:
            when: written(root, "sending_queue::batch::flush_timeout")
            reason: sending_queue::batch::flush_timeout comes first

components:
  processor/batch:
    schema:
      properties:
        send_batch_size:
          facts:
            ignored: {when: send_batch_size > 0 && timeout == 0, reason: 'with a timeout of 0, data is sent at once'}
        timeout:
          facts:
            ignored: {when: timeout > 0 && send_batch_size == 0, reason: 'with a send_batch_size of 0, data is sent at once'}

  processor/probabilistic_sampler:
    schema:
      properties:
        hash_seed:
          facts:
            ignored: {when: 'hash_seed != 0 && mode in ["proportional", "equalizing"]', reason: only the hash_seed mode hashes}
        from_attribute:
          facts:
            ignored:
              when: from_attribute != "" && mode in ["proportional", "equalizing"]
              reason: only the hash_seed mode samples by an attribute

  processor/k8sattributes:
    schema:
      properties:
        extract:
          facts:
            ignored:
              when: passthrough
              reason: with passthrough, only the pod's address is added
              hint: extract in the Collector that this one sends to, or switch passthrough off

  processor/cascading_filter:
    schema:
      properties:
        probabilistic_filtering_rate:
          facts:
            ignored:
              when: probabilistic_filtering_ratio != nil && probabilistic_filtering_ratio > 0 && spans_per_second > 0
              reason: probabilistic_filtering_ratio comes first

  exporter/elasticsearch:
    schema:
      properties:
        num_workers:
          facts:
            ignored: {when: 'written("sending_queue::num_consumers")', reason: sending_queue::num_consumers comes first}

  exporter/loadbalancing:
    schema:
      properties:
        protocol:
          properties:
            otlp:
              properties:
                endpoint:
                  facts:
                    destination: null
                    ignored: {when: 'true', reason: the resolver gives the addresses}

  exporter/prometheus:
    schema:
      properties:
        add_metric_suffixes:
          facts:
            ignored:
              when: translation_strategy != "" && add_metric_suffixes != (translation_strategy endsWith "WithSuffixes")
              reason: translation_strategy comes first, and says otherwise
