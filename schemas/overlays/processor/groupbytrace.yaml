components:
  processor/groupbytrace:
    schema:
      checks:
        - {use: one-of, at: emit_strategy, values: [trace, service]}
      constraints:
        - {when: store_on_disk, at: store_on_disk, stage: create, message: store_on_disk is not implemented, hint: remove it}
        - {when: discard_orphans, at: discard_orphans, stage: create, message: discard_orphans is not implemented, hint: remove it}
        - {when: num_workers < 0, at: num_workers, stage: create, message: num_workers cannot be negative}
        - when: num_workers > 0 && num_traces <= -num_workers
          at: num_traces
          stage: create
          message: num_traces cannot be negative
