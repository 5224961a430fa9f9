definitions:
  configkafka.ClientConfig:
    required: [brokers]
    constraints:
      - when: protocol_version != "" && !(protocol_version matches "^v?([1-4]\\.\\d+|0\\.\\d+\\.\\d+)(\\.\\d+)?$")
        at: protocol_version
        message: protocol_version {protocol_version} is no release of Kafka
        hint: write it as 3.9.0, or leave it out
      - {when: conn_idle_timeout <= 0, at: conn_idle_timeout, since: v0.165.0, message: conn_idle_timeout must be above zero}
      - {when: dial_timeout <= 0, at: dial_timeout, since: v0.165.0, message: dial_timeout must be above zero}
      - {when: metadata.retry.max < 0, at: 'metadata::retry::max', since: v0.165.0, message: max cannot be negative}
      - {when: metadata.retry.backoff < 0, at: 'metadata::retry::backoff', since: v0.165.0, message: backoff cannot be negative}
  configkafka.ConsumerConfig:
    checks:
      - {use: one-of, at: initial_offset, values: [latest, earliest]}
      - {use: one-of, at: group_rebalance_strategy, values: ['', range, roundrobin, sticky], until: v0.140.0}
    constraints:
      - when: 'any(group_rebalance_strategies, # != "cooperative-sticky" && !isId(#))'
        at: group_rebalance_strategies
        message: a strategy is range, roundrobin, sticky, cooperative-sticky or the id of an extension
      - {when: min_fetch_size < 0, at: min_fetch_size, since: v0.165.0, message: min_fetch_size cannot be negative}
      - {when: max_fetch_size < 0, at: max_fetch_size, since: v0.165.0, message: max_fetch_size cannot be negative}
      - when: max_partition_fetch_size < 0
        at: max_partition_fetch_size
        since: v0.165.0
        message: max_partition_fetch_size cannot be negative
      - when: max_decompress_batch_bytes < 1 || max_decompress_batch_bytes >= 2 ** 31
        at: max_decompress_batch_bytes
        message: max_decompress_batch_bytes {max_decompress_batch_bytes} must be from 1 to 2147483647
      - when: max_fetch_size < min_fetch_size
        at: max_fetch_size
        since: v0.165.0
        message: max_fetch_size {max_fetch_size} is below min_fetch_size {min_fetch_size}
  configkafka.ProducerConfig:
    open: false
    properties:
      required_acks:
        anyOf: [{type: integer, bits: 64}, {type: string, enum: [all]}]
    checks:
      - {use: one-of, at: compression, values: [none, gzip, snappy, lz4, zstd]}
    constraints:
      - when: required_acks not in ["all", -1, 0, 1]
        at: required_acks
        message: required_acks {required_acks} is not one of all, -1, 0, 1
      - when: >-
          (compression in ["snappy", "lz4"] && compression_params.level != 0)
          || (compression == "gzip" && compression_params.level not in -2..9)
        at: compression_params::level
        message: the compression {compression} has no level {compression_params.level}
      - {when: max_message_bytes < 0, at: max_message_bytes, since: v0.165.0, message: max_message_bytes cannot be negative}
      - when: max_broker_write_bytes < 100 * 2 ** 20 || max_broker_write_bytes >= 2 ** 31
        at: max_broker_write_bytes
        message: max_broker_write_bytes {max_broker_write_bytes} must be from 104857600 (100 MiB) to 2147483647
      - when: max_message_bytes > max_broker_write_bytes
        at: max_message_bytes
        message: max_message_bytes {max_message_bytes} is above max_broker_write_bytes {max_broker_write_bytes}
      - {when: flush_max_messages < 1, at: flush_max_messages, since: v0.165.0, message: flush_max_messages must be at least 1}
      - when: max_inflight_requests_per_broker < 1
        at: max_inflight_requests_per_broker
        message: max_inflight_requests_per_broker must be at least 1
      - when: max_inflight_requests_per_broker > 1 && required_acks in ["all", -1]
        at: max_inflight_requests_per_broker
        message: with required_acks all, max_inflight_requests_per_broker must be 1
  configkafka.AuthenticationConfig:
    constraints:
      - {when: sasl != nil && kerberos != nil, at: kerberos, since: v0.165.0, message: 'auth is either sasl or kerberos, not both'}
  configkafka.SASLConfig:
    checks:
      - {use: one-of, at: mechanism, values: [PLAIN, SCRAM-SHA-256, SCRAM-SHA-512, AWS_MSK_IAM_OAUTHBEARER], until: v0.140.0}
      - use: one-of
        at: mechanism
        values: [PLAIN, SCRAM-SHA-256, SCRAM-SHA-512, AWS_MSK_IAM_OAUTHBEARER, OAUTHBEARER]
        since: v0.140.0
    constraints:
      - when: mechanism in ["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] && username == ""
        at: username
        message: the mechanism {mechanism} needs a username
      - when: mechanism in ["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] && password == ""
        at: password
        message: the mechanism {mechanism} needs a password
      - when: mechanism == "AWS_MSK_IAM_OAUTHBEARER" && aws_msk.region == ""
        at: aws_msk::region
        since: v0.165.0
        message: the mechanism {mechanism} needs aws_msk::region
      - when: mechanism == "OAUTHBEARER" && oauthbearer_token_source == ""
        at: oauthbearer_token_source
        message: the mechanism OAUTHBEARER needs oauthbearer_token_source, the id of an oauth2client extension
      - {when: 'version not in [0, 1]', at: version, until: v0.140.0, message: 'version {version} is neither 0 nor 1'}
