"""How a product writes its prices."""

import re
from decimal import Decimal
from typing import NamedTuple

from thirdfriday.book.records.contract import Term
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import InputError
from thirdfriday.language.inputs import quoted, read_number
from thirdfriday.language.operations import add, divide
from thirdfriday.markets.contract import terms as t

_FRACTIONAL = re.compile(r"(-?)(\d{0,9})['\u2019-](\d\d)(\d?)")
# A third digit is the first decimal of a number of eighths: 2 stands for .25, and 5 for .5.
_EIGHTHS = {str(eighths * 10 // 8): Decimal(eighths) / 8 for eighths in range(8)} | {"": Decimal(0)}


class Notation(NamedTuple):
    """`fraction` is the parts of a point that follow an apostrophe, or zero where prices are decimals only."""

    fraction: Decimal = Decimal(0)
    is_signed: bool = False

    @classmethod
    def of_premiums(cls, case: Case) -> "Notation":
        return cls(_fraction(case, t.PREMIUM_FRACTION), is_signed=True)

    @classmethod
    def of_futures(cls, case: Case) -> "Notation":
        """This also serves for strikes."""
        return cls(_fraction(case, t.FUTURES_FRACTION), bool(case.aside({}).optional(t.NEGATIVE_PRICES)))

    def is_fractional(self, text: str) -> bool:
        return bool(self.fraction and (found := _FRACTIONAL.fullmatch(text)) and (found[2] or text[0] != "-"))

    def number(self, value: object) -> Decimal:
        text = value.strip() if isinstance(value, str) else ""
        if not self.is_fractional(text):
            if self.fraction and "'" in text:
                raise InputError(f"{quoted(value)} needs two digits after the apostrophe, as in 1'05.")
            return read_number(value)
        sign, whole, parts, rest = next(_FRACTIONAL.finditer(text)).groups()
        if int(parts) >= self.fraction or rest not in _EIGHTHS:
            raise InputError(f"{quoted(value)} is not a price in points and {self.fraction} parts of a point.")
        size = add(Decimal(whole or 0), divide(add(Decimal(parts), _EIGHTHS[rest]), self.fraction))
        return size.copy_negate() if sign else size

    def price(self, value: object, what: str) -> Decimal:
        try:
            number = self.number(value)
        except InputError as error:
            raise InputError(f"The {what} {error}") from None
        if number <= 0 and not self.is_signed:
            raise InputError(f"The {what} {quoted(value)} must be above zero.")
        return number


def _fraction(case: Case, term: Term[Decimal]) -> Decimal:
    return case.aside({}).optional(term) or Decimal(0)
