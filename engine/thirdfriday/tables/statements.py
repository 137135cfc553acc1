"""The rows of a broker's statement, which is many tables in one file."""

from collections.abc import Iterator
from itertools import islice

from thirdfriday.errors import InputError
from thirdfriday.tables.columns import bare
from thirdfriday.tables.formats import Rows, keyed
from thirdfriday.tables.layouts import Layout, matched

FIRST_LINES = 50
# Each row gains its section's title under this heading.
SECTION = "section"


def _trimmed(row: list[str]) -> list[str]:
    cells = [cell.strip() for cell in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def is_statement(layout: Layout, rows: Rows) -> bool:
    return any(matched(layout.recognised_by, ",".join(_trimmed(row))) for _, row in islice(rows, FIRST_LINES))


class _Walk:
    """Goes down a statement, knowing which section it is in."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._names = {bare(each) for either in layout.has_headings for each in either.split(" or ")}
        self.heading: list[str] = []
        self.title, self.has_section, self.has_title = "", False, False
        self.carried: dict[str, str] = {}

    def is_row(self, cells: list[str]) -> bool:
        layout, line = self._layout, ",".join(cells)
        if found := matched(layout.context_lines, line):
            self.carried |= found.groupdict()
            self.heading = [] if SECTION in found.groupdict() else self.heading
        if found or matched(layout.skip_lines, line):
            return False
        if len(cells) <= 1:
            if layout.sections:
                self.heading, self.title = [], line or self.title
            return bool(cells and self.heading)
        names = set(map(bare, cells))
        if not names.isdisjoint(self._names) or matched(layout.heading_lines, line):
            self._begin(cells, names)
            return False
        return bool(self.heading)

    def _begin(self, cells: list[str], names: set[str]) -> None:
        sections = self._layout.sections
        title = next((each for each in (cells[0], self.title) if matched(sections, each)), "")
        counts = self._layout.fits(names) and (title or not sections)
        self.heading, self.title = cells if counts else [], title
        self.has_section |= bool(counts)
        self.has_title |= bool(title)

    def record(self, cells: list[str]) -> dict[str, str]:
        """A row's own cell goes before what is carried down from the lines above it."""
        own = keyed(zip(self.heading, cells, strict=False))
        record = ({SECTION: self.title} if self.title else {}) | own
        for name, value in self.carried.items():
            heading = next((each for each in own if bare(each) == name), None)
            record[name] = (heading and record.pop(heading)) or value
        return record


def section_records(layout: Layout, rows: Rows, name: str) -> Iterator[tuple[int, dict[str, str]]]:
    walk = _Walk(layout)
    for line, row in rows:
        if walk.is_row(cells := _trimmed(row)):
            if len(cells) > len(walk.heading):
                raise InputError(
                    f"{name}:{line}: the row has {len(cells)} cells and its heading has {len(walk.heading)}."
                )
            yield line, walk.record(cells)
    # A broker leaves out the sections in which an account has nothing.
    is_flat = layout.sections and not walk.has_title
    if not (walk.has_section or is_flat):
        wanted = ", ".join(layout.sections) or f"with the headings {', '.join(layout.has_headings)}"
        raise InputError(f"{name} looks like {layout.title}, but has none of the sections that count: {wanted}.")
