"""What several commands make of the options that they share."""

import sys
from argparse import Namespace
from inspect import signature
from typing import Any

from thirdfriday.book.answering.answers import Answer
from thirdfriday.cli.exits import ANSWERED, CANNOT_SAY, NO
from thirdfriday.cli.terminal import Progress, complain
from thirdfriday.commands.records import Argument, Command, Takes
from thirdfriday.commands.table import COMMON
from thirdfriday.errors import InputError, counted
from thirdfriday.language.inputs import read_pairs
from thirdfriday.rulebook import Rulebook, load
from thirdfriday.tables.inputfile import InputFile


def book_of(options: Namespace, *drafts: str) -> Rulebook:
    book = load(options.rulebook, drafts=[*(options.overlays or ()), *drafts])
    # Read here, so that a bad date is refused even by a command that has no use for it.
    book._request(options.on, options.known)
    return book


def keywords(options: Namespace, command: Command) -> dict[str, Any]:
    """The arguments for a command's method, from those that were typed."""
    taken = signature(getattr(Rulebook, command.method)).parameters
    typed = [argument for argument in (*command.arguments, *COMMON) if argument.keyword in taken]
    paths = [getattr(options, argument.keyword) or [] for argument in typed if argument.takes is Takes.FILES]
    if sum(each.count("-") for each in paths) > 1:
        raise InputError("Only one file can come from standard input.")
    if getattr(options, "column", None) and not any(paths):
        raise InputError("--column is about a file, and none is given.")
    values = ((argument, getattr(options, argument.keyword)) for argument in typed)
    return {argument.keyword: _value(options, argument, value) for argument, value in values if value is not None}


def _value(options: Namespace, argument: Argument, typed: Any) -> Any:
    match argument.takes:
        case Takes.WORDS:
            return " ".join(typed)
        case Takes.PAIRS | Takes.PRICES:
            return read_pairs(typed, argument.flag)
        case Takes.YES_OR_NO:
            return typed == "yes"
        case Takes.FILES:
            return _files(options, typed)
    return typed


def _files(options: Namespace, paths: list[str]) -> list[InputFile]:
    columns = read_pairs(options.column, "--column")
    settings = {name: getattr(options, name) or "" for name in ("encoding", "decimal", "date_order", "zone", "sheet")}
    progress = Progress() if sys.stderr.isatty() else None
    return [InputFile(path, columns, progress=progress, **settings) for path in paths]  # type: ignore[arg-type]


def status(options: Namespace, answer: Answer, is_no: bool = False) -> int:
    if options.fail_on_warning and answer.warnings:
        complain(
            f"thirdfriday: the answer has {counted(len(answer.warnings), 'warning')}, and --fail-on-warning is set."
        )
        return CANNOT_SAY
    return NO if is_no else ANSWERED
