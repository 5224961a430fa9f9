components:
  processor/geoip:
    schema:
      open: false
      required: [attributes]
      properties:
        providers:
          since: v0.100.0
          type: object
          ignoresUnknown: false
          readFrom: v0.139.0
          properties:
            maxmind:
              type: object
              readFrom: v0.139.0
              default: {$off: true}
              optional: pointer
              required: [database_path]
              properties:
                database_path: {type: string}
      constraints:
        - when: len(providers) == 0
          at: providers
          message: the geoip processor needs a provider
          hint: add maxmind under providers, with a database_path
definitions:
  geoipprocessor.ContextID: {open: false, enum: [resource, record], ignoreCase: true}
