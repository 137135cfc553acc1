"""What each account holds, in futures: a file of positions added up by holding and side."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from thirdfriday.book.answering.notices import note
from thirdfriday.errors import counted
from thirdfriday.language.operations import add, multiply
from thirdfriday.language.values import Month
from thirdfriday.markets.asking.context import Context, Subject
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.inputs.files import finished, opened
from thirdfriday.markets.inputs.holdings import Holdings
from thirdfriday.markets.inputs.naming import Other
from thirdfriday.markets.inputs.rows import main_column
from thirdfriday.markets.inputs.snapshots import require_one_statement_each
from thirdfriday.markets.model.codes import FutureMonth
from thirdfriday.markets.questions.series.series import described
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


def exposures(context: Context, source: object, skip_bad_rows: bool) -> dict[str, dict[Held, Exposure]]:
    accounts: dict[str, dict[Held, Exposure]] = defaultdict(lambda: defaultdict(Exposure))
    without_delta = 0
    with opened(context, source, POSITIONS) as tables:
        require_one_statement_each(tables)
        for table in tables:
            without_delta += _add_up(context, table, accounts, skip_bad_rows)
    if without_delta:
        text = (
            f"There is no delta on {counted(without_delta, 'row')}, so the net is the range that any deltas could give."
        )
        context.notices.append(note("delta", text))
    return accounts


def _add_up(context: Context, table: Table, accounts: dict[str, dict[Held, Exposure]], skip_bad_rows: bool) -> int:
    """Gives the number of rows that have no delta."""
    holdings = Holdings(
        context, table, lambda subject: described(context.edition, subject.series).series.expiration_date
    )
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
            and (deltas := _deltas(context, table, row, holding))
        ):
            without_delta += deltas[0] != deltas[1]
            accounts[account][_held(context, holding, quantity)].add(quantity, deltas)
    context.notices += [*finished(context, table, skip_bad_rows), *holdings.notices()]
    return without_delta


def _held(context: Context, holding: Subject | Other, quantity: int) -> Held:
    side = t.SHORT if quantity < 0 else t.LONG
    if isinstance(holding, Subject):
        return Held((holding.series.key, holding.symbol.right, holding.strike), side, holding)
    assert holding.future
    return Held(holding.future, side, Subject(context.model.chapters[holding.future.chapter]), holding.future.month)


def _deltas(context: Context, table: Table, row: Row, holding: Subject | Other) -> Deltas | None:
    """The least and greatest that a delta can be. None for a bad row."""
    if isinstance(holding, Other):
        return (_WHOLE, _WHOLE) if holding.future and _is_alive(context, table, row, holding.future) else None
    right = holding.facts[t.RIGHT]
    bounds = (_NONE, _WHOLE) if right == t.CALL else (-_WHOLE, _NONE)
    if table.text(row, "delta") in ("", "--"):
        return bounds
    delta = table.number(row, "delta")
    if delta is not None and not bounds[0] <= delta <= bounds[1]:
        table.fault(row, "delta", f"the delta of one {right.lower()} is from {bounds[0]} to {bounds[1]}")
        return None
    return None if delta is None else (delta, delta)


def _is_alive(context: Context, table: Table, row: Row, future: FutureMonth) -> bool:
    day = context.day_of(future.chapter)
    case = context.edition.case(future.chapter, day, {}).related(t.FUTURE, future.month)
    last = case.optional(t.FINAL_SETTLEMENT_DAY) or case[t.FUTURE_LAST_DAY]
    if last < day:
        table.fault(row, main_column(table), f"it settled on {last}")
    return last >= day
