components:
  exporter/elasticsearch:
    schema:
      open: false
      properties:
        endpoints:
          items:
            constraints:
              - when: (url(self)?.scheme ?? "") not in ["http", "https"]
                message: '{key} {value} is not an http or https URL'
                hint: &scheme write it with its scheme, as in https://elasticsearch:9200
        metadata_keys:
          checks: [{use: unique, ignoreCase: true}]
        suppress_conflict_errors: {type: boolean, since: v0.150.0}
        bulk_response_filter_path: {type: string, since: v0.152.0}
      checks:
        - {use: one-of, at: compression, values: [gzip, none], readFrom: v0.139.0}
        - {use: one-of, at: 'mapping::allowed_modes', values: &modes [otel, ecs, bodymap, raw, none, 'no', ''], ignoreCase: true, readFrom: v0.139.0}
        - {use: one-of, at: 'mapping::mode', values: *modes, ignoreCase: true, until: v0.140.0}
      constraints:
        # With none of the three it reads ELASTICSEARCH_URL, which is not known here.
        - when: endpoint != "" && len(endpoints) > 0
          at: endpoints
          message: &oneAddress the cluster is given by only one of endpoint, endpoints and cloudid
        - {when: 'cloudid != "" && (endpoint != "" || len(endpoints) > 0)', at: cloudid, message: *oneAddress}
        - when: endpoint != "" && (url(endpoint)?.scheme ?? "") not in ["http", "https"]
          at: endpoint
          message: endpoint {endpoint} is not an http or https URL
          hint: *scheme
        - when: >-
            cloudid != "" && (
              let encoded = replace(join(split(cloudid, ":")[1:], ":"), "\n", "");
              !(encoded matches "^[A-Za-z0-9+/]+={0,2}$") || len(encoded) % 4 != 0 || !(fromBase64(encoded) contains "$")
            )
          at: cloudid
          message: cloudid is not an Elastic Cloud ID, which is a name, a colon and Base64 text
        - when: >-
            let canonical = map(concat([mapping.mode], mapping.allowed_modes), lower(#) in ["", "no"] ? "none" : lower(#));
            canonical[0] not in canonical[1:]
          at: mapping::mode
          until: v0.140.0
          message: the mode {mapping.mode} is not among allowed_modes
        - when: retry.max_requests != 0 && (retry.max_retries ?? 0) != 0
          at: retry::max_requests
          message: max_retries replaces max_requests, and both are set
        - {when: retry.max_requests < 0, at: 'retry::max_requests', message: max_requests cannot be negative}
        - {when: retry.max_retries < 0, at: 'retry::max_retries', message: max_retries cannot be negative}
        - when: logs_index != "" && logs_dynamic_index.enabled
          at: logs_dynamic_index::enabled
          since: v0.130.0
          message: logs_index names one index, so logs_dynamic_index cannot be enabled
          hint: remove logs_index to route logs by their attributes
        - when: metrics_index != "" && metrics_dynamic_index.enabled
          at: metrics_dynamic_index::enabled
          since: v0.130.0
          message: metrics_index names one index, so metrics_dynamic_index cannot be enabled
          hint: remove metrics_index to route metrics by their attributes
        - when: traces_index != "" && traces_dynamic_index.enabled
          at: traces_dynamic_index::enabled
          since: v0.130.0
          message: traces_index names one index, so traces_dynamic_index cannot be enabled
          hint: remove traces_index to route traces by their attributes
        # These stand in for settings of the queue. That was read only at v0.139.0, and they are deprecated.
        - &standsIn
          since: v0.139.0
          until: v0.140.0
          when: >-
            written("flush::bytes") && !written("sending_queue::batch::max_size") && sending_queue.batch != nil
            && (flush.bytes < 0 || (flush.bytes > 0 && flush.bytes < sending_queue.batch.min_size))
          at: flush::bytes
          message: bytes {flush.bytes} is the batch's max_size, and is below its min_size {sending_queue.batch.min_size}
        - <<: *standsIn
          when: >-
            written("flush::interval") && !written("sending_queue::batch::flush_timeout") && sending_queue.batch != nil
            && flush.interval <= 0
          at: flush::interval
          message: interval is the batch's flush_timeout, and must be above 0s
        - <<: *standsIn
          when: written("num_workers") && !written("sending_queue::num_consumers") && sending_queue.enabled && num_workers <= 0
          at: num_workers
          message: num_workers is the queue's num_consumers, and must be 1 or more
definitions:
  # Its queue has had other defaults, which no reading shows.
  elasticsearchexporter.Config:
    until: v0.138.0
    properties:
      sending_queue: {unvalidated: true}
