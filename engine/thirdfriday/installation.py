"""The package's version, and where its data lives in a wheel or a checkout."""

from pathlib import Path

VERSION = "0.3.0"

PACKAGE = Path(__file__).resolve().parent
_DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parents[1]
RULEBOOK = _DATA / "rulebook"
GRAMMAR = _DATA / "grammar"
PREBUILT = _DATA / "prebuilt"
