"""Add expiry, underlying and outcome columns to a data frame of positions. Its rows are read as a file's are."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from sys import intern
from typing import TYPE_CHECKING, Any, NamedTuple

from thirdfriday.book.answering.notices import WARNING
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import CannotSay, Error, InputError, counted, some, suggestion
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.inputs.files import opened
from thirdfriday.markets.inputs.holdings import ROWS_SAMPLED, Holdings, require_alive
from thirdfriday.markets.inputs.naming import Cells, Other, held
from thirdfriday.markets.inputs.rows import cells_of, main_column, naming_columns
from thirdfriday.markets.model.listing import Contract
from thirdfriday.markets.questions.series.series import described
from thirdfriday.memo import memoised
from thirdfriday.tables.columns import POSITIONS
from thirdfriday.tables.frames import Frame, nw
from thirdfriday.tables.inputfile import Records
from thirdfriday.tables.layouts import PLAIN
from thirdfriday.tables.table import Table

if TYPE_CHECKING:
    from thirdfriday.markets.questions.expiry.day import Request
    from thirdfriday.markets.questions.expiry.outcomes import Outcome

# Each row takes its number through `expire` under this heading.
_NUMBER = "row number in the frame"
_ENDS_IN_A_NUMBER = re.compile(r"(.*[A-Za-z ])([1-9][0-9]{0,5})")
_NAMING = POSITIONS._replace(required=POSITIONS.required[:1])


class _Added(NamedTuple):
    """What every row with one series gains. Where there is no answer, `error` says why."""

    expiry: datetime | None
    underlying: str | None
    caveats: str
    warnings: str | None
    error: Error | None = None


def annotate(context: Context, native: Any, names: Mapping[str, str], request: "Request | None", strict: bool) -> Any:
    """`names` maps symbol, quantity and account to the frame's own columns, where they are not found unaided."""
    frame = Frame(native)
    mapped = {column: name for column, name in names.items() if name != column or name in frame.columns}
    for name in (each for each in mapped.values() if each not in frame.columns):
        raise InputError(f"The frame has no column {name!r}. {suggestion(name, map(str, frame.columns))}".strip())
    first_rows = frame.records(frame.columns, ROWS_SAMPLED if request else 0)
    sample = Records(first_rows or [dict.fromkeys(frame.columns, "")], mapped, "the frame")
    with opened(context, sample, POSITIONS if request else _NAMING) as (table,):
        rows, found, subjects = _named(context, frame, table, is_held=request is not None)
        if strict:
            _require_answers(found)
        distinct = list(dict.fromkeys(found.values()))
        places = {each: at for at, each in enumerate(distinct)}
        picks = frame.picks(rows, [places[each] for each in found.values()])
        types = {"expiry": nw.Datetime("us", str(context.zone)), "underlying": nw.String, "caveats": nw.String}
        added = [
            # A frame that names its options by their expiry or their underlying keeps that column.
            frame.column(
                frame.free_name(name) if name in table.index else name,
                [getattr(each, name) for each in distinct],
                dtype,
            )[picks]
            for name, dtype in types.items()
        ]
        warnings = frame.column("warnings", [each.warnings for each in distinct], nw.String)[picks]
        if request:
            outcomes, said = _outcomes(context, frame, table, replace(request, skip_bad_rows=not strict), mapped)
            for name, dtype in (("outcome", nw.String), ("future_quantity", nw.Int64), ("note", nw.String)):
                added.append(frame.column(name, [row and getattr(row, name) for row in outcomes], dtype))
            own = [_bearing_on(subjects.get(key), each.warnings, said) for key, each in found.items()]
            warnings = frame.column("warnings", own, nw.String)[frame.picks(rows, range(len(own)))]
    return frame.with_columns([*added, warnings.alias(frame.free_name("warnings"))])


def _require_answers(found: Mapping[str, _Added]) -> None:
    if errors := {key: each.error for key, each in found.items() if each.error}:
        kind = CannotSay if all(isinstance(error, CannotSay) for error in errors.values()) else InputError
        names = some([repr(key.replace(Frame.JOINT, " ").strip()) for key in errors])
        raise kind(
            f"{counted(len(errors), 'symbol')} cannot be answered ({names}). "
            f"{next(iter(errors.values()))} With strict=False they get nulls."
        )


