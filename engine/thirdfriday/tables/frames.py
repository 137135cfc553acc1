"""A pandas or Polars frame, through Narwhals: its distinct rows out, and new columns in."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from functools import cached_property
from typing import Any

from thirdfriday.errors import InputError, needs_extra
from thirdfriday.tables.in_memory import InMemory, with_index

try:
    import narwhals as nw
except ImportError:
    raise needs_extra("frames", "A data frame") from None

__all__ = ["Frame", "nw"]


# pandas' plain types have no null, and it has none for a date.
_PANDAS_TYPES = {
    nw.Int64: "Int64",
    nw.String: "string",
    nw.Boolean: "boolean",
    nw.Date: "datetime64[s]",
    nw.Categorical: "category",
}


def _taken(column: Any, picks: Any) -> Any:
    return column.gather(picks) if hasattr(column, "gather") else column.take(picks).reset_index(drop=True)


class Frame:
    # Stands between the cells of a key.
    JOINT = "\x1f"

    def __init__(self, native: Any) -> None:
        try:
            nw.from_native(native, eager_only=True)
        except TypeError:
            raise InputError(
                f"A {type(native).__name__} is not an eager data frame. With Dask, use map_partitions."
            ) from None
        except nw.exceptions.DuplicateError:
            raise InputError("The frame has two columns of one name. Rename one.") from None
        self._native, self._frame = native, nw.from_native(with_index(native), eager_only=True)
        self.columns: list[Any] = self._frame.columns
        self._is_pandas = self._frame.implementation.is_pandas_like()

    @cached_property
    def table(self) -> InMemory:
        return InMemory(self._native, "the frame")

    def free_name(self, name: str) -> str:
        return self.free_name(f"{name}_") if name in self.columns else name

    def rows(self, places: Sequence[int]) -> list[tuple[str, ...]]:
        return list(zip(*map(self.table.column, places), strict=True))

    def keys(self, places: Sequence[int]) -> tuple[Any, list[str]]:
        """A column of text that is equal where these columns are, and its distinct values."""
        if len(places) > 1:
            keys = self.column("key", list(map(self.JOINT.join, self.rows(places))), nw.String)
        else:
            keys = self._frame.get_column(self.columns[places[0]])
            keys = keys if keys.dtype == nw.String else keys.cast(nw.String)
            keys = keys.fill_null("") if keys.null_count() else keys
        self._distinct = sorted(keys.unique().to_list())
        return keys, self._distinct

    def picks(self, keys: Any, places: Iterable[int]) -> Any:
        """For each row, the place that goes with its key."""
        return keys.replace_strict(self._distinct, list(places), return_dtype=nw.UInt32) if self._distinct else []

    def instants(self, name: Any) -> Any:
        column = self._frame.get_column(name)
        if not isinstance(column.dtype, nw.Datetime):
            raise InputError(f"The column {name!r} holds {column.dtype}, and not instants. Convert it first.")
        if self._is_pandas and (arrow := getattr(column.to_native().dtype, "pyarrow_dtype", None)):
            # Only pandas' own type of instant can be searched with nulls in it.
            own = f"datetime64[{arrow.unit}{f', {arrow.tz}' if arrow.tz else ''}]"
            return nw.from_native(column.to_native().astype(own), series_only=True)
        return column

    @staticmethod
    def ends(column: Any) -> list[Any]:
        """The least and the greatest value, or nothing."""
        return [] if column.null_count() == len(column) else [column.min(), column.max()]

    def latest(self, instants: Any, since: list[datetime], added: Mapping[str, tuple[list[Any], Any]]) -> list[Any]:
        """For each instant, the values of the last entry that is not after it. A null instant gets the first's."""
        zone, unit = instants.dtype.time_zone, instants.dtype.time_unit
        edges = self.column("since", since, nw.Datetime(unit, "UTC" if zone else None))
        edges = (edges.dt.convert_time_zone(zone) if zone else edges).to_native()
        columns, times = [self.column(name, *each) for name, each in added.items()], instants.to_native()
        if self._is_pandas:
            picks = (edges.array.searchsorted(times.array, side="right") - 1) * times.notna().to_numpy()
        elif not self._frame.implementation.is_polars():
            raise InputError("Trade dates are given to a pandas or a Polars frame.")
        elif not times.null_count() and times.is_sorted():
            # A merge of two sorted columns is several times as fast as a search for each row.
            entries = edges.to_frame().with_row_index("pick")
            joined = times.alias("since").to_frame().join_asof(entries, on="since", check_sortedness=False)
            picks = joined["pick"]
        else:
            picks = edges.search_sorted(times.fill_null(edges[0]), side="right") - 1
        return [nw.from_native(_taken(each.to_native(), picks), series_only=True) for each in columns]

    def column(self, name: str, values: list[Any], dtype: Any) -> Any:
        if self._is_pandas and dtype in _PANDAS_TYPES:
            pandas = nw.get_native_namespace(self._frame)
            return nw.from_native(pandas.Series(values, name=name, dtype=_PANDAS_TYPES[dtype]), series_only=True)
        return nw.new_series(name, values, dtype, backend=self._frame.implementation)

    def with_columns(self, added: Sequence[Any]) -> Any:
        if taken := [each.name for each in added if each.name in self.columns]:
            raise InputError(f"The frame already has the column {taken[0]!r}, which would be lost. Rename it first.")
        if self._is_pandas:
            # By position: pandas would otherwise align on an index that may repeat.
            return self._native.assign(**{each.name: each.to_native().array for each in added})
        return self._frame.with_columns(*added).to_native()
