# From the receiver's documentation and the history of its keys: its source is in no reading.
components:
  receiver/aws_lambda:
    # The history does not show whether the old name still works, and renamed types usually keep theirs.
    names: [awslambda]
    schema:
      replace: true
      type: object
      readFrom: v0.158.0
      properties:
        failure_bucket_arn: {type: string}
        cloudwatch: &encoded
          type: object
          properties:
            encoding: {type: string}
        custom: *encoded
        s3:
          type: object
          readFrom: v0.158.0
          properties:
            encoding: {type: string}
            encodings:
              type: array
              items:
                type: object
                properties: {name: {type: string}, encoding: {type: string}, path_pattern: {type: string}}
            access_key_id: {type: string}
            secret_access_key: {type: string, secret: true}
            session_token: {type: string, secret: true}
