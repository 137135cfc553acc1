"""Which rows of a layout count, and what their cells mean."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import cast

from thirdfriday.tables.columns import bare
from thirdfriday.tables.heading import Heading
from thirdfriday.tables.layouts import ByHeading, matched

Row = list[str]
Tests = list[tuple[int, list[str]]]

# The rank of a value that the layout does not list.
_LAST = 1_000


class Sieve:
    """`passed` counts the rows that do not count, by the cell that says so."""

    def __init__(self, heading: Heading) -> None:
        self._heading, self._layout = heading, heading.source.layout
        self._places = {bare(cell): at for at, cell in reversed(list(enumerate(heading.cells)))}
        layout, index = self._layout, heading.match.places
        self._only = self._placed(layout.only_rows)
        self._identity = [index[column] for column in ("account", "statement", "symbol") if column in index]
        self._ranks = [(at, [each.casefold() for each in values]) for at, values in self._placed(layout.prefer_rows)]
        self._skip, self._required = self._placed(layout.skip_rows), self._placed(layout.refuse_unless)
        self._spares = [
            (index[column], spares)
            for column, names in layout.columns.items()
            if column in index and (spares := [at for at, _ in self._placed(dict.fromkeys(names[1:], names))])
        ]
        self._words = [
            (index[column], {word.casefold(): ours for word, ours in words.items()})
            for column, words in layout.words.items()
            if column in index
        ]
        self.is_needed = bool(
            self._only or self._ranks or self._skip or self._required or self._spares or self._words or layout.no_value
        )
        self.passed: Counter[str] = Counter()
        self.has_counted = False

    def _placed(self, tests: ByHeading) -> Tests:
        return [(self._places[bare(name)], values) for name, values in tests.items() if bare(name) in self._places]

    def _ranked(self, row: Row) -> Iterator[tuple[tuple[object, ...], int]]:
        """For each heading by which rows are preferred: what the row is one telling of, and its rank."""
        cells = [cell.strip() for cell in row] + [""] * len(self._heading.cells)
        for at, values in self._ranks:
            if value := cells[at].casefold():
                yield (at, *(cells[each] for each in self._identity)), values.index(value) if value in values else _LAST

    @cached_property
    def _best(self) -> dict[tuple[object, ...], int]:
        best: dict[tuple[object, ...], int] = {}
        for _, row in islice(self._heading.source.rows(), self._heading.count, None):
            for key, rank in self._ranked(row):
                best[key] = min(rank, best.get(key, rank))
        return best

    def _outranked(self, row: Row) -> int | None:
        return next(
            (cast(int, key[0]) for key, rank in self._ranked(row) if rank == _LAST or rank > self._best[key]), None
        )

    def _failing(self, row: Row, tests: Tests, must_fit: bool = True) -> int | None:
        return next((at for at, patterns in tests if bool(matched(patterns, row[at].strip())) != must_fit), None)

    def counts(self, row: Row) -> bool:
        at = self._failing(row, self._only)
        at = self._failing(row, self._skip, must_fit=False) if at is None else at
        at = self._outranked(row) if at is None else at
        self.has_counted |= at is None
        if at is not None and (len(self.passed) < 20 or self._label(row, at) in self.passed):
            self.passed[self._label(row, at)] += 1
        return at is None

    def _label(self, row: Row, at: int) -> str:
        return f"{self._heading.cells[at]} {row[at].strip()[:30]!r}"

    def refused(self, row: Row) -> int | None:
        """The place of the cell for which a row cannot serve."""
        return self._failing(row, self._required)

    def translated(self, row: Row) -> Row:
        blanks: Sequence[str] = self._layout.no_value
        row = ["" if cell.strip() in blanks else cell for cell in row] if blanks else list(row)
        for at, spares in self._spares:
            row[at] = row[at].strip() or next(filter(None, (row[spare].strip() for spare in spares)), "")
        for at, words in self._words:
            row[at] = words.get(row[at].strip().casefold(), row[at])
        return row
