"""The HTTP API: read a request's arguments, ask the library, and give its answer as JSON."""

from collections.abc import Awaitable, Callable
from datetime import date, timedelta
from typing import Any

from fastapi import FastAPI
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse

from thirdfriday.book.answering.facts import term_named
from thirdfriday.book.versions.edition import Library
from thirdfriday.commands.records import Argument, Takes
from thirdfriday.errors import Diagnostic, Error, InputError, RulebookError, suggestion
from thirdfriday.language.inputs import read_pairs
from thirdfriday.markets.questions.impact.diff import Diff
from thirdfriday.memo import memoised
from thirdfriday.rulebook import Rulebook
from thirdfriday.web import description, jobs
from thirdfriday.web.live_rulebook import STALE
from thirdfriday.web.requests import error_response, fields_of, status_of
from thirdfriday.web.routes import routes
from thirdfriday.web.shapes import Shapes, array
from thirdfriday.web.workers import Workers

MOST_DAYS = 1_830
_TRUTHS = {"true": True, "1": True, "yes": True, "on": True, "false": False, "0": False, "no": False}


def _value(name: str, takes: Takes, texts: list[str]) -> Any:
    if takes is Takes.LIST:
        return texts
    if takes in (Takes.PAIRS, Takes.PRICES):
        return read_pairs(texts, name)
    if takes is Takes.FILES:
        raise InputError(f"{name} is a file: upload it in a multipart POST.")
    if len(set(texts)) > 1:
        raise InputError(f"{name} is given twice.")
    if takes in (Takes.FLAG, Takes.YES_OR_NO):
        if texts[0].lower() not in _TRUTHS:
            raise InputError(f"{name} must be true or false, not {texts[0]!r}.")
        return _TRUTHS[texts[0].lower()]
    try:
        return int(texts[0][:30]) if takes is Takes.COUNT else texts[0]
    except ValueError:
        raise InputError(f"{name} must be a whole number, not {texts[0]!r}.") from None


async def _arguments(request: Request, fields: dict[str, Argument]) -> dict[str, Any]:
    texts, files = await fields_of(request)
    for name, value in request.path_params.items():
        texts.setdefault(name, []).append(value)
    for name in (*texts, *files):
        if name not in fields or (name in files and fields[name].takes is not Takes.FILES):
            raise InputError(
                f"There is no {'file' if name in files else 'parameter'} {name!r} here. "
                + (suggestion(name, fields) or f"This question takes: {', '.join(fields) or 'nothing'}.")
            )
    if missing := [name for name, argument in fields.items() if argument.is_required and name not in texts | files]:
        raise InputError(f"This question needs: {', '.join(missing)}.")
    found = {fields[name].keyword: _value(name, fields[name].takes, values) for name, values in texts.items()}
    return found | {fields[name].keyword: upload for name, upload in files.items()}


def answered(app: FastAPI, book: Rulebook, method: str, arguments: dict[str, Any]) -> Any:
    """Light questions are answered here. Those whose size the request decides go to a worker."""
    workers, library = app.state.workers, book._library
    if method in ("calendar", "rolls", "sessions", "holidays"):
        first, last = book._request(arguments.get("on"), None).span(
            arguments.get("start"), arguments.get("end"), timedelta()
        )
        if last - first > timedelta(MOST_DAYS):
            raise InputError(f"A range here may have {MOST_DAYS:,} days. Ask for it in parts.")
    if method in ("diff", "test"):
        return _slow_answer(library, workers, book._request(None, None).near, method, *sorted(arguments.items()))
    is_sentence = method == "ask" and not term_named(library, library.model.vocabulary.subject, arguments["question"])
    if is_sentence or any(isinstance(value, jobs.Uploads) for value in arguments.values()):
        return workers.run(jobs.answer, book, method, arguments)
    return getattr(book, method)(**arguments)


@memoised
def _slow_answer(library: Library, workers: Workers, today: date, method: str, *arguments: tuple[str, Any]) -> Any:
    """`today` is in the key because a day may be given as a word."""
    return workers.run(jobs.answer, Rulebook(library), method, dict(arguments))


def failure(error: Error) -> JSONResponse:
    status, kind = status_of(error)
    message = error.args[0] if error.diagnostics else str(error)
    return error_response(status, message, kind, error.diagnostics)


def _endpoint(method: str, fields: dict[str, Argument]) -> Callable[[Request], Awaitable[JSONResponse]]:
    def respond(app: FastAPI, arguments: dict[str, Any]) -> JSONResponse:
        answer = answered(app, app.state.live.book(), method, arguments)
        return JSONResponse((answer._with([STALE]) if app.state.live.faults else answer).report())

    async def endpoint(request: Request) -> JSONResponse:
        try:
            return await run_in_threadpool(respond, request.app, await _arguments(request, fields))
        except Error as error:
            return failure(error)

    return endpoint


def _faults_report(faults: tuple[Diagnostic, ...]) -> JSONResponse:
    return JSONResponse({"answer": [fault.to_dict() for fault in faults], "rules": [], "caveats": [], "notices": []})


async def _review(request: Request, with_diff: bool) -> jobs.Review:
    app, draft = request.app, await request.body()
    found: jobs.Review = await run_in_threadpool(
        lambda: app.state.workers.run(jobs.review, app.state.live.book(), draft, with_diff)
    )
    return found


def install(app: FastAPI) -> None:
    shapes = Shapes()
    for route in routes():
        endpoint = _endpoint(route.command.method, route.fields)
        app.add_api_route(route.path, endpoint, methods=[route.verb], **description.described(route, shapes))
    _install_drafts(app, shapes)
    of_routes = app.openapi
    # Replacing this method is FastAPI's own way to add to the description.
    app.openapi = lambda: of_routes() | {"components": {"schemas": shapes.named}}  # type: ignore[method-assign]


def _install_drafts(app: FastAPI, shapes: Shapes) -> None:
    faults = description.responses(shapes, shapes.report("FaultList", array(shapes.fault)))

    @app.get("/api/check", description="The faults in the rule files as they now are on disk.", responses=faults)
    def check() -> JSONResponse:
        library = app.state.live.book()._library
        return _faults_report(app.state.live.faults or tuple(library.model.warnings))

    @app.post(
        "/api/check",
        description="The faults in a draft filing.",
        openapi_extra=description.DRAFT_BODY,
        responses=faults,
    )
    async def check_draft(request: Request) -> JSONResponse:
        try:
            review = await _review(request, with_diff=False)
            return _faults_report(review.diagnostics or review.warnings)
        except Error as error:
            return failure(error)

    @app.post(
        "/api/diff",
        description="The redline and impact of a draft filing.",
        openapi_extra=description.DRAFT_BODY,
        responses=description.responses(shapes, shapes.report_of(Diff)),
    )
    async def diff_draft(request: Request) -> JSONResponse:
        try:
            found = await _review(request, with_diff=True)
        except Error as error:
            return failure(error)
        return (
            JSONResponse(found.diff.report())
            if found.diff
            else failure(RulebookError("The draft has faults.", found.diagnostics))
        )
