"""Add expiry, underlying and outcome columns to a data frame of symbols, through Narwhals."""

from collections.abc import Mapping
from typing import Any

from thirdfriday.errors import CannotSay, Error, InputError, counted, some, suggestion
from thirdfriday.options.expiry import Request, expire
from thirdfriday.options.inquiry import Inquiry
from thirdfriday.options.series import described
from thirdfriday.tables.formats import needs_extra

_KEY = "thirdfriday key"


def annotate(inquiry: Inquiry, native: Any, names: Mapping[str, str], request: Request | None, strict: bool) -> Any:
    """`names` maps symbol, quantity and account to the frame's own columns."""
    try:
        import narwhals as nw
    except ImportError:
        raise needs_extra("frames", "A data frame") from None
    try:
        frame = nw.from_native(native, eager_only=True)
    except TypeError:
        raise InputError(
            f"A {type(native).__name__} is not an eager data frame. With Dask, use map_partitions."
        ) from None
    for name in (names["symbol"], *[names["quantity"]] * bool(request)):
        if name not in frame.columns:
            raise InputError(f"The frame has no column {name!r}. {suggestion(name, map(str, frame.columns))}".strip())
    symbols = (
        frame[names["symbol"]].cast(nw.String).fill_null("")
        if len(frame) == 0 or frame[names["symbol"]].dtype != nw.String or frame[names["symbol"]].null_count()
        else frame[names["symbol"]]
    )
    distinct = sorted(symbols.unique().to_list())
    rows, refusals = [], {}
    for symbol in distinct:
        try:
            contract = inquiry.series(symbol).contract
            assert contract
            found = described(inquiry.edition, contract)[0]
            rows.append((found.last_trade, found.underlying, " ".join(found.caveats)))
        except Error as error:
            refusals[symbol] = error
            rows.append((None, None, str(error)))  # type: ignore[arg-type]
    if refusals and strict:
        kind = CannotSay if all(isinstance(error, CannotSay) for error in refusals.values()) else InputError
        raise kind(
            f"{counted(len(refusals), 'symbol')} cannot be answered ({some([repr(each) for each in refusals])}). "
            f"{next(iter(refusals.values()))} With strict=False they get nulls."
        )

    def column(name: str, values: list[Any], dtype: Any) -> Any:
        if frame.implementation.is_pandas_like() and dtype == nw.Int64:
            return nw.from_native(
                nw.get_native_namespace(frame).Series(values, name=name, dtype="Int64"), series_only=True
            )
        return nw.new_series(name, values, dtype, backend=frame.implementation)

    positions = symbols.replace_strict(distinct, list(range(len(distinct))), return_dtype=nw.Int64) if distinct else []
    types = {"expiry": nw.Datetime("us", str(inquiry.zone)), "underlying": nw.String, "caveats": nw.String}
    added = [
        column(name, [row[at] for row in rows], dtype)[positions] for at, (name, dtype) in enumerate(types.items())
    ]
    if request:
        accounts = (
            frame[names["account"]].to_list()
            if names["account"] in frame.columns and request.instructions is not None
            else [""] * len(frame)
        )
        keys = list(zip(accounts, symbols.to_list(), frame[names["quantity"]].to_list(), strict=True))
        # Without instructions, equal rows have equal outcomes.
        asked = keys if request.instructions is not None else list(dict.fromkeys(keys))
        asked = [key for key in asked if key[1] not in refusals]
        outcomes = expire(
            inquiry,
            Request(
                **{
                    **vars(request),
                    "positions": [dict(zip(("account", "symbol", "quantity"), key, strict=True)) for key in asked],
                }
            ),
        ).rows
        if request.instructions is not None:
            remaining = iter(outcomes)
            by_row = [None if key[1] in refusals else next(remaining) for key in keys]
        else:
            by_row = list(map(dict(zip(asked, outcomes, strict=True)).get, keys))
        for name, dtype in (("outcome", nw.String), ("future_quantity", nw.Int64), ("note", nw.String)):
            added.append(column(name, [row and getattr(row, name) for row in by_row], dtype))
    if taken := [each.name for each in added if each.name in frame.columns]:
        raise InputError(f"The frame already has the column {taken[0]!r}, which would be lost. Rename it first.")
    if frame.implementation.is_pandas_like():
        # By position: pandas would otherwise align on an index that may repeat.
        return native.assign(**{each.name: each.to_native().array for each in added})
    return frame.with_columns(*added).to_native()
