components:
  exporter/azureblob:
    schema:
      checks:
        - {use: not-empty, keys: [url], when: auth.type != "connection_string"}
        - {use: one-of, at: format, values: [json, proto], readFrom: v0.139.0}
      properties:
        auth:
          checks:
            - {use: not-empty, keys: [connection_string], when: 'self.type == "connection_string"'}
            - {use: not-empty, keys: [tenant_id, client_id, client_secret], when: 'self.type == "service_principal"'}
            - {use: not-empty, keys: [client_id], when: 'self.type == "user_managed_identity"'}
            - {use: not-empty, keys: [tenant_id, client_id, federated_token_file], when: 'self.type == "workload_identity"'}
  exporter/azuredataexplorer:
    schema:
      required: [cluster_uri]
      checks:
        - {use: one-of, at: ingestion_type, values: ['', managed, queued], trim: true, readFrom: v0.139.0}
      constraints:
        - when: >-
            count([all([application_id, application_key, tenant_id], trim(#) != ""), trim(managed_identity_id) != "",
            use_azure_auth == true], #) != 1
          message: the exporter needs exactly one way to sign in
          hint: give application_id, application_key and tenant_id; or managed_identity_id; or use_azure_auth
        - when: let id = lower(trim(managed_identity_id)); id not in ["", "system"] && len(id) not in [32, 36, 38, 45]
          at: managed_identity_id
          message: managed_identity_id is neither system nor a UUID
  receiver/azureblob:
    schema:
      checks:
        - {use: not-empty, keys: [connection_string], when: auth == "connection_string"}
        - {use: not-empty, keys: [storage_account_url], when: auth == "service_principal"}
      properties:
        service_principal:
          checks:
            - {use: not-empty, keys: [tenant_id, client_id, client_secret], when: parent.auth == "service_principal"}
  receiver/azureeventhub:
    schema:
      checks:
        - {use: not-empty, keys: [connection], when: '!written("auth")'}
        - {use: one-of, at: format, values: ['', raw, azure], readFrom: v0.139.0}
      constraints:
        - {when: partition == "" && offset != "", at: offset, since: v0.139.0, message: an offset needs the partition that it is in}
        - when: 'connection != "" && !(lower(connection) contains "endpoint=")'
          at: connection
          message: connection is not a connection string, which starts with Endpoint=sb://
        - when: (poll_rate != 0 || max_poll_events != 0) && !gate("receiver.azureeventhubreceiver.UseAzeventhubs")
          since: v0.139.0
          until: v0.140.0
          message: poll_rate and max_poll_events need the feature gate receiver.azureeventhubreceiver.UseAzeventhubs
  receiver/azuremonitor:
    schema:
      checks:
        - {use: one-of, at: cloud, values: [AzureCloud, AzureUSGovernment, AzureChinaCloud], readFrom: v0.139.0}
        - {use: range, at: maximum_resources_per_batch, min: 0, when: use_batch_api == true}
        - use: one-of
          at: credentials
          values: [service_principal, workload_identity, managed_identity, default_credentials]
          when: auth == nil
          since: v0.139.0
          readFrom: v0.139.0
        - {use: not-empty, keys: [tenant_id, client_id, client_secret], when: auth == nil && credentials == "service_principal", since: v0.139.0}
        - use: not-empty
          keys: [tenant_id, client_id, federated_token_file]
          when: auth == nil && credentials == "workload_identity"
          since: v0.139.0
      constraints:
        - when: len(subscription_ids) == 0 && !discover_subscriptions
          at: subscription_ids
          since: v0.139.0
          message: the receiver needs subscription_ids or discover_subscriptions
  extension/azureauth:
    schema:
      constraints:
        - when: '!use_default && service_principal == nil && workload_identity == nil && managed_identity == nil && !written("server")'
          message: the extension has no way to sign in
          hint: add managed_identity, workload_identity, service_principal or use_default
definitions:
  azureblobreceiver.AuthType:
    open: false
    checks: [{use: one-of, values: [service_principal, connection_string, default], stage: decode, readFrom: v0.152.0, when: &decoded self != "" || isAtLeast("v0.127.0")}]
  azureblobreceiver.CloudType:
    open: false
    checks: [{use: one-of, values: [AzureCloud, AzureUSGovernment], stage: decode, readFrom: v0.152.0, when: *decoded}]
  azureauthextension.WorkloadIdentity:
    required: [tenant_id, client_id, federated_token_file]
  azureauthextension.ServicePrincipal:
    required: [tenant_id, client_id]
    checks: [{use: at-most-one, groups: [[client_secret, client_certificate_path]]}]
    constraints:
      - when: client_secret == "" && client_certificate_path == ""
        at: client_secret
        message: service_principal needs client_secret or client_certificate_path
