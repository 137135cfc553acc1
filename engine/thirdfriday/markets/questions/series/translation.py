"""An option's symbol, read in one vendor's spelling and written in another's."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from thirdfriday.book.answering.answers import Answer
from thirdfriday.errors import InputError
from thirdfriday.language.values import trimmed
from thirdfriday.markets.asking.context import RIGHTS, Context
from thirdfriday.markets.model.spellings import spellings_of
from thirdfriday.markets.questions.series.series import series


@dataclass(frozen=True)
class Symbol(Answer):
    """`vendor` is the spelling that was recognised, and `text` the option in the one `written_as`."""

    code: str
    product: str
    underlying: str
    expiration_date: date
    right: str
    strike: Decimal
    vendor: str
    text: str
    written_as: str = ""


def symbol(context: Context, text: str, to: str | None) -> Symbol:
    spellings = spellings_of(context.library)
    vendor = spellings.vendor(to or next(iter(context.model.vocabulary.templates), ""))
    subject = context.series(text)
    contract, spelled = subject.series, subject.symbol
    if spelled.strike is None:
        raise InputError(f"{text!r} is a series. An option also has a right and a strike, as in '{spelled.code} C100'.")
    found = series(context, text)
    option = spelled._replace(
        code=found.code, future=found.underlying, expiry=found.expiration_date, product=found.product
    )
    try:
        written = spellings.write(vendor, option, contract.case(context.edition))
    except InputError:
        if to:
            raise
        # No spelling was asked for, and with its point a strike is a price whatever the Exchange would write.
        written, vendor = f"{found.code} {spelled.right}{trimmed(spelled.strike, 2)}", ""
    return Symbol(
        found.code,
        found.product,
        found.underlying,
        found.expiration_date,
        RIGHTS[spelled.right].lower(),
        trimmed(spelled.strike),
        spelled.vendor,
        written,
        vendor,
        rules=found.rules,
        notices=found.notices,
        explanation=found.explanation,
    )
