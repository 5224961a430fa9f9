# The factory fills in a missing scheme, port, unit, value_type and aggregation, but `Validate` has refused them by then.
components:
  receiver/snmp:
    schema:
      required: [metrics]
      checks:
        - {use: one-of, at: version, values: [v1, v2c, v3], ignoreCase: true}
        - {use: not-empty, keys: [user], when: lower(version) == "v3"}
        - {use: one-of, at: security_level, values: [no_auth_no_priv, auth_no_priv, auth_priv], ignoreCase: true, when: lower(version) == "v3"}
        - use: not-empty
          keys: [auth_password]
          when: &authenticates lower(version) == "v3" && lower(security_level) in ["auth_no_priv", "auth_priv"]
        - {use: one-of, at: auth_type, values: [MD5, SHA, SHA224, SHA256, SHA384, SHA512], ignoreCase: true, when: *authenticates}
        - use: not-empty
          keys: [privacy_password]
          when: &encrypts lower(version) == "v3" && lower(security_level) == "auth_priv"
        - {use: one-of, at: privacy_type, values: [DES, AES, AES192, AES192C, AES256, AES256C], ignoreCase: true, when: *encrypts}
      constraints:
        - when: (url(endpoint)?.port ?? "") == "" || url(endpoint).scheme not in ["udp", "udp4", "udp6", "tcp", "tcp4", "tcp6"]
          at: endpoint
          message: endpoint {endpoint} needs a scheme, a host and a port, as in udp://localhost:161
definitions:
  snmpreceiver.MetricConfig:
    required: [unit]
    constraints:
      - {when: gauge == nil && sum == nil, message: 'the metric {key} needs gauge or sum'}
      - {when: len(scalar_oids) == 0 && len(column_oids) == 0, message: 'the metric {key} needs scalar_oids or column_oids'}
  snmpreceiver.GaugeMetric:
    checks:
      - &valueType {use: one-of, at: value_type, values: [int, double], ignoreCase: true}
  snmpreceiver.SumMetric:
    checks:
      - *valueType
      - {use: one-of, at: aggregation, values: [cumulative, delta], ignoreCase: true}
  snmpreceiver.AttributeConfig:
    constraints:
      - when: len(enum) == 0 && oid == "" && indexed_value_prefix == ""
        message: the attribute {key} needs enum, oid or indexed_value_prefix
  snmpreceiver.ResourceAttributeConfig:
    constraints:
      - when: 'count([oid, scalar_oid, indexed_value_prefix], # != "") != 1'
        message: the resource attribute {key} takes exactly one of oid, scalar_oid and indexed_value_prefix
      - {when: 'last(split(oid, ".")) == "0"', at: oid, message: 'oid {oid} ends in 0, as a scalar does', hint: use scalar_oid}
      - when: scalar_oid != "" && last(split(scalar_oid, ".")) != "0"
        at: scalar_oid
        message: scalar_oid {scalar_oid} must end in .0
  snmpreceiver.Attribute:
    constraints:
      - {when: name not in root.attributes, at: name, message: 'the attribute {name} is not defined under attributes'}
      - when: 'let values = root.attributes[name].enum; len(values) > 0 && value not in values'
        at: value
        message: value {value} is not in the enum of the attribute {name}
  snmpreceiver.ScalarOID:
    required: [oid]
    properties:
      resource_attributes: &defined
        items:
          constraints:
            - {when: self not in root.resource_attributes, message: '{value} is not defined under resource_attributes'}
    constraints:
      - when: any(attributes, .name in root.attributes && len(root.attributes[.name].enum) == 0)
        at: attributes
        message: a scalar OID takes only attributes that have an enum
      - when: 'any(resource_attributes, # in root.resource_attributes && root.resource_attributes[#].scalar_oid == "")'
        at: resource_attributes
        message: a scalar OID takes only resource attributes that have a scalar_oid
  snmpreceiver.ColumnOID:
    required: [oid]
    properties:
      resource_attributes: *defined
    constraints:
      - when: >-
          all(attributes, .name in root.attributes && len(root.attributes[.name].enum) > 0)
          && all(resource_attributes, # in root.resource_attributes && root.resource_attributes[#].scalar_oid != "")
        message: a column OID needs an attribute or a resource attribute that tells its rows apart
        hint: name one that has oid or indexed_value_prefix
