"""What the filings' exhibits specify: fees, and the terms of trading on Globex."""

from dataclasses import dataclass
from decimal import Decimal

from thirdfriday.book.answering.answers import Answer
from thirdfriday.book.answering.notices import Notice, known
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import InputError
from thirdfriday.language.inputs import read_number
from thirdfriday.language.values import trimmed
from thirdfriday.markets.asking.context import Context
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.questions.trading.ticks import premium_of


@dataclass(frozen=True)
class Fees(Answer):
    """Dollars for one side of one contract. `total` is what a trade on the venue pays of the three."""

    participant: str
    venue: str
    total: Decimal
    clearing: Decimal
    globex: Decimal
    block_surcharge: Decimal


@dataclass(frozen=True)
class Specifications(Answer):
    """A value that the rulebook cannot give is None, and a note says why.

    `position_limit` is in the product's own futures. `limit_unit` says so in words if `limits` counts in another.
    """

    point_value: Decimal | None
    position_limit: Decimal | None
    reportable_level: Decimal | None
    minimum_block_size: Decimal | None
    matching_algorithm: str | None
    non_reviewable_range: Decimal | None
    limit_unit: str = ""


def fees(context: Context, about: str, participant: str, venue: str | None) -> Fees:
    subject = context.subject(about)
    day = context.trading_day(subject)

    def build(case: Case) -> Fees:
        clearing, globex, block, total = (
            trimmed(case[term], 2) for term in (t.CLEARING_FEE, t.GLOBEX_FEE, t.BLOCK_SURCHARGE, t.FEE)
        )
        who, where = (context.labels(term)[case[term]] for term in (t.PARTICIPANT, t.VENUE))
        return Fees(who, where, total, clearing, globex, block)

    return context.answer(
        subject, day, context.facts(subject, day, {t.PARTICIPANT: participant, t.VENUE: venue}), (t.FEE,), build
    )


def unit_in_words(case: Case, product: str) -> str:
    """How a product's futures count against a limit that is stated in another's, if they do."""
    unit, ratio = case.optional(t.LIMIT_UNIT), case.optional(t.FUTURES_PER_UNIT)
    return f"{ratio} {product} count as one {unit}" if unit and unit != product and ratio else ""


def specifications(context: Context, about: str, delta: object, premium: object) -> Specifications:
    subject = context.subject(about)
    if (delta is None) != (premium is None):
        raise InputError("The Non-Reviewable Range needs both --delta and --premium.")
    day, facts = context.trading_day(subject), {}
    if delta is not None:
        if abs(read_number(delta)) > 1:
            raise InputError(f"The delta {delta} is not between -1 and 1.")
        facts = t.DELTA(read_number(delta)) | t.PREMIUM(premium_of(context.case(subject, day), premium))
    terms = (
        t.POINT_VALUE,
        t.STATED_LIMIT,
        t.REPORTABLE_LEVEL,
        t.MINIMUM_BLOCK_SIZE,
        t.MATCHING_ALGORITHM,
        t.NON_REVIEWABLE_RANGE,
    )

    def build(case: Case) -> Specifications:
        said: list[Notice] = []

        values = (
            known(said, case.__getitem__, t.POINT_VALUE),
            known(said, case.__getitem__, t.STATED_LIMIT),
            known(said, case.__getitem__, t.REPORTABLE_LEVEL),
            known(said, case.__getitem__, t.MINIMUM_BLOCK_SIZE),
            known(said, case.__getitem__, t.MATCHING_ALGORITHM),
            known(said, case.__getitem__, t.NON_REVIEWABLE_RANGE) if facts else None,
        )
        return Specifications(*values, unit_in_words(case, subject.chapter.subject), notices=tuple(said))

    return context.answer(subject, day, facts, terms, build)
