"""The HTTP API: read a request's arguments, ask the library, and give its answer as JSON."""

from collections.abc import Awaitable, Callable
from datetime import timedelta
from typing import Any

from fastapi import FastAPI
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse

from thirdfriday.book.answering.facts import term_named
from thirdfriday.book.versions.edition import Library
from thirdfriday.errors import Diagnostic, Error, InputError, RulebookError, suggestion
from thirdfriday.language.inputs import read_pairs
from thirdfriday.markets.questions.impact.diff import Diff
from thirdfriday.memo import memoised
from thirdfriday.rulebook import Rulebook
from thirdfriday.web import description, jobs
from thirdfriday.web.live_rulebook import STALE
from thirdfriday.web.requests import error_response, fields_of, status_of
from thirdfriday.web.routes import Parameter, routes
from thirdfriday.web.shapes import Shapes, array
from thirdfriday.web.workers import Workers

MOST_DAYS = 1_830
_TRUTHS = {"true": True, "1": True, "yes": True, "on": True, "false": False, "0": False, "no": False}


def _value(parameter: Parameter, texts: list[str]) -> Any:
    name, _, kind, _ = parameter
    if kind in ("list", "pairs"):
        return texts if kind == "list" else read_pairs(texts, name)
    if kind == "file":
        raise InputError(f"{name} is a file: upload it in a multipart POST.")
    if len(set(texts)) > 1:
        raise InputError(f"{name} is given twice.")
    try:
        return _TRUTHS[texts[0].lower()] if kind == "flag" else int(texts[0][:30]) if kind == "count" else texts[0]
    except (KeyError, ValueError):
        raise InputError(
            f"{name} must be {'true or false' if kind == 'flag' else 'a whole number'}, not {texts[0]!r}."
        ) from None


async def _arguments(request: Request, parameters: list[Parameter]) -> dict[str, Any]:
    texts, files = await fields_of(request)
    for name, value in request.path_params.items():
        texts.setdefault(name, []).append(value)
    by_name = {parameter.name: parameter for parameter in parameters}
    for name in (*texts, *files):
        if name not in by_name or (name in files and by_name[name].kind != "file"):
            raise InputError(
                f"There is no {'file' if name in files else 'parameter'} {name!r} here. "
                + (suggestion(name, by_name) or f"This question takes: {', '.join(by_name) or 'nothing'}.")
            )
    if missing := [each.name for each in parameters if each.is_required and each.name not in texts | files]:
        raise InputError(f"This question needs: {', '.join(missing)}.")
    found = {by_name[name].keyword: _value(by_name[name], values) for name, values in texts.items()}
    return found | {by_name[name].keyword: upload for name, upload in files.items()}


def answered(app: FastAPI, book: Rulebook, method: str, arguments: dict[str, Any]) -> Any:
    """Light questions are answered here. Those whose size the request decides go to a worker."""
    workers, library = app.state.workers, book._library
    if method in ("calendar", "rolls", "sessions", "holidays"):
        context = book._context(arguments.get("on"), None)
        first, last = context.span(arguments.get("start"), arguments.get("end"), timedelta())
        if last - first > timedelta(MOST_DAYS):
            raise InputError(f"A range here may have {MOST_DAYS:,} days. Ask for it in parts.")
    if method in ("diff", "test"):
        return _slow_answer(library, method, *sorted(arguments.items()), workers=workers)
    is_sentence = method == "ask" and not term_named(library, library.model.vocabulary.subject, arguments["question"])
    if is_sentence or any(isinstance(value, jobs.Uploads) for value in arguments.values()):
        return workers.run(jobs.answer, book, method, arguments)
    return getattr(book, method)(**arguments)


@memoised
def _slow_answer(library: Library, method: str, *arguments: tuple[str, Any], workers: Workers) -> Any:
    return workers.run(jobs.answer, Rulebook(library), method, dict(arguments))


def failure(error: Error) -> JSONResponse:
    status, kind = status_of(error)
    message = error.args[0] if error.diagnostics else str(error)
    return error_response(status, message, kind, error.diagnostics)


def _endpoint(method: str, parameters: list[Parameter]) -> Callable[[Request], Awaitable[JSONResponse]]:
    def respond(app: FastAPI, arguments: dict[str, Any]) -> JSONResponse:
        answer = answered(app, app.state.live.book(), method, arguments)
        return JSONResponse((answer._with([STALE]) if app.state.live.faults else answer).report())

    async def endpoint(request: Request) -> JSONResponse:
        try:
            return await run_in_threadpool(respond, request.app, await _arguments(request, parameters))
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
        endpoint = _endpoint(route.method, route.parameters)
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
