"""Whether a series can trade at an instant on a venue."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from thirdfriday.book.answers import Answer
from thirdfriday.book.case import Case
from thirdfriday.book.facts import read_facts
from thirdfriday.errors import CannotSay
from thirdfriday.language.inputs import read_instant
from thirdfriday.options.events import event_facts
from thirdfriday.options.inquiry import Inquiry


@dataclass(frozen=True)
class Hours(Answer):
    """`trade_date` is the session to which the instant belongs, and `reasons` say why there is no trading."""

    can_trade: bool
    at: datetime
    venue: str
    trade_date: date
    reasons: tuple[str, ...]


def hours(inquiry: Inquiry, symbol: str, at: Any, venue: str | None, events: Any) -> Hours:
    moment = read_instant("now" if at is None else at, inquiry.zone)
    inquiry.near = inquiry.read_day(moment)
    subject, words = inquiry.series(symbol), inquiry.model.vocabulary
    facts = read_facts(inquiry.library, words.subject, {"Moment": moment} | ({"Venue": venue} if venue else {}))
    facts |= event_facts(inquiry, events)
    # The session's rules govern it from the evening on which it opens.
    day = inquiry.case(subject, inquiry.near, facts, inquiry.edition)["Session Date"]
    inquiry.edition.require_record(subject.chapter, day)

    def build(case: Case) -> Hours:
        unknown: list[Exception] = []
        # One certain reason is enough, even where the record lacks the venue's hours.
        bars = case.version.collector(case.thing, "Bars To Trading").contributions(
            case, lambda _, error: unknown.append(error)
        )
        reasons = tuple(dict.fromkeys(text for _, texts in bars for text in texts))
        venue_name = case["Venue"]
        if not reasons and unknown:
            raise CannotSay(f"The record has no {venue_name} hours of {subject.chapter.subject} on {day}.")
        can_trade = case.given({"Bars To Trading": reasons})["Can Trade"] if unknown else case["Can Trade"]
        return Hours(can_trade, moment, words.choices["Venue"][venue_name], day, reasons)

    return inquiry.answer(subject, day, facts, ("Can Trade",), build)
