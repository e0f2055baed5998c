"""Run dbt with the reading of the datasets begun before its slow start, and print its progress.

Each line is JSON: a step that starts, or an error. dbt's own JSON log formats every event, also
those that it then leaves out, which takes a tenth of a small build.
"""

import gc
import json
import sys
from typing import Any

from censal import helper
from censal.warehouse import sources

_ERRORS = ("RunResultError", "RunResultFailure")


def _say(**news: object) -> None:
    sys.stdout.write(f"{json.dumps(news)}\n")
    sys.stdout.flush()


def _on_event(event: Any) -> None:
    if event.info.name == "LogStartLine":
        _say(step=[event.data.node_info.node_name, event.data.index, event.data.total])
    elif event.info.name in _ERRORS:
        _say(error=event.info.msg)


def main() -> int:
    sources.start_reading()
    helper.collect_garbage_rarely()
    from dbt.cli.main import dbtRunner

    outcome = dbtRunner(callbacks=[_on_event]).invoke(sys.argv[1:])
    if outcome.exception:
        _say(error=str(outcome.exception) or repr(outcome.exception))
    gc.freeze()  # collecting millions of objects on the way out takes a second
    return 0 if outcome.success else 1


if __name__ == "__main__":
    sys.exit(main())
