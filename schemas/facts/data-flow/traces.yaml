gates:
  processor.tailsamplingprocessor.disableinvertdecisions: {v0.144.0: beta, v0.152.0: stable}

components:
  processor/tail_sampling:
    facts:
      samples: none(policies, .type == "always_sample") || any(policies, .type == "drop")
      recordsSamplingRate: gate("processor.tailsamplingprocessor.usetracestate")
      needsWholeTraces: '!written("distributed_cache")'
      # The other settings make it wait for room, or let most traces go before decision_wait is over.
      evictsTraces: >-
        !written("distributed_cache") && block_on_overflow != true &&
        !written("decision_wait_after_root_received") && sampling_strategy != "span-ingest"
      keepsNothing:
        when: all(policies, .type == "drop")
        reason: no policy keeps a trace, and what none keeps is dropped
        hint: add a policy that keeps traces, such as always_sample
  processor/probabilistic_sampler:
    facts:
      samples: sampling_percentage < 100
      recordsSamplingRate: true
      keepsNothing:
        when: '!written("sampling_percentage") && !written("sampling_priority")'
        reason: sampling_percentage is 0 unless it is set
        hint: set sampling_percentage
  processor/cascading_filter:
    facts:
      samples: &filters >-
        len(policies) + len(trace_accept_filters) + len(trace_reject_filters) > 0 ||
        written("probabilistic_filtering_rate") || written("probabilistic_filtering_ratio")
      needsWholeTraces: *filters
      evictsTraces: *filters
      dropsContext: {when: *filters}
  processor/groupbytrace: {facts: {needsWholeTraces: true, leavesDataAlone: true}}

  connector/spanmetrics:
    # v0.139.0 does not weigh spans and v0.165.0 does. The releases between get the benefit of the doubt.
    facts: {countsSpans: true, weighsSpans: isAtLeast("v0.140.0")}
  connector/servicegraph: {facts: {countsSpans: true, needsWholeTraces: true}}
  connector/count: {facts: {countsSpans: true}}

  exporter/loadbalancing:
    facts:
      routesByTraceId: routing_key in ["", "traceID"]
  exporter/kafka:
    facts:
      routesByTraceId: partition_traces_by_id || traces.encoding in ["jaeger_proto", "jaeger_json"]
