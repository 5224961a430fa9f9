# Reflection finds nothing here: without a home directory, the factory has no default settings.
components:
  extension/sumologic:
    schema:
      type: object
      readFrom: v0.139.0
      allOf: [{$ref: confighttp.ClientConfig}]
      properties:
        installation_token: {type: string, secret: true}
        collector_name: {type: string}
        collector_environment: {type: string}
        collector_description: {type: string}
        collector_category: {type: string}
        collector_fields: {type: object, additionalProperties: {}}
        collector_credentials_directory: {type: string}
        discover_collector_tags: {type: boolean, default: true}
        api_base_url: {type: string}
        heartbeat_interval: {type: string, format: duration}
        update_metadata: {type: boolean, since: v0.147.0}
        clobber: {type: boolean}
        force_registration: {type: boolean}
        ephemeral: {type: boolean}
        time_zone: {type: string}
        sticky_session_enabled: {type: boolean}
        backoff:
          type: object
          properties:
            initial_interval: {type: string, format: duration}
            max_interval: {type: string, format: duration}
            max_elapsed_time: {type: string, format: duration}
      checks:
        - {use: not-empty, keys: [installation_token], stage: create}
