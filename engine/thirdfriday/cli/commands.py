"""Each command: call the library, print the answer, and choose the exit code."""

from argparse import Namespace
from collections.abc import Callable
from typing import Any

from thirdfriday.book.answering.answers import Answers
from thirdfriday.book.answering.notices import in_order
from thirdfriday.cli.options import CANNOT_SAY, book_of, file, status
from thirdfriday.cli.output import emit
from thirdfriday.cli.phrases import understand
from thirdfriday.cli.terminal import complain
from thirdfriday.errors import InputError
from thirdfriday.language.inputs import read_pairs
from thirdfriday.markets.model.spellings import spellings_of
from thirdfriday.rulebook import Rulebook


def _ask(book: Rulebook, o: Namespace, **asked: Any) -> Any:
    facts: dict[str, Any] = read_pairs(o.fact, "--fact")
    if o.events:
        from thirdfriday.markets.inputs.events import event_facts

        context = book._context(o.on, o.known)
        facts |= event_facts(context, file(o, o.events))
        context.require_mappings()
    return book.ask(o.subject, " ".join(o.question), facts, **asked)


def _strike_prices(o: Namespace) -> dict[str, Any]:
    return {
        "settlement": o.settlement,
        "reference": o.reference,
        "settlements": file(o, o.settlements),
        "accumulated": o.accumulated,
    }


def _moment(o: Namespace) -> Any:
    if o.on and not o.at:
        raise InputError("This is about an instant. Add a time of day, as in --at 10:00.")
    return o.at


def _series(book: Rulebook, o: Namespace, **asked: Any) -> Any:
    """The words may be one option's symbol, or several."""
    if not o.words[1:] or spellings_of(book._library).read(o.symbol):
        return book.series(o.symbol, **asked)
    found = tuple(book.series(word, **asked) for word in o.words)
    rules = tuple(dict.fromkeys(rule for each in found for rule in each.rules))
    said = in_order(notice for each in found for notice in each.notices)
    return Answers(
        found, rules=rules, notices=said, explanation=tuple(step for each in found for step in each.explanation)
    )


def _future(book: Rulebook, o: Namespace, **asked: Any) -> Any:
    if o.listed and (o.start or o.end):
        raise InputError("--listed is about one day. Give it with --on, or leave --listed out for the roll schedule.")
    if o.start or o.end:
        return book.rolls(o.future, o.start, o.end, **asked)
    return (book.futures if o.listed else book.future)(o.future, **asked)


def _price_limits(book: Rulebook, o: Namespace, **asked: Any) -> Any:
    prices = {name: getattr(o, name) for name in ("reference", "index", "new_reference", "new_index")}
    return book.price_limits(o.future, **prices, at=o.at, events=file(o, o.events), **asked)


