components:
  processor/tail_sampling:
    schema:
      constraints:
        - when: num_shards > 256
          at: num_shards
          message: num_shards {num_shards} is above the most, 256
        - when: num_shards > 1 && tail_storage != nil
          at: num_shards
          message: tail_storage works only with one shard, and num_shards is {num_shards}
        - when: tail_storage != nil && !gate("processor.tailsamplingprocessor.tailstorageextension")
          at: tail_storage
          message: tail_storage needs the feature gate processor.tailsamplingprocessor.tailstorageextension
          hint: give --feature-gates with it to the Collector, and to otelcfg
      checks:
        - {use: one-of, at: sampling_strategy, values: [trace-complete, span-ingest]}
        - {use: unique, skipsEmpty: true, at: 'policies::*::name', stage: start, since: v0.139.0}
definitions:
  tailsamplingprocessor.PolicyCfg:
    constraints:
      - when: name == ""
        at: name
        stage: start
        since: v0.139.0
        message: a sampling policy needs a name
    checks:
      - {use: tail-sampling-policy, stage: start, since: v0.139.0}
