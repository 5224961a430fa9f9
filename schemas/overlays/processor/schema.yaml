components:
  processor/schema:
    schema:
      required: [targets]
      properties:
        targets: &schemaUrls
          checks: [{use: url, http: true, needsHost: true, example: 'https://opentelemetry.io/schemas/1.26.0'}]
          items:
            constraints:
              - when: let parts = split(last(split(url(self).path, "/")), "."); len(parts) != 3 || !all(parts, isInteger(#))
                message: '{key} {value} does not end in a version such as 1.26.0'
        prefetch: *schemaUrls
      constraints:
        - when: let families = map(targets, join(split(#, "/")[:-1], "/")); len(uniq(families)) < len(families)
          at: targets
          message: targets has two versions of one schema
