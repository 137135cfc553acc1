"""The types of the language, and which of them each form of words takes."""

from typing import NamedTuple

from thirdfriday.language.code import Code, Literal

NUMBER, PERCENTAGE, TRUTH, TEXT = "number", "percentage", "truth", "text"
DATE, MONTH, TIME, INSTANT, INTERVAL = "date", "month", "time", "instant", "interval"
DURATION, DAYS, MONTHS = "duration", "span of days", "span of months"
WEEKDAY, MONTH_NAME, KIND_OF_DAY, COUNT_OF_DAYS = "weekday", "month name", "kind of day", "count of days"
LIST = "list of "
NOTHING = LIST + "nothing"
# The type of "cannot say", which fits anywhere.
UNKNOWN = "unknown"

DECLARABLE = (
    NUMBER,
    PERCENTAGE,
    TRUTH,
    TEXT,
    DATE,
    MONTH,
    TIME,
    INSTANT,
    INTERVAL,
    DURATION,
    DAYS,
    MONTHS,
    WEEKDAY,
    MONTH_NAME,
    KIND_OF_DAY,
)
AMOUNTS = (NUMBER, PERCENTAGE, DURATION, DAYS, MONTHS)
TIMES = (DATE, MONTH, TIME, INSTANT)


class Signature(NamedTuple):
    takes: tuple[str, ...]
    gives: str
    operation: str
    extra: tuple[Code, ...] = ()


def _shifts(sign: int) -> list[Signature]:
    way = (Literal("sign", str(sign)),)
    return [
        Signature((DURATION, INSTANT), INSTANT, "shift_instant", way),
        Signature((DAYS, DATE), DATE, "shift_date", way),
        Signature((MONTHS, MONTH), MONTH, "shift_month", way),
        Signature((MONTHS, DATE), DATE, "shift_date_by_months", way),
        Signature((KIND_OF_DAY, DATE), DATE, "step", way),
        Signature((COUNT_OF_DAYS, DATE), DATE, "steps", way),
        Signature((LIST + MONTH_NAME, MONTH), MONTH, "step_month", way),
    ]


def _rolls(sign: int) -> list[Signature]:
    way = (Literal("sign", str(sign)),)
    return [
        Signature((KIND_OF_DAY, DATE), DATE, "roll", way),
        Signature((LIST + MONTH_NAME, MONTH), MONTH, "roll_month", way),
    ]


def _alike(operation: str, *types: str) -> list[Signature]:
    return [Signature((each, each), each, operation) for each in types]


def _one(operation: str, gives: str, *takes: str) -> list[Signature]:
    return [Signature(takes, gives, operation)]


