definitions:
  exporterhelper.TimeoutConfig:
    constraints:
      - {when: timeout < 0, at: timeout, message: timeout cannot be negative, hint: write 0s for no timeout}

  # From v0.156.0 these are refused even with `enabled: false`.
  configretry.BackOffConfig:
    constraints:
      - {when: (enabled || isAtLeast("v0.156.0")) && initial_interval < 0, at: initial_interval, message: initial_interval cannot be negative}
      - {when: (enabled || isAtLeast("v0.156.0")) && max_interval < 0, at: max_interval, message: max_interval cannot be negative}
      - when: (enabled || isAtLeast("v0.156.0")) && max_elapsed_time < 0
        at: max_elapsed_time
        message: max_elapsed_time cannot be negative
        hint: write 0s to retry for ever
      - {when: (enabled || isAtLeast("v0.156.0")) && multiplier < 0, at: multiplier, message: multiplier cannot be negative}
      - when: (enabled || isAtLeast("v0.156.0")) && (randomization_factor < 0 || randomization_factor > 1)
        at: randomization_factor
        message: randomization_factor {randomization_factor} is not between 0 and 1
      - when: (enabled || isAtLeast("v0.156.0")) && max_elapsed_time > 0 && max_elapsed_time < initial_interval
        at: max_elapsed_time
        message: max_elapsed_time {max_elapsed_time} is shorter than initial_interval {initial_interval}
        hint: raise it, or write 0s to retry for ever
      - when: (enabled || isAtLeast("v0.156.0")) && max_elapsed_time > 0 && max_elapsed_time < max_interval
        at: max_elapsed_time
        message: max_elapsed_time {max_elapsed_time} is shorter than max_interval {max_interval}
        hint: raise it, lower max_interval, or write 0s to retry for ever

  exporterhelper/request.SizerType: {open: false, isStruct: true, enum: [requests, items, bytes]}

  exporterhelper/queuebatch.Config:
    open: false
    constraints:
      # From v0.142.0 a queue that is off by default may get defaults once written, which v0.139.0's reading lacks.
      - when: enabled != false && num_consumers <= 0 && (written("num_consumers") || !isAtLeast("v0.142.0"))
        at: num_consumers
        message: num_consumers must be 1 or more
      - when: enabled != false && queue_size <= 0 && (written("queue_size") || !isAtLeast("v0.142.0"))
        at: queue_size
        message: queue_size must be 1 or more
        hint: 'to send without a queue, write enabled: false'
      - when: enabled != false && storage != nil && wait_for_result
        at: wait_for_result
        message: a queue with storage cannot wait_for_result
        hint: remove one of them
      - since: v0.123.0
        until: v0.130.0
        when: enabled && storage != nil && sizer != "requests"
        at: sizer
        message: a queue with storage can only count requests in this release
    checks: [{use: queue-batch, when: batch != nil}]

  exporterhelper/queuebatch.BatchConfig:
    constraints:
      - {when: flush_timeout <= 0, at: flush_timeout, message: flush_timeout must be above 0s}
      - {when: min_size < 0, at: min_size, message: min_size cannot be negative}
      - {when: max_size < 0, at: max_size, message: max_size cannot be negative, hint: write 0 for no limit}
      # Before v0.138.0 a batch has no defaults.
      - when: max_size > 0 && max_size < min_size && (written("min_size") || isAtLeast("v0.138.0"))
        at: max_size
        message: max_size {max_size} is below min_size {min_size}
        hint: raise it, lower min_size, or write 0 for no limit

  exporterhelper/queuebatch.PartitionConfig:
    constraints:
      - {when: written("idle_timeout") && idle_timeout <= 0, at: idle_timeout, message: idle_timeout must be above 0s}
      - {when: written("cache_size") && cache_size <= 0, at: cache_size, message: cache_size must be 1 or more}
    properties:
      metadata_keys:
        checks: [{use: unique, ignoreCase: true}]
