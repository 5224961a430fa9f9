# What single components refuse only when they start.
definitions:
  # The limits of the Kafka client library, which only the exporter and the receiver of this release are known to use.
  kafkaexporter.Config:
    - &kafka-client
      since: v0.165.0
      properties:
        brokers:
          items:
            constraints:
              - stage: start
                when: hostPort(self) != nil && !isInteger(hostPort(self).port)
                message: the broker {self} is not host:port
                hint: write it without a scheme, as in kafka:9092
      constraints:
        - stage: start
          when: conn_idle_timeout < duration("100ms") || conn_idle_timeout > duration("15m")
          at: conn_idle_timeout
          message: conn_idle_timeout {conn_idle_timeout} is not between 100ms and 15m
        - stage: start
          when: metadata.refresh_interval > duration("1h")
          at: metadata::refresh_interval
          message: refresh_interval {metadata.refresh_interval} is above 1h
    - since: v0.165.0
      constraints:
        - stage: start
          when: timeout < duration("100ms")
          at: timeout
          message: timeout {timeout} is under the 100ms that the Kafka client needs
      properties:
        producer:
          constraints:
            - stage: start
              when: max_message_bytes < 512 || max_message_bytes > 2 ** 30
              at: max_message_bytes
              message: max_message_bytes {max_message_bytes} is not between 512 and 1 GiB
            - stage: start
              when: max_broker_write_bytes > 2 ** 30
              at: max_broker_write_bytes
              message: max_broker_write_bytes {max_broker_write_bytes} is above 1 GiB
            - {stage: start, when: linger > duration("1m"), at: linger, message: 'linger {linger} is above 1m'}
  kafkareceiver.Config:
    - *kafka-client
    - since: v0.165.0
      constraints:
        - stage: start
          when: max_fetch_wait < duration("10ms")
          at: max_fetch_wait
          message: max_fetch_wait {max_fetch_wait} is under 10ms
        - stage: start
          when: session_timeout < duration("100ms")
          at: session_timeout
          message: session_timeout {session_timeout} is under 100ms

  jaegerreceiver.ServerConfigUDP:
    constraints:
      - {stage: start, when: queue_size < 0, at: queue_size, message: queue_size cannot be negative}
      - {stage: start, when: max_packet_size <= 0, at: max_packet_size, message: max_packet_size must be above zero}

  oidcauthextension.ProviderCfg: &issuer
    constraints:
      - stage: start
        when: issuer_url != "" && (public_keys_file ?? "") == "" && !(lower(issuer_url) startsWith "http")
        at: issuer_url
        message: issuer_url {issuer_url} is not a URL that the keys can be fetched from
        hint: start it with https://
  oidcauthextension.Config: *issuer

components:
  receiver/statsd:
    schema:
      constraints:
        - stage: start
          when: transport startsWith "ip" || transport in ["unix", "unixpacket", "npipe"]
          at: transport
          message: statsd cannot listen on the transport {transport}
          hint: use udp, tcp or unixgram
  exporter/awss3:
    schema:
      properties:
        s3uploader:
          properties:
            s3_partition_timezone: {checks: [{use: time-zone, stage: start, when: self != ""}]}
