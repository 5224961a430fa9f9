receivers:
  file_log:
    include: ${var:paths}
    exclude: ${var:exclude}
    start_at: ${var:start_at}
    include_file_path: true
    multiline:
      line_start_pattern: ${var:line_start_pattern}
    storage: ${var:storage}
    # Waits, and drops nothing, while the pipeline is full.
    retry_on_failure: {enabled: true, max_elapsed_time: 0}

pipelines:
  logs:
    receiver: file_log
---
description: The lines of log files, each read once, also across restarts.
parameters:
  paths: {type: list, help: The files to follow. Globs are allowed., example: /var/log/app/*.log}
  exclude: {type: list, default: null, help: Globs for files to leave out.}
  start_at: {type: string, default: end, choices: [beginning, end], help: Where to start in a file that was never read.}
  line_start_pattern:
    type: string
    default: null
    help: For entries of several lines, a pattern for the first.
    example: ^\d{4}-
  storage: {type: string, default: file_storage/offsets, help: 'The storage extension for read positions. This one is added for you.'}
  storage_directory: {type: string, default: ./otelcol-storage, help: The folder of that added extension.}
extensions:
  file_storage/offsets:
    directory: ${var:storage_directory}
    create_directory: true
