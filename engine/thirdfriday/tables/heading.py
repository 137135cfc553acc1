"""Find a file's table: its rows, its layout, its heading, and which of our columns each heading is."""

import csv
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from thirdfriday.errors import InputError
from thirdfriday.language.inputs import is_zone, quoted
from thirdfriday.tables import formats, statements
from thirdfriday.tables.columns import HINTS, Columns, bare
from thirdfriday.tables.formats import Rows
from thirdfriday.tables.layouts import PLAIN, Layout
from thirdfriday.tables.opening import Opened

SEPARATORS = ",;\t|"
MOST_TITLE_ROWS = 50
ABSENT = "none"

_UNITS = ("MS", "US", "NS", "SEC", "ISO", "UNIX", "EPOCH")
_TIMES = ("time", "start", "end", "expiry", "activation")


class Conventions(NamedTuple):
    """What a rulebook knows of other people's files: their layouts, and their names for time zones."""

    layouts: Sequence[Layout] = ()
    zones: Mapping[str, str] = {}


class RowSource(NamedTuple):
    """One way to read a file as rows. A `separator` is given if they are simply its lines."""

    rows: Callable[[], Rows]
    layout: Layout = PLAIN
    separator: str = ""


@dataclass(frozen=True)
class Heading:
    """The heading is on `line`, and is the source's row number `count`. `index` places each of our columns."""

    source: RowSource
    cells: list[str]
    index: dict[str, int]
    line: int = 0
    count: int = 0


def _lines(file: Opened, separator: str, is_whole: bool = False) -> Rows:
    with file.text() as stream, nullcontext() if is_whole else suppress(csv.Error):
        reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
        yield from ((reader.line_num, row) for row in reader)


def _sources(file: Opened, records: Sequence[tuple[int, Any]], layouts: Sequence[Layout]) -> list[RowSource]:
    if file.format == "records":
        return [RowSource(partial(formats.record_rows, records.__iter__, file.name))]
    if file.format in ("json", "xml"):
        from thirdfriday.tables.documents import json_records, xml_records

        found, layout = (json_records if file.format == "json" else xml_records)(file, layouts)
        return [RowSource(partial(formats.record_rows, found, file.name), layout)]
    if file.format == "parquet":
        return [RowSource(partial(formats.parquet_rows, file))]
    if file.format == "xlsx":
        from thirdfriday.tables.workbooks import xlsx_rows

        return _as_statement(file, partial(xlsx_rows, file), layouts) or [RowSource(partial(xlsx_rows, file))]
    with file.text() as stream:
        likeliest = max(SEPARATORS, key=stream.read(4_000).count)
    plain = [RowSource(partial(_lines, file, each), separator=each) for each in SEPARATORS]
    return _as_statement(file, partial(_lines, file, likeliest, True), layouts) or plain


def _as_statement(file: Opened, rows: Callable[[], Rows], layouts: Sequence[Layout]) -> list[RowSource]:
    candidates = [each for each in layouts if each.recognised_by]
    try:
        first = list(islice(rows(), statements.FIRST_LINES)) if candidates else []
    except csv.Error:
        return []
    for layout in candidates:
        if statements.is_statement(layout, iter(first)):

            def records(layout: Layout = layout) -> Iterable[tuple[int, Any]]:
                return statements.section_records(layout, rows(), file.name)

            return [RowSource(partial(formats.record_rows, records, file.name), layout)]
    return []


def _without_zone(heading: str, zones: Mapping[str, str]) -> str:
    """Bare, and without the name of a zone at its end."""
    front, last = re.fullmatch(r"(.*?)([A-Za-z]*)\W*", heading[-200:], re.DOTALL).groups()  # type: ignore[union-attr]
    return bare(front.rstrip("([ _-")) if front.strip() and last.upper() in zones else bare(heading)


def matched(
    row: Sequence[str], columns: Columns, layout: Layout, mapped: Mapping[str, str], zones: Mapping[str, str]
) -> dict[str, list[int]]:
    """The user's own mappings claim their headings first, and then the layout's."""
    places: dict[str, list[int]] = {}
    for at, heading in enumerate(row):
        for name in dict.fromkeys((heading.strip().casefold(), bare(heading), _without_zone(heading, zones))):
            places.setdefault(name, []).append(at)
    named = {column.lower(): heading for column, heading in mapped.items()}
    found, taken = {}, set[int]()
    for column in sorted(columns.headings, key=lambda column: (column not in named, column not in layout.columns)):
        own = [named[column].strip().casefold(), bare(named[column])] if column in named else []
        usual = (
            [bare(each) for each in layout.columns[column]]
            if column in layout.columns
            else columns.headings[column].split()
        )
        for name in () if own[:1] == [ABSENT] else (*own, *usual):
            if at_each := [at for at in places.get(name, ()) if name and at not in taken]:
                found[column] = at_each
                taken.update(at_each)
                break
    return found


