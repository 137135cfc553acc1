"""What every page shares: the product and two dates, links that keep them, and the frame."""

import re
from datetime import date
from functools import cached_property
from typing import Any
from urllib.parse import quote, urlencode, urlunsplit

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import HTMLResponse

from thirdfriday.book.versions.edition import Library
from thirdfriday.errors import Error
from thirdfriday.language.values import TERM_NAME, runs, spoken
from thirdfriday.markets.asking.days import trade_date
from thirdfriday.markets.asking.inquiry import Inquiry
from thirdfriday.markets.model.products import products
from thirdfriday.memo import memoised
from thirdfriday.rulebook import Rulebook
from thirdfriday.web.requests import status_of

_TEMPLATES = Environment(
    loader=PackageLoader("thirdfriday.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_KEPT = ("product", "on", "known")


def slug(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9.]+", "-", text).strip("-")


_TEMPLATES.filters |= {"slug": slug, "spoken": spoken, "runs": runs}


@memoised
def _main_product(library: Library) -> str:
    rows = Rulebook(library).products()
    ranked = sorted(rows, key=lambda row: (row.delisted_from is not None, -row.filed - row.reported - row.inferred))
    return ranked[0].product if ranked else ""


class Page:
    def __init__(self, request: Request, section: str, fields: dict[str, list[str]] | None = None) -> None:
        self.request, self.section, self.live = request, section, request.app.state.live
        self.book: Rulebook = self.live.book()
        self.fields = {name: value.strip() for name, value in request.query_params.items() if value.strip()}
        self.fields |= {name: values[-1] for name, values in (fields or {}).items()}
        self.products = [product.symbol for product in products(self.book._library)]
        self.on, self.known = self.fields.get("on"), self.fields.get("known")

    @cached_property
    def product(self) -> str:
        """The one asked for or, failing that, the one with the most history that still trades."""
        if asked := self.fields.get("product"):
            return str(asked).upper()
        return _main_product(self.book._library)

    @property
    def dates(self) -> dict[str, Any]:
        return {"on": self.on, "known": self.known}

    @cached_property
    def inquiry(self) -> Inquiry:
        """For what the page itself looks up, beside the answers that it shows."""
        return Inquiry(self.book._request(self.on, self.known))

    @property
    def day(self) -> date:
        return trade_date(self.inquiry, self.book._library.chapter(self.product))

    def match_link(self, match: Any) -> str | None:
        """The page of something that a search found, if it has one."""
        if match.kind == "product":
            return self.link(product=match.name)
        path = {"series": "series", "rule": "rule", "filing": "filings"}.get(match.kind)
        return self.link(path, match.name) if path else None

    def link(self, *path: str, fragment: str = "", **more: Any) -> str:
        query = {name: self.fields.get(name) for name in _KEPT} | more
        text = urlencode({name: value for name, value in query.items() if value})
        return urlunsplit(("", "", "/" + "/".join(quote(part, safe="") for part in path), text, fragment))

    def series_link(self, series: Any) -> str:
        return self.link("series", series.long_code, product=series.product)

    def linked_terms(self, sentence: str, anchors: dict[str, str]) -> Markup:
        """The sentence, escaped, with each Defined Term linked to where it is defined."""
        parts = re.split(f"({TERM_NAME})", sentence)
        return Markup("").join(
            Markup('<a class="term" href="{}">{}</a>').format(anchors[part], part) if part in anchors else part
            for part in parts
        )

    def render(self, template: str, status: int = 200, **values: Any) -> HTMLResponse:
        return HTMLResponse(
            _TEMPLATES.get_template(f"{template}.html").render(page=self, status_of=status_of, **values), status
        )

    def failed(self, error: Error) -> HTMLResponse:
        return self.render("error", status_of(error)[0], error=error)
