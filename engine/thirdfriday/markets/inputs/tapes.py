"""A file of trades or quotes, as a list that the rules can select an interval from."""

from collections import Counter
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from thirdfriday.book.answering.answers import Record
from thirdfriday.book.answering.notices import Notice, warning
from thirdfriday.errors import CannotSay, InputError, counted, some
from thirdfriday.language.values import Interval, spoken
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.inputs.files import finished, price_in
from thirdfriday.markets.inputs.tape_checks import TapeChecks, TapeSymbols
from thirdfriday.markets.model.notation import Notation
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.skimming import Skimmed
from thirdfriday.tables.table import Table

# A tape with a record this close to the interval counts as running through it.
REACH = timedelta(minutes=5)


@dataclass(frozen=True)
class TapeCount(Record):
    """What became of a file's records. `unusable` ones are one-sided quotes and entries that are not trades."""

    tape: str
    read: int
    outside_interval: int
    other_contracts: int
    unusable: int
    in_interval: int


class _TapeRow(NamedTuple):
    """One row. It has no `record` if it is another contract's, or cannot be used."""

    moment: datetime | None
    symbol: str
    is_ours: bool
    record: dict[str, Decimal] | None
    instrument: str


class _Scan:
    def __init__(self) -> None:
        self.records: list[dict[str, Any]] = []
        self.counts: Counter[str] = Counter()
        self.others: Counter[str] = Counter()
        self.instruments: set[str] = set()
        self.has_contract = False
        # The last record of our future in the interval, which is None if it is unusable.
        self.latest: tuple[datetime, dict[str, Any] | None] | None = None
        self.first: datetime | None = None
        self.last: datetime | None = None
        self.before: datetime | None = None
        self.after: datetime | None = None

    def take(self, entry: _TapeRow, period: Interval) -> None:
        moment, symbol, is_ours, record, instrument = entry
        self.counts["read"] += 1
        self.has_contract |= is_ours
        if not is_ours and len(self.others) < 100:
            self.others[symbol] += 1
        if not (moment and self._place(moment, period)):
            return
        self.counts["inside"] += 1
        if is_ours and (self.latest is None or moment >= self.latest[0]):
            self.latest = moment, record and {"Time": moment, **record}
        if record:
            self.records.append({"Time": moment, **record})
            self.instruments.add("" if symbol else instrument)
        else:
            self.counts["unusable" if is_ours else "other"] += 1

    def _place(self, moment: datetime, period: Interval) -> bool:
        """Notes how far the tape runs, and tells whether the moment is in the interval."""
        self.first, self.last = min(self.first or moment, moment), max(self.last or moment, moment)
        if moment < period.start:
            self.before = max(self.before or moment, moment)
        elif moment >= period.end:
            self.after = min(self.after or moment, moment)
        return period.start <= moment < period.end


