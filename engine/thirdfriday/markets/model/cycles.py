"""A stretch of days with the same listing rules: its candidate series, and their turns in its cycles."""

from collections.abc import Hashable, Iterator
from datetime import date, timedelta
from functools import cached_property
from itertools import islice, takewhile
from typing import NamedTuple

from thirdfriday.book.records.contract import Facts
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.case import Case
from thirdfriday.book.versions.edition import Edition, Library
from thirdfriday.book.versions.version import NoRule, Version
from thirdfriday.errors import CannotSay, MissingFact
from thirdfriday.language.code import literals
from thirdfriday.language.operations import month_name, roll
from thirdfriday.language.values import DAY, MONTH_NAMES, Month
from thirdfriday.markets.contract import terms as t
from thirdfriday.memo import memoised

# No cycle is followed further ahead than this: one-digit years would repeat.
MOST_MONTHS_AHEAD = 120
# How far a holiday or closure can move an expiry.
SLACK = timedelta(days=7)


class Slot(NamedTuple):
    """What stays the same of a series when its code or its day is amended."""

    family: str
    month: Month
    position: int


class Candidate(NamedTuple):
    """A series as one era's rules see it, listed or not."""

    slot: Slot
    scheduled: date
    due: date
    root: str | None
    is_barred: bool
    case: Case

    @property
    def is_listable(self) -> bool:
        return self.root is not None and not self.is_barred


class Member(NamedTuple):
    """A candidate that takes a turn in a cycle, and the rules that make it do so."""

    candidate: Candidate
    used: set[Binding]


class Opening(NamedTuple):
    """A series' turn in a cycle. `after` is the one whose expiry made room.

    Unless it `is_ruled`, no rule gave the day: the series was simply there when the era began.
    """

    day: date
    cycle: "Cycle"
    candidate: Candidate
    used: set[Binding]
    after: Candidate | None
    is_ruled: bool


class Lead(NamedTuple):
    """The fewest and the most months by which a family's series fall due before their contract month."""

    least: int
    most: int


