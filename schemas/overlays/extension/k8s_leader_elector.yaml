components:
  extension/k8s_leader_elector:
    schema:
      required: [lease_name, lease_namespace]
