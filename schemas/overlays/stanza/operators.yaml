# pkg/stanza's parsers and transformers. Their factory builds them, so most is refused only in a pipeline.
definitions:
  operator.Config:
    open: false

  # A map fits the Go struct behind a field, and gives no field.
  entry.Field:
    open: false
    anyOf: &field [{ type: string, isStruct: true }, { type: object, additionalProperties: {} }]
    checks: [{ use: stanza-field, stage: decode, when: 'type(self) == "string"' }]
  entry.RootableField:
    open: false
    anyOf: *field
    checks: [{ use: stanza-field, stage: decode, when: 'type(self) == "string"', whole: always }]
  transformer/remove.rootableField:
    open: false
    anyOf: *field
    checks: [{ use: stanza-field, stage: decode, when: 'type(self) == "string"', whole: word }]
  helper.ByteSize:
    open: false
    anyOf: [{ type: integer, bits: 64 }, { type: string, checks: [{ use: stanza-size, stage: decode }] }]

  helper.AttributerConfig:
    properties:
      attributes: &templates
        checks: [{ use: stanza-expr, stage: create, when: 'any(values(self), # contains "EXPR(")' }]
  helper.IdentifierConfig:
    properties:
      resource: *templates

  helper.TransformerConfig:
    properties:
      if: &condition
        checks: [{ use: expr, condition: true, stage: create }]
    constraints:
      - when: on_error not in ["send", "send_quiet", "drop", "drop_quiet"]
        at: on_error
        stage: create
        message: on_error {on_error} is not one of send, send_quiet, drop, drop_quiet
  helper.ParserConfig:
    constraints:
      - when: body != nil && parse_to in ["body", '["body"]', "['body']"]
        at: body
        stage: create
        message: 'body cannot be used with parse_to: body, as both set the body'
        hint: remove one of them

  helper.TimeParser:
    open: false
    required: [parse_from]
    constraints:
      - when: layout_type not in ["", "strptime", "gotime", "epoch", "native"]
        at: layout_type
        message: layout_type {layout_type} is not one of strptime, gotime, epoch
      - when: layout == "" && layout_type != "native"
        at: layout
        message: '{key} needs a layout'
      - when: layout_type == "epoch" && layout not in ["s", "ms", "us", "ns", "s.ms", "s.us", "s.ns"]
        at: layout
        message: the epoch layout {layout} is not one of s, ms, us, ns, s.ms, s.us, s.ns
    properties:
      layout:
        checks:
          - { use: time-layout, when: 'parent.layout_type in ["", "strptime"]' }
          - { use: time-layout, type: gotime, when: 'parent.layout_type == "gotime"' }
      location:
        checks: &zones [{ use: time-zone, when: 'parent.layout_type in ["", "strptime", "gotime"] && len(self) > 0' }]
      time_zone_locations:
        checks: *zones
        constraints:
          - when: >-
              len(self) > 0 && parent.layout_type in ["", "strptime", "gotime"]
              && parent.layout not contains (parent.layout_type == "gotime" ? "MST" : "%Z")
            message: time_zone_locations needs a layout with a zone's abbreviation in it
            hint: that is %Z for strptime, and MST for gotime
  helper.SeverityConfig:
    constraints:
      - when: parse_from == nil
        at: parse_from
        stage: create
        message: '{key} needs parse_from'
    properties:
      mapping:
        checks: [{ use: stanza-severity, stage: create }]

  parser/timeparser.Config:
    open: false
  parser/container.Config:
    constraints:
      - when: format not in ["", "docker", "crio", "containerd"]
        at: format
        stage: create
        message: format {format} is not one of docker, crio, containerd
        hint: leave it out, and the format is detected
  parser/csv.Config:
    constraints:
      - when: lazy_quotes && ignore_quotes
        at: ignore_quotes
        stage: create
        message: ignore_quotes cannot be used with lazy_quotes
      - when: len(delimiter) > 1
        at: delimiter
        stage: create
        message: delimiter {delimiter} is more than one character
        hint: a tab is "\t", in double quotes
      - when: len(header_delimiter) > 1
        at: header_delimiter
        stage: create
        message: header_delimiter {header_delimiter} is more than one character
      - when: header == "" && header_attribute == ""
        at: header
        stage: create
        message: csv_parser needs header or header_attribute
      - when: header != "" && header_attribute != ""
        at: header_attribute
        stage: create
        message: header_attribute cannot be used with header
      - when: 'header != "" && header not contains (header_delimiter != "" ? header_delimiter : delimiter != "" ? delimiter : ",")'
        at: header
        stage: create
        message: header has no delimiter in it, and must name at least two columns
        hint: separate its names by header_delimiter, which is delimiter unless you set it
  parser/jsonarray.Config:
    constraints:
      - when: '!gate("logs.jsonParserArray")'
        at: type
        stage: create
        message: json_array_parser needs the feature gate logs.jsonParserArray
  parser/keyvalue.Config:
    constraints:
      - when: delimiter == ""
        at: delimiter
        stage: create
        message: delimiter cannot be empty
      - when: 'delimiter == (pair_delimiter == "" ? " " : pair_delimiter)'
        at: delimiter
        stage: create
        message: delimiter {delimiter} is also the pair_delimiter
        hint: pair_delimiter is a space unless you set it
  parser/regex.Config:
    checks: [{ use: not-empty, keys: [regex], stage: create }]
    properties:
      regex:
        checks: [{ use: stanza-groups, stage: create }]
  parser/syslog.BaseConfig:
    checks: [{ use: not-empty, keys: [protocol], stage: create }]
    constraints:
      - when: lower(protocol) not in ["", "rfc3164", "rfc5424", "none"]
        since: v0.140.0
        at: protocol
        stage: create
        message: protocol {protocol} is not one of rfc3164, rfc5424, none
      - when: lower(protocol) not in ["", "rfc3164", "rfc5424"]
        until: v0.140.0
        at: protocol
        stage: create
        message: protocol {protocol} is not one of rfc3164, rfc5424
      - when: enable_octet_counting && lower(protocol) == "rfc3164"
        until: v0.140.0
        at: enable_octet_counting
        stage: create
        message: enable_octet_counting needs protocol rfc5424
      - when: non_transparent_framing_trailer not in [nil, "LF", "NUL"]
        at: non_transparent_framing_trailer
        stage: create
        message: non_transparent_framing_trailer {non_transparent_framing_trailer} is not one of LF, NUL
      - when: non_transparent_framing_trailer != nil && enable_octet_counting
        at: non_transparent_framing_trailer
        stage: create
        message: non_transparent_framing_trailer cannot be used with enable_octet_counting
      - when: non_transparent_framing_trailer != nil && lower(protocol) in ["rfc3164", "none"]
        at: non_transparent_framing_trailer
        stage: create
        message: non_transparent_framing_trailer needs protocol rfc5424
    properties:
      location:
        checks: [{ use: time-zone, stage: create }]

  transformer/add.Config:
    properties:
      value:
        checks: [{ use: stanza-expr, whole: true, stage: create, when: 'self startsWith "EXPR("' }]
  transformer/assignkeys.Config:
    checks: [{ use: not-empty, keys: [field, keys], stage: create }]
  transformer/copy.Config: &fromAndTo
    checks: [{ use: not-empty, keys: [from, to], stage: create }]
  transformer/move.Config: *fromAndTo
  transformer/flatten.Config: &oneField
    checks: [{ use: not-empty, keys: [field], stage: create }]
  transformer/remove.Config: *oneField
  transformer/retain.Config:
    checks: [{ use: not-empty, keys: [fields], stage: create }]
    properties:
      fields:
        items:
          constraints:
            - when: type(self) != "string" || self == ""
              stage: create
              message: '{key} is not a field'
  transformer/filter.Config:
    checks: [{ use: not-empty, keys: [expr], stage: create }]
    constraints:
      - when: drop_ratio < 0 || drop_ratio > 1
        at: drop_ratio
        stage: create
        message: drop_ratio {drop_ratio} is not between 0 and 1
    properties:
      expr: *condition
  transformer/recombine.Config:
    checks: [{ use: not-empty, keys: [combine_field], stage: create }]
    constraints:
      - when: is_first_entry == "" && is_last_entry == ""
        at: is_first_entry
        stage: create
        message: recombine needs is_first_entry or is_last_entry
      - when: is_first_entry != "" && is_last_entry != ""
        at: is_last_entry
        stage: create
        message: is_last_entry cannot be used with is_first_entry
      - when: force_flush_period <= 0
        at: force_flush_period
        stage: create
        message: force_flush_period must be above zero, or the Collector crashes
      - when: overwrite_with not in ["", "oldest", "newest"]
        at: overwrite_with
        stage: create
        message: overwrite_with {overwrite_with} is not one of oldest, newest
    properties:
      is_first_entry: *condition
      is_last_entry: *condition
  transformer/regexreplace.Config:
    constraints:
      - when: regex == "" && regex_name == ""
        at: regex
        stage: create
        message: regex_replace needs regex or regex_name
      - when: regex != "" && regex_name != ""
        at: regex_name
        stage: create
        message: regex_name cannot be used with regex
      - when: regex_name not in ["", "ansi_control_sequences"]
        at: regex_name
        stage: create
        message: regex_name {regex_name} is not ansi_control_sequences, the only name there is
    properties:
      regex:
        checks: [{ use: regexp, stage: create }]
  transformer/router.RouteConfig:
    checks: [{ use: not-empty, keys: [expr], stage: create }]
    properties:
      expr: *condition

  output/file.Config:
    checks: [{ use: not-empty, keys: [path], stage: create }]
    constraints:
      - when: format contains "{{" && format not contains "}}"
        at: format
        stage: create
        message: format has a {{ that is never closed
