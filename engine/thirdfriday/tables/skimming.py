"""Skip the parts of a large tape that are well formed and hold nothing from some intervals.

Parsing each row costs several times more than reading it. So a block of lines is checked by the
shapes of its lines, with every digit as 0, and searched for the interval's timestamps as bytes.
A block that fails either test goes through the ordinary reader.
"""

import io
import os
import re
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime, timedelta, tzinfo

from thirdfriday.language.values import Interval
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table

BLOCK = 1 << 18

_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_TIME = rb"(0000-00-00[ T]00:00:00(?:\.0+)?(?:Z|[-+]00:00)?|0{10}(?:000){0,3}(?:\.0+)?)"
_NUMBER = rb"-?0{1,19}(?:\.0{1,12})?"
_TICK = timedelta(seconds=10)


class Skimmed:
    """The rows worth reading. `passed` counts the others."""

    def __init__(self, table: Table, periods: Sequence[Interval], numeric: tuple[str, ...]) -> None:
        self._table, self._periods = table, periods
        self.passed = 0
        separator = re.escape(table.separator.encode())
        shapes = {table.index[column]: _NUMBER for column in numeric} | {table.index["time"]: _TIME}
        cells = (shapes.get(at, b'[^"\r' + separator + b"]*") for at in range(len(table.header)))
        self._row = re.compile(separator.join(cells) + b"\r?")

    def __iter__(self) -> Iterator[Row]:
        table = self._table
        size = os.path.getsize(table.file.path) if table.separator else 0
        if size < 4 * BLOCK or table.file.encoding not in ("utf-8", "utf-8-sig", "cp1252") or self._is_irregular():
            yield from table.rows()
            return
        with table.file.binary() as stream:
            line = len([stream.readline() for _ in range(table.heading.line)])
            while block := stream.read(BLOCK) + stream.readline():
                block = block.removesuffix(b"\n")
                shapes = block.translate(_ZEROS).split(b"\n")
                parts = [(0, block)]
                if len(shapes) > 2 and self._can_skip(block, shapes):
                    # The two ends show how far the tape runs.
                    parts = [(0, block[: block.index(b"\n")]), (len(shapes) - 1, block[block.rindex(b"\n") + 1 :])]
                    self.passed += len(shapes) - 2
                for offset, part in parts:
                    yield from table.rows_of(
                        io.StringIO(part.decode(table.file.encoding, "replace"), newline=""), line + offset
                    )
                line += len(shapes)

    def _is_irregular(self) -> bool:
        """Quoted cells can span lines, and old Macintosh files have no line feeds to split at."""
        with open(self._table.file.path, "rb") as stream:
            blocks = iter(lambda: stream.read(4 * BLOCK), b"")
            return any(b'"' in block or (b"\n" not in block and len(block) > BLOCK) for block in blocks)

    def _can_skip(self, block: bytes, shapes: list[bytes]) -> bool:
        stamps = set()
        for shape in set(shapes):
            if not (found := self._row.fullmatch(shape)):
                return False
            stamps.add(found[1])
        styles = {
            (stamp[10:11] if b"-" in stamp else b"", stamp[19:].lstrip(b".0") if b"-" in stamp else b"")
            for stamp in stamps
        }
        if len(styles) > 1:
            return False
        ((joiner, offset),) = styles
        zone = UTC if offset or not joiner else self._table.local
        if len(offset) > 1:
            stamp = block[: block.index(b"\n")].split(self._table.separator.encode())[self._table.index["time"]].strip()
            if block.count(stamp[-6:]) != len(shapes):
                return False
            try:
                zone = datetime.fromisoformat(stamp.decode()).tzinfo or UTC
            except ValueError:
                return False
        return not any(_may_hold(block, period, zone, joiner) for period in self._periods)


def _may_hold(block: bytes, period: Interval, zone: tzinfo, joiner: bytes) -> bool:
    """`joiner` stands between a timestamp's date and time. Without one, it counts from the epoch."""
    start, end = (edge.astimezone(UTC) for edge in period)
    if end - start > 60 * _TICK:
        return True
    moments = [start + _TICK * index for index in range((end - start) // _TICK + 1)] + [end]
    if joiner:
        needles = {moment.astimezone(zone).isoformat(joiner.decode())[:18] for moment in moments}
    else:
        needles = {str(int(moment.timestamp()))[:9] for moment in moments}
    common = os.path.commonprefix(list(needles)).encode()  # noqa: RUF071
    return common in block and any(needle.encode() in block for needle in needles)
