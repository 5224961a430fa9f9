components:
  connector/exceptions:
    schema:
      checks:
        - {use: unique, at: 'dimensions::*::name', reserved: [service.name, span.kind, status.code]}
      constraints:
        - when: any(dimensions, .name == "span.name")
          at: dimensions
          since: v0.139.0
          message: the dimension span.name is always there
          hint: remove it
