"""A user's file, with what its bytes cannot say about it."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple


@dataclass(frozen=True)
class InputFile:
    """Give one in place of a path where a file needs explaining. The path "-" is standard input.

    `columns` maps our column names to the file's headings. `decimal` is "point" or "comma", and
    `date_order` "dmy" or "mdy". `zone` is that of times without an offset. `progress` is called now
    and then with the file's name and the share of it that has been read. A column mapped to "none" is
    taken to be absent.
    """

    path: str | os.PathLike[str]
    columns: Mapping[str, str] = field(default_factory=dict)
    encoding: str = ""
    decimal: str = ""
    date_order: str = ""
    zone: str = ""
    sheet: str = ""
    name: str = ""
    most_bytes: int = 2**36
    progress: Callable[[str, float], None] | None = None
    most_rows: int = 2**63


class Records(NamedTuple):
    """Rows or a frame that are already in memory, with what an InputFile would say of them."""

    rows: Any
    columns: Mapping[str, str]
    name: str
