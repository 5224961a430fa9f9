components:
  receiver/statsd:
    schema:
      constraints:
        - {when: aggregation_interval <= 0, at: aggregation_interval, message: 'aggregation_interval {aggregation_interval} must be above zero'}
      checks:
        - {use: one-of, at: counter_type, values: ['', int, float, stochastic_int]}
      properties:
        timer_histogram_mapping:
          items:
            checks:
              - {use: one-of, at: statsd_type, values: [timing, timer, histogram, distribution]}
              - {use: one-of, at: observer_type, values: [gauge, summary, histogram]}
              - {use: regexp, at: 'histogram::explicit_buckets::*::matcher_pattern'}
            constraints:
              - when: observer_type in ["gauge", "summary"] && (histogram.max_size != 0 || written("histogram::explicit_buckets"))
                at: histogram
                message: histogram needs the observer_type histogram, and it is {observer_type}
              - when: observer_type == "histogram" && histogram.max_size != 0 && histogram.max_size not in 2..16384
                at: histogram::max_size
                message: max_size {histogram.max_size} must be from 2 to 16384
              - when: observer_type in ["gauge", "histogram"] && len(summary.percentiles) > 0
                at: summary
                message: summary needs the observer_type summary, and it is {observer_type}
              - when: 'any(summary.percentiles, # < 0 || # > 100)'
                at: summary::percentiles
                message: percentiles must be from 0 to 100
            properties:
              histogram:
                properties:
                  explicit_buckets:
                    items:
                      required: [matcher_pattern, buckets]
                      constraints:
                        - {when: buckets != sort(buckets), at: buckets, message: buckets must be in rising order}
