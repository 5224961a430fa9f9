components:
  exporter/awss3:
    schema:
      constraints:
        - when: marshaler == "sumo_ic"
          at: marshaler
          stage: create
          signals: [traces, metrics]
          message: the marshaler sumo_ic writes only logs
      checks:
        - {use: one-of, at: marshaler, values: [otlp_json, otlp_proto, sumo_ic, body], when: encoding == nil, stage: start}
      properties:
        s3uploader:
          required: [region]
          constraints:
            - {when: 's3_bucket == "" && endpoint == ""', at: s3_bucket, message: s3uploader needs s3_bucket or endpoint}
            - {when: 'access_key != "" && secret_key == ""', at: access_key, message: access_key needs secret_key beside it}
            - {when: 'secret_key != "" && access_key == ""', at: secret_key, message: secret_key needs access_key beside it}
            - when: (access_key ?? "") != "" && role_arn != ""
              at: role_arn
              message: credentials come from access_key or from role_arn, not from both
          checks:
            - {use: one-of, at: retry_mode, values: [standard, adaptive, nop]}
            - {use: one-of, at: unique_key_func_name, values: ['', uuidv7]}
            - {use: one-of, at: compression, values: ['', none, gzip], until: v0.140.0}
            - {use: one-of, at: compression, values: ['', none, gzip, zstd], since: v0.140.0}
            - use: one-of
              at: acl
              values:
                ['', private, public-read, public-read-write, authenticated-read, aws-exec-read, bucket-owner-read, bucket-owner-full-control]
            - use: one-of
              at: storage_class
              until: v0.140.0
              values: [STANDARD, STANDARD_IA, ONEZONE_IA, INTELLIGENT_TIERING, GLACIER, DEEP_ARCHIVE]
            - use: one-of
              at: storage_class
              since: v0.140.0
              values:
                [STANDARD, STANDARD_IA, ONEZONE_IA, INTELLIGENT_TIERING, GLACIER, GLACIER_IR, DEEP_ARCHIVE, REDUCED_REDUNDANCY,
                 OUTPOSTS, SNOW, EXPRESS_ONEZONE, FSX_OPENZFS, FSX_ONTAP, AWS_BACKUP_WARM, AWS_BACKUP_LOW_COST_WARM]
