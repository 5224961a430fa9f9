components:
  receiver/github:
    schema:
      open: false
      properties:
        scrapers:
          replace: true
          type: object
          ignoresUnknown: false
          # The scraper has had other names.
          readFrom: v0.139.0
          properties:
            scraper:
              type: object
              readFrom: v0.139.0
              default: {$off: true}
              optional: pointer
              allOf: [{$ref: confighttp.ClientConfig}, {$ref: githubreceiver/metadata.MetricsBuilderConfig}]
              properties:
                github_org: {type: string}
                search_query: {type: string}
        webhook: &webhook
          required: [endpoint]
          checks: [{use: range, at: [read_timeout, write_timeout], max: 10s}]
          properties:
            required_headers:
              additionalProperties:
                constraints:
                  - {when: key == "" || self == "", message: a required header needs a name and a value}
                  - {when: key in root.webhook.Fixed, message: 'the header {key} is checked already, and cannot be required'}
      constraints:
        - {when: len(scrapers) == 0, at: scrapers, since: v0.139.0, until: v0.140.0, message: the github receiver needs a scraper}
  receiver/gitlab:
    schema:
      open: false
      properties:
        webhook:
          <<: *webhook
          required: []
          constraints:
            - {when: endpoint == "", at: endpoint, stage: create, message: webhook needs endpoint}
