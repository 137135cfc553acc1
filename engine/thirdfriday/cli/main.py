"""Parse the arguments, run the command, and turn every failure into a message and an exit code."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from thirdfriday.cli.exits import BAD_INPUT, BROKEN_PIPE, CANNOT_SAY, INTERNAL, INTERRUPTED, TERMINATED
from thirdfriday.cli.parser import parsed
from thirdfriday.commands.table import COMMANDS
from thirdfriday.errors import CannotSay, InputError, MissingFact

# The facts that some commands take by a flag of their own.
_FLAGS = {
    "Prior Settlement": "--settlement",
    "Reference Settlement": "--reference",
    "Reference Price": "--reference",
    "Index Close": "--index",
    "New Reference Price": "--new-reference",
    "New Index Close": "--new-index",
    "Trades": "--trades",
    "Quotes": "--quotes",
    "Backup Trades": "--backup-trades",
}


def _how_to_give(fact: str, command_name: str) -> str:
    arguments = {argument.flag: argument for argument in COMMANDS[command_name or "summary"].arguments}
    if own := arguments.get(_FLAGS.get(fact, "no flag")):
        return f" Use {own.flag} {own.metavar}."
    return f' Use --fact "{fact}=...".' if "--fact" in arguments else ""


def main(arguments: Sequence[str]) -> int:
    try:
        options = parsed(arguments)
    except SystemExit as stop:
        return int(stop.code or 0)
    from thirdfriday.cli import commands
    from thirdfriday.cli.terminal import complain

    try:
        code = commands.run(options)
        sys.stdout.flush()
        return code
    except CannotSay as error:
        how = _how_to_give(error.fact, options.command_name) if isinstance(error, MissingFact) else ""
        complain(f"thirdfriday: the rulebook cannot say. {error}{how}")
        return CANNOT_SAY
    except InputError as error:
        complain(f"thirdfriday: {error}")
        return BAD_INPUT
    except BrokenPipeError:
        _abandon_output()
        return BROKEN_PIPE
    except OSError as error:
        complain(f"thirdfriday: {error}")
        _abandon_output()
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if os.environ.get("THIRDFRIDAY_DEBUG"):
            raise
        complain(
            f"thirdfriday: internal error: {type(error).__name__}: {error}. "
            "Set THIRDFRIDAY_DEBUG=1 for details, and please report it."
        )
        return INTERNAL


def _abandon_output() -> None:
    """What could not be written must not fail again on the way out."""
    with suppress(OSError):
        sys.stdout.flush()
        return
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _prepare_streams() -> None:
    if sys.stderr is None:
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115 (it lasts as long as the process)
    if sys.stdout is None:
        print("thirdfriday: standard output is closed, so there is nowhere to put the answer.", file=sys.stderr)
        sys.exit(BAD_INPUT)
    if isinstance(getattr(sys.stdout, "buffer", None), io.RawIOBase):
        # Unbuffered, a write that a full disk cuts short would pass for a whole one.
        sys.stdout = open(sys.stdout.fileno(), "w", closefd=False)  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def run() -> NoReturn:
    _prepare_streams()
    # As an exception, so that scratch files are cleared away.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(TERMINATED))
    # One question makes many small objects and little garbage, and the usual pace of collection doubles its time.
    if sys.argv[1:2] not in (["serve"], ["lsp"]):
        gc.set_threshold(1_000_000)
    code = main(sys.argv[1:])
    # Nor is there any point in going through them all once more on the way out.
    gc.freeze()
    sys.exit(code)
