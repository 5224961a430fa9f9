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
        suppress_conflict_errors: {type: boolean}
        bulk_response_filter_path: {type: string}
      checks:
        - {use: one-of, at: compression, values: [gzip, none]}
        - {use: one-of, at: 'mapping::allowed_modes', values: &modes [otel, ecs, bodymap, raw, none, 'no', ''], ignoreCase: true}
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
        - when: retry.max_requests != 0 && retry.max_retries != 0
          at: retry::max_requests
          message: max_retries replaces max_requests, and both are set
        - {when: retry.max_requests < 0, at: 'retry::max_requests', message: max_requests cannot be negative}
        - {when: retry.max_retries < 0, at: 'retry::max_retries', message: max_retries cannot be negative}
        - when: logs_index != "" && logs_dynamic_index.enabled
          at: logs_dynamic_index::enabled
          message: logs_index names one index, so logs_dynamic_index cannot be enabled
          hint: remove logs_index to route logs by their attributes
        - when: metrics_index != "" && metrics_dynamic_index.enabled
          at: metrics_dynamic_index::enabled
          message: metrics_index names one index, so metrics_dynamic_index cannot be enabled
          hint: remove metrics_index to route metrics by their attributes
        - when: traces_index != "" && traces_dynamic_index.enabled
          at: traces_dynamic_index::enabled
          message: traces_index names one index, so traces_dynamic_index cannot be enabled
          hint: remove traces_index to route traces by their attributes
