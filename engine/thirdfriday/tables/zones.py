"""The time zone that a column's heading names."""

import re
from datetime import tzinfo
from itertools import pairwise
from typing import NoReturn

from thirdfriday.language.zones import ZoneNames, zone_named, zones_of_place
from thirdfriday.tables.columns import bare

# What brackets may hold that is a unit or a format, and so no zone.
_UNIT = re.compile(
    r"[mun\u00b5]?s|(milli|micro|nano)?sec(ond)?s?|millis|micros|nanos|iso\S*|unix|epoch|exchange|time|date|24h?|12h|[\d.]*"
    r"|[ymdhsft:.-]{2,}",
    re.IGNORECASE,
)
_ABBREVIATION = re.compile(r"[A-Z]{1,3}[SD]T|[A-Z]{2}T|MSK|(?i:local)")


class UnreadableZone(Exception):
    """A heading seems to name a zone, and it is not known which."""


def _words(heading: str) -> list[str]:
    return re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+", heading[:200])


def without_zone(heading: str, names: ZoneNames) -> str:
    """Bare, and without the names of zones."""
    text = re.sub(r"(?i)(?<=UTC|GMT)\s*[-+][\d:]+", "", re.split(r"[(\[]", heading[:200])[0])
    for name in (each for each in names if " " in each):
        text = re.sub(re.escape(name), "", text, flags=re.IGNORECASE)
    return bare("".join(word for word in _words(text) if word.upper() not in names))


def zone_in(heading: str, names: ZoneNames, is_usual: bool) -> tzinfo | None:
    """A heading that `is_usual` is one that we know, but for any zone in it."""
    bracketed = re.search(r"[(\[]([^()\[\]]*)[)\]]$", heading)
    inside, outside = (bracketed[1].strip(), heading[: bracketed.start()]) if bracketed else ("", heading)
    if whole := inside and zone_named(inside, names):
        return whole
    if offset := re.search(r"(?i)(?:UTC|GMT)\s*[-+]\s*[\d:.]+", heading):
        return zone_named(offset[0], names) or _unreadable()
    words, within = _words(outside), re.findall(r"[^\s,;/]+", inside)
    pairs = [" ".join(pair) for part in (words, within) for pair in pairwise(part)]
    zones = {names[each.upper()] for each in (*words, *within, *pairs) if each.upper() in names}
    others = [word for word in within if not _UNIT.fullmatch(word)]
    if len(zones) == 1:
        is_mixed = any(_ABBREVIATION.fullmatch(word) and word.upper() not in names for word in others)
        return _unreadable() if is_mixed else zone_named(zones.pop(), names)
    if zones or others or (not is_usual and any(map(_is_like_a_zone, words))):
        _unreadable()
    return None


def _is_like_a_zone(word: str) -> bool:
    return bool(_ABBREVIATION.fullmatch(word) or zones_of_place(word))


def _unreadable() -> NoReturn:
    raise UnreadableZone
