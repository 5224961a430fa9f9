# Receivers that probe a list of targets.
components:
  receiver/httpcheck:
    schema: {required: [targets]}
  receiver/sshcheck:
    schema:
      required: [endpoint, username]
      checks: [{use: host-port, at: endpoint}]
      constraints:
        - {when: password == "" && key_file == "", at: password, message: the receiver needs password or key_file}
        - {when: endpoint contains " ", at: endpoint, message: endpoint cannot have a space}
  receiver/tcpcheck:
    schema:
      required: [targets]
      properties:
        targets:
          items:
            required: [endpoint]
            checks: [{use: host-port, at: endpoint, minPort: 1}]
  receiver/tlscheck:
    schema: {required: [targets]}
definitions:
  httpcheckreceiver.targetConfig:
    checks:
      - {use: url, at: [endpoint, endpoints], request: true}
    constraints:
      - {when: 'endpoint == "" && len(endpoints ?? []) == 0', at: endpoint, message: a target needs endpoint or endpoints}
  tlscheckreceiver.CertificateTarget:
    since: v0.139.0
    checks: [{use: at-most-one, groups: [[endpoint, file_path]]}]
    constraints:
      - {when: endpoint == "" && file_path == "", at: endpoint, message: a target needs endpoint or file_path}
