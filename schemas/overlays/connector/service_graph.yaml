components:
  connector/service_graph:
    schema:
      constraints:
        - when: '!written("latency_histogram_buckets") && exponential_histogram_max_size < 0'
          at: exponential_histogram_max_size
          message: exponential_histogram_max_size cannot be negative
        - when: written("latency_histogram_buckets") && !isNull("latency_histogram_buckets") && exponential_histogram_max_size > 0
          at: exponential_histogram_max_size
          message: the histogram has latency_histogram_buckets or is exponential, not both
