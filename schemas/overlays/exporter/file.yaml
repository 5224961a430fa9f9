components:
  exporter/file:
    schema:
      open: false
      required: [path]
      # The default rotation is there only once the key is written.
      default: {rotation: {$off: true}}
      checks:
        - {use: one-of, at: format, values: [json, proto]}
        - {use: one-of, at: compression, values: ['', zstd]}
      constraints:
        - {when: append && rotation != nil, at: append, message: append does not work with rotation}
        - {when: 'append && compression != ""', at: append, until: v0.140.0, message: append does not work with compression}
        - {when: rotation.max_megabytes < 0, at: 'rotation::max_megabytes', since: v0.165.0, message: max_megabytes cannot be negative}
        - {when: rotation.max_days < 0, at: 'rotation::max_days', since: v0.165.0, message: max_days cannot be negative}
        - {when: rotation.max_backups < 0, at: 'rotation::max_backups', since: v0.165.0, message: max_backups cannot be negative}
        - {when: flush_interval < 0, at: flush_interval, message: flush_interval cannot be negative}
        - when: group_by.enabled && (len(split(path, "*")) != 2 || path startsWith "*")
          at: path
          message: with group_by, path needs exactly one *, and not at its start
          hint: the * stands for the attribute's value, as in ./logs/*.json
        - when: group_by.enabled && group_by.resource_attribute == ""
          at: group_by::resource_attribute
          message: group_by needs a resource_attribute
        - when: group_by.enabled && group_by.max_open_files <= 0
          at: group_by::max_open_files
          since: v0.165.0
          message: max_open_files must be above zero
        - when: '!create_directory && directory_permissions != ""'
          at: directory_permissions
          message: directory_permissions needs create_directory
        - when: create_directory && directory_permissions != "" && !isFileMode(directory_permissions)
          at: directory_permissions
          message: directory_permissions {directory_permissions} is not an octal mode up to 0777
