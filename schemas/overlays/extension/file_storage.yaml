# Whether the directories exist depends on the machine, and is no finding.
components:
  extension/file_storage:
    schema:
      constraints:
        - when: directory == "" && !create_directory
          at: directory
          message: directory cannot be empty
        - when: compaction.max_transaction_size < 0
          at: compaction::max_transaction_size
          message: max_transaction_size cannot be negative
        - {when: max_size < 0, at: max_size, message: max_size cannot be negative}
        - when: >-
            max_size > 0 && compaction.on_rebound
            && max(compaction.rebound_needed_threshold_mib, compaction.rebound_trigger_threshold_mib) * 2 ** 20 > max_size
          at: max_size
          message: max_size {max_size} is below a rebound threshold of compaction, which could then never run
          hint: max_size is in bytes, and the thresholds are in MiB
        - when: compaction.on_rebound && compaction.check_interval <= 0
          at: compaction::check_interval
          message: with on_rebound, check_interval must be above zero
        - when: create_directory && !isFileMode(directory_permissions)
          at: directory_permissions
          message: directory_permissions {directory_permissions} is not an octal mode up to 0777
