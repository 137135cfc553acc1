"""What an expiry day gives: a row for each position, and the totals."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from operator import itemgetter
from typing import Any

from thirdfriday.book.answering.answers import Answers, Record
from thirdfriday.language.operations import add
from thirdfriday.markets.questions.expiry.fixing import Fixing
from thirdfriday.markets.questions.expiry.instructions import IgnoredInstruction

COLUMNS = (
    "account",
    "symbol",
    "quantity",
    "outcome",
    "contracts",
    "future",
    "future_quantity",
    "future_price",
    "variation",
    "rule",
    "note",
)
# It follows the file's own columns, which stand after these.
CASH = "cash"
Cells = tuple[str, ...]

_READERS: dict[str, Callable[[str], object]] = {
    "contracts": int,
    "future": str,
    "future_quantity": int,
    "future_price": Decimal,
    "variation": Decimal,
    CASH: Decimal,
}


@dataclass(frozen=True)
class Outcome(Record):
    """One position. `contracts` of it are exercised or assigned; `extra` has the file's other columns.

    `outcome` is exercised, assigned, abandoned or open; not-covered for a row that is no option of
    the rulebook's; undetermined for a short that only the Clearing House can tell. `cash` is the dollars
    received, or paid if negative, on an option that is settled in cash.
    """

    account: str
    symbol: str
    quantity: int | None
    outcome: str
    contracts: int | None
    future: str | None
    future_quantity: int | None
    future_price: Decimal | None
    variation: Decimal | None
    rule: str
    note: str
    extra: Mapping[str, str] = field(default_factory=dict, hash=False)
    cash: Decimal | None = None

    def _columns(self) -> dict[str, Any]:
        values = self._values()
        extra, cash = values.pop("extra"), values.pop(CASH)
        return {**values, **extra, CASH: cash}


@dataclass(frozen=True)
class Delivery(Record):
    """What one account nets in one future. Its options that are settled in cash have a row with no future."""

    account: str
    future: str
    future_quantity: int
    variation: Decimal
    cash: Decimal | None = None


@dataclass(frozen=True)
class Expiry(Answers[Outcome]):
    """`seed` is set if a draw was made. If the rows went to a file they are not kept, but `positions` counts them."""

    positions: int
    summary: tuple[Delivery, ...]
    ignored: tuple[IgnoredInstruction, ...]
    fixings: tuple[Fixing, ...]
    seed: int | None


def typed(header: Sequence[str], cells: Cells) -> dict[str, Any]:
    """A row's counts and amounts as numbers, and an empty one as None. A quantity that is no count stays text."""
    values: dict[str, Any] = dict(zip(header, cells, strict=True))
    quantity = values["quantity"]
    values["quantity"] = (
        int(quantity) if quantity.removeprefix("-").isdecimal() and len(quantity) < 20 else quantity or None
    )
    return values | {name: read(values[name]) if values[name] else None for name, read in _READERS.items()}


def outcome(header: Sequence[str], cells: Cells) -> Outcome:
    values = typed(header, cells)
    ours = {name: values.pop(name) for name in (*COLUMNS, CASH)}
    if isinstance(ours["quantity"], str):
        ours |= {"quantity": None, "note": f"{ours['note']}; its quantity is {ours['quantity']}"}
    return Outcome(**ours, extra=values)


class Totals:
    """Adds up what each account is delivered, as the rows go by."""

    def __init__(self) -> None:
        self._futures: dict[tuple[str, str], int] = defaultdict(int)
        self._dollars: dict[tuple[str, str], Decimal] = defaultdict(Decimal)

    def passing(self, rows: Iterator[Cells]) -> Iterator[Cells]:
        wanted = itemgetter(*map(COLUMNS.index, ("account", "future", "future_quantity", "variation")), -1)
        for cells in rows:
            account, future, futures, variation, cash = wanted(cells)
            if future or cash:
                self._futures[account, future] += int(futures)
                self._dollars[account, future] = add(self._dollars[account, future], Decimal(cash or variation))
            yield cells

    def deliveries(self) -> tuple[Delivery, ...]:
        return tuple(
            Delivery(account, future, futures, self._dollars[account, future])
            if future
            else Delivery(account, "", 0, Decimal("0.00"), self._dollars[account, future])
            for (account, future), futures in sorted(self._futures.items())
        )
