"""The API's routes, from the table of commands."""

from collections.abc import Iterator
from inspect import signature
from typing import NamedTuple

from thirdfriday.commands.records import Argument, Command, Takes
from thirdfriday.commands.table import EXPLAIN, KNOWN, ON, ROUTED
from thirdfriday.rulebook import Rulebook


class Route(NamedTuple):
    """`fields` are its arguments by their names here. `in_path` is the one, if any, that ends the path."""

    command: Command
    verb: str
    in_path: str
    fields: dict[str, Argument]

    @property
    def path(self) -> str:
        stem = f"/api/{self.command.name}"
        return f"{stem}/{{{self.in_path}:path}}" if self.in_path else stem


def _fields(command: Command) -> dict[str, Argument]:
    """Those that the method takes, and requires if it has no default. No request may name a path."""
    taken = signature(getattr(Rulebook, command.method)).parameters
    return {
        argument.field or argument.keyword: argument._replace(is_required=parameter.default is parameter.empty)
        for argument in (*command.arguments, ON, KNOWN, EXPLAIN)
        if (parameter := taken.get(argument.keyword)) and argument.takes not in (Takes.PATH, Takes.PATHS)
    }


def routes() -> Iterator[Route]:
    for command in ROUTED:
        fields = _fields(command)
        uploads = [argument for argument in fields.values() if argument.takes is Takes.FILES]
        verbs = [] if any(upload.is_required for upload in uploads) else ["GET"]
        if uploads:
            verbs.append("POST")
        # The subject goes in the path, or in the query where a slash or dot in it would be a nuisance.
        subjects = [
            name
            for name, argument in list(fields.items())[:1]
            if not argument.flag and argument.takes in (Takes.TEXT, Takes.WORDS, Takes.NAMES)
        ]
        yield from (Route(command, verb, subject, fields) for subject in (*subjects, "") for verb in verbs)
