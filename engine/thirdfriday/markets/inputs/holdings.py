"""A table of positions or instructions: which of its rows count, what each holds, and how many."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from datetime import date, timedelta
from itertools import islice
from operator import itemgetter

from thirdfriday.book.answering.facts import read_facts
from thirdfriday.book.answering.notices import Notice, warning
from thirdfriday.book.records.contract import Question
from thirdfriday.errors import CannotSay, InputError, counted, listed, some
from thirdfriday.language.inputs import quoted
from thirdfriday.markets.asking.days import decided_day
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.asking.subjects import Subject
from thirdfriday.markets.contract.questions import SERIES
from thirdfriday.markets.inputs.files import fact_called
from thirdfriday.markets.inputs.naming import Other, Viewpoint, held
from thirdfriday.markets.inputs.rows import cells_of, main_column, naming_columns
from thirdfriday.markets.inputs.snapshots import counting
from thirdfriday.markets.model.listing import ListedSeries
from thirdfriday.memo import MOST_KEPT
from thirdfriday.tables.columns import NAMES, bare
from thirdfriday.tables.sifting import Row
from thirdfriday.tables.table import Table

# No count of series is so far out that one is held this long before the rules list it.
TOO_EARLY = timedelta(weeks=52)
# A series that is held more than this long before then is worth a warning.
EARLY = timedelta(weeks=1)
ROWS_SAMPLED = 200

_LONG = re.compile(r"(long|buy|bought)([ _-]to[ _-](open|close))?|[bl]|bot|bt[oc]", re.IGNORECASE)
_SHORT = re.compile(r"(short|sell|sold)([ _-](to[ _-](open|close)|short))?|s|sld|st[oc]", re.IGNORECASE)
_LIKE_A_SIDE = re.compile(
    r"^(pos(ition)?|trade|net)?(side|sign|direction|dir)$|^(is)?(long|short|buy|sell)(qty|quantity|flag|pos)?$"
)
_LIKE_AN_ACCOUNT = re.compile(
    r"acc(ou)?n?t|^acc$|konto|compte|cuenta|conto|rekening|client|customer|portfolio|^fund|trader|owner|entity"
)


def _sign(side: str) -> int:
    return 1 if _LONG.fullmatch(side) else -1 if _SHORT.fullmatch(side) else 0


def require_alive(day: date, series: ListedSeries, expiry: date) -> None:
    if expiry < day:
        raise InputError(f"it expired on {expiry}")
    if series.listing_date > day + TOO_EARLY:
        raise InputError(
            f"on {day} that is the series of {series.slot.month}, which is not listed until {series.listing_date}. "
            "If the positions are of another year, give their day with --on"
        )


class Holdings:
    """With `expiry_of`, these are positions, and must be alive on the day asked about."""

    def __init__(self, inquiry: Inquiry, table: Table, expiry_of: Callable[[Subject], date] | None = None) -> None:
        self._inquiry, self.table, self._expiry_of = inquiry, table, expiry_of
        index = table.index
        self._view = Viewpoint(inquiry.edition, inquiry.request.near)
        self._facts = {name: fact for name in index.keys() - NAMES if (fact := fact_called(inquiry.library, name))}
        if shared := sorted(set(self._facts.values()) & inquiry.library.reach(SERIES.reads)):
            raise InputError(
                f"The {shared[0]} bears on a series itself, so it is one for every row. Give it with --fact."
            )
        self.column = main_column(table)
        # Rows with equal keys hold the same thing.
        self.key: Callable[[Row], object] = itemgetter(
            *(index[name] for name in (*naming_columns(table), *self._facts))
        )
        self.size_key = itemgetter(*(index[name] for name in ("quantity", "side") if name in index))
        self.account: Callable[[Row], str] = itemgetter(index["account"]) if "account" in index else lambda _: ""
        self._known: dict[object, Subject | Other] = {}
        self._others: Counter[str] = Counter()
        self._examples: dict[str, list[str]] = {}
        self._early: dict[str, None] = {}
        self._said: list[Notice] = []
        if expiry_of:
            self._refuse_unknown_side()

    def _unclaimed(self) -> dict[int, str]:
        return {at: heading for at, heading in enumerate(self.table.header) if at not in self.table.index.values()}

    def _is_settled(self, column: str) -> bool:
        return column in self.table.index or column in map(str.lower, self.table.options.columns)

    def _refuse_unknown_side(self) -> None:
        """A side that was passed over would turn shorts into longs."""
        hints = {at: self.table.header[at] for column, at in self.table.index.items() if column == "type"}
        unclaimed = {} if self._is_settled("side") else self._unclaimed() | hints
        sample = list(islice(self.table.cells(*unclaimed), ROWS_SAMPLED)) if unclaimed else []
        for at, heading in enumerate(unclaimed.values()):
            values = {cells[at].lower() for cells in sample} - {""}
            is_shorts = any(_SHORT.fullmatch(each) and len(each) > 1 for each in values) or (
                "s" in values and all(map(_sign, values))
            )
            if is_shorts or _LIKE_A_SIDE.search(bare(heading)):
                raise self._unsettled("side", heading)

    def _unsettled(self, column: str, heading: str) -> InputError:
        return InputError(
            f"{self.table.name}: the column {quoted(heading)} looks like the {column}. "
            f"Say so with --column {quoted(f'{column}={heading}')}, or else pass --column {column}=none."
        )

    def check_accounts(self, is_decisive: bool) -> None:
        """`is_decisive` says that adding up two accounts would change more than the totals."""
        if self._is_settled("account"):
            return
        like = next((each for each in self._unclaimed().values() if _LIKE_AN_ACCOUNT.search(bare(each))), "")
        if like and is_decisive:
            raise self._unsettled("account", like)
        if like or is_decisive:
            advice = f"--column {quoted(f'account={like}')}" if like else "--column account=HEADING"
            text = f"{self.table.name} has no account column, so its rows are added up as one account."
            self._said.append(warning("account", f"{text} To part them, use {advice}."))

    def account_of(self, row: Row) -> str | None:
        """None for a bad row: one that leaves blank what others fill."""
        account = self.table.text(row, "account")
        if not account and "account" in self.table.index and self.table.is_ever_filled("account"):
            self.table.fault(row, "account", "", "Other rows name an account. Fill it in on every row.")
            return None
        return account

    def rows(self) -> Iterator[Row]:
        return counting(self._inquiry, self.table, self._said)

    def other_columns(self) -> list[int]:
        ours = {self.table.index.get(column) for column in ("account", self.column, "quantity", "nothing")}
        return [at for at in range(len(self.table.header)) if at not in ours]

    def of(self, row: Row) -> Subject | Other | None:
        """None for a bad row, whose fault is noted."""
        key = self.key(row)
        if key not in self._known and (found := self._identified(row)):
            if len(self._known) >= MOST_KEPT:
                self._known.clear()
            self._known[key] = found
        return self._known.get(key)

    def _identified(self, row: Row) -> Subject | Other | None:
        cells = cells_of(self.table, row)
        try:
            found = cells and held(self._view, cells)
            if isinstance(found, Subject) and self._expiry_of:
                self._require_alive(found, self._expiry_of(found))
        except (InputError, CannotSay) as error:
            self.table.fault(row, self.column, str(error))
            if isinstance(error, CannotSay):
                self.table.excuse()
            return None
        return self._with_facts(found, row) if found and self._facts else found

    def _require_alive(self, subject: Subject, expiry: date) -> None:
        day = decided_day(self._inquiry, subject.chapter)
        require_alive(day, subject.series, expiry)
        if subject.series.listing_date > day + EARLY:
            self._early[subject.symbol.code] = None
            self._inquiry.concern(subject.series.key, _too_early([subject.symbol.code]))

    def _with_facts(self, found: Subject | Other, row: Row) -> Subject | Other | None:
        """With the facts in the row's own cells. An empty cell gives none."""
        library, facts = self._inquiry.library, list[tuple[str, Hashable]]()
        for column, fact in sorted(self._facts.items()):
            try:
                if text := self.table.text(row, column):
                    facts += read_facts(library, library.model.vocabulary.subject, {fact: text}).items()
            except InputError as error:
                self.table.fault(row, column, str(error))
                return None
        return found._replace(row_facts=tuple(facts))

    def symbol(self, row: Row) -> str:
        """The row's option in one piece, if the file has it in several."""
        text, found = self.table.text(row, self.column), self._known.get(self.key(row))
        is_split = len(naming_columns(self.table)) > 1 and isinstance(found, Subject) and not found.symbol.vendor
        return found.name if is_split and isinstance(found, Subject) else text or self.table.text(row, "description")

    def quantity(self, row: Row) -> int | None:
        table = self.table
        quantity, side = table.count(row, "quantity"), table.text(row, "side")
        if quantity and side:
            sign = _sign(side)
            if not sign or (sign > 0 > quantity):
                table.fault(row, "side", "it must be long or short, and agree with the quantity")
                return None
            return sign * abs(quantity)
        if quantity and quantity > 0 and "side" in table.index and table.is_ever_filled("side"):
            table.fault(row, "side", "", "Other rows say long or short, so this one could be either.")
            return None
        return quantity

    def pass_over(self, row: Row, other: Other) -> None:
        self._others[other.kind] += 1
        examples = self._examples.setdefault(other.kind, [])
        if len(examples) < 3 and (symbol := self.table.text(row, self.column)) not in examples:
            examples.append(symbol)

    def notices(self, question: Question) -> Iterator[Notice]:
        yield from self._said
        for kind, count in self._others.items():
            examples = self._examples[kind]
            more = ", ..." if count > len(examples) else ""
            yield warning("not-covered", f"Not covered: {counted(count, 'row')} of {kind} ({some(examples)}{more}).")
        if self._early:
            yield _too_early(list(self._early))
        if unread := sorted(set(self._facts.values()) - self._inquiry.library.reach(question.reads)):
            yield warning("unused", f"No rule reads the {listed(unread)} for '{question.command}'.")


def _too_early(codes: list[str]) -> Notice:
    advice = "If the positions are of another day, give it with --on."
    return warning("not-listed", f"The rules do not yet list {some(codes)}. {advice}")
