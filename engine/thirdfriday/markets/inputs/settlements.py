"""The prices that the strike rules read, given outright or looked up in a file."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, MissingFact, some
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.model.codes import codes_of
from thirdfriday.markets.model.notation import Notation
from thirdfriday.markets.model.values import FutureMonth


class _Absent(Exception):
    pass


class Settlements:
    def __init__(self, inquiry: Inquiry, case: Case, settlement: object, reference: object, file: object) -> None:
        """`case` is about the product whose prices these are."""
        chapter = inquiry.model.chapters[case.version.chapter]
        self._inquiry, self._name, self._futures = inquiry, "", chapter.builds_on or chapter.name
        self._notation = Notation.of_futures(case)
        named = ((t.PRIOR_SETTLEMENT, "settlement", settlement), (t.REFERENCE_SETTLEMENT, "reference", reference))
        self._given = {str(term): self._notation.price(value, what) for term, what, value in named if value is not None}
        self._prices: dict[tuple[date, FutureMonth], Decimal] = {}
        if file is not None:
            self._read(file)

    def _read(self, file: object) -> None:
        from thirdfriday.markets.inputs.files import rows_in
        from thirdfriday.markets.inputs.price_rows import FIXING, SETTLEMENT, day_in, name_in, prices_in
        from thirdfriday.tables.columns import SETTLEMENTS

        inquiry, self._name = self._inquiry, "The file of settlements"
        for table, row in rows_in(inquiry, file, SETTLEMENTS):
            day, code, self._name = day_in(table, row), name_in(inquiry, table, row), table.name
            future = codes_of(inquiry.edition).future_alone(code, day or inquiry.request.near)
            if not (day and future and self._is_ours(future)):
                continue
            # A column of settlements is believed before one of any other price.
            found = [each for each in prices_in(table, row, self._notation) if each.purpose != FIXING]
            for _, price, is_revisable in sorted(found, key=lambda each: each.purpose != SETTLEMENT)[:1]:
                if is_revisable:
                    self._prices.pop((day, future), None)
                if price is not None and self._prices.setdefault((day, future), price) != price:
                    table.fault(row, "future", f"an earlier row gives it another price on {day}")

    def _is_ours(self, future: FutureMonth) -> bool:
        products = codes_of(self._inquiry.edition).products_of(future)
        return any(product.futures.name == self._futures for product in products)

    def case(self, case: Case) -> Case:
        """The case with its Required Strikes worked out. A price is looked up only if a rule asks for it."""
        facts = dict(self._given)
        while True:
            priced = case.given(facts)
            try:
                priced[t.REQUIRED_STRIKES]
                return priced
            except MissingFact as missing:
                if not self._name or missing.fact not in (t.PRIOR_SETTLEMENT, t.REFERENCE_SETTLEMENT):
                    raise
                facts[missing.fact] = self._looked_up(case, missing.fact)

    def _looked_up(self, case: Case, fact: str) -> Decimal:
        if fact == t.PRIOR_SETTLEMENT:
            future, day = case[t.UNDERLYING_FUTURE], case[t.PRIOR_SETTLEMENT_DAY]
        else:
            future, day = case[t.REFERENCE_FUTURE], case[t.REFERENCE_DAY]
        if (day, FutureMonth.of(future)) not in self._prices:
            raise _Absent(f"{future} on {day} (the {fact})")
        return self._prices[day, FutureMonth.of(future)]

    def by_day(self, case: Case, days: Iterable[date]) -> Iterator[Case]:
        absent: dict[str, None] = {}
        for day in days:
            try:
                yield self.case(case.under(case.version.chapter, day))
            except _Absent as error:
                absent[str(error)] = None
        if absent:
            raise CannotSay(f"{self._name} has no settlement of {some(list(absent))}. Add the missing rows.")
