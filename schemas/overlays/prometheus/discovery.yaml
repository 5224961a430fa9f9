# Prometheus's service discovery. An AWS region may come from the machine, so none is required.
definitions:
  discovery/kubernetes.Role: { open: false, enum: [pod, service, endpoints, endpointslice, node, ingress] }
  discovery/kubernetes.NamespaceDiscovery: { open: false }
  discovery/kubernetes.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [role], stage: decode }
      - { use: prometheus-kubernetes, stage: decode, until: v0.140.0 }
      - { use: prometheus-kubernetes, stage: decode, since: v0.140.0, podsByNode: true }
  discovery/file.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [files], stage: decode }
    properties:
      files:
        items:
          constraints:
            - when: self not contains "." || last(split(self, ".")) not in ["json", "yml", "yaml", "JSON", "YML", "YAML"]
              stage: decode
              message: '{key} {self} does not end in .json, .yml or .yaml'
            - when: self contains "*" && lastIndexOf(self, "/") > indexOf(self, "*")
              stage: decode
              message: '{key} has a * in a directory, and may have one only in the name of the file'
  discovery/dns.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [names], stage: decode }
    constraints:
      - when: upper(self["type"]) not in ["SRV", "A", "AAAA", "MX", "NS"]
        at: type
        stage: decode
        message: type {type} is not one of SRV, A, AAAA, MX, NS
      - when: upper(self["type"]) != "SRV" && port == 0
        at: port
        stage: decode
        message: records of the type {type} need a port
  discovery/http.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [url], stage: decode }
    constraints:
      - when: url != "" && (url(url)?.scheme not in ["http", "https"] || url(url).host == "")
        at: url
        stage: decode
        message: url {url} is not an http or https URL
  discovery/consul.SDConfig:
    open: false
    checks:
      - { use: at-most-one, stage: decode, groups: [[token, authorization], [token, oauth2]] }
    constraints:
      - when: trim(server) == ""
        at: server
        stage: decode
        message: server cannot be empty
      - when: (username != "" || password != "") && (basic_auth != nil || authorization != nil || oauth2 != nil || bearer_token + bearer_token_file != "")
        at: username
        stage: decode
        message: username and password cannot be used with another way to authenticate
      # Prometheus copies these into basic_auth, and refuses the pair when the receiver has it read its config again.
      - when: username != ""
        at: username
        stage: create
        message: the receiver cannot take Consul's own username and password
        hint: move them into basic_auth
      - when: username == "" && password != ""
        at: password
        stage: create
        message: the receiver cannot take Consul's own password
        hint: move it into basic_auth
  discovery/nomad.SDConfig:
    open: false
    constraints:
      - when: trim(server) == ""
        at: server
        stage: decode
        message: server cannot be empty
  discovery/moby.DockerSDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [host], stage: decode }
    constraints:
      - when: url(host) == nil
        at: host
        stage: decode
        message: host {host} is not a URL
  discovery/moby.DockerSwarmSDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [host, role], stage: decode }
    constraints:
      - when: url(host) == nil
        at: host
        stage: decode
        message: host {host} is not a URL
      - when: role not in ["", "services", "nodes", "tasks"]
        at: role
        stage: decode
        message: role {role} is not one of services, nodes, tasks

  discovery/aws.Role: { open: false, enum: [ec2, ecs, elasticache, lightsail, msk, rds] }
  discovery/aws.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [role], stage: decode }
  discovery/aws.EC2SDConfig:
    open: false
    properties:
      filters:
        items:
          checks: [{ use: not-empty, keys: [values], stage: decode }]
  discovery/aws.ECSSDConfig: &concurrent
    open: false
    constraints:
      - when: request_concurrency < 1
        at: request_concurrency
        stage: decode
        message: request_concurrency must be at least 1
  discovery/aws.ElasticacheSDConfig: *concurrent
  discovery/aws.MSKSDConfig: *concurrent
  discovery/aws.RDSSDConfig: *concurrent
  discovery/aws.LightsailSDConfig: { open: false }

  discovery/azure.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [subscription_id], stage: decode }
      - { use: not-empty, keys: [tenant_id, client_id, client_secret], stage: decode, when: authentication_method == "OAuth" }
    constraints:
      - when: authentication_method not in ["OAuth", "ManagedIdentity", "SDK", "WorkloadIdentity"]
        at: authentication_method
        stage: decode
        message: authentication_method {authentication_method} is not one of OAuth, ManagedIdentity, SDK, WorkloadIdentity
  discovery/digitalocean.Role: { open: false, enum: [droplets, databases] }
  discovery/digitalocean.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [role], stage: decode, when: written("role") }
  discovery/eureka.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [server], stage: decode }
    constraints:
      - when: server != "" && (url(server) == nil || "" in [url(server).scheme, url(server).host])
        at: server
        stage: decode
        message: server {server} is not a URL with a scheme and a host
  discovery/gce.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [project, zone], stage: decode }
  discovery/hetzner.Role: { open: false, enum: [robot, hcloud] }
  discovery/hetzner.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [role], stage: decode }
  discovery/ionos.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [datacenter_id], stage: decode }
  discovery/linode.SDConfig: { open: false }
  discovery/marathon.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [servers], stage: decode }
      - { use: at-most-one, stage: decode, groups: [[auth_token, auth_token_file, basic_auth, authorization, bearer_token, bearer_token_file]], when: 'auth_token + auth_token_file != ""' }
  discovery/oci.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [region], stage: decode }
      - { use: not-empty, keys: [tenancy, user, fingerprint, key_file], stage: decode, when: auth == "api_key" }
      - { use: at-most-one, stage: decode, groups: [[key_passphrase, key_passphrase_file]] }
    constraints:
      - when: auth not in ["api_key", "instance_principal"]
        at: auth
        stage: decode
        message: auth {auth} is not one of api_key, instance_principal
      - when: auth == "instance_principal" && tenancy + user + fingerprint + key_file + key_passphrase + key_passphrase_file != ""
        at: auth
        stage: decode
        message: instance_principal cannot be used with the settings of an API key
      - when: '"" in compartments'
        at: compartments
        stage: decode
        message: compartments has an empty item
    properties:
      refresh_interval:
        checks: [{ use: prometheus-duration, positive: true, stage: decode }]
  discovery/openstack.Role: { open: false, enum: [hypervisor, instance, loadbalancer] }
  discovery/openstack.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [role, region], stage: decode }
    constraints:
      - when: availability not in ["public", "internal", "admin"]
        at: availability
        stage: decode
        message: availability {availability} is not one of public, internal, admin
  discovery/outscale.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [region, access_key], stage: decode }
      - { use: at-most-one, stage: decode, groups: [[secret_key, secret_key_file]] }
    constraints:
      - when: secret_key + secret_key_file == ""
        at: secret_key
        stage: decode
        message: '{key} needs secret_key or secret_key_file'
  discovery/ovhcloud.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [endpoint, application_key, application_secret, consumer_key, service], stage: decode }
    constraints:
      - when: service not in ["", "dedicated_server", "vps"]
        at: service
        stage: decode
        message: service {service} is not one of dedicated_server, vps
  discovery/puppetdb.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [url, query], stage: decode }
    constraints:
      - when: url != "" && (url(url)?.scheme not in ["http", "https"] || url(url).host == "")
        at: url
        stage: decode
        message: url {url} is not an http or https URL
  discovery/scaleway.role: { open: false, enum: [instance, baremetal] }
  discovery/scaleway.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [role, project_id, access_key], stage: decode }
      - { use: at-most-one, stage: decode, groups: [[secret_key, secret_key_file]] }
    constraints:
      - when: secret_key + secret_key_file == ""
        at: secret_key
        stage: decode
        message: '{key} needs secret_key or secret_key_file'
      - when: project_id != "" && project_id not matches "^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$"
        at: project_id
        stage: decode
        message: project_id is not a UUID
      - when: secret_key != "" && secret_key not matches "^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$"
        at: secret_key
        stage: decode
        message: secret_key is not a UUID
      - when: access_key != "" && access_key not matches "^SCW[A-Z0-9]{17}$"
        at: access_key
        stage: decode
        message: access_key is not SCW and 17 capitals or digits
      - when: zone not matches "^[a-z]{2}-[a-z]{3,7}-[0-9]{1,2}$"
        at: zone
        stage: decode
        message: zone {zone} is not a zone such as fr-par-1
      - when: url(api_url) == nil || api_url endsWith "/"
        at: api_url
        stage: decode
        message: api_url {api_url} must be a URL with no / at its end
  discovery/stackit.SDConfig:
    open: false
    constraints:
      - when: endpoint + region == ""
        at: region
        stage: decode
        message: '{key} needs region or endpoint'
      - when: url(endpoint) == nil
        at: endpoint
        stage: decode
        message: endpoint {endpoint} is not a URL
  discovery/triton.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [account, dns_suffix, endpoint], stage: decode }
    constraints:
      - when: role not in ["container", "cn"]
        at: role
        stage: decode
        message: role {role} is not one of container, cn
    properties:
      refresh_interval:
        checks: [{ use: prometheus-duration, positive: true, stage: decode }]
  discovery/uyuni.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [server, username, password], stage: decode }
    constraints:
      - when: url(server) == nil
        at: server
        stage: decode
        message: server {server} is not a URL
  discovery/vultr.SDConfig: { open: false }
  discovery/xds.SDConfig:
    open: false
    checks:
      - { use: not-empty, keys: [server], stage: decode }
    constraints:
      - when: server != "" && (url(server) == nil || "" in [url(server).scheme, url(server).host])
        at: server
        stage: decode
        message: server {server} is not a URL with a scheme and a host
  discovery/zookeeper.NerveSDConfig: &zookeeper
    open: false
    checks:
      - { use: not-empty, keys: [servers, paths], stage: decode }
    constraints:
      - when: 'any(paths, # not startsWith "/")'
        at: paths
        stage: decode
        message: each of paths must start with /
  discovery/zookeeper.ServersetSDConfig: *zookeeper
