"""A pandas, Polars, Arrow or Dask table, as columns of text. None of those libraries is imported."""

from typing import Any

from thirdfriday.errors import InputError
from thirdfriday.language.inputs import quoted
from thirdfriday.memo import memoised
from thirdfriday.tables.formats import MOST_COLUMNS, Rows, arrow_cells, cell, too_wide


def is_frame(source: Any) -> bool:
    # Asking a lazy Polars frame for its columns draws a warning.
    return hasattr(source, "collect") or hasattr(source, "columns")


def with_index(frame: Any) -> Any:
    """A pandas frame with its index among its columns, unless that only counts the rows. Any other is as it was."""
    if not hasattr(frame, "iloc"):
        return frame
    added = {}
    for level, name in enumerate(frame.index.names):
        values = frame.index.get_level_values(level)
        if name is None and getattr(values.dtype, "kind", "") in ("i", "u"):
            continue
        heading = name if name is not None else f"index {level + 1}" if level else "index"
        if heading in frame.columns and list(map(cell, values)) == list(map(cell, frame[heading])):
            continue
        # A space keeps it apart from a column of the same name, whose rival it then is.
        added[f"{heading} " if heading in frame.columns else str(heading)] = values
    return frame.assign(**added) if added else frame


class InMemory:
    """`names` are its columns' own, and `headings` the same as text."""

    def __init__(self, frame: Any, name: str) -> None:
        # A lazy frame is worked out. In pandas these words could be the names of columns.
        for method in ("collect", "compute"):
            if hasattr(type(frame), method):
                frame = getattr(frame, method)()
        self._frame = with_index(frame)
        self.names = list(frame.column_names if hasattr(type(frame), "column_names") else self._frame.columns)
        if len(self.names) > MOST_COLUMNS:
            raise too_wide(name)
        if repeated := [each for each in dict.fromkeys(self.names) if self.names.count(each) > 1]:
            raise InputError(f"There are two columns called {quoted(repeated[0])} in {name}. Rename one.")
        self.headings = list(map(cell, self.names))

    @memoised
    def column(self, at: int) -> list[str]:
        """A 32-bit float has its own shortest digits, and not those of the wider float that holds it."""
        column = self._frame[self.names[at]]
        if hasattr(column, "to_pylist"):
            return arrow_cells(column)
        if not str(column.dtype).lower().startswith(("float32", "float[")):
            return list(map(cell, column.to_list()))
        texts = column.astype("float32").astype(str) if hasattr(column, "iloc") else column.cast(str)
        return [cell(None if text is None else float(text)) for text in texts.to_list()]

    def rows(self) -> Rows:
        yield 0, self.headings
        yield from enumerate(map(list, zip(*map(self.column, range(len(self.names))), strict=True)), 1)
