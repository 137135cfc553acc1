"""Which series are listed, and from when: the rulebook's cycles, played out through its history."""

from collections.abc import Collection, Hashable, Iterator
from datetime import date
from operator import attrgetter
from typing import NamedTuple

from thirdfriday.book.records.contract import Facts
from thirdfriday.book.records.model import FIRST_TEXT, Chapter
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.case import Case
from thirdfriday.book.versions.edition import Edition, Library
from thirdfriday.errors import CannotSay
from thirdfriday.language.code import literals
from thirdfriday.language.values import DAY, Month
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import LISTING
from thirdfriday.markets.model.cycles import MOST_MONTHS_AHEAD, SLACK, Cycle, Era, Opening, Slot
from thirdfriday.memo import memoised


class Contract(NamedTuple):
    """A series that was listed. Where its `first_trade` is unknown, `listing_date` is the earliest that it can be."""

    chapter: str
    slot: Slot
    scheduled: date
    due: date
    first_trade: date | None
    listing_date: date
    roots: tuple[str, ...]
    opening: Opening
    # The era whose rules took it off the list before it expired.
    withdrawn_by: Era | None

    @property
    def key(self) -> tuple[str, Slot]:
        return self.chapter, self.slot

    @property
    def governing_day(self) -> date:
        return self.withdrawn_by.start - DAY if self.withdrawn_by else self.due

    @property
    def facts(self) -> Facts:
        facts: Facts = {
            t.FAMILY: self.slot.family,
            t.CONTRACT_MONTH: self.slot.month,
            t.SCHEDULED_DAY: self.scheduled,
            t.LISTING_DATE: self.listing_date,
            t.GOVERNING_DAY: self.governing_day,
        }
        return facts | t.FIRST_TRADE_DATE(self.first_trade) if self.first_trade else facts

    @property
    def used(self) -> set[Binding]:
        return self.opening.cycle.case.used.union(self.opening.candidate.case.used, self.opening.used)

    def case(self, edition: Edition) -> Case:
        """The series under the rules of its last day."""
        return edition.case(self.chapter, self.governing_day, self.facts)


@memoised
def listing_of(edition: Edition, chapter: str) -> "Listing":
    return _shared_listing(edition.library, chapter, edition.course(chapter), edition=edition)


@memoised
def _shared_listing(library: Library, chapter: str, _course: Hashable, *, edition: Edition) -> "Listing":
    """Most announcements are about other chapters, and leave this one's series as they were."""
    return Listing(edition, library.model.chapters[chapter])


