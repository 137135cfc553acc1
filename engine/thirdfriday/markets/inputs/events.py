"""Read a file of halts, limits, outages and closures as the rulebook's Events."""

from datetime import datetime, time
from typing import TYPE_CHECKING

from thirdfriday.book.records.contract import Facts
from thirdfriday.language.values import DAY, Interval
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.contract import terms as t

if TYPE_CHECKING:
    from thirdfriday.tables.sifting import Row
    from thirdfriday.tables.table import Table

_PERIOD, _KIND = "Period", "Kind"


def event_facts(inquiry: Inquiry, source: object) -> Facts:
    if source is None:
        return {}
    # Imported here, since most questions have no file.
    from thirdfriday.markets.inputs.files import rows_in
    from thirdfriday.tables.columns import EVENTS

    found = [
        (_period(table, row), table.choice(row, "kind", inquiry.labels(t.EVENT_KIND)))
        for table, row in rows_in(inquiry, source, EVENTS)
    ]
    return t.EVENTS(tuple({_PERIOD: period, _KIND: kind} for period, kind in found))


def event_ends(facts: Facts) -> set[datetime]:
    return {event[_PERIOD].end for event in facts.get(t.EVENTS, ())}


def _period(table: "Table", row: "Row") -> Interval | None:
    """A bare date means that whole day, and an empty end means the end of the start's day."""
    start = _moment(table, row, "start", 0)
    end = _moment(table, row, "end", 1) if table.text(row, "end") else start
    if start is None or end is None:
        return None
    if not table.text(row, "end") or (start == end and start.time() == time()):
        end = datetime.combine(start.date() + DAY, time(), table.zone)
    if end < start:
        table.fault(row, "end", "the event ends before it starts")
    return Interval(start, end)


def _moment(table: "Table", row: "Row", column: str, days_on: int) -> datetime | None:
    if table.has_time(row, column):
        return table.instant(row, column)
    day = table.day(row, column)
    return datetime.combine(day + days_on * DAY, time(), table.zone) if day else None
