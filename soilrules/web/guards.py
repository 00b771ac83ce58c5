"""Keep other web sites, and oversized requests, away from a server that has no login."""

import ipaddress
import re
from collections.abc import Iterable

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MEGABYTE = 1_000_000

_LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self';"
        " base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def refusal(status: int, cause: str, fix: str = "") -> JSONResponse:
    """Every error has this one shape."""
    text = f"{cause}. {fix}" if fix else cause
    return JSONResponse({"error": text.encode(errors="replace").decode()}, status)


class Guard:
    """Checks `Host`, `Origin` and the size of the body, before the application sees a request.

    A foreign `Host` is how a web site reaches a loopback server through its own DNS name. `hosts` are the names
    to accept beside loopback. If one is a wildcard address, any numeric address is accepted: DNS has no part in those.
    """

    def __init__(self, app: ASGIApp, hosts: Iterable[str], max_upload: int) -> None:
        self._app, self._max_upload = app, max_upload
        self._hosts = {*_LOOPBACK_NAMES, *(host.lower().strip("[]") for host in hosts)}
        self._any_address = any(address.is_unspecified for host in self._hosts if (address := address_of(host)))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if refused := self._refused(Headers(scope=scope)):
            await refused(scope, receive, send_guarded)
            return
        # The body is counted as it comes, since a chunked one declares no length.
        waiting, size = [await receive()], 0
        while (size := size + len(waiting[-1].get("body", b""))) <= self._max_upload and waiting[-1].get("more_body"):
            waiting.append(await receive())
        if size > self._max_upload:
            await self._too_large()(scope, receive, send_guarded)
            return
        waiting.reverse()

        async def replayed() -> Message:
            return waiting.pop() if waiting else await receive()

        await self._app(scope, replayed, send_guarded)

    def _refused(self, headers: Headers) -> JSONResponse | None:
        host = ",".join(headers.getlist("host")).lower()
        found = _HOST.fullmatch(host)
        name = (found[1] or found[2]) if found else ""
        if name not in self._hosts and not (self._any_address and address_of(name)):
            return refusal(
                403, "this server does not answer to that Host", "Use localhost, or serve with --allow-host."
            )
        if any(origin.lower() not in (f"http://{host}", f"https://{host}") for origin in headers.getlist("origin")):
            return refusal(403, "requests from another Origin are refused")
        length = headers.get("content-length", "")
        return self._too_large() if length.isdecimal() and float(length) > self._max_upload else None

    def _too_large(self) -> JSONResponse:
        cause = f"a request may hold at most {self._max_upload / MEGABYTE:g} MB"
        return refusal(413, cause, "Use the command line, or serve with a larger --max-upload.")


def address_of(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
