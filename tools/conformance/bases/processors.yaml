processors:
  batch:
  batch/full: {timeout: 5s, send_batch_size: 500, send_batch_max_size: 1000, metadata_keys: [tenant, region]}
  memory_limiter: {check_interval: 1s, limit_mib: 512, spike_limit_mib: 128}
  memory_limiter/share: {check_interval: 1s, limit_percentage: 80, spike_limit_percentage: 20}
  attributes:
    actions:
      - {key: team, value: web, action: insert}
      - {key: user, from_attribute: enduser.id, action: upsert}
      - {key: tenant, from_context: metadata.tenant, action: update}
      - {pattern: '^secret\.', action: delete}
      - {key: email, action: hash}
      - {key: url, pattern: '^/(?P<area>\w+)/', action: extract}
      - {key: status, converted_type: int, action: convert}
  attributes/some:
    include: {match_type: regexp, attributes: [{key: http.route, value: '^/cart'}]}
    exclude: {match_type: strict, resources: [{key: env, value: test}]}
    actions: [{key: sampled, value: true, action: insert}]
  resource: {attributes: [{key: site, value: lab, action: upsert}, {key: host.id, action: delete}]}
  cumulative_to_delta:
    max_staleness: 1h
    initial_value: drop
    include: {match_type: regexp, metrics: ['^http\.'], metric_types: [sum]}
  delta_to_cumulative: {max_stale: 10m, max_streams: 10000}
  delta_to_rate: {metrics: [requests]}
  groupbyattrs: {keys: [host.name]}
  groupbytrace: {wait_duration: 5s, num_traces: 1000, num_workers: 2}
  metricsgeneration:
    rules:
      - {name: cpu.share, type: calculate, metric1: cpu.used, metric2: cpu.limit, operation: divide}
      - {name: memory.mb, type: scale, metric1: memory.bytes, operation: multiply, scale_by: 0.000001}
  metric_start_time: {strategy: start_time_metric, start_time_metric_regex: '^.*_start_time$', gc_interval: 5m}
  metrics_transform:
    transforms:
      - include: '^queue\.(.*)$'
        match_type: regexp
        action: update
        new_name: 'jobs.$${1}'
        operations:
          - {action: add_label, new_label: site, new_value: lab}
          - {action: update_label, label: state, value_actions: [{value: ok, new_value: done}]}
          - {action: aggregate_labels, label_set: [state], aggregation_type: sum}
          - {action: experimental_scale_value, experimental_scale: 1000}
      - {include: requests, action: insert, new_name: calls}
  probabilistic_sampler: {sampling_percentage: 12.5, mode: proportional, sampling_precision: 4}
  redaction:
    allowed_keys: [http.route]
    blocked_values: ['\d{16}']
    blocked_key_patterns: ['.*token.*']
    hash_function: sha3
    summary: info
  span:
    name: {from_attributes: [db.name, db.operation], separator: ' '}
    status: {code: Error, description: slow}
  span/rules: {name: {to_attributes: {rules: ['^/user/(?P<user>\d+)$']}}}
  filter:
    error_mode: ignore
    traces: {span: ['attributes["http.route"] == "/health"'], spanevent: ['name == "debug"']}
    metrics: {metric: ['type == METRIC_DATA_TYPE_SUMMARY'], datapoint: ['value_int < 0']}
    logs: {log_record: ['severity_number < SEVERITY_NUMBER_INFO and not IsMatch(body, "audit")']}
  filter/conditions:
    trace_conditions: ['span.kind == SPAN_KIND_INTERNAL or resource.attributes["env"] == "test"']
    log_conditions: [{context: log, conditions: ['Len(log.attributes) > 100']}]
  filter/matching:
    metrics: {exclude: {match_type: regexp, metric_names: ['^go\.']}}
    logs: {include: {match_type: strict, severity_texts: [ERROR], severity_number: {min: WARN}}}
    spans: {exclude: {match_type: strict, services: [probe]}}
  transform:
    error_mode: ignore
    trace_statements:
      - set(span.status.code, STATUS_CODE_OK) where span.attributes["http.status_code"] == 404
      - replace_pattern(span.name, "\\d+", "N")
      - limit(span.attributes, 64, ["http.route"])
    metric_statements:
      - context: metric
        conditions: ['name == "requests"']
        statements: ['convert_sum_to_gauge()', 'set(description, Concat([name, unit], " "))']
      - statements: ['keep_keys(datapoint.attributes, ["route", "code"])']
    log_statements:
      - merge_maps(log.cache, ParseJSON(log.body), "upsert") where IsMatch(log.body, "^\\{")
      - set(log.time, Time(log.cache["at"], "%Y-%m-%d %H:%M:%S"))
      - set(log.attributes["ms"], Int(log.cache["seconds"]) * 1000 + 1)
      - 'set(resource.attributes["tags"], {"tier": ConvertCase(log.severity_text, "lower"), "n": [1, 2.5, nil]})'
      - truncate_all(target = log.attributes, limit = 256)
  tail_sampling:
    decision_wait: 10s
    num_traces: 1000
    decision_cache: {sampled_cache_size: 1000}
    policies:
      - {name: errors, type: status_code, status_code: {status_codes: [ERROR]}}
      - {name: slow, type: latency, latency: {threshold_ms: 500, upper_threshold_ms: 60000}}
      - {name: some, type: probabilistic, probabilistic: {sampling_percentage: 5}}
      - {name: big, type: numeric_attribute, numeric_attribute: {key: total, min_value: 100, max_value: 900}}
      - {name: cart, type: string_attribute, string_attribute: {key: route, values: ['^/cart'], enabled_regex_matching: true}}
      - {name: flagged, type: ottl_condition, ottl_condition: {error_mode: ignore, span: ['attributes["keep"] == true']}}
  tail_sampling/nested:
    num_traces: 1000
    policies:
      - name: both
        type: and
        and:
          and_sub_policy:
            - {name: many, type: span_count, span_count: {min_spans: 10}}
            - {name: vip, type: boolean_attribute, boolean_attribute: {key: vip, value: true}}
      - name: noise
        type: drop
        drop: {drop_sub_policy: [{name: state, type: trace_state, trace_state: {key: src, values: [probe]}}]}
      - name: shares
        type: composite
        composite:
          max_total_spans_per_second: 1000
          policy_order: [capped, rest]
          composite_sub_policy:
            - {name: capped, type: rate_limiting, rate_limiting: {spans_per_second: 100}}
            - {name: rest, type: always_sample}
          rate_allocation: [{policy: capped, percent: 60}]
