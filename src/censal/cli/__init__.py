"""The censal command."""

import signal
import sys

from censal.cli.commands import app
from censal.cli.output import say
from censal.errors import CensalError, UsageError


def main() -> None:
    """Exit 0 on success, 1 when the input or the work failed, and 2 on misuse."""
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # so that a build cleans up
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        app()
    except (CensalError, OSError) as error:
        say(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, UsageError) else 1)
    except Exception as error:
        if "--debug" in sys.argv:
            raise
        cause = f"{type(error).__name__}: {error}"
        say(
            f"Error: {cause}\nThis is a fault in Censal; `censal --debug` shows where.",
            file=sys.stderr,
        )
        sys.exit(1)
