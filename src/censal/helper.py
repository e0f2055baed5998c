"""A second process for slow Python, so that it runs beside dbt's or the caller's own.

It reads the files while dbt starts, and imports Great Expectations while the first models run.
multiprocessing would import the caller's main module again, and dbt's takes seconds.
"""

import gc
import os
import pickle
import pkgutil
import signal
import subprocess
import sys
import traceback
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from typing import IO, Any

from censal.errors import CensalError


def call(function: str, *arguments: object) -> Future[Any]:
    """Queue a call of 'module:function'. Calls run one at a time, in order."""
    queue, requests, replies = _start()

    def exchange() -> Any:
        try:
            pickle.dump((function, arguments), requests)
            requests.flush()
            result, error = pickle.load(replies)
        except (EOFError, BrokenPipeError):
            raise CensalError("A helper process stopped, perhaps for want of memory.") from None
        if error:
            raise error
        return result

    return queue.submit(exchange)


@cache
def _start() -> tuple[ThreadPoolExecutor, IO[bytes], IO[bytes]]:
    command = [sys.executable, "-P", "-m", __name__]
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert process.stdin and process.stdout
    return ThreadPoolExecutor(1), process.stdin, process.stdout


def collect_garbage_rarely() -> None:
    """Imports and parsing make millions of lasting objects, which the collector keeps visiting."""
    gc.set_threshold(200_000, 20, 100)


def _serve() -> None:
    """Ends when the caller does, since its pipe then closes."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    collect_garbage_rarely()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    try:
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            replies.write(_answer(function, arguments))
            replies.flush()
    except (EOFError, BrokenPipeError):
        os._exit(0)


def _answer(function: str, arguments: tuple) -> bytes:
    try:
        return pickle.dumps((pkgutil.resolve_name(function)(*arguments), None))
    except (CensalError, OSError) as error:
        return pickle.dumps((None, error))
    except Exception as error:  # a library's own exception may not survive pickling
        plain = RuntimeError(str(error))
        plain.add_note(traceback.format_exc())
        return pickle.dumps((None, plain))


if __name__ == "__main__":
    _serve()