def _named(
    context: Context, frame: Frame, table: Table, is_held: bool
) -> tuple[Any, dict[str, _Added], dict[str, Subject]]:
    """Each row's key; what each distinct key gains; and, for positions, the option that it names."""
    columns = [frame.named(table.header[table.index[name]]) for name in naming_columns(table)]
    rows, keys = frame.keys(columns)
    if len(columns) == 1 and main_column(table) != "underlying":
        every: Sequence[Cells | Error] | None = None
    else:
        every = _cells(table, keys)
    if every is None and not is_held:
        return rows, {key: _of_symbol(context.edition, context.near, key, context=context) for key in keys}, {}
    read = {key: _subject(context, every[at] if every else Cells(key.strip()), is_held) for at, key in enumerate(keys)}
    subjects = {key: each for key, each in read.items() if isinstance(each, Subject)}
    return rows, {key: _added(context, each) for key, each in read.items()}, subjects


def _cells(table: Table, keys: list[str]) -> list[Cells | Error]:
    found: list[Cells | Error] = []
    places = [table.index[name] for name in naming_columns(table)]
    for key in keys:
        row = [""] * len(table.header)
        for at, text in zip(places, key.split(Frame.JOINT), strict=False):
            row[at] = text
        table.restart()
        found.append(cells_of(table, table.sieve.translated(row)) or InputError(table.faults[0].message))
    return found


def _subject(context: Context, cells: Cells | Error, is_held: bool) -> Subject | Other | Error:
    if isinstance(cells, Error):
        return cells
    try:
        found = held(context, cells, allows_series=not is_held)
        if not isinstance(found, Subject):
            return found if is_held else InputError(f"{cells.name!r} is not one of the rulebook's options.")
        if is_held:
            require_alive(context, found, described(context.edition, found.series).series.expiration_date)
    except Error as error:
        return error
    return found


@memoised
def _of_symbol(edition: Edition, near: date, symbol: str, *, context: Context) -> _Added:
    parts = _ENDS_IN_A_NUMBER.fullmatch(symbol)
    shared = parts and _of_any_strike(edition, near, parts[1], sample=parts, context=context)
    return shared or _added(context, _subject(context, Cells(symbol.strip()), is_held=False))


@memoised
def _of_any_strike(_: Edition, _near: date, _stem: str, *, sample: re.Match[str], context: Context) -> _Added | None:
    """Where the number that ends a symbol is its strike as it stands, one symbol answers for every such number."""
    found = _subject(context, Cells(sample[0].strip()), is_held=False)
    return _added(context, found) if isinstance(found, Subject) and found.symbol.strike == int(sample[2]) else None


def _added(context: Context, found: Subject | Other | Error) -> _Added:
    if isinstance(found, Other):
        return _Added(None, None, f"Not covered: {found.kind}.", f"Not covered: {found.kind}.")
    try:
        if isinstance(found, Subject):
            return _of_series(context.edition, found.series.key, contract=found.series)
    except Error as error:
        found = error
    return _Added(None, None, str(found), str(found), found)


@memoised
def _of_series(edition: Edition, _key: object, *, contract: Contract) -> _Added:
    series = described(edition, contract).series
    return _Added(
        series.last_trade, series.underlying, intern(" ".join(series.caveats)), " ".join(series.warnings) or None
    )


def _bearing_on(subject: Subject | None, own: str | None, said: Sequence[str]) -> str | None:
    """A warning of the day goes to the option or the series that it names. What befell a position is in its note."""
    pattern = subject and rf"{re.escape(subject.name)}\b|{subject.symbol.code}\b(?! [CP]-?\d)"
    named = [text for text in said if pattern and re.search(pattern, text)]
    return " ".join(dict.fromkeys(filter(None, (own, *named)))) or None


def _outcomes(
    context: Context, frame: Frame, table: Table, request: "Request", mapped: Mapping[str, str]
) -> "tuple[list[Outcome | None], Sequence[str]]":
    from thirdfriday.markets.questions.expiry.day import expire

    # It refuses a frame with a column that looks like a side.
    Holdings(context, table, lambda _: context.near)
    # Equal rows have equal outcomes, unless instructions or a layout tell them apart.
    is_by_row = request.instructions is not None or table.layout is not PLAIN
    ours = [frame.named(table.header[at]) for name, at in table.index.items() if name not in ("account", "delta")]
    columns = frame.columns if is_by_row else ours
    rows = frame.rows(columns)
    asked = rows if is_by_row else list(dict.fromkeys(rows))
    records = [{**dict(zip(columns, row, strict=True)), _NUMBER: at} for at, row in enumerate(asked)]
    chosen = {column: name for column, name in mapped.items() if name in columns}
    found = expire(context, replace(request, positions=Records(records, chosen, "the frame")))
    by_number = {int(each.extra[_NUMBER]): each for each in found}
    outcomes = list(map(by_number.get, range(len(asked))))
    if not is_by_row:
        outcomes = list(map(dict(zip(asked, outcomes, strict=True)).__getitem__, rows))
    # A row that was left out has its own reason, which may well name the series of a good one.
    return outcomes, [each.text for each in found.notices if each.level == WARNING and each.kind != "left-out"]
