components:
  receiver/kafka:
    schema:
      open: false
      properties:
        partition_processing:
          checks:
            - {use: one-of, at: 'max_in_flight::window', values: [per_fetch, cross_fetch], when: independent}
          constraints:
            - when: written("max_buffered_batches") && written("max_prefetch::batches")
              at: max_buffered_batches
              stage: decode
              message: max_buffered_batches is the old name of max_prefetch::batches, and both are set
            - when: independent && written("max_buffered_batches") && max_buffered_batches <= 0
              at: max_buffered_batches
              message: max_buffered_batches must be above zero
            - {when: independent && max_prefetch.batches <= 0, at: 'max_prefetch::batches', message: batches must be above zero}
            - {when: independent && max_prefetch.bytes < 0, at: 'max_prefetch::bytes', message: bytes cannot be negative}
            - {when: independent && max_in_flight.records <= 0, at: 'max_in_flight::records', message: records must be above zero}
            - {when: independent && max_in_flight.bytes < 0, at: 'max_in_flight::bytes', message: bytes cannot be negative}
            - when: independent && max_in_flight.window == "cross_fetch" && (max_in_flight.records == 1 || max_in_flight.bytes == 0)
              at: max_in_flight::window
              message: the window cross_fetch needs records above 1, and a limit in bytes
            - {when: independent && !root.autocommit.enable, at: independent, message: 'independent needs autocommit::enable'}
definitions:
  kafkareceiver.TopicEncodingConfig:
    checks:
      - {use: regexp, at: exclude_topics, when: len(exclude_topics) > 0}
    constraints:
      - when: 'len(exclude_topics) > 0 && none(topics, # startsWith "^")'
        at: exclude_topics
        message: exclude_topics needs a pattern among topics to exclude from
        hint: a topic that starts with ^ is a pattern
      - {when: '"" in exclude_topics', at: exclude_topics, message: an empty pattern would exclude every topic}
