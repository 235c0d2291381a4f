"""Who may use the API and read the metrics."""

import base64
import hmac
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from ipaddress import ip_address

from aiohttp import web

from bot.web.api.refusal import Refusal


@dataclass(frozen=True)
class Access:
    """By default anyone is let in, as suits a server that only this machine can reach."""

    is_open: bool = True
    key: str = field(default="", repr=False)

    @classmethod
    def of(cls, host: str, public_url: str | None, key: str, opened: bool) -> "Access":
        """Behind a proxy every caller looks local, so a public address counts as listening beyond loopback."""
        return cls(opened or (_is_loopback(host) and not public_url and not key), key)

    def admit(self, request: web.Request, parameters: Mapping[str, str]) -> None:
        if self.is_open:
            return
        if not self.key:
            raise Refusal(403, "key.not_set")
        offered = [key for key in _keys_in(request, parameters) if key]
        if not any(hmac.compare_digest(key.encode(errors="replace"), self.key.encode()) for key in offered):
            raise Refusal(401, "key.wrong" if offered else "key.missing")


def _keys_in(request: web.Request, parameters: Mapping[str, str]) -> Iterator[str | None]:
    yield from (request.match_info.get("key"), parameters.get("apiKey"), parameters.get("password"))
    scheme, _, credentials = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() == "bearer":
        yield credentials.strip()
    elif scheme.lower() == "basic":
        with suppress(ValueError):
            yield base64.b64decode(credentials).decode().partition(":")[2]


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
