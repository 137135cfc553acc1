"""Work whose size a request decides runs in a process of its own, which is stopped if it runs long."""

import multiprocessing
import sys
import tempfile
from collections.abc import Callable
from multiprocessing.connection import Connection
from threading import BoundedSemaphore
from typing import Any

from thirdfriday.errors import Error, InputError

SECONDS = 30.0
MOST_RUNNING = 2
MOST_WAITING = 10
MOST_MEMORY = 4 << 30


class Busy(Error):
    """Too much heavy work is waiting already."""


def _work(pipe: Connection, scratch: str, job: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
    # The parent removes this folder even if it has to stop us.
    tempfile.tempdir = scratch
    if sys.platform == "linux":
        import os
        import resource

        os.nice(10)
        resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    try:
        pipe.send((job(*arguments), None))
    except Error as error:
        pipe.send((None, error))
    except MemoryError:
        pipe.send(
            (None, InputError("This needs more memory than a request may use. The command line has no such limit."))
        )


class Workers:
    def __init__(self, seconds: float = SECONDS) -> None:
        self._seconds = seconds
        self._room, self._running = BoundedSemaphore(MOST_RUNNING + MOST_WAITING), BoundedSemaphore(MOST_RUNNING)
        self._context: Any = multiprocessing.get_context("spawn" if sys.platform == "win32" else "forkserver")
        if sys.platform != "win32":
            self._context.set_forkserver_preload(["thirdfriday.web.jobs"])

    def run(self, job: Callable[..., Any], *arguments: Any) -> Any:
        if not self._room.acquire(blocking=False):
            raise Busy("The server is busy with other drafts and uploads. Try again in a moment.")
        try:
            with self._running, tempfile.TemporaryDirectory() as scratch:
                result, error = self._in_process(scratch, job, arguments)
        finally:
            self._room.release()
        if error:
            raise error
        return result

    def _in_process(
        self, scratch: str, job: Callable[..., Any], arguments: tuple[Any, ...]
    ) -> tuple[Any, Error | None]:
        ours, theirs = self._context.Pipe(duplex=False)
        process = self._context.Process(target=_work, args=(theirs, scratch, job, arguments), daemon=True)
        process.start()
        theirs.close()
        try:
            if not ours.poll(self._seconds):
                return None, InputError(
                    f"This takes more than the {self._seconds:g} seconds that a request may use. "
                    "The command line has no such limit."
                )
            outcome: tuple[Any, Error | None] = ours.recv()
            return outcome
        except EOFError:
            return None, InputError("The work on this request stopped unexpectedly. Try it on the command line.")
        finally:
            process.kill()
            process.join()
            ours.close()
