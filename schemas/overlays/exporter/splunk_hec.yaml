components:
  exporter/splunk_hec:
    schema:
      open: false
      required: [endpoint, token]
      constraints:
        - stage: decode
          when: written("batcher") && written("sending_queue::batch") && sending_queue.batch != nil
          at: batcher
          message: batcher and sending_queue's batch cannot both be set
          hint: remove batcher, which is the older way
        - when: batcher.enabled && !written("batcher::sizer") && !written("sending_queue::batch")
          at: batcher::sizer
          since: v0.139.0
          until: v0.140.0
          message: in this release, a batcher that is enabled needs a sizer
          hint: 'write sizer: items'
        - when: log_data_enabled == false && profiling_data_enabled == false
          at: log_data_enabled
          message: log_data_enabled and profiling_data_enabled cannot both be false
        - when: url(endpoint) == nil
          at: endpoint
          message: endpoint {endpoint} is not a URL
          hint: write it as https://host:8088/services/collector
      properties:
        max_content_length_logs: &at-most-800-mib
          constraints: [{when: self > 800 * 1024 * 1024, message: '{key} {self} is above the most, 800 MiB'}]
        max_content_length_metrics: *at-most-800-mib
        max_content_length_traces: *at-most-800-mib
        max_event_size: *at-most-800-mib
