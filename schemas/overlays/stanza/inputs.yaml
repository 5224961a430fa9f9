# pkg/stanza's inputs, and so the receivers that wrap them: file_log, otlp_json_file, syslog, tcp_log, udp_log,
# journald, named_pipe and windows_event_log.
components:
  receiver/syslog:
    schema:
      default:
        tcp: { $off: true, encoding: utf-8 }
        udp: { $off: true, encoding: utf-8, multiline: { line_end_pattern: .^ } }

definitions:
  adapter.BaseConfig:
    checks: [{ use: stanza-pipeline, stage: create, when: 'written("operators") || written("output") || written("id")' }]
  helper.InputConfig:
    constraints:
      - when: written("type") && self["type"] == ""
        at: type
        stage: create
        message: type cannot be empty
        hint: remove it

  matcher.Criteria:
    checks: [{ use: not-empty, keys: [include], stage: create }]
    properties:
      include: &globs
        checks: [{ use: glob, stage: create }]
      exclude: *globs
  matcher.OrderingCriteria:
    constraints:
      - when: len(sort_by) > 0 && top_n < 0
        at: top_n
        stage: create
        message: top_n cannot be negative
      - when: len(sort_by) > 0 && top_n == nil
        gate: filelog.requireExplicitTopN
        at: top_n
        stage: create
        message: sort_by needs top_n, as the feature gate filelog.requireExplicitTopN is on
        hint: 0 reads every file
      - when: any(sort_by, .sort_type in ["numeric", "alphabetical", "timestamp"]) && regex == ""
        at: regex
        stage: create
        message: sort_by needs a regex, whose named groups it sorts by
    properties:
      regex:
        checks:
          - { use: regexp, stage: create, when: 'any(parent.sort_by, .sort_type in ["numeric", "alphabetical", "timestamp"])' }
      group_by: &pattern
        checks: [{ use: regexp, stage: create }]
  matcher.Sort:
    checks:
      - { use: not-empty, keys: [sort_type], stage: create }
      - { use: not-empty, keys: [regex_key], stage: create, when: 'sort_type in ["numeric", "alphabetical"]' }
      - { use: not-empty, keys: [regex_key, layout], stage: create, when: 'sort_type == "timestamp"' }
    constraints:
      - when: sort_type not in ["", "numeric", "alphabetical", "timestamp", "mtime"]
        at: sort_type
        stage: create
        message: sort_type {sort_type} is not one of numeric, alphabetical, timestamp, mtime
      - when: sort_type == "mtime" && !gate("filelog.mtimeSortType")
        at: sort_type
        stage: create
        message: sorting by mtime needs the feature gate filelog.mtimeSortType
    properties:
      layout:
        checks: [{ use: time-layout, stage: create, since: v0.165.0, when: 'parent.sort_type == "timestamp"' }]
      location:
        checks: [{ use: time-zone, stage: create, when: 'parent.sort_type == "timestamp"' }]

  fileconsumer.Config:
    checks: [&multiline { use: stanza-multiline, stage: create, when: written("multiline") }]
    constraints:
      - &startAt
        when: start_at not in ["beginning", "end"]
        at: start_at
        stage: create
        message: start_at {start_at} is not one of beginning, end
      - when: max_concurrent_files < 1
        at: max_concurrent_files
        stage: create
        message: max_concurrent_files must be at least 1
      - when: max_batches < 0
        at: max_batches
        stage: create
        message: max_batches cannot be negative
      - when: delete_after_read && !gate("filelog.allowFileDeletion")
        at: delete_after_read
        stage: create
        message: delete_after_read needs the feature gate filelog.allowFileDeletion
      - when: delete_after_read && start_at == "end"
        at: delete_after_read
        stage: create
        message: 'delete_after_read cannot be used with start_at: end, which is the default'
        hint: set start_at to beginning
      - when: header != nil && !gate("filelog.allowHeaderMetadataParsing")
        at: header
        stage: create
        message: header needs the feature gate filelog.allowHeaderMetadataParsing
      - when: header != nil && start_at == "end"
        at: header
        stage: create
        message: 'header cannot be used with start_at: end, which is the default'
        hint: set start_at to beginning
    properties:
      encoding: &encoding
        checks: [{ use: encoding, stage: create }]
      fingerprint_size:
        checks: [{ use: stanza-size, least: 16, stage: create }]
      max_log_size:
        checks: [{ use: stanza-size, least: 1, stage: create }]
      max_log_size_behavior:
        constraints:
          - when: self not in ["split", "truncate"]
            stage: create
            message: max_log_size_behavior {self} is not one of split, truncate
      on_truncate:
        constraints:
          - when: self not in ["ignore", "read_whole_file", "read_new"]
            stage: create
            message: on_truncate {self} is not one of ignore, read_whole_file, read_new
  fileconsumer.HeaderConfig:
    checks:
      - { use: not-empty, keys: [metadata_operators], stage: create }
      - { use: stanza-pipeline, header: true, stage: create }
    properties:
      pattern: *pattern

  input/tcp.BaseConfig:
    checks:
      - { use: not-empty, keys: [listen_address], stage: create }
      # Octet counting takes the place of multiline.
      - { use: stanza-multiline, stage: create, when: 'written("multiline") && !(key == "tcp" && parent.enable_octet_counting)' }
    properties:
      listen_address:
        checks: [{ use: stanza-address, stage: create }]
      encoding: *encoding
      max_log_size:
        checks: [{ use: stanza-size, least: 65536, zeroIsDefault: true, stage: create }]
      max_connections:
        constraints:
          - { when: self < 0, stage: create, message: max_connections cannot be negative }
      # Other components load their TLS settings only when they start.
      tls:
        properties:
          ca_pem: &pem { checks: [{ use: pem, stage: create }] }
          cert_pem: *pem
          key_pem: *pem
          cipher_suites: { checks: [{ use: cipher-suites, stage: create }] }
          curve_preferences:
            checks: [{ use: one-of, values: [P256, P384, P521, X25519, X25519MLKEM768], stage: create }]
  # A syslog receiver with tcp never builds its udp.
  input/udp.BaseConfig:
    checks:
      - { use: not-empty, keys: [listen_address], stage: create, when: 'key != "udp" || parent.tcp == nil' }
      - { use: stanza-multiline, stage: create, when: 'key != "udp" || parent.tcp == nil' }
    properties:
      listen_address:
        checks: [{ use: stanza-address, stage: create, when: 'root.tcp == nil' }]
      encoding:
        checks: [{ use: encoding, stage: create, when: 'root.tcp == nil' }]
  syslogreceiver.SysLogConfig:
    open: false
  input/syslog.Config:
    constraints:
      - when: tcp == nil && udp == nil
        at: tcp
        stage: create
        message: syslog needs tcp or udp
      - when: tcp == nil && udp != nil && enable_octet_counting
        at: enable_octet_counting
        stage: create
        message: enable_octet_counting works only over tcp
      - when: tcp == nil && udp != nil && non_transparent_framing_trailer != nil
        at: non_transparent_framing_trailer
        stage: create
        message: non_transparent_framing_trailer works only over tcp
      - when: on_error not in ["", "send", "send_quiet", "drop", "drop_quiet"]
        at: on_error
        stage: create
        message: on_error {on_error} is not one of send, send_quiet, drop, drop_quiet

  input/journald.Config:
    constraints:
      - *startAt
      # When these came is not known. The keys are older.
      - when: root_path != "" && !(root_path startsWith "/")
        since: v0.160.0
        at: root_path
        stage: create
        message: root_path {root_path} must be an absolute path
      - when: root_path != "" && !(journalctl_path startsWith "/")
        since: v0.160.0
        at: journalctl_path
        stage: create
        message: with root_path, journalctl_path must be an absolute path
        hint: give its path inside root_path, such as /usr/bin/journalctl
      - when: trim(journalctl_path) == ""
        since: v0.160.0
        at: journalctl_path
        stage: create
        message: journalctl_path cannot be blank
    properties:
      root_path: { type: string, since: v0.140.0 }
      journalctl_path: { type: string, default: journalctl, since: v0.140.0 }
      include_log_record_original: { type: boolean, since: v0.157.0 }
      convert_to_semantic_conventions: { type: boolean, maybeSince: v0.161.0, since: v0.165.0 }
      matches:
        items:
          additionalProperties:
            constraints:
              - when: key == "" || trim(key, "_ABCDEFGHIJKLMNOPQRSTUVWXYZ") != ""
                stage: create
                message: '{key} is not a journal field that the receiver takes'
                hint: a field is capital letters and _, as in _SYSTEMD_UNIT
  input/namedpipe.BaseConfig:
    checks: [*multiline]
    constraints:
      - { when: max_log_size < 0, at: max_log_size, stage: create, message: max_log_size cannot be negative }
    properties:
      encoding: *encoding
  input/windows.Config:
    constraints:
      - *startAt
      - when: channel == "" && query == nil && !written("path")
        at: channel
        stage: create
        message: the receiver needs a channel or a query
      - when: channel != "" && query != nil
        at: query
        stage: create
        message: query cannot be used with channel
      - when: max_reads < 1
        at: max_reads
        stage: create
        message: max_reads must be at least 1
      - when: 'count([remote.server, remote.username, remote.password], # == "") in [1, 2]'
        at: remote
        stage: create
        message: remote needs all of server, username and password
