"""Numbers as spreadsheets and exports write them."""

import re
from collections.abc import Callable
from decimal import Context, Decimal

from thirdfriday.errors import InputError
from thirdfriday.language.inputs import MOST_PLACES, OutOfRange, read_number

_PLAIN = re.compile(r"-?\d{1,14}|-?\d{4,14}\.\d{1,9}", re.ASCII)
_GROUPED = re.compile(
    r"[1-9]\d{0,2}(?P<mark>[ ,.'])\d{3}(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,](?P<fraction>\d+))?", re.ASCII
)
# Binary arithmetic leaves a long run of zeros or nines, and then a few stray digits.
_NOISY = re.compile(r"[-+]?\d+\.(\d*?)(?:0{6,}|9{6,})\d{0,4}[1-9]", re.ASCII)
_FLOAT_DIGITS = 15
_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2019": "'", "\u2212": "-", "\u2013": "-"})


def has_decimal_comma(text: str) -> bool:
    return "," in text and bool(
        re.fullmatch(r"[-+(]?(?:[\d. ]*,(?:\d\d?|\d{4,})|(?:0|\d{4,}|\d+\.\d{3}),\d+)[-)]?", text)
    )


def table_number(text: str, decimal: str, is_continental: Callable[[], bool], is_count: bool = False) -> Decimal:
    """`decimal` is the mark that the user named, if any. A file that `is_continental` may have decimal commas."""
    if _PLAIN.fullmatch(text) and decimal != ",":
        return Decimal(text)
    body, sign = text.translate(_SPACES).strip(), ""
    if body[:1] == "(" and body[-1:] == ")":
        body, sign = body[1:-1], "-"
    elif body[:1] in ("-", "+"):
        body, sign = body[1:], body[0]
    elif body[-1:] == "-":
        body, sign = body[:-1], "-"
    body = body.strip().removeprefix("$")
    grouped = _GROUPED.fullmatch(body)
    if grouped and _is_grouping(body, grouped, decimal, is_continental, is_count):
        body = body.replace(grouped["mark"], "")
    if decimal and (set(body) & {".", ","}) - {decimal}:
        raise InputError(f"it is not a number with a decimal {'comma' if decimal == ',' else 'point'}")
    try:
        if body[:1] in ("-", "+"):
            raise InputError(body)
        return _without_noise(_shortened(sign + body.replace(",", ".")))
    except OutOfRange:
        raise InputError("it is out of range") from None
    except InputError:
        raise InputError("it is not a number") from None


def _without_noise(text: str) -> Decimal:
    """The number that a spreadsheet shows, where a formula has left 7.000000000000001 for 7."""
    number = read_number(text)
    if len(number.as_tuple().digits) >= _FLOAT_DIGITS and (found := _NOISY.fullmatch(text)):
        return number.quantize(Decimal(1).scaleb(-len(found[1])), context=Context(prec=len(text)))
    return number


def _shortened(text: str) -> str:
    """A program prints a tiny float with more places than a number may have. They cannot matter, so they go."""
    is_tiny = re.fullmatch(r"[-+]?\d(\.\d{1,20})?[eE]-\d{1,3}", text) and Decimal(text).adjusted() < -6
    return format(Decimal(text), f".{MOST_PLACES}f") if is_tiny else text


def _is_grouping(
    body: str, grouped: re.Match[str], decimal: str, is_continental: Callable[[], bool], is_count: bool
) -> bool:
    """Whether the mark in 1,200 or 1.200 separates thousands."""
    mark = grouped["mark"]
    if decimal:
        return mark != decimal
    if mark in " '" or grouped["fraction"] or body.count(mark) > 1:
        return True
    if not is_continental():
        return mark == ","
    if is_count and not body.endswith("000"):
        return True
    raise InputError(
        f"it could be {body.replace(mark, '')} or {body.replace(mark, '.')}; "
        "say whether the file has a decimal point or comma, with --decimal"
    )
