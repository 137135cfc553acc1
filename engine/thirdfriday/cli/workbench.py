"""The commands for those who write rules, and those that answer no question."""

import json
import os
import re
import sys
from argparse import Namespace
from pathlib import Path

from thirdfriday import rulebook
from thirdfriday.book.review import drafts
from thirdfriday.book.review.rule_texts import located
from thirdfriday.cli.exits import ANSWERED, CANNOT_SAY, NO
from thirdfriday.cli.options import book_of, status
from thirdfriday.cli.output import emit, emit_diff
from thirdfriday.cli.terminal import harmless
from thirdfriday.errors import Diagnostic, InputError, counted, needs_extra
from thirdfriday.markets.asking.days import trade_date
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.questions.rules.new_product import chapter_text
from thirdfriday.opening import name_in


def _say(options: Namespace, text: str, answer: object) -> None:
    print(
        json.dumps({"answer": answer, "rules": [], "caveats": [], "notices": []}, indent=2)
        if options.format == "json"
        else harmless(text)
    )


def check(options: Namespace) -> int:
    faults = rulebook.check(options.rulebook, drafts=[*(options.overlays or ()), *options.drafts], warnings=True)
    errors = sum(fault.severity == "error" for fault in faults)
    if options.format == "csv":
        from thirdfriday.tables.writer import write_csv

        write_csv(
            sys.stdout, [*Diagnostic._fields, "severity"], (list(map(str, each.to_dict().values())) for each in faults)
        )
    else:
        end = f"{counted(errors, 'fault')}." if errors else "No faults in any version of the rulebook."
        end = f"No faults, and {counted(len(faults), 'warning')}." if faults and not errors else end
        _say(options, "\n".join([*map(str, faults), end]), [fault.to_dict() for fault in faults])
    if errors:
        return NO
    return CANNOT_SAY if faults and options.fail_on_warning else ANSWERED


def migrate(options: Namespace) -> int:
    done = rulebook.migrate(options.path, options.rulebook, drafts=options.overlays or ())
    if done or options.format in ("json", "csv"):
        emit(done, options)
    else:
        print(harmless(f"{options.path} opens as it is, so nothing was changed."))
    return ANSWERED


def test(options: Namespace) -> int:
    found = book_of(options, *options.drafts).test()
    emit(found, options)
    return status(options, found, bool(found.failures or (options.strict and found.unreached)))


def diff(options: Namespace) -> int:
    name: str = options.name
    is_path = name.lower().endswith((".yaml", ".yml")) or os.path.isfile(name)
    book = book_of(options, name) if is_path else book_of(options)
    if is_path:
        file = name_in(book._library, name)
        found = [filing.name for filing in book._library.model.filings.values() if filing.file == file]
        if not found:
            raise InputError(f"{name} is not a filing.")
        name = found[0]
    answer = book.diff(name, options.start, options.end, known=options.known)
    emit_diff(answer, options)
    return status(options, answer)


def new(options: Namespace) -> int:
    from thirdfriday.tables.writer import replacing

    book = book_of(options)
    if options.kind == "rulebook":
        count = drafts.copy_rulebook(book._library, Path(options.name))
        _say(
            options,
            f"Copied {count} rule files to {options.name}. Use them with --rulebook {options.name}.",
            {"output": options.name},
        )
        return ANSWERED
    inquiry = Inquiry(book._request(options.effective or options.on, None))
    target, text = (_new_product if options.kind == "product" else _new_filing)(options, inquiry)
    if target.exists():
        raise InputError(f"{target} already exists, and would be lost. Choose another name with --output.")
    with replacing(target) as scratch:
        scratch.write_text(text, encoding="utf-8")
    commands = "check and test" if options.kind == "product" else "check, test and diff"
    _say(options, f"Wrote {target}. Edit it, then run {commands} on it.", {"output": str(target)})
    return ANSWERED


def _new_filing(options: Namespace, inquiry: Inquiry) -> tuple[Path, str]:
    days = (trade_date(inquiry, located(inquiry.edition, each)[0]) for each in options.targets)
    effective = max(days, default=inquiry.request.near)
    target = Path(options.output or f"{effective}-{re.sub(r'[^A-Za-z0-9.-]+', '-', options.name)}.yaml")
    return target, drafts.draft(inquiry.library, options.name, options.targets, effective, target.resolve().parent)


def _new_product(options: Namespace, inquiry: Inquiry) -> tuple[Path, str]:
    if options.targets[1:]:
        raise InputError("A product has one chapter.")
    symbol = options.name.upper()
    chapter = options.targets[0] if options.targets else symbol
    target = Path(options.output or f"{chapter}.yaml")
    return target, chapter_text(inquiry.library, symbol, chapter, inquiry.request.near, target.resolve().parent)


def serve(options: Namespace) -> int:
    try:
        from thirdfriday.web.server import serve as start
    except ImportError:
        raise needs_extra("web", "The server") from None
    start(
        options.host or "127.0.0.1",
        8000 if options.port is None else options.port,
        options.allow_host or [],
        options.rulebook,
        options.overlays or [],
    )
    return ANSWERED


def lsp(options: Namespace) -> int:
    try:
        from thirdfriday.editor.server import serve as start
    except ImportError:
        raise needs_extra("lsp", "The language server") from None
    start(options.rulebook, options.overlays or [])
    return ANSWERED


def completion(options: Namespace) -> int:
    import shtab

    from thirdfriday.cli.parser import whole_parser

    print(shtab.complete(whole_parser(), options.shell))
    return ANSWERED
