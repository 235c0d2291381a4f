"""Makes the Telegram library's calls through aiohttp, which takes far less processor time than its own httpx."""

import ssl
from typing import Any
from urllib.request import getproxies, proxy_bypass

import certifi
from aiohttp import ClientError, ClientSession, ClientTimeout, FormData, TCPConnector
from telegram.error import NetworkError
from telegram.request import BaseRequest, RequestData
from yarl import URL

CONNECT_SECONDS = 5
READ_SECONDS = 20.0
WHOLE_CALL_SECONDS = 120


class AiohttpRequest(BaseRequest):
    def __init__(self, api_url: str) -> None:
        url, proxies = URL(api_url), getproxies()
        self._is_secure = url.scheme == "https"
        self._proxy = None if proxy_bypass(url.host or "") else proxies.get(url.scheme) or proxies.get("all")

    @property
    def read_timeout(self) -> float:
        return READ_SECONDS

    async def initialize(self) -> None:
        proxy = self._proxy and (self._proxy if "://" in self._proxy else f"http://{self._proxy}")
        connector = TCPConnector(ssl=_trusted_authorities() if self._is_secure else True)
        self._session = ClientSession(connector=connector, proxy=proxy, headers={"User-Agent": self.USER_AGENT})

    async def shutdown(self) -> None:
        await self._session.close()

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: Any = None,
        write_timeout: Any = None,
        connect_timeout: Any = None,
        pool_timeout: Any = None,
    ) -> tuple[int, bytes]:
        form = FormData(request_data.json_parameters if request_data else {}, quote_fields=False)
        for field, (name, content, media_type) in (request_data.multipart_data if request_data else {}).items():
            form.add_field(field, content, filename=name, content_type=media_type)
        reading = read_timeout if isinstance(read_timeout, int | float) else READ_SECONDS
        timeout = ClientTimeout(WHOLE_CALL_SECONDS, sock_connect=CONNECT_SECONDS, sock_read=reading)
        try:
            async with self._session.request(method, url, data=form, timeout=timeout) as response:
                return response.status, await response.read()
        except (ClientError, TimeoutError) as error:
            # The error's own words may hold the address, and so the token.
            raise NetworkError(type(error).__name__) from None


def _trusted_authorities() -> ssl.SSLContext:
    """The system's, which a school's web filter may be among, and certifi's, for a system that has none."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context
