# What a Collector keeps between two runs, and what it takes to find that again. Keys: src/catalog/facts/rollout.ts.
components:
  extension/file_storage:
    schema: {properties: {directory: &locates {facts: {locatesStorage: true}}}}
  extension/db_storage:
    schema: {properties: {driver: *locates, datasource: *locates}}
  extension/redis_storage:
    schema: {properties: {endpoint: *locates, db: *locates, prefix: *locates}}

  exporter/prometheusremotewrite:
    schema:
      properties:
        wal:
          facts: {lostOnRemoval: &log what is still in the write-ahead log is never sent}
          properties: {directory: {facts: {lostOnChange: *log}}}
  receiver/kafka:
    schema:
      properties:
        group_id:
          facts: {lostOnChange: 'the committed offsets are left behind, and initial_offset decides what is skipped or read twice'}
  processor/probabilistic_sampler:
    schema:
      properties:
        hash_seed:
          facts: {lostOnChange: 'where they sample by hash, old and new replicas keep different spans of a trace while both run'}
  processor/tail_sampling:
    schema:
      properties:
        distributed_cache:
          facts: {lostOnRemoval: the traces that wait in Redis are never evaluated}

  receiver/nop: &dispensable {facts: {isDispensable: true}}
  exporter/nop: *dispensable
  exporter/debug: *dispensable

definitions:
  newrelic.DistributedCache:
    properties:
      partitions: &repartitions
        facts: {lostOnChange: 'the traces that wait in Redis are looked for in other partitions, and are lost'}
      hashing_strategy: *repartitions
      processor_name:
        facts: {lostOnChange: 'the traces that wait in Redis are looked for under other keys, and are lost'}
  newrelic.RedisConnection:
    properties:
      address:
        facts: {lostOnChange: 'the traces that wait in Redis are lost, unless both addresses lead to the same data'}