class Cycle:
    """`count` is None where the rules cannot say how many are listed, and `unknown` then says why."""

    def __init__(self, timetable: "Timetable", case: Case) -> None:
        self.timetable, self.case, self.name = timetable, case, case[t.CYCLE]
        self.count: int | None = None
        self.unknown = ""
        try:
            self.count = max(int(case[t.NUMBER_LISTED]), 0)
        except (NoRule, MissingFact):
            raise
        except CannotSay as error:
            self.unknown = str(error)
        self.families = case[t.DRAWN_FROM]
        self.further = max(int(case.optional(t.FURTHER_LISTED) or 0), 0)
        self._further_months = case[t.FURTHER_MONTHS] if self.further else ()

    @cached_property
    def _everyone(self) -> Case | None:
        """The case that decides membership for all, if that needs no fact about the series."""
        case = self.timetable.case(t.CYCLE(self.name))
        try:
            case.optional(t.IN_THE_CYCLE)
        except MissingFact:
            return None
        return case

    @cached_property
    def _lag(self) -> int:
        """How many months before a day's own its members may have as their contract month."""
        return max([0, *(-self.timetable.lead(family).least for family in self.families)])

    @cached_property
    def _first_month(self) -> Month:
        return Month.of(self.timetable.start - SLACK).plus(-self._lag)

    @cached_property
    def _waits_its_turn(self) -> bool:
        """Whether a series never trades before the expiry that makes room for it."""
        start = self.timetable.start
        try:
            day = self.timetable.case(t.CYCLE(self.name) | t.PRECEDING_EXPIRY(start))[t.FIRST_TRADE_DATE]
        except MissingFact:
            return False
        return day > start

    @memoised
    def members(self, month: Month) -> list[Member]:
        """In order of expiry."""
        found = []
        for family in self.families:
            for candidate in self.timetable.candidates(family, month):
                if candidate.is_listable or candidate.case.optional(t.KEEPS_ITS_TURN):
                    case = self._everyone or self.timetable.dated_case({**candidate.case, t.CYCLE: self.name})
                    if case.optional(t.IN_THE_CYCLE):
                        found.append(Member(candidate, case.used))
        return sorted(found, key=lambda member: member.candidate.due)

    def _is_further(self, candidate: Candidate) -> bool:
        return month_name(candidate.slot.month) in self._further_months

    def _ahead(self, day: date) -> Iterator[Candidate]:
        first = Month.of(day)
        for months in range(-self._lag, MOST_MONTHS_AHEAD):
            yield from (each for each, _ in self.members(first.plus(months)) if each.due >= day)

    @memoised
    def turn(self, day: date) -> date:
        """The last day with the same members in reach: until the next one is due, no room is made."""
        is_queue = self.count and self._waits_its_turn
        return next((each.due for each in self._ahead(day)), day) if is_queue else day

    @memoised
    def in_reach(self, day: date) -> list[Candidate]:
        """The members that the rules may have listed by a day."""
        ahead = self._ahead(day)
        if not self._waits_its_turn:
            return [each for each in ahead if (opening := self.opening(each.slot)) and opening.day <= day + SLACK]
        if self.count is None:
            return list(takewhile(lambda each: each.due <= day, ahead))
        return [*islice(ahead, self.count), *islice(filter(self._is_further, ahead), self.further)]

    def last_month(self, end: date) -> Month:
        """The furthest month that the cycle reaches before a day."""
        if self.count is None:
            return next((each.slot.month for each in self._ahead(end)), Month.of(end))
        return max((each.slot.month for each in self.in_reach(end - DAY)), default=Month.of(end))

    def _before(self, candidate: Candidate, places: int, only_further: bool = False) -> Candidate | None:
        """The member so many places earlier, if the era reaches back that far."""
        month, first = candidate.slot.month, self._first_month
        for _ in range(MOST_MONTHS_AHEAD + 1):
            if month < first:
                break
            for each, _ in reversed(self.members(month)):
                if each.due < candidate.due and (not only_further or self._is_further(each)):
                    places -= 1
                    if not places:
                        return each
            month = month.plus(-1)
        return None

    def _predecessor(self, candidate: Candidate) -> Candidate | None:
        leader: Candidate | None = candidate
        if self.further and self._is_further(candidate):
            # It is listed as soon as the further member so many places before it is among the nearest.
            leader = self._before(candidate, self.further, only_further=True)
        return self._before(leader, self.count) if leader and self.count else None

    @memoised
    def opening(self, slot: Slot) -> Opening | None:
        """When the series would first trade if these rules stood for ever."""
        member = next((each for each in self.members(slot.month) if each.candidate.slot == slot), None)
        if member is None or not member.candidate.is_listable or self.count == 0:
            return None
        candidate, after = member.candidate, self._predecessor(member.candidate)
        facts = {**candidate.case.facts, t.CYCLE: self.name} | (t.PRECEDING_EXPIRY(after.due) if after else {})
        case = self.timetable.case(facts)
        try:
            ruled = case[t.FIRST_TRADE_DATE]
        except MissingFact as missing:
            if missing.fact != t.PRECEDING_EXPIRY:
                raise
            ruled = date.min
        # No rule can list a series before that rule is in force.
        day = ruled if ruled >= self.timetable.start else self.timetable.first_market_day
        if day > candidate.due:
            return None
        return Opening(day, self, candidate, member.used | case.used, after if day == ruled else None, day == ruled)


