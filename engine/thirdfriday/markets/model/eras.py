"""The stretches of days in which a chapter's listing rules stay the same."""

from bisect import bisect_left
from collections.abc import Iterator
from datetime import date
from functools import cached_property

from thirdfriday.book.answering.turning_points import Sides, sides_in, value_of
from thirdfriday.book.records.model import FIRST_TEXT, Change
from thirdfriday.book.versions.edition import Course
from thirdfriday.language.code import Join, reads
from thirdfriday.language.values import Month
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import LISTING
from thirdfriday.markets.model.cycles import Cycle, ListingRules, listing_rules
from thirdfriday.markets.model.timetables import Timetable
from thirdfriday.markets.model.values import LAST_YEAR
from thirdfriday.memo import memoised


class Era:
    """Days with the same listing rules, brought in by `filings`. It includes `start` and not `end`."""

    def __init__(self, course: Course, start: date, end: date, filings: list[str]) -> None:
        self._course, self.start, self.end, self.filings = course, start, end, filings

    @cached_property
    def rules(self) -> ListingRules:
        return listing_rules(self._course.version(self.start), self._course.calendars, self.start)

    @memoised
    def last_months(self, family: str) -> list[tuple[Cycle, Month]]:
        """For an era that has ended: the furthest month that each of a family's cycles had reached."""
        return [(cycle, cycle.last_month(self.end)) for cycle in self.rules.cycles_of(family)]

    def contract_months(self, family: str, due_in: Month) -> list[Month]:
        """The contract months of which a family's series may be due in a month."""
        least, most = self.rules.displacement(family, due_in.year)
        return [due_in.plus(shift) for shift in range(least, most + 1)]


def eras_of(course: Course) -> list[Era]:
    starts = _starts(course)
    days = sorted(starts)
    return [
        Era(course, start, end, list(dict.fromkeys(starts[start])))
        for start, end in zip(days, [*days[1:], date.max], strict=True)
    ]


def _starts(course: Course) -> dict[date, list[str]]:
    """Each day on which the listing rules change, or start to come out otherwise, with the filings that do it."""
    library, model = course.library, course.library.model
    first = date.fromisoformat(model.chapters[course.chapter].starts)
    terms, starts = set(library.reach(LISTING)), {first: list[str]()}
    dated: list[Sides] = []
    for since, index in course.changes:
        change, touched = model.changes[index], model.touches[course.chapter][str(index)]
        if terms.isdisjoint(touched):
            continue
        day, fresh = max(since, first), list(_tests_of_the_day(course, change, terms))
        dated += fresh
        terms |= library.reach(tuple(term for _, term in reads(change.scope, model.vocabulary.subject)))
        stirred = [sides for sides in dated if sides in fresh or not _read_by(course, sides).isdisjoint(touched)]
        for start in {day, *(turn for sides in stirred for turn in _turning_days(course, day, sides))}:
            starts.setdefault(start, []).extend([] if change.filing == FIRST_TEXT else [change.filing])
    return starts


def _read_by(course: Course, sides: Sides) -> set[str]:
    return course.library.reach(tuple(term for _, term in reads(Join("and", sides), "")))


def _tests_of_the_day(course: Course, change: Change, terms: set[str]) -> Iterator[Sides]:
    """The comparisons in a change's listing rules that depend on the day on which a series is listed."""
    model = course.library.model
    codes = [change.scope]
    for rule in (model.rules[edit.rule] for edit in change.edits if edit.rule >= 0):
        if clauses := [clause for clause in rule.clauses if clause.term in terms]:
            codes += [rule.condition, *(code for clause in clauses for code in (clause.condition, clause.value))]
    days = {t.LISTING_DATE, model.vocabulary.today}
    return (sides for sides in sides_in(codes) if not days.isdisjoint(_read_by(course, sides)))


def _turning_days(course: Course, since: date, sides: Sides) -> Iterator[date]:
    """The later days on which one side of a comparison meets the other, or passes it, under the rules of `since`."""
    version = course.version(since)

    def standing(ordinal: int) -> int | None:
        case = Timetable(version, course.calendars, date.fromordinal(ordinal)).dated_case({})
        left, right = (value_of(code, case) for code in sides)
        return None if left is None or type(left) is not type(right) else (left > right) - (left < right)

    def from_next_change(days: range) -> range:
        now = standing(days[0])
        return days[bisect_left(days, True, key=lambda ordinal: standing(ordinal) != now) :]

    days = range(since.toordinal(), date(LAST_YEAR, 1, 1).toordinal())
    while days and standing(days[0]) not in (None, standing(days[-1])):
        days = from_next_change(days)
        yield date.fromordinal(days[0])
