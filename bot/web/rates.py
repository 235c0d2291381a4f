"""Limits what one address may ask of this process."""

import math
from collections import OrderedDict
from datetime import datetime
from ipaddress import IPv6Address, ip_address, ip_network

from aiohttp import web

ADDRESSES_REMEMBERED = 20_000


def address_of(request: web.Request) -> str:
    """Only a proxy on this machine is believed. One IPv6 customer has a whole /64."""
    try:
        address = ip_address(request.remote or "127.0.0.1")
        if address.is_loopback and (forwarded := request.headers.getall("X-Forwarded-For", None)):
            address = ip_address(forwarded[-1].rpartition(",")[2].strip())
    except ValueError:
        return request.remote or ""
    if isinstance(address, IPv6Address):
        return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
    return str(address)


class RateLimit:
    """Each address has an allowance of `at_once`, which grows back by `a_minute`."""

    def __init__(self, at_once: int, a_minute: int) -> None:
        self._at_once, self._a_second = at_once, a_minute / 60
        self._left: OrderedDict[str, tuple[float, datetime]] = OrderedDict()

    def wait(self, request: web.Request, now: datetime, cost: int = 1) -> int:
        """The seconds until the caller can afford `cost`. If that is none, it is spent."""
        address = address_of(request)
        left, counted_at = self._left.pop(address, (self._at_once, now))
        left = min(self._at_once, left + max(0.0, (now - counted_at).total_seconds()) * self._a_second)
        self._left[address] = (left - cost if cost <= left else left, now)
        if len(self._left) > ADDRESSES_REMEMBERED:
            self._left.popitem(last=False)
        return max(0, math.ceil((cost - left) / self._a_second))
