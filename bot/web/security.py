"""Keeps other websites out of a visitor's chat, and tells visitors apart."""

import hashlib
import re
import secrets
from dataclasses import dataclass
from datetime import timedelta

from aiohttp import web

from bot.tutor.events import Sender

COOKIE = "akapen_session"
COOKIE_LIFETIME = timedelta(days=400)  # the most that browsers allow
SECRET = re.compile(r"[\w-]{43}", re.ASCII)
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


@dataclass(frozen=True)
class Visitor:
    secret: str

    @classmethod
    def of(cls, request: web.Request) -> "Visitor":
        secret = request.cookies.get(COOKIE, "")
        return cls(secret) if SECRET.fullmatch(secret) else cls.new()

    @classmethod
    def new(cls) -> "Visitor":
        return cls(secrets.token_urlsafe(32))

    @property
    def account(self) -> str:
        """A hash, so that a copy of the database opens nobody's chat."""
        return f"web:{hashlib.sha256(self.secret.encode()).hexdigest()}"

    def remember(self, request: web.Request, response: web.Response) -> web.Response:
        # Lax, since under Strict a link from the school's own site would start a new, empty history.
        response.set_cookie(
            COOKIE,
            self.secret,
            max_age=int(COOKIE_LIFETIME.total_seconds()),
            httponly=True,
            samesite="Lax",
            secure=request.secure or request.headers.get("X-Forwarded-Proto") == "https",
        )
        response.headers["Cache-Control"] = "no-store"
        return response


def sender_of(request: web.Request, visitor: Visitor | None = None) -> Sender:
    locale = request.headers.get("Accept-Language", "").partition(",")[0].strip()
    return Sender((visitor or Visitor.of(request)).account, locale)


def is_cross_site(request: web.Request) -> bool:
    """Browsers send Sec-Fetch-Site only over HTTPS and to localhost. A client that sends neither is no browser."""
    if site := request.headers.get("Sec-Fetch-Site"):
        return site not in ("same-origin", "none")
    origin = request.headers.get("Origin")
    return origin is not None and origin.partition("://")[2] != request.host


async def add_security_headers(request: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(HEADERS)
    # A browser must ask again for the script and the styles, or it would keep old ones after an upgrade.
    response.headers.setdefault("Cache-Control", "no-cache")
