components:
  processor/log_dedup:
    schema:
      required: [log_count_attribute]
      checks:
        - {use: range, at: interval, above: 0s}
        - {use: at-most-one, groups: [[include_fields, exclude_fields]]}
      properties:
        timezone: {checks: [{use: time-zone}]}
        exclude_fields: &fields
          checks: [{use: unique}]
          items:
            constraints:
              - {when: self == "body", message: '{key} cannot be the whole body', hint: 'name a field of it, as in body.time'}
              - when: split(self, ".")[0] not in ["body", "attributes"]
                message: '{key} {value} is in neither body nor attributes'
                hint: write it as in attributes.host or body.time
        include_fields: *fields
