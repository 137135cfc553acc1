"""The results of earlier checks: each file's tree, each typed rule, and each sound version of a chapter.

A piece is named by a digest of all that it was made from. Only work that found no fault is kept.
"""

import json
from typing import Any, NamedTuple

from thirdfriday.cache import Shelf


class Pieces(NamedTuple):
    shelf: Shelf
    is_saved: bool

    def get(self, name: str) -> Any:
        text = self.shelf.get(name)
        return None if text is None else json.loads(text)

    def put(self, name: str, piece: object) -> None:
        self.shelf.put(name, json.dumps(piece, separators=(",", ":")), self.is_saved)
