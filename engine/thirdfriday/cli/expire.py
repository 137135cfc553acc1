"""The expire command, whose rows may be too many to hold."""

import json
import shutil
import sys
import tempfile
from argparse import Namespace
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from thirdfriday.book.answering.answers import Answers
from thirdfriday.cli.options import book_of, file, status
from thirdfriday.cli.output import as_table, aside, emit
from thirdfriday.cli.terminal import Progress, harmless, plain
from thirdfriday.errors import InputError, counted
from thirdfriday.language.inputs import read_pairs
from thirdfriday.markets.asking.context import Context
from thirdfriday.markets.questions.expiry import day as expiry
from thirdfriday.markets.questions.expiry import outcomes
from thirdfriday.markets.questions.expiry import output as expiry_files
from thirdfriday.tables.writer import refuse_inputs, replacing

MOST_TABLE_ROWS = 100_000


def expire(o: Namespace) -> int:
    context = book_of(o)._context(o.on, o.known, o.explain)
    target = Path(o.output) if o.output and o.output != "-" else None
    suffix = target.suffix.lower()[1:] if target else ""
    format_ = o.format or (suffix if suffix in expiry_files.FORMATS else "csv" if target else "table")
    if suffix == "xlsx":
        format_ = suffix
    request = expiry.Request(
        file(o, o.positions),
        read_pairs(o.price, "--price"),
        file(o, o.prices),
        file(o, o.instructions),
        o.seed,
        file(o, o.trades),
        file(o, o.quotes),
        file(o, o.backup_trades),
        file(o, o.events),
        o.near,
        o.partial,
        o.skip_bad_rows,
        summary=o.summary or format_ in ("table", "json"),
        settlements=read_pairs(o.settlement, "--settlement"),
    )
    if target:
        refuse_inputs(target, [*request.files, *(o.overlays or ())])
    if format_ == "table" and (target or not o.summary):
        found = _tabulated(context, request, target)
    elif target:
        found = expiry_files.to_file(context, request, target, format_)
    elif o.summary:
        found = expiry.expire(context, request, lambda _, rows: deque(rows, maxlen=0).clear())
    else:
        # Through a scratch file, so that a fault in the last row still leaves standard output empty.
        with tempfile.TemporaryFile("w+", encoding="utf-8", newline="") as scratch:
            found = expiry_files.to_stream(context, request, scratch, format_)
            Progress.clear()
            scratch.seek(0)
            shutil.copyfileobj(scratch, sys.stdout)
        if format_ == "csv":
            aside(found)
    Progress.clear()
    if o.summary:
        totals = Answers(
            found.summary,
            rules=found.rules,
            notices=found.notices,
            explanation=found.explanation,
            _of=outcomes.Delivery,
        )
        emit(totals, o)
    elif target and o.format == "json":
        print(json.dumps(found.report() | {"answer": {"output": str(target), "rows": found.positions}}, indent=2))
    elif target:
        print(
            harmless(f"Wrote {counted(found.positions, 'row')} to {target}."),
            file=sys.stderr if o.format == "csv" else sys.stdout,
        )
        aside(found)
    return status(o, found)


def _tabulated(context: Context, request: expiry.Request, target: Path | None) -> outcomes.Expiry:
    rows: list[outcomes.Outcome] = []

    def keep(header: Sequence[str], cells: Iterator[outcomes.Cells]) -> None:
        for each in cells:
            rows.append(outcomes.outcome(header, each))
            if len(rows) > MOST_TABLE_ROWS:
                raise InputError(
                    f"A table shows at most {MOST_TABLE_ROWS:,} rows. Use --output, --format csv or --summary."
                )

    found = expiry.expire(context, request, keep)
    found = replace(found, rows=tuple(rows))
    Progress.clear()
    if target:
        with replacing(target) as scratch:
            scratch.write_text(plain("\n".join(as_table(found))) + "\n", encoding="utf-8")
    else:
        print("\n".join(as_table(found)))
    return found
