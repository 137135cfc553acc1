"""One chapter's series with and without a change, side by side."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from thirdfriday.book.records.model import Chapter
from thirdfriday.book.review.probes import Unanswered
from thirdfriday.book.versions.edition import Edition
from thirdfriday.errors import CannotSay
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.model.cycles import SLACK, Slot
from thirdfriday.markets.model.listing import Contract, listing_of
from thirdfriday.markets.questions.impact.effects import SERIES, Findings, change_of, differ
from thirdfriday.markets.questions.series.series import described

_TOPICS: dict[str, str] = {
    "code": t.CODE,
    "style": t.STYLE,
    "underlying": t.UNDERLYING_FUTURE,
    "first_trade_date": t.FIRST_TRADE_DATE,
    "last_trade": t.LAST_TRADE,
    "expiration_date": t.EXPIRATION_DATE,
    "settlement": "Settlement",
}


class Pair(NamedTuple):
    old: Contract
    new: Contract

    @property
    def listed(self) -> date:
        """The first day on which it trades either way."""
        return max(self.old.listing_date, self.new.listing_date)


class SeriesComparison:
    def __init__(self, editions: tuple[Edition, Edition], chapter: Chapter, findings: Findings) -> None:
        (self._before, self._after), self._chapter, self._findings = editions, chapter, findings
        # Set if there are series, but none on both sides, so that nothing about one can be probed.
        self.is_one_sided = False

    def pairs(self, days: list[date], end: date, last_market_day: date, is_noted: bool) -> list[Pair]:
        """The series that trade from the first of the days to `end` either way. If `is_noted`, how they differ is."""
        old, new = (
            self._contracts(each, days[0], end, (days[-1], last_market_day)) for each in (self._before, self._after)
        )
        if is_noted:
            self._compare(old, new)
        kept = [Pair(old[slot], contract) for slot, contract in new.items() if slot in old]
        self.is_one_sided = bool(old or new) and not kept
        return kept

    def _contracts(self, edition: Edition, first: date, last: date, days: tuple[date, ...]) -> dict[Slot, Contract]:
        listing = listing_of(edition, self._chapter.name)
        found = list(listing.due(first, last + SLACK))
        for day in days:
            try:
                found += listing.open_on(day)
            except CannotSay:
                continue
        return {
            each.slot: each for each in sorted(found, key=_by_expiry) if each.due >= first and not each.withdrawn_by
        }

    def cycle(self, contract: Contract) -> str:
        return self._after.model.vocabulary.choices[t.CYCLE][contract.opening.cycle.name]

    def code(self, contract: Contract) -> str:
        return str(self.values(self._after, contract)["code"])

    def last_trade(self, contract: Contract) -> object:
        return self.values(self._after, contract)["last_trade"]

    @staticmethod
    def values(edition: Edition, contract: Contract) -> Mapping[str, object]:
        try:
            return described(edition, contract).series._values()
        except CannotSay:
            known = {"code": contract.case(edition)[t.CODE], "first_trade_date": contract.first_trade}
            return {**dict.fromkeys(_TOPICS, Unanswered()), **known}

    def _note(self, topic: str, contract: Contract, kind: str = "", example: str = "") -> None:
        self._findings.note(topic, "series", self._chapter.subject, self.cycle(contract), kind, example)

    def _compare(self, old: dict[Slot, Contract], new: dict[Slot, Contract]) -> None:
        # One that is only listed sooner or later, at the far end, has not appeared or vanished.
        for ours, theirs, edition in ((old, new, self._after), (new, old, self._before)):
            for slot in ours.keys() - theirs.keys():
                if (other := listing_of(edition, self._chapter.name).contract(slot)) and not other.withdrawn_by:
                    theirs[slot] = other
        gone = sorted((each for slot, each in old.items() if slot not in new), key=_by_expiry)
        for contract in sorted(new.values(), key=_by_expiry):
            if contract.slot in old:
                self._note_changes(Pair(old[contract.slot], contract))
                continue
            what = f"{self.code(contract)} ({self.values(self._after, contract)['style']}, {contract.due})"
            if former := next((each for each in reversed(gone) if each.due == contract.due), None):
                gone.remove(former)
                self._note(
                    SERIES,
                    contract,
                    "take the place of others",
                    f"{what} in the place of {self.values(self._before, former)['code']}",
                )
            else:
                self._note(SERIES, contract, "appear", f"{what}, first trading on {contract.first_trade}")
        for contract in gone:
            self._note(SERIES, contract, "vanish", f"{self.values(self._before, contract)['code']} ({contract.due})")

    def _note_changes(self, pair: Pair) -> None:
        self._note(SERIES, pair.new)
        was, now = self.values(self._before, pair.old), self.values(self._after, pair.new)
        for name, topic in _TOPICS.items():
            if not differ(was[name], now[name]):
                self._note(topic, pair.new)
                continue
            kind, particulars = change_of(was[name], now[name])
            if name == "first_trade_date":
                kind = "earlier" if (pair.new.first_trade or date.min) < (pair.old.first_trade or date.min) else "later"
            elif name in ("code", "underlying") and isinstance(was[name], str) and isinstance(now[name], str):
                kind = "changes"
            self._note(topic, pair.new, kind, f"{now['code']}: {particulars}")


def _by_expiry(contract: Contract) -> tuple[date, Slot]:
    return contract.due, contract.slot