class Tape:
    def __init__(self, inquiry: Inquiry, tables: Sequence[Table], term: str, future: str, notation: Notation) -> None:
        self._inquiry, self._tables, self._term, self._future = inquiry, tables, term, future
        self._notation = notation._replace(is_signed=True)
        self._is_signed = notation.is_signed
        self._scans: dict[Interval, _Scan] = {}
        self._checks: dict[Interval, list[TapeChecks]] = {}
        self._said: dict[Notice, None] = {}

    @property
    def notices(self) -> list[Notice]:
        return list(self._said)

    def __str__(self) -> str:
        return " and ".join(table.name for table in self._tables)

    @property
    def lacks_zone(self) -> bool:
        """Whether some row that has been read has a time whose zone neither the file nor the user gives."""
        return any(checks.lacks_zone for every in self._checks.values() for checks in every)

    def _warn(self, text: str) -> None:
        self._said[warning("tape", text)] = None

    def _check(self, period: Interval) -> None:
        for checks in self._checks.get(period, ()):
            for text in checks.warnings(self._future):
                self._warn(text)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        zone = self._inquiry.zone
        return iter(self._scan(Interval(datetime(1900, 1, 1, tzinfo=zone), datetime(2200, 1, 1, tzinfo=zone))).records)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def during(self, period: Interval) -> list[dict[str, Any]]:
        scan, name = self._scan(period), str(self)
        self._check(period)
        if scan.first is None or scan.last is None:
            self._warn(f"{name} has no records, which is taken to mean that there were none.")
            return []
        if not scan.has_contract:
            raise CannotSay(
                f"{name} has no record of {self._future} around {spoken(period)}; "
                f"its symbols are {some(list(scan.others))}."
            )
        day = period.start.date()
        is_near = (scan.before and period.start - scan.before <= REACH) or (
            scan.after and scan.after - period.end <= REACH
        )
        straddles = scan.before and scan.after and scan.before.date() == day == scan.after.date()
        if not (scan.counts["inside"] or is_near or straddles):
            nearest = min(filter(None, (scan.before, scan.after)), key=lambda moment: abs(moment - period.start))
            cause = (
                "It is of another day"
                if abs(nearest - period.start) > timedelta(hours=16) or (scan.before and scan.after)
                else "It is cut short, or its times are in another zone, which --zone would say"
            )
            raise CannotSay(
                f"{name} does not reach the interval {spoken(period)} ({self._inquiry.zone}): it runs from "
                f"{spoken(scan.first)} to {spoken(scan.last)}. {cause}."
            )
        if not scan.after:
            self._warn(f"{name} ends at {spoken(scan.last)}, before the interval does; it may be cut short.")
        elif not scan.before and scan.first > period.start:
            self._warn(f"{name} starts at {spoken(scan.first)}, after the interval does; records may be missing.")
        return scan.records

    def standing(self, instant: datetime) -> list[dict[str, Any]]:
        """The day's last record before the instant. A one-sided quote ends the one before it, and has no price."""
        if any(period.start == instant and scan.counts["unusable"] for period, scan in self._scans.items()):
            return []
        midnight = instant.replace(hour=0, minute=0, second=0, microsecond=0)
        for start in (instant - timedelta(minutes=1), instant - timedelta(minutes=10), midnight):
            if latest := self._scan(Interval(max(start, midnight), instant)).latest:
                return [latest[1]] if latest[1] else []
        return []

    def count(self, period: Interval) -> TapeCount:
        scan = self._scan(period)
        counts = scan.counts
        return TapeCount(
            self._term.lower(),
            counts["read"],
            counts["read"] - counts["inside"],
            counts["other"],
            counts["unusable"],
            len(scan.records),
        )

    def _scan(self, period: Interval) -> _Scan:
        if period not in self._scans:
            # One pass also serves the question of what the tape would give if its times were UTC.
            is_assumed = any(table.is_zone_assumed for table in self._tables)
            scans = {each: _Scan() for each in ((period, as_if_utc(period)) if is_assumed else (period,))}
            for table in self._tables:
                self._read(table, scans, period)
            if len(scans[period].instruments) > 1:
                raise InputError(
                    f"{self} mixes {counted(len(scans[period].instruments), 'instrument')} and has no symbols "
                    f"to tell which is {self._future}. Export it with its symbols."
                )
            self._scans |= scans
        return self._scans[period]

    def _read(self, table: Table, scans: dict[Interval, _Scan], asked: Interval) -> None:
        table.restart()
        rows = Skimmed(table, list(scans), ("bid", "ask") if "bid" in table.index else ("price", "size"))
        symbols = TapeSymbols(self._inquiry.edition, self._future, asked.start.date())
        checks = TapeChecks(table, symbols, asked)
        self._checks.setdefault(asked, []).append(checks)
        for row in rows:
            moment, symbol = table.instant(row, "time"), table.text(row, "symbol")
            is_ours = not symbol or symbols.is_ours(table, symbol)
            entry = _TapeRow(
                moment, symbol, is_ours, self._record(table, row) if is_ours else None, table.text(row, "instrument")
            )
            if is_ours and moment:
                checks.watch(row, moment, entry.record.get("Size") if entry.record else None)
            for period, scan in scans.items():
                scan.take(entry, period)
        for scan in scans.values():
            scan.counts["read"] += rows.passed
        self._said |= dict.fromkeys(finished(self._inquiry, table))

    def _record(self, table: Table, row: Row) -> dict[str, Decimal] | None:
        if "bid" in table.index:
            bid, ask = (
                price_in(table, row, side, self._notation) if table.text(row, side) else None for side in ("bid", "ask")
            )
            return None if bid is None or ask is None else {"Bid": bid, "Ask": ask}
        price, size = price_in(table, row, "price", self._notation), table.count(row, "size")
        for column, value in (("price", None if self._is_signed else price), ("size", size)):
            if value is not None and value <= 0:
                table.fault(row, column, "it must be above zero")
        return {"Price": price, "Size": Decimal(size)} if price is not None and size else None


def as_if_utc(period: Interval) -> Interval:
    """Where an interval lies on a tape that was stamped in UTC and read on the interval's own clock."""
    return Interval(*(edge.astimezone(UTC).replace(tzinfo=edge.tzinfo) for edge in period))


class UtcTape:
    """A tape that has no zone, as it would be if its times were UTC."""

    def __init__(self, tape: Tape) -> None:
        # A copy shares what has been read, and keeps its warnings to itself.
        self._tape = copy(tape)
        self._tape._said = {}

    def during(self, period: Interval) -> list[dict[str, Any]]:
        return self._tape.during(as_if_utc(period))

    def standing(self, instant: datetime) -> list[dict[str, Any]]:
        return self._tape.standing(as_if_utc(Interval(instant, instant)).start)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        raise CannotSay("A whole tape is not read twice.")