class Listing:
    """The series of one chapter in one edition, and in any other where its rules take the same course."""

    def __init__(self, edition: Edition, chapter: Chapter) -> None:
        self._edition, self.chapter = edition, chapter
        self.families = tuple(edition.model.vocabulary.choices.get(t.FAMILY, ()))
        starts = self._starts()
        days = sorted(starts)
        self.eras = [
            Era(edition, chapter.name, start, end, list(dict.fromkeys(starts[start])))
            for start, end in zip(days, [*days[1:], date.max], strict=True)
        ]

    def _starts(self) -> dict[date, list[str]]:
        """Each day on which the listing rules change, with the filings that change them."""
        model, terms = self._edition.model, self._edition.library.reach(LISTING)
        first = date.fromisoformat(self.chapter.starts)
        starts: dict[date, list[str]] = {first: []}
        for day, index in self._edition.changes(self.chapter.name):
            change = model.changes[index]
            if change.filing != FIRST_TEXT and not terms.isdisjoint(model.touches[self.chapter.name][str(index)]):
                # A change limited by listing date may start to bite after it takes effect.
                edges = [edge for limit in literals(change.scope, "date") for edge in (limit, limit + DAY)]
                for start in {max(day, first, edge) for edge in (day, *edges)}:
                    starts.setdefault(start, []).append(change.filing)
        return starts

    def eras_within(self, first: date, last: date) -> list[Era]:
        return [era for era in self.eras if era.start <= last and era.end > first]

    @memoised
    def contract(self, slot: Slot) -> Contract | None:
        """None if the series was never listed."""
        for era, cycles in self._eras_reaching(slot.family, slot.month):
            openings = [each for cycle in cycles if (each := cycle.opening(slot)) and each.day < era.end]
            if openings:
                return self._followed(min(openings, key=lambda each: each.day), era)
        return None

    @memoised
    def _eras_reaching(self, family: str, month: Month) -> list[tuple[Era, list[Cycle]]]:
        found, first, latest = [], month.first_day, month.last_day + SLACK
        for era in self.eras_within(month.plus(-MOST_MONTHS_AHEAD).first_day, date.max):
            if era.start > latest and era.start > month.plus(-era.rules.lead(family).least).last_day + SLACK:
                break
            if era.end > first:
                found.append((era, era.rules.cycles_of(family)))
            elif cycles := [cycle for cycle, last in era.last_months(family) if month <= last]:
                found.append((era, cycles))
        return found

    def _followed(self, opening: Opening, first: Era) -> Contract:
        """Later rules may move a listed series, rename it, or take it away."""
        candidate, withdrawn_by = opening.candidate, None
        roots = [str(candidate.root)]
        for era in self.eras[self.eras.index(first) + 1 :]:
            if era.start > candidate.due:
                break
            amended = era.rules.candidate(candidate.slot, opening.day)
            if amended is None or not amended.is_listable or amended.due < era.start:
                withdrawn_by = era
                break
            candidate = amended
            roots.append(str(candidate.root))
        begins_with_era = opening.cycle.count is not None and (self.chapter.launch or first is not self.eras[0])
        return Contract(
            self.chapter.name,
            candidate.slot,
            candidate.scheduled,
            candidate.due,
            opening.day if opening.is_ruled or begins_with_era else None,
            opening.day,
            tuple(dict.fromkeys(roots)),
            opening,
            withdrawn_by,
        )

    @memoised
    def _families_by(self, era: Era) -> list[str]:
        """Those that some cycle has listed by the end of an era."""
        eras = self.eras[: self.eras.index(era) + 1]
        return [family for family in self.families if any(each.rules.cycles_of(family) for each in eras)]

    def _slots_due(self, first: date, last: date) -> Iterator[Slot]:
        for era in self.eras_within(first - SLACK, last + SLACK):
            # An early listing date brings in the series that run on under an old text.
            listing_dates = (era.start, self.eras[0].start)[: 1 + era.rules.is_limited]
            for family in self._families_by(era):
                for month in era.months_due(family, first, last):
                    found = (each for day in listing_dates for each in era.rules.candidates(family, month, day))
                    yield from (each.slot for each in found if each.is_listable and first <= each.due <= last)

    def due(self, first: date, last: date) -> Iterator[Contract]:
        """The series that live to expire, among those due from `first` to `last`."""
        contracts = map(self.contract, dict.fromkeys(self._slots_due(first, last)))
        return (each for each in contracts if each and not each.withdrawn_by and first <= each.due <= last)

    def uncounted(self, day: date) -> list[Cycle]:
        """The cycles of which the rules cannot say what is listed on a day."""
        cycles = (self.eras_within(day, day) or self.eras)[0].rules.cycles
        return [
            each
            for each in cycles
            if each.unknown and not each.case.version.bindings(each.case.thing, t.FIRST_TRADE_DATE)
        ]

    def open_on(self, day: date, families: Collection[str] = ()) -> list[Contract]:
        """The series listed by that day and not yet past their due day. It is whole for `families`, by default all."""
        for cycle in self.uncounted(day):
            if not families or not set(families).isdisjoint(cycle.families):
                raise CannotSay(f"{cycle.unknown} 'calendar' gives the expiries all the same.")
        reached = (each for era in self.eras_within(day, day) for each in self._in_reach(era, day))
        return [
            contract
            for contract in {each.slot: each for each in reached}.values()
            if contract.listing_date <= day <= contract.due
            and not (contract.withdrawn_by and contract.withdrawn_by.start <= day)
        ]

    def _in_reach(self, era: Era, day: date) -> list[Contract]:
        """Those that this era or an earlier one may have listed by a day."""
        earliest = day - SLACK
        carried = (self.contract(slot) for slot, due in self._carried_into(era).items() if due >= earliest)
        found = [each for each in carried if each]
        for cycle in era.rules.cycles:
            found += self._reached(cycle, cycle.turn(day))
        return found

    @memoised
    def _reached(self, cycle: Cycle, day: date) -> list[Contract]:
        return [contract for each in cycle.in_reach(day) if (contract := self.contract(each.slot))]

    @memoised
    def _carried_into(self, era: Era) -> dict[Slot, date]:
        """The series of earlier eras that were still to expire when this one began, with their latest due days."""
        earlier = self.eras_within(Month.of(era.start).plus(-MOST_MONTHS_AHEAD).first_day, era.start - DAY)
        reached = (found for each in earlier for cycle in each.rules.cycles for found in cycle.in_reach(each.end - DAY))
        return {each.slot: each.due for each in sorted(reached, key=attrgetter("due")) if each.due >= era.start - SLACK}