_QUESTIONS: dict[str, Callable[..., Any]] = {
    "summary": lambda book, o, **_: book.summary(
        o.product, o.at or (o.on and f"{book._context(o.on, None).near} 00:00"), known=o.known
    ),
    "search": lambda book, o, **_: book.search(" ".join(o.words), on=o.on, known=o.known),
    "series": _series,
    "calendar": lambda book, o, **asked: book.calendar(o.products, o.start, o.end, family=o.family, **asked),
    "listed": lambda book, o, **asked: book.listed(o.product, family=o.family, **asked),
    "expiring": lambda book, o, **asked: book.expiring(o.products, family=o.family, **asked),
    "next": lambda book, o, **asked: book.next_expiry(o.product, o.after, family=o.family, **asked),
    "products": lambda book, o, **_: book.products(known=o.known),
    "symbol": lambda book, o, **asked: book.symbol(o.symbol, to=o.to, **asked),
    "verify": lambda book, o, **asked: book.verify(
        file(o, o.chain),
        settlement=read_pairs(o.settlement, "--settlement"),
        settlements=file(o, o.settlements),
        whole=o.whole,
        draft=o.draft,
        **asked,
    ),
    "ask": _ask,
    "strikes": lambda book, o, **asked: book.strikes(o.symbol, **_strike_prices(o), **asked),
    "strike": lambda book, o, **asked: book.strike(o.symbol, **_strike_prices(o), **asked),
    "tick": lambda book, o, **asked: book.tick(
        o.subject, o.premium, venue=o.venue, leg_of=o.leg_of, net=o.net, box=o.box, **asked
    ),
    "spread": lambda book, o, **asked: book.spread(o.legs, venue=o.venue, **asked),
    "hours": lambda book, o, on, **asked: book.hours(
        o.symbol, _moment(o), venue=o.venue, events=file(o, o.events), **asked
    ),
    "future": _future,
    "sessions": lambda book, o, **asked: book.sessions(o.product, o.start, o.end, **asked),
    "holidays": lambda book, o, **asked: book.holidays(o.product, o.start, o.end, **asked),
    "price-limits": _price_limits,
    "limits": lambda book, o, **asked: book.limits(file(o, o.positions), skip_bad_rows=o.skip_bad_rows, **asked),
    "specs": lambda book, o, **asked: book.specifications(o.subject, delta=o.delta, premium=o.premium, **asked),
    "fees": lambda book, o, **asked: book.fees(o.symbol, o.participant, venue=o.venue, **asked),
    "flex": lambda book, o, **asked: book.flexible(
        o.future,
        strike=o.strike,
        expiry=o.expiry,
        style=o.style,
        size=o.size,
        premium=o.premium,
        requested_at=o.requested_at,
        closing_out=o.closing_out,
        relative=o.relative,
        strike_listed=o.strike_listed and o.strike_listed == "yes",
        settlement=o.settlement,
        reference=o.reference,
        right=o.right,
        price=o.price,
        **asked,
    ),
    "fixing": lambda book, o, **asked: book.fixing(
        o.symbol,
        file(o, o.trades),
        quotes=file(o, o.quotes),
        backup_trades=file(o, o.backup_trades),
        events=file(o, o.events),
        **asked,
    ),
    "show": lambda book, o, **_: book.show(" ".join(o.name), on=o.on, known=o.known),
    "history": lambda book, o, **_: book.history(" ".join(o.name), known=o.known),
    "filings": lambda book, o, **_: book.filings(o.chapter, on=o.on, known=o.known),
    "terms": lambda book, o, **_: book.terms(o.chapter, command=o.of_command, on=o.on, known=o.known),
    "coverage": lambda book, o, **_: book.coverage(o.chapter, on=o.on, known=o.known),
}


def run(options: Namespace) -> int:
    if options.command == "expire":
        from thirdfriday.cli.expire import expire

        return expire(options)
    if options.command and options.command not in _QUESTIONS:
        from thirdfriday.cli import workbench

        code: int = getattr(workbench, options.command)(options)
        return code
    book = book_of(options)
    understand(options, book._context(options.on, options.known))
    if hasattr(options, "symbol"):
        options.words, options.symbol = options.symbol, " ".join(options.symbol)
    answer = _QUESTIONS[options.command](book, options, on=options.on, known=options.known, explain=options.explain)
    emit(answer, options)
    if options.command == "limits":
        return _limits_status(options, answer)
    # A list is no answer of "no" for being empty, and `ask` exits 0 on false.
    is_no = (
        bool(answer)
        if options.command == "verify"
        else not (options.command == "ask" or isinstance(answer, Answers) or answer)
    )
    return status(options, answer, is_no)


def _limits_status(options: Namespace, answer: Any) -> int:
    is_over = any(row.status == "over" for row in answer)
    if not is_over and (unknown := sorted({row.unit for row in answer if row.status == "unknown"})):
        complain(
            f"thirdfriday: the rulebook cannot say whether every position in {', '.join(unknown)} is within its limit. "
            "The limit is not in the record, or deltas are missing; see the warnings."
        )
        return CANNOT_SAY
    return status(options, answer, is_over)
