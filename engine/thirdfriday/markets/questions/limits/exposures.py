"""What each account holds, in futures: a file of positions added up by holding and side."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from thirdfriday.book.answering.notices import note
from thirdfriday.errors import counted
from thirdfriday.language.operations import add, multiply
from thirdfriday.language.values import Month
from thirdfriday.markets.asking.days import trade_date
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.asking.subjects import Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.contract.questions import BY_COMMAND
from thirdfriday.markets.inputs.files import finished, opened
from thirdfriday.markets.inputs.holdings import Holdings
from thirdfriday.markets.inputs.naming import Other
from thirdfriday.markets.inputs.rows import main_column
from thirdfriday.markets.inputs.snapshots import require_one_statement_each
from thirdfriday.markets.model.codes import codes_of
from thirdfriday.markets.model.descriptions import described
from thirdfriday.markets.model.values import FutureMonth
from thirdfriday.tables.columns import POSITIONS
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table

Deltas = tuple[Decimal, Decimal]

_NONE, _WHOLE = Decimal(0), Decimal(1)


@dataclass(frozen=True)
class Held:
    """One side of an option or, with a `month`, of its product's future. `identity` is the same for every spelling."""

    identity: object
    side: str
    subject: Subject = field(compare=False)
    month: Month | None = None


@dataclass
class Exposure:
    """Contracts, and the least and greatest number of futures that they stand for."""

    contracts: int = 0
    lowest: Decimal = _NONE
    highest: Decimal = _NONE

    def add(self, quantity: int, deltas: Deltas) -> None:
        low, high = sorted(multiply(delta, quantity) for delta in deltas)
        self.contracts += abs(quantity)
        self.lowest, self.highest = add(self.lowest, low), add(self.highest, high)


def exposures(inquiry: Inquiry, source: object, skip_bad_rows: bool) -> dict[str, dict[Held, Exposure]]:
    accounts: dict[str, dict[Held, Exposure]] = defaultdict(lambda: defaultdict(Exposure))
    without_delta = 0
    with opened(inquiry, source, POSITIONS) as tables:
        require_one_statement_each(tables)
        for table in tables:
            without_delta += _add_up(inquiry, table, accounts, skip_bad_rows)
    if without_delta:
        text = (
            f"There is no delta on {counted(without_delta, 'row')}, so the net is the range that any deltas could give."
        )
        inquiry.say(note("delta", text))
    return accounts


def _add_up(inquiry: Inquiry, table: Table, accounts: dict[str, dict[Held, Exposure]], skip_bad_rows: bool) -> int:
    """Gives the number of rows that have no delta."""
    holdings = Holdings(inquiry, table, lambda subject: described(inquiry.edition, subject.series).expiration_date)
    holdings.check_accounts(is_decisive=True)
    without_delta = 0
    for row in holdings.rows():
        holding = holdings.of(row)
        if isinstance(holding, Other) and not holding.future:
            holdings.pass_over(row, holding)
            continue
        account, quantity = holdings.account_of(row), holdings.quantity(row)
        if (
            holding
            and account is not None
            and quantity is not None
            and (deltas := _deltas(inquiry, table, row, holding))
        ):
            if deltas[0] != deltas[1]:
                without_delta += 1
            accounts[account][_held(inquiry, holding, quantity)].add(quantity, deltas)
    inquiry.say(*finished(inquiry, table, skip_bad_rows), *holdings.notices(BY_COMMAND["limits"]))
    return without_delta


def _held(inquiry: Inquiry, holding: Subject | Other, quantity: int) -> Held:
    side = t.SHORT if quantity < 0 else t.LONG
    if isinstance(holding, Subject):
        return Held((holding.option, holding.row_facts), side, holding)
    assert holding.future
    product = Subject(codes_of(inquiry.edition).product_of(holding.future).chapter, row_facts=holding.row_facts)
    return Held((holding.future, holding.row_facts), side, product, holding.future.month)


def _deltas(inquiry: Inquiry, table: Table, row: Row, holding: Subject | Other) -> Deltas | None:
    """The least and greatest that a delta can be. None for a bad row."""
    if isinstance(holding, Other):
        return (_WHOLE, _WHOLE) if holding.future and _is_alive(inquiry, table, row, holding.future) else None
    right = holding.facts[t.RIGHT]
    bounds = (_NONE, _WHOLE) if right == t.CALL else (-_WHOLE, _NONE)
    if table.text(row, "delta") in ("", "--"):
        return bounds
    delta = table.number(row, "delta")
    if delta is not None and not bounds[0] <= delta <= bounds[1]:
        table.fault(row, "delta", f"the delta of one {right.lower()} is from {bounds[0]} to {bounds[1]}")
        return None
    return None if delta is None else (delta, delta)


def _is_alive(inquiry: Inquiry, table: Table, row: Row, future: FutureMonth) -> bool:
    chapter = codes_of(inquiry.edition).product_of(future).chapter
    day = trade_date(inquiry, chapter)
    case = inquiry.edition.case(chapter.name, day, {}).related(t.FUTURE, future.month)
    last = case.optional(t.FINAL_SETTLEMENT_DAY) or case[t.FUTURE_LAST_DAY]
    if last < day:
        table.fault(row, main_column(table), f"it settled on {last}")
    return last >= day
