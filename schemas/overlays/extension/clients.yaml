# Extensions that sign in to a server, or are managed by one.
components:
  extension/asapclient:
    schema:
      required: [key_id, ttl, audience, issuer, private_key]
      checks: [{use: range, at: ttl, min: 0}]
  extension/oauth2client:
    schema:
      required: [token_url]
      constraints:
        - {when: client_id == "" && client_id_file == "", at: client_id, message: the extension needs client_id or client_id_file}
        - when: client_secret == "" && client_secret_file == "" && (grant_type ?? "") in ["", "client_credentials"]
          at: client_secret
          message: the extension needs client_secret or client_secret_file
  extension/opamp:
    schema:
      constraints:
        # With remote_configuration_directory, it is Sumo Logic's extension of this name.
        - when: server.ws == nil && server.http == nil && !written("remote_configuration_directory")
          at: server
          message: the opamp extension needs a server
          hint: add ws or http under server, with an endpoint
        - {when: server.ws != nil && server.http != nil, at: 'server::http', message: 'the server is reached by ws or by http, not by both'}
        - when: >-
            instance_uid != "" && !(instance_uid matches `^[0-7].{25}$`)
            && !(lower(instance_uid) matches `^([0-9a-f]{32}|(urn:uuid:|.)?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}.?)$`)
          at: instance_uid
          message: instance_uid {instance_uid} is neither a UUID nor a ULID
      checks:
        - {use: range, at: 'server::http::polling_interval', min: 0}
definitions:
  opampextension.commonFields:
    required: [endpoint]
