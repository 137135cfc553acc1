"""Hold a vendor's chain against the rulebook, to find the rules that have gone stale."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from thirdfriday.book.answering.answers import Answers, Record
from thirdfriday.book.answering.notices import note, warning
from thirdfriday.book.versions.bindings import Binding
from thirdfriday.book.versions.case import Case
from thirdfriday.errors import CannotSay, InputError, MissingFact, counted, some
from thirdfriday.language.values import digits, runs, spoken, trimmed
from thirdfriday.markets.asking.context import Context, month_of
from thirdfriday.markets.contract import terms as t
from thirdfriday.markets.inputs.chain import Chain, Entry, read_chain
from thirdfriday.markets.inputs.settlements import Settlements
from thirdfriday.markets.model.codes import codes_of
from thirdfriday.markets.model.listing import Contract, listing_of
from thirdfriday.markets.questions.series.series import described

# A file with this share of a product's series, or this many strikes of one, is taken to have them all.
WHOLE_SHARE = 0.8
WHOLE_LADDER = 20


@dataclass(frozen=True)
class Disagreement(Record):
    """`line` is the first row that says so, or 0 for what the file lacks.

    `field` is listing, expiry, last_trade, underlying, first_trade_date, missing, strikes or tick.
    """

    line: int
    series: str
    field: str
    vendor: str
    rulebook: str
    rule: str


@dataclass(frozen=True)
class RuleAtFault(Record):
    rule: str
    title: str
    disagreements: int
    series: tuple[str, ...]


@dataclass(frozen=True)
class Verification(Answers[Disagreement]):
    """The disagreements, out of `checked` rows. `not_covered` rows could not be checked."""

    checked: int
    not_covered: int
    by_rule: tuple[RuleAtFault, ...] = ()


class Finding(NamedTuple):
    """A disagreement, with the rule at fault and the example that would record what was seen."""

    row: Disagreement
    rule: Binding | None
    subject: str
    about: str = t.OF_SERIES
    expect: Mapping[str, str] = {}
    facts: Mapping[str, str] = {}


class Options(NamedTuple):
    """As Rulebook.verify describes them."""

    settlement: Mapping[str, object] | None = None
    settlements: object = None
    whole: bool = False


@dataclass
class _Check:
    context: Context
    chain: Chain
    options: Options
    used: set[Binding] = field(default_factory=set)

    def _found(
        self, contract: Contract, line: int, name: str, vendor: object, ours: object, rule: Binding | None
    ) -> Finding:
        series = described(self.context.edition, contract).series
        row = Disagreement(line, series.code, name, spoken(vendor), spoken(ours), rule.citation if rule else "")
        return Finding(row, rule, series.long_code)

    def findings(self) -> Iterator[Finding]:
        for line, code, error in self.chain.unlisted:
            bars = [each for each in error._used if each.clause.term in (t.BARS_TO_LISTING, t.SCHEDULE, t.ROOT)]
            rule = min(bars, key=lambda each: (each.clause.term, each.citation), default=None)
            yield Finding(
                Disagreement(line, code, "listing", "listed", str(error), rule.citation if rule else ""), rule, code
            )
        for entry in self.chain.entries.values():
            case = entry.subject.series.case(self.context.edition)
            yield from self._terms(entry, case)
            yield from self._listing(entry)
            self.used |= case.used
            if (day := self.chain.day) and day <= case[t.LAST_TRADING_DAY]:
                today = self.context.case(entry.subject, day, edition=self.context.edition)
                yield from (
                    *self._unless_unknown(self._strikes(entry, today)),
                    *self._unless_unknown(self._ticks(entry, today)),
                )
                self.used |= today.used
        yield from self._missing() if self.chain.day else ()

    def _unless_unknown(self, findings: Iterator[Finding]) -> list[Finding]:
        try:
            return list(findings)
        except CannotSay as error:
            self.context.notices.append(warning("unchecked", f"Not checked: {error}"))
            return []

    def _terms(self, entry: Entry, case: Case) -> Iterator[Finding]:
        contract, days = entry.subject.series, (case[t.EXPIRATION_DATE], case[t.LAST_TRADING_DAY])
        for day, line in entry.expiries.items():
            if day not in days:
                rule = case.binding(t.DUE_DAY if days[1] == contract.due else t.LAST_TRADING_DAY)
                yield self._found(contract, line, "expiry", day, days[0], rule)._replace(
                    expect={t.EXPIRATION_DATE: str(day)}
                )
        for moment, line in entry.last_trades.items():
            if moment.date() == days[1] and moment != case[t.LAST_TRADE]:
                rule = case.binding(t.LAST_TRADE)
                found = self._found(contract, line, "last_trade", moment, case[t.LAST_TRADE], rule)
                yield found._replace(expect={t.LAST_TRADE: spoken(moment)})
        underlying = case[t.UNDERLYING_FUTURE]
        for text, line in entry.futures.items():
            future = codes_of(self.context.edition).future(text, contract.due)
            if text != entry.subject.chapter.subject and future != month_of(underlying):
                found = self._found(contract, line, "underlying", text, underlying, case.binding(t.UNDERLYING_FUTURE))
                yield found._replace(
                    expect={f"the {t.UNDERLYING_FUTURE}'s {t.DELIVERY_MONTH}": str(future.month if future else text)}
                )

    def _listing(self, entry: Entry) -> Iterator[Finding]:
        contract, day = entry.subject.series, self.chain.day
        rule, first = _count_rule(contract), contract.first_trade
        if first and entry.activated and entry.activated != first:
            found = self._found(contract, entry.line, "first_trade_date", entry.activated, first, rule)
            yield found._replace(expect={t.FIRST_TRADE_DATE: str(entry.activated)})
        elif day and day < contract.listing_date:
            yield self._found(contract, entry.line, "first_trade_date", f"trades on {day}", contract.listing_date, rule)

    def _missing(self) -> Iterator[Finding]:
        day, seen = self.chain.day, self.chain.entries
        assert day
        for chapter in dict.fromkeys(name for name, _ in seen):
            try:
                listed = listing_of(self.context.edition, chapter).open_on(day)
            except CannotSay:
                continue
            # A chain taken after the close lacks the day's expiries, and one of a day off lacks the next listings.
            absent = [
                each
                for each in listed
                if each.key not in seen and each.due > day and each.listing_date <= self.context.near
            ]
            if not self.options.whole and len(absent) > len(listed) * (1 - WHOLE_SHARE):
                subject = self.context.model.chapters[chapter].subject
                text = f"The file was not taken as the whole {subject} chain. --whole reports the series that it lacks."
                self.context.notices.append(note("partial", text))
                continue
            for each in absent:
                found = self._found(each, 0, "missing", "absent", f"trades from {each.listing_date}", _count_rule(each))
                yield found._replace(expect={f"the {t.LISTING_DATE} is after {day}": "true"})

    def _strikes(self, entry: Entry, case: Case) -> Iterator[Finding]:
        contract = entry.subject.series
        if entry.strikes:
            # This raises where the record has no table, and then nothing is certain of any strike.
            with suppress(MissingFact):
                case.aside({}).optional(t.REQUIRED_STRIKES)
        for strike, line in entry.strikes.items():
            tried = case.given(t.EXERCISE_PRICE(strike))
            if tried.optional(t.STRIKE_RULED_OUT):
                found = self._found(
                    contract, line, "strikes", strike, "not eligible", tried.binding(t.STRIKE_RULED_OUT)
                )
                yield found._replace(
                    about=t.OF_STRIKES, expect={t.STRIKE_RULED_OUT: "false"}, facts={t.EXERCISE_PRICE: digits(strike)}
                )
        if priced := self._priced(entry, case):
            # Strikes beyond the ends of the file's own ladder may only have been left out of it.
            low, high = min(entry.strikes), max(entry.strikes)
            required = [each for each in priced[t.REQUIRED_STRIKES] if self.options.whole or low <= each <= high]
            self._pass_ladder(len(required) < len(priced[t.REQUIRED_STRIKES]), "beyond the ends of each ladder")
            if absent := tuple(trimmed(each) for each in required if each not in entry.strikes):
                ours = f"requires {counted(len(absent), 'more', 'more')}: {some(runs(absent))}"
                found = self._found(
                    contract,
                    entry.line,
                    "strikes",
                    counted(len(entry.strikes), "strike"),
                    ours,
                    priced.binding(t.REQUIRED_STRIKES),
                )
                facts = {
                    str(each): digits(priced[each])
                    for each in (t.PRIOR_SETTLEMENT, t.REFERENCE_SETTLEMENT)
                    if priced.has(each)
                }
                yield found._replace(
                    about=t.OF_STRIKES, expect={f"{absent[0]} is one of the {t.REQUIRED_STRIKES}": "false"}, facts=facts
                )

    def _pass_ladder(self, is_passed: bool, where: str) -> None:
        text = f"Required strikes were not looked for {where}, as the file may be an extract. --whole looks for all."
        self.context.notices += [warning("unchecked", text)] * is_passed

    def _priced(self, entry: Entry, case: Case) -> Case | None:
        """The series with its Required Strikes, if the file has its ladder and a settlement was given."""
        options, future = self.options, month_of(case[t.UNDERLYING_FUTURE])
        if not entry.strikes or not (options.whole or len(entry.strikes) >= WHOLE_LADDER):
            is_asked = bool(entry.strikes and (options.settlement or options.settlements is not None))
            self._pass_ladder(is_asked, f"in series with fewer than {WHOLE_LADDER} strikes")
            return None
        codes = codes_of(self.context.edition)
        price = next(
            (each for name, each in (options.settlement or {}).items() if codes.future(name, case.day) == future), None
        )
        if price is None and options.settlements is None:
            given = bool(options.settlement)
            text = f"Strikes on {case[t.UNDERLYING_FUTURE]} were not checked. Give its settlement with --settlement."
            self.context.notices.append(warning("unchecked", text) if given else note("unchecked", text))
            return None
        return next(Settlements(self.context, case, price, None, options.settlements).by_day(case, [case.day]), None)

    def _ticks(self, entry: Entry, case: Case) -> Iterator[Finding]:
        for price, line in entry.prices.items():
            priced = case.given(t.PREMIUM(price))
            if not priced[t.ON_TICK]:
                ours = f"a multiple of {priced[t.TICK]}"
                found = self._found(entry.subject.series, line, "tick", price, ours, priced.decider(t.TICK))
                yield found._replace(about=t.OF_TICKS, expect={t.ON_TICK: "true"}, facts={t.PREMIUM: digits(price)})


def _count_rule(contract: Contract) -> Binding | None:
    cycle = contract.opening.cycle
    if cycle.count is None:
        return next((each for each in contract.opening.used if each.clause.term == t.FIRST_TRADE_DATE), None)
    return cycle.case.binding(t.NUMBER_LISTED)


def _by_rule(findings: list[Finding]) -> Iterator[RuleAtFault]:
    groups: dict[str, list[Finding]] = {}
    for each in findings:
        groups.setdefault(each.row.rule, []).append(each)
    for rule, found in sorted(groups.items(), key=lambda group: -len(group[1])):
        title = found[0].rule.worded(found[0].rule.rule.title) if found[0].rule else "No rule lists these series"
        yield RuleAtFault(rule, title, len(found), tuple(dict.fromkeys(each.row.series for each in found)))


def verify(context: Context, source: object, options: Options) -> tuple[Verification, list[Finding], Chain]:
    for name in options.settlement or ():
        if not codes_of(context.edition).future(name, context.near):
            raise InputError(f"A settlement is given for {name!r}, which is not a future of one of the products.")
    chain = read_chain(context, source)
    if not chain.day and (options.whole or options.settlement or options.settlements is not None):
        raise InputError("To check what a chain lacks, give the day on which it was taken with --on.")
    if not chain.day:
        context.notices.append(note("day", "Without --on, listing dates, strikes and prices were not checked."))
    check = _Check(context, chain, options)
    findings = list(check.findings())
    rows = tuple(each.row for each in findings)
    latest = max((entry.subject.series.due for entry in chain.entries.values()), default=context.near)
    found = Verification(rows, chain.checked, chain.not_covered, tuple(_by_rule(findings)), _of=Disagreement)
    return context.backed(found, check.used, latest, with_doubts=False), findings, chain