# Grammar rule -> the words that an analyst knows it by, and what it accepts.
FORMS: dict[str, tuple[str, list[Signature]]] = {
    "add": ("+", _alike("add", NUMBER, PERCENTAGE)),
    "subtract": ("-", _alike("subtract", NUMBER, PERCENTAGE)),
    "multiply": (
        "times",
        _alike("multiply", NUMBER)
        + _one("multiply", NUMBER, PERCENTAGE, NUMBER)
        + _one("multiply", NUMBER, NUMBER, PERCENTAGE),
    ),
    "divide": ("/", _alike("divide", NUMBER)),
    "minus": ("-", _one("minus", NUMBER, NUMBER)),
    "absolute": ("absolute value of", _one("absolute", NUMBER, NUMBER)),
    "share": ("% of", _one("multiply", NUMBER, PERCENTAGE, NUMBER)),
    "greater": ("greater of", _alike("greater", *AMOUNTS, *TIMES)),
    "lesser": ("lesser of", _alike("lesser", *AMOUNTS, *TIMES)),
    "round_nearest": ("rounded", _alike("round_nearest", NUMBER)),
    "round_down": ("rounded down", _alike("round_down", NUMBER)),
    "round_up": ("rounded up", _alike("round_up", NUMBER)),
    "before": ("before", _shifts(-1)),
    "after": ("after", _shifts(1)),
    "on_or_before": ("on or before", _rolls(-1)),
    "on_or_after": ("on or after", _rolls(1)),
    "at": ("at", _one("at", INSTANT, DATE, TIME)),
    "at_elsewhere": ("at ... in", _one("at_elsewhere", INSTANT, DATE, TIME, TEXT)),
    "interval": ("from ... to", _one("interval", INTERVAL, INSTANT, INSTANT)),
    "overlaps": ("overlaps", _one("overlaps", TRUTH, INTERVAL, INTERVAL)),
    "within": ("is during", _one("within", TRUTH, INSTANT, INTERVAL)),
    "numbered_day": ("the third ... of", _one("nth_day", DATE, KIND_OF_DAY, NUMBER, MONTH)),
    "count_of_days": ("a count of days", _one("items", COUNT_OF_DAYS, NUMBER, KIND_OF_DAY)),
    "every": (
        "every",
        _one("every_in_month", LIST + DATE, KIND_OF_DAY, MONTH)
        + _one("every_in_year", LIST + DATE, KIND_OF_DAY, NUMBER),
    ),
    "next_days": (
        "next",
        _one("next_days", LIST + DATE, NUMBER, KIND_OF_DAY, DATE)
        + _one("next_months", LIST + MONTH, NUMBER, LIST + MONTH_NAME, MONTH),
    ),
    "next_from": ("next", _one("months_from", LIST + MONTH, NUMBER, LIST + MONTH_NAME, MONTH)),
    "day_in": ("day ... of", _one("day_in", DATE, NUMBER, MONTH)),
    "days_between": ("days from", _one("days_between", NUMBER, DATE, DATE)),
    "named_in_year": ("of", _one("month_in", MONTH, MONTH_NAME, NUMBER)),
    "easter": ("of", _one("easter", DATE, NUMBER)),
    "multiples": ("multiples of", _one("multiples", LIST + NUMBER, NUMBER, NUMBER, NUMBER)),
    "signed_multiples": ("signed multiples of", _one("signed_multiples", LIST + NUMBER, NUMBER, NUMBER, NUMBER)),
    "multiples_around": (
        "multiples of",
        _one("multiples_by_share", LIST + NUMBER, NUMBER, PERCENTAGE, PERCENTAGE, NUMBER)
        + _one("multiples_by_amount", LIST + NUMBER, NUMBER, NUMBER, NUMBER, NUMBER),
    ),
    "levels_around": ("multiples of", _one("levels_around", LIST + NUMBER, NUMBER, NUMBER, NUMBER, NUMBER)),
    "start": ("start of", _one("start_of", INSTANT, INTERVAL)),
    "end": ("end of", _one("end_of", INSTANT, INTERVAL)),
    "date": ("date of", _one("date_of", DATE, INSTANT)),
    "time": ("time of", _one("time_of", TIME, INSTANT)),
    "day": ("day of", _one("day_of", NUMBER, DATE)),
    "weekday": ("weekday of", _one("weekday_of", WEEKDAY, DATE)),
    "month": ("month of", _one("month_of", MONTH, DATE)),
    "year": ("year of", _one("year_of", NUMBER, DATE) + _one("year_of", NUMBER, MONTH)),
    "steps": ("steps of", _one("steps_of", LIST + NUMBER, LIST + NUMBER)),
}

# Grammar rule -> its words, Python's operator, and the types that it orders.
ORDERINGS = {
    "strictly_above": ("strictly above", ">", AMOUNTS),
    "strictly_below": ("strictly below", "<", AMOUNTS),
    "at_or_above": ("at or above", ">=", AMOUNTS),
    "at_or_below": ("at or below", "<=", AMOUNTS),
    "later": ("after", ">", TIMES),
    "earlier": ("before", "<", TIMES),
    "not_earlier": ("on or after", ">=", TIMES),
    "not_later": ("on or before", "<=", TIMES),
}

# Word -> the type that it gives, the operation, and how many of that operation's units it is.
UNITS = {
    "second": (DURATION, "seconds", 1),
    "minute": (DURATION, "seconds", 60),
    "hour": (DURATION, "seconds", 3600),
    "day": (DAYS, "days", 1),
    "week": (DAYS, "days", 7),
    "month": (MONTHS, "months", 1),
    "year": (MONTHS, "months", 12),
}
ORDINALS = {"first": 1, "second": 2, "third": 3, "fourth": 4, "fifth": 5, "last": -1}
