censal:
  target: local
  outputs:
    local:
      type: duckdb
      path: warehouse.duckdb
      threads: 2
      plugins:
        - module: censal.warehouse.plugin  # reads the dataset folders into the source `input`
      config_options:
        # BI drivers lag behind DuckDB, so write the file format they all read.
        storage_compatibility_version: v1.0.0
        autoinstall_known_extensions: false
        # One thread a query adds floats in a fixed order: the same inputs give the same tables.
        threads: 1
        # Past this, DuckDB works through the disk.
        memory_limit: "{{ env_var('CENSAL_MEMORY', '3GB') }}"
      settings:
        # Trying these takes a seventh of a large write, and saves little. DuckDB ignores the
        # setting among the options above.
        disabled_compression_methods: fsst,alprd
