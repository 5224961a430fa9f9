components:
  exporter/otelarrow:
    schema:
      checks:
        # With metadata_keys, it makes its clients only when data comes.
        - {use: not-empty, keys: [endpoint], stage: create, when: 'len(metadata_keys ?? []) == 0'}
      properties:
        metadata_keys:
          checks: [{use: unique, ignoreCase: true}]
  receiver/otelarrow:
    schema: {open: false}
definitions:
  otelarrowexporter.ArrowConfig:
    constraints:
      - {when: num_streams < 1, at: num_streams, message: 'num_streams {num_streams} must be at least 1'}
      - when: max_stream_lifetime < duration("1s")
        at: max_stream_lifetime
        message: max_stream_lifetime {max_stream_lifetime} must be at least 1s
    checks:
      - {use: one-of, at: payload_compression, values: ['', none, zstd], readFrom: v0.139.0}
  otelarrowexporter/arrow.PrioritizerName:
    constraints:
      - when: self not in ["", "leastloaded"] && !(self startsWith "leastloaded" && isInteger(trimPrefix(self, "leastloaded")))
        message: prioritizer {value} is neither leastloaded nor leastloaded with a number, such as leastloaded4
  zstd.EncoderConfig:
    constraints:
      - {when: level < 1 || level > 10, at: level, message: 'the zstd level {level} must be from 1 to 10'}
      - when: window_size_mib < 4096 && window_size_mib not in [0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512]
        at: window_size_mib
        message: window_size_mib {window_size_mib} must be a power of two, up to 512
  zstd.DecoderConfig:
    checks: [{use: range, at: max_window_size_mib, max: 3932160}]
  # They only call the Validate of their parts.
  otelarrowreceiver.Config: {constraints: []}
  otelarrowreceiver.ArrowConfig: {constraints: []}
