"""What every request must pass: a known Host, no foreign Origin, and a bounded body."""

from collections.abc import Sequence
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from thirdfriday.web.requests import error_response

LOOPBACK = ("127.0.0.1", "localhost", "::1")
MOST_BODY_BYTES = 20_000_000
MOST_QUERY_BYTES = 8_000

_HEADERS = {
    # The pages have no scripts, so none may run.
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self' data:; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class Guard:
    def __init__(self, app: ASGIApp, hosts: Sequence[str]) -> None:
        self._app, self._hosts = app, {host.lower() for host in hosts}

    def _refusal(self, scope: Scope) -> tuple[int, str] | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "")
        try:
            name, origin = urlsplit(f"//{host}").hostname, urlsplit(headers.get("origin", f"//{host}")).netloc
        except ValueError:
            name, origin = None, ""
        if name not in self._hosts or "@" in host:
            return 400, "This server does not answer to that host name. Start it with --allow-host to add one."
        if scope["method"] not in ("GET", "HEAD") and origin.lower() != host.lower():
            return 403, "A page of another site may not post here."
        if len(scope["query_string"]) + len(scope["path"]) > MOST_QUERY_BYTES:
            return 414, f"An address may have {MOST_QUERY_BYTES:,} characters."
        length = headers.get("content-length", "0")
        return _TOO_LARGE if not length.isdecimal() or len(length) > 12 or int(length) > MOST_BODY_BYTES else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal, body = self._refusal(scope), bytearray()
        # A body need not declare its length, so it is counted as it comes.
        while not refusal:
            message = await receive()
            body += message.get("body", b"")
            if message["type"] == "http.disconnect":
                return
            if len(body) > MOST_BODY_BYTES:
                refusal = _TOO_LARGE
            elif not message.get("more_body"):
                break
        if refusal:
            await error_response(*refusal)(scope, receive, send_guarded)
            return
        waiting: list[Message] = [{"type": "http.request", "body": bytes(body)}]

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        await self._app(scope, replay, send_guarded)


_TOO_LARGE = 413, f"A request may have {MOST_BODY_BYTES:,} bytes. The command line takes larger files."
