components:
  processor/isolationforest:
    schema:
      since: v0.139.0
      checks:
        - {use: range, at: forest_size, min: 1, max: 1000}
        - {use: range, at: [contamination_rate, threshold, 'adaptive_window::adaptation_rate'], min: 0, max: 1}
        - {use: range, at: ['adaptive_window::min_window_size', 'adaptive_window::memory_limit_mb'], above: 0}
        - {use: range, at: 'adaptive_window::velocity_threshold', min: 0}
        - {use: one-of, at: mode, values: [enrich, filter, both], readFrom: v0.139.0}
      properties:
        training_window: &duration
          constraints: [{when: '!isDuration(self)', message: '{key} {value} is not a duration such as 1h'}]
        update_frequency: *duration
        adaptive_window:
          constraints:
            - {when: max_window_size <= min_window_size, at: max_window_size, message: 'max_window_size {max_window_size} must be above min_window_size {min_window_size}'}
            - {when: min_window_size < root.min_samples, at: min_window_size, message: 'min_window_size {min_window_size} is below min_samples {root.min_samples}'}
            - when: memory_limit_mb > root.performance.max_memory_mb
              at: memory_limit_mb
              message: memory_limit_mb {memory_limit_mb} is above max_memory_mb {root.performance.max_memory_mb}
            - when: stability_check_interval != "" && !isDuration(stability_check_interval)
              at: stability_check_interval
              message: stability_check_interval {stability_check_interval} is not a duration such as 5m
      constraints:
        - when: score_attribute == classification_attribute
          at: classification_attribute
          message: score_attribute and classification_attribute must differ
        - {when: isZero("features"), at: features, message: 'features needs an entry under traces, metrics or logs'}