class Timetable:
    """The series that one version of the rules would list from `start`. Editions that agree on it share it."""

    def __init__(self, edition: Edition, version: Version, start: date) -> None:
        self._edition, self.version, self.start = edition, version, start
        self._subject = edition.model.vocabulary.subject

    def case(self, facts: Facts) -> Case:
        return Case(self._edition, self.version, self._subject, self.start, facts, set())

    def dated_case(self, facts: Facts) -> Case:
        """A case about a series that is listed under these rules, unless the facts say when."""
        return self.case(t.LISTING_DATE(self.start) | facts)

    @cached_property
    def first_market_day(self) -> date:
        return roll(self.case({})[t.MARKET_DAY], self.start, 1)

    @cached_property
    def cycles(self) -> list[Cycle]:
        found = []
        for name in self._edition.model.vocabulary.choices.get(t.CYCLE, ()):
            try:
                found.append(Cycle(self, self.dated_case(t.CYCLE(name))))
            except NoRule as error:
                if error.term != t.NUMBER_LISTED:
                    raise
        return found

    @cached_property
    def is_limited(self) -> bool:
        """Whether an old and a new text run side by side."""
        return any(binding.limits for bindings in self.version.defined.values() for binding in bindings)

    @memoised
    def cycles_of(self, family: str) -> list[Cycle]:
        return [cycle for cycle in self.cycles if family in cycle.families]

    def candidates(self, family: str, month: Month, listed: date | None = None) -> tuple[Candidate, ...]:
        """As they would be if listed on `listed`, or else under these rules."""
        found = self._whenever_listed(family, month)
        if found is None:
            return self._evaluated(t.FAMILY(family) | t.CONTRACT_MONTH(month) | t.LISTING_DATE(listed or self.start))
        return found

    @memoised
    def _whenever_listed(self, family: str, month: Month) -> tuple[Candidate, ...] | None:
        """Most rules never ask when a series was listed, and then one answer serves for all."""
        try:
            return self._evaluated({t.FAMILY: family, t.CONTRACT_MONTH: month})
        except MissingFact as missing:
            if missing.fact != t.LISTING_DATE:
                missing.hint = "The rules that schedule a series cannot read that, so the rule is at fault."
                raise
            return None

    def _evaluated(self, facts: Facts) -> tuple[Candidate, ...]:
        common, found = self.case(facts), []
        for position, day in enumerate(common.optional(t.SCHEDULE) or ()):
            case = self.case({**facts, t.SCHEDULED_DAY: day})
            case.used.update(common.used)
            slot = Slot(facts[t.FAMILY], facts[t.CONTRACT_MONTH], position)
            found.append(
                Candidate(slot, day, case[t.DUE_DAY], case.optional(t.ROOT), bool(case[t.BARS_TO_LISTING]), case)
            )
        return tuple(found)

    def candidate(self, slot: Slot, listed: date | None = None) -> Candidate | None:
        candidates = self.candidates(slot.family, slot.month, listed)
        return candidates[slot.position] if slot.position < len(candidates) else None

    def due_days(self, family: str, month: Month) -> Iterator[date]:
        """Of the month's first and last series, which are the furthest from its middle."""
        facts = t.FAMILY(family) | t.CONTRACT_MONTH(month)
        days = self.dated_case(facts).optional(t.SCHEDULE)
        for day in {min(days), max(days)} if days else ():
            yield self.dated_case(facts | t.SCHEDULED_DAY(day))[t.DUE_DAY]

    @cached_property
    def _dating_rules(self) -> frozenset[Binding]:
        keys = self.version.reach([(self._subject, t.SCHEDULE), (self._subject, t.DUE_DAY)])
        return frozenset(binding for key in keys for binding in self.version.bindings(*key))

    def lead(self, family: str) -> Lead:
        return _lead(self._edition.library, self._dating_rules, family, timetable=self)


@memoised
def _months_named(rule: Binding) -> set[Month]:
    return {*literals(rule.code, "month"), *map(Month.of, literals(rule.code, "date"))}


@memoised
def _lead(_: Library, rules: frozenset[Binding], family: str, *, timetable: Timetable) -> Lead:
    """Found by trying a year of months, and another from each date that the rules name.

    A holiday's few days either way are left to SLACK.
    """
    named = {month for each in rules for month in _months_named(each)}
    starts = {Month.of(timetable.start), *(month for month in named if month.last_day > timetable.start)}
    months = sorted({start.plus(count) for start in starts for count in range(len(MONTH_NAMES) + 1)})
    leads = [
        month.since(Month.of(due + (SLACK if due < month.first_day else -SLACK)))
        for month in months
        for due in timetable.due_days(family, month)
        if not month.first_day - SLACK <= due <= month.last_day + SLACK
    ]
    return Lead(min([0, *(each - 1 for each in leads)]), max([0, *(each + 1 for each in leads)]))


@memoised
def _timetable(version: Version, _calendars: Hashable, start: date, *, edition: Edition) -> Timetable:
    return Timetable(edition, version, start)


class Era:
    """A stretch of days with the same listing rules, brought in by `filings`. It includes `start` and not `end`."""

    def __init__(self, edition: Edition, chapter: str, start: date, end: date, filings: list[str]) -> None:
        self._edition, self._chapter, self.filings = edition, chapter, filings
        self.start, self.end = start, end

    @cached_property
    def rules(self) -> Timetable:
        version = self._edition.version(self._chapter, self.start)
        return _timetable(version, self._edition.calendars, self.start, edition=self._edition)

    @memoised
    def last_months(self, family: str) -> list[tuple[Cycle, Month]]:
        """For an era that has ended: the furthest month that each of a family's cycles had reached."""
        return [(cycle, cycle.last_month(self.end)) for cycle in self.rules.cycles_of(family)]

    def months_due(self, family: str, first: date, last: date) -> Iterator[Month]:
        """The contract months whose series may fall due in this era from `first` to `last`."""
        lead = self.rules.lead(family)
        month = Month.of(max(first, self.start) - SLACK).plus(lead.least)
        stop = Month.of(min(last, self.end) + SLACK).plus(lead.most)
        return (month.plus(count) for count in range(stop.since(month) + 1))