def find_heading(
    file: Opened, records: Sequence[tuple[int, Any]], columns: Columns, conventions: Conventions
) -> Heading:
    layouts = [each for each in conventions.layouts if columns.name in each.holds]
    nearest: tuple[int, int, list[str], list[str]] | None = None
    for source in _sources(file, records, layouts):
        for count, (line, row) in enumerate(islice(source.rows(), MOST_TITLE_ROWS), 1):
            if any(row[formats.MOST_COLUMNS :]):
                raise formats.too_wide(file.name)
            row = row[: formats.MOST_COLUMNS]
            layout = _recognised(row, layouts) if source.layout is PLAIN else source.layout
            found = matched(row, columns, layout, file.options.columns, conventions.zones)
            missing = [group[0] for group in columns.required if found.keys().isdisjoint(group)]
            if not missing:
                _require_whole(file, line, row, layout, found)
                return Heading(source._replace(layout=layout), _cells(row), _index(file, line, row, found), line, count)
            if any(row) and (nearest is None or len(found) > nearest[0]):
                nearest = len(found), line, row, missing
    required = [group[0] for group in columns.required]
    if nearest is None and (file.format in ("records", "json") or source.layout is not PLAIN):
        return Heading(source, required, {name: at for at, name in enumerate(required)})
    if nearest is None:
        raise InputError(f"{file.name} is empty. It needs a heading row with: {', '.join(required)}.")
    raise _lacking(file, columns, *nearest[1:])


def _recognised(row: list[str], layouts: Sequence[Layout]) -> Layout:
    """A layout with sections is known by their titles, and not by headings that any table might have."""
    names = set(map(bare, row))
    return next((each for each in layouts if each.has_headings and not each.sections and each.fits(names)), PLAIN)


def _require_whole(file: Opened, line: int, row: list[str], layout: Layout, found: Mapping[str, object]) -> None:
    """Without these columns, shorts would pass for longs, and rows that do not count for rows that do."""
    names, waived = set(map(bare, row)), set(map(str.lower, file.options.columns))
    absent = [name for name, patterns in layout.only_rows.items() if "" not in patterns and bare(name) not in names]
    absent += layout.columns.get("side", [])[:1] if "side" not in {*found, *waived} else []
    if absent:
        raise InputError(f"{file.name}:{line}: this looks like {layout.title}, but has no column {quoted(absent[0])}.")


def _lacking(file: Opened, columns: Columns, line: int, row: list[str], missing: list[str]) -> InputError:
    mapped = {column.lower(): heading for column, heading in file.options.columns.items()}
    wanted = " or ".join(f"{each} (mapped to {quoted(mapped[each])})" if each in mapped else each for each in missing)
    return InputError(
        f"{file.name}{f':{line}' if line else ''}: the {columns.name} have no column for {wanted}. "
        f"The headings are {', '.join(map(quoted, row[:12]))}. Rename one, or map it: --column {missing[0]}=HEADING."
    )


def _cells(row: list[str]) -> list[str]:
    cells = [cell.strip() for cell in row]
    return cells[: max(at for at, cell in enumerate(cells) if cell) + 1]


def _index(file: Opened, line: int, row: list[str], found: dict[str, list[int]]) -> dict[str, int]:
    for column, at in found.items():
        if at[1:] and column not in HINTS:
            headed = " and ".join(dict.fromkeys(quoted(row[each]) for each in at[:2]))
            raise InputError(
                f"{file.name}:{line}: columns {at[0] + 1} and {at[1] + 1} are both headed {headed}, "
                f"so the {column} is ambiguous. Rename one, or choose with --column {column}=HEADING."
            )
    return {column: at[0] for column, at in found.items()}


def zone_in(heading: Heading, name: str, zones: Mapping[str, str]) -> str:
    """The zone that the headings of its times name, or a column of zones, if any. An offset is given as +HH:MM."""
    texts = [heading.cells[at] for column, at in heading.index.items() if column in (*_TIMES, "date")]
    found = {zone for text in texts if (zone := _zone_named(text, name, zones))}
    if "zone" in heading.index:
        rows, at = islice(heading.source.rows(), heading.count, None), heading.index["zone"]
        for text in {"".join(row[at : at + 1]).strip() for _, row in rows} - {"", heading.cells[at]}:
            if not (zone := _zone_named(f"({text})", name, zones)):
                raise InputError(f"{name}: {quoted(text)}, under {quoted(heading.cells[at])}, is not a known zone.")
            found.add(zone)
    if len(found) > 1:
        raise InputError(f"{name} names different zones: {' and '.join(sorted(found))}.")
    return "".join(found)


def _zone_named(text: str, name: str, zones: Mapping[str, str]) -> str:
    bracketed = re.search(r"[(\[]([^()\[\]]*)[)\]]$", text)
    inside = bracketed[1].strip() if bracketed else re.split(r"[ _-]", text)[-1]
    words = re.sub(r"\s+time$", "", inside, flags=re.IGNORECASE).upper()
    if offset := re.fullmatch(r"(?:UTC|GMT)\s*([-+])(0?\d|1[0-4])(?::?([0-5]\d))?", words):
        return f"{offset[1]}{int(offset[2]):02}:{offset[3] or '00'}"
    if known := zones.get(words) or next((zones[each] for each in re.split(r"[,;\s]+", words) if each in zones), ""):
        return known
    if bracketed and "/" in inside and is_zone(inside):
        return inside
    if bracketed and re.fullmatch(r"[A-Z]{2,5}|[A-Z][a-z]+/\w+", inside) and words not in _UNITS:
        raise InputError(
            f"{name}: {quoted(text)} names a zone that is unknown or ambiguous. Rename it, and give --zone."
        )
    return ""
