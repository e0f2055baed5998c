"""dbt's command line, with the reading of the datasets begun before dbt's slow start."""

import gc

from censal import helper
from censal.warehouse import sources

if __name__ == "__main__":
    sources.start_reading()
    helper.collect_garbage_rarely()
    from dbt.cli.main import cli

    try:
        cli()
    finally:
        gc.freeze()  # collecting millions of objects on the way out takes a second
