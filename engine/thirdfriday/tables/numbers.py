"""Numbers as spreadsheets and exports write them."""

import re
from decimal import Decimal

from thirdfriday.errors import InputError
from thirdfriday.language.inputs import read_number

_PLAIN = re.compile(r"-?\d{1,14}|-?\d{4,14}\.\d{1,12}", re.ASCII)
_GROUPED = re.compile(
    r"[1-9]\d{0,2}(?P<mark>[ ,.'])\d{3}(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,](?P<fraction>\d+))?", re.ASCII
)
_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2019": "'", "\u2212": "-", "\u2013": "-"})


def table_number(text: str, decimal: str, separator: str, is_count: bool = False) -> Decimal:
    """`decimal` is the mark that the user named, if any. The file's `separator` hints at its locale."""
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
    if grouped and _is_grouping(body, grouped, decimal, separator, is_count):
        body = body.replace(grouped["mark"], "")
    if decimal and (set(body) & {".", ","}) - {decimal}:
        raise InputError(f"it is not a number with a decimal {'comma' if decimal == ',' else 'point'}")
    try:
        if body[:1] in ("-", "+"):
            raise InputError(body)
        return read_number(sign + body.replace(",", "."))
    except InputError as error:
        raise InputError("it is out of range" if "out of range" in str(error) else "it is not a number") from None


def _is_grouping(body: str, grouped: re.Match[str], decimal: str, separator: str, is_count: bool) -> bool:
    """Whether the mark in 1,200 or 1.200 separates thousands."""
    mark = grouped["mark"]
    if decimal:
        return mark != decimal
    if mark in " '" or grouped["fraction"] or body.count(mark) > 1:
        return True
    if separator != ";":
        return mark == ","
    if is_count and not body.endswith("000"):
        return True
    raise InputError(
        f"it could be {body.replace(mark, '')} or {body.replace(mark, '.')}; "
        "say whether the file has a decimal point or comma"
    )
