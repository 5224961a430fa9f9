receivers:
  kafka_metrics:
    brokers: ${var:brokers}
    cluster_alias: ${var:cluster}
    scrapers: [brokers, topics, consumers]
    topic_match: ${var:topics}
    group_match: ${var:groups}
    collection_interval: ${var:collection_interval}
    auth:
      sasl:
        mechanism: ${var:sasl_mechanism}
        username: ${var:username}
        password: ${var:password}
    tls:
      ca_file: ${var:ca_file}

pipelines:
  metrics:
    receiver: kafka_metrics
---
description: Brokers, partitions, offsets and consumer lag of a Kafka cluster.
parameters:
  brokers: {type: list, default: ['localhost:9092'], help: The host and port of some of the brokers.}
  cluster: {type: string, default: null, help: A name that tells this cluster from others.}
  topics: {type: string, default: null, help: 'A pattern for the topics to read. Without it, all but internal ones.'}
  groups: {type: string, default: null, help: 'A pattern for the consumer groups to read. Without it, all.'}
  sasl_mechanism:
    type: string
    default: null
    choices: [PLAIN, SCRAM-SHA-256, SCRAM-SHA-512]
    help: How to log in. It goes with username and password.
  username: {type: string, default: null, help: The SASL user.}
  password: {type: string, default: null, secret: true, help: That user's password., example: '${env:KAFKA_PASSWORD}'}
  ca_file: {type: string, default: null, help: 'Turns TLS on, with this certificate authority.'}
  collection_interval: {type: duration, default: 30s, help: How often to read.}
