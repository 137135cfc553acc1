"""The cells by which a row of any table names an option."""

import re
from datetime import time
from typing import Any

from thirdfriday.errors import InputError
from thirdfriday.language.inputs import AmbiguousDate
from thirdfriday.language.values import Month
from thirdfriday.markets.inputs.naming import Cells
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table

_WORDS = ("symbol", "series", "description", "underlying", "type", "right")
NAMING = (*_WORDS, "strike", "expiry", "month")
_BLANKS = ("", "-", "--", "N/A", "?")


def naming_columns(table: Table) -> list[str]:
    """Where an option has no other date, a column called Date is its expiry."""
    is_dated = (
        "date" in table.index and "strike" in table.index and not table.index.keys() & {"expiry", "series", "time"}
    )
    names = (*NAMING, "date") if is_dated else NAMING
    return [name for name in names if name in table.index]


def main_column(table: Table) -> str:
    return next(name for name in ("symbol", "series", "underlying") if name in table.index)


def cells_of(table: Table, row: Row) -> Cells | None:
    """None for a bad row, whose fault is noted."""
    texts = {name: text for name in naming_columns(table) if (text := table.text(row, name)) not in _BLANKS}
    strike = table.number(row, "strike") if "strike" in texts else None
    if "strike" in texts and strike is None:
        return None
    words: dict[str, Any] = {name: texts.get(name, "") for name in _WORDS}
    cells = Cells(**words)
    # Exports fill the strike of a share or a future with a zero.
    cells = cells._replace(strike=strike if strike or cells.side else None)
    # A date that is not an expiry's own is no check on a symbol that is whole.
    dated = "expiry" if "expiry" in texts or " " in cells.symbol or any(map(str.isdigit, cells.symbol)) else "date"
    month = re.fullmatch(r"(20\d\d)-?(0[1-9]|1[0-2])", texts.get(dated) or texts.get("month", ""))
    if month:
        return cells._replace(month=Month(int(month[1]), int(month[2])))
    return cells._replace(**_expiry(table, row, dated)) if dated in texts else cells


def _expiry(table: Table, row: Row, column: str) -> dict[str, Any]:
    """Where the symbol is whole this is only a check on it, so a date that cannot be read is no fault yet."""
    try:
        day = table.date_of(table.text(row, column), column)
        moment = table.instant_of(table.text(row, column), column) if table.has_time(row, column) else None
    except AmbiguousDate as error:
        return {"date_fault": f"{error} --date-order settles the order of day and month."}
    except InputError as error:
        return {"date_fault": str(error)}
    is_midnight = moment is None or "00:00:00" in table.text(row, column) or moment.time() == time()
    return (
        {"expiry": day}
        if moment is None or is_midnight or table.lacks_zone(row, column)
        else {"expiry": day, "last_trade": moment}
    )
