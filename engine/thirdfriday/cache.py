"""Keep on disk what is slow to make: checked rulebooks, and the parser's tables.

An entry is JSON under a checksum, and its key is made from all that went into it. A wheel carries the entries
for the shipped rulebook. Anything wrong with the cache only costs time.
"""

import os
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from pathlib import Path

from thirdfriday.installation import GRAMMAR, PACKAGE, PREBUILT, VERSION

MOST_ENTRIES = 48

_CHECKING_CODE = ("language", "book/records", "book/versions", "book/reading", "tables", "markets/contract")


def _folder() -> Path | None:
    chosen = os.environ.get("THIRDFRIDAY_CACHE")
    if chosen is not None:
        return None if chosen in ("", "off") else Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    base = base or os.path.expanduser("~/.cache")
    return Path(base, "thirdfriday") if os.path.isabs(base) else None


def _fingerprint(parts: Iterable[bytes]) -> str:
    digest = blake2b(digest_size=20)
    for part in parts:
        digest.update(b"%d:" % len(part))
        digest.update(part)
    return digest.hexdigest()


@cache
def _engine_fingerprint() -> bytes:
    """The grammar, the version, and the code that does the checking, which a checkout may have edited."""
    folders = (GRAMMAR, *(PACKAGE / name for name in _CHECKING_CODE))
    paths = [path for folder in folders for path in sorted(each.path for each in os.scandir(folder) if each.is_file())]
    return _fingerprint([VERSION.encode(), *map(_read, paths)]).encode()


def _read(path: str) -> bytes:
    with open(path, "rb", buffering=0) as file:
        return file.read()


def key_of(parts: Iterable[bytes]) -> str:
    return _fingerprint([_engine_fingerprint(), *parts])


def kept(key: str) -> str | None:
    for folder in filter(None, (PREBUILT, _folder())):
        with suppress(OSError, UnicodeError):
            checksum, _, body = (folder / f"{key}.json").read_bytes().partition(b"\n")
            if checksum == _checksum(key, body):
                with suppress(OSError):
                    # The entries that go first are those unused for longest, and not the rulebook under every draft.
                    os.utime(folder / f"{key}.json")
                return body.decode()
    return None


def remembered(key: str, make: Callable[[], str]) -> str:
    if (text := kept(key)) is None:
        text = make()
        if folder := _folder():
            with suppress(OSError):
                _write(folder / f"{key}.json", _checksum(key, text.encode()) + b"\n" + text.encode())
    return text


def _checksum(key: str, body: bytes) -> bytes:
    return b'"%s"' % _fingerprint([key.encode(), body]).encode()


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    scratch = path.with_suffix(f".{os.urandom(8).hex()}.tmp")
    try:
        with scratch.open("xb") as file:
            file.write(data)
        os.replace(scratch, path)
    finally:
        scratch.unlink(missing_ok=True)
    # Only our own entries: the folder may be one that the user chose.
    entries = sorted(path.parent.glob("[0-9a-f]" * len(path.stem) + ".json"), key=os.path.getmtime)
    for stale in entries[:-MOST_ENTRIES]:
        stale.unlink()
