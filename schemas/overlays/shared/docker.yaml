components:
  extension/docker_observer:
    schema:
      open: false
      required: [timeout, cache_sync_interval]
      checks: [{use: docker-api-version, oldest: '1.24'}]
  receiver/docker_stats:
    schema:
      open: false
      checks: [{use: docker-api-version, oldest: '1.25'}]
  receiver/podman_stats:
    schema: {required: [endpoint]}
definitions:
  docker.Config:
    constraints:
      # Later releases may take the daemon's address and version from the environment.
      - {when: endpoint == "", at: endpoint, until: v0.140.0, message: endpoint cannot be empty}
      - {when: trim(api_version) == "", at: api_version, since: v0.139.0, until: v0.140.0, message: api_version cannot be empty}
