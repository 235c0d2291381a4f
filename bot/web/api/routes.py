"""The API's addresses, and what they share: the key, refusals and CORS."""

import logging
from collections.abc import Awaitable
from urllib.parse import urlsplit

from aiohttp import web
from prometheus_client import REGISTRY
from prometheus_client.exposition import choose_encoder

from bot.metrics import MESSAGES, REPLY_SECONDS
from bot.tutor.services import Services
from bot.web.api import json_route
from bot.web.api.access import Access
from bot.web.api.documents import Documents
from bot.web.api.languagetool import checking as languagetool
from bot.web.api.languagetool.languages import listed_languages
from bot.web.api.languagetool.options import read_parameters
from bot.web.api.refusal import Refusal

# These read no cookie and change nothing, so any site or add-on may call them.
ANY_ORIGIN_PATHS = ("/v2/", "/api/", "/key/")
CORS_HEADERS = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Methods": "GET, POST",
    "Access-Control-Allow-Headers": "Authorization, *",
    "Access-Control-Allow-Private-Network": "true",
    "Access-Control-Expose-Headers": "Retry-After",
    "Access-Control-Max-Age": "86400",
    "Cache-Control": "no-store",
}

logger = logging.getLogger(__name__)


def is_for_any_origin(request: web.Request) -> bool:
    return request.path.startswith(ANY_ORIGIN_PATHS)


async def add_cors_headers(request: web.Request, response: web.StreamResponse) -> None:
    if is_for_any_origin(request):
        response.headers.update(CORS_HEADERS)


class Api:
    def __init__(self, services: Services, access: Access) -> None:
        self._services, self._access, self._documents = services, access, Documents(services)

    def routes(self) -> list[web.RouteDef]:
        """Each is also under /key/KEY, for clients in which only the address can be set."""
        table = (
            ("/v2/check", ("GET", "POST"), self.languagetool_check),
            ("/v2/languages", ("GET", "POST"), self.languages),
            (json_route.PATH, ("POST",), self.json_check),
            ("/api/v1/openapi.json", ("GET",), self.description),
        )
        routes = [web.get("/metrics", self.metrics), web.get("/key/v2/languages", self.key_without_slash)]
        for path, methods, handler in table:
            for address in (path, "/key/{key}" + path):
                routes += [web.options(address, _preflight), *(web.route(each, address, handler) for each in methods)]
        return routes

    async def languagetool_check(self, request: web.Request) -> web.Response:
        async def answer() -> web.Response:
            parameters = await read_parameters(request)
            self._access.admit(request, parameters)
            return await languagetool.check(request, parameters, self._documents)

        return await self._counted(request, answer())

    async def json_check(self, request: web.Request) -> web.Response:
        async def answer() -> web.Response:
            self._access.admit(request, request.query)
            return await json_route.check(request, self._documents)

        return await self._counted(request, answer())

    async def languages(self, request: web.Request) -> web.Response:
        """It needs no key, since editors send theirs only with a text."""
        return web.json_response(listed_languages(self._services.messages.languages))

    async def description(self, request: web.Request) -> web.Response:
        return web.json_response(json_route.description(urlsplit(self._services.school.public_url).path or "/"))

    async def metrics(self, request: web.Request) -> web.Response:
        try:
            self._access.admit(request, request.query)
        except Refusal as refusal:
            return self._refuse(request, refusal)
        encode, media_type = choose_encoder(request.headers.get("Accept", ""))
        return web.Response(body=encode(REGISTRY), headers={"Content-Type": media_type})

    async def key_without_slash(self, request: web.Request) -> web.Response:
        """Where a client ends up when it resolves "v2/" against /key/KEY."""
        return self._refuse(request, Refusal(404, "key.no_slash"))

    async def _counted(self, request: web.Request, answer: Awaitable[web.Response]) -> web.Response:
        try:
            with REPLY_SECONDS.labels("api").time():
                response, outcome = await answer, "answered"
        except Refusal as refusal:
            response, outcome = self._refuse(request, refusal), "refused"
        except web.HTTPRequestEntityTooLarge:
            too_large = Refusal(413, "too_large", limit=request.client_max_size)
            response, outcome = self._refuse(request, too_large), "refused"
        except Exception:
            logger.exception("Could not answer an API request.")
            response, outcome = self._refuse(request, Refusal(500, "failed")), "failed"
        MESSAGES.labels("api", outcome).inc()
        return response

    def _refuse(self, request: web.Request, refusal: Refusal) -> web.Response:
        """LanguageTool's clients show a refusal only if it is plain text."""
        say = self._services.wording(None)
        text = say(f"api.{refusal.reason}", url=self._services.school.public_url, **refusal.values)
        headers = {"WWW-Authenticate": "Bearer"} if refusal.status == 401 else {}
        if "seconds" in refusal.values:
            headers["Retry-After"] = str(refusal.values["seconds"])
        if request.path.endswith(json_route.PATH):
            return web.json_response({"error": text}, status=refusal.status, headers=headers)
        return web.Response(text=f"Error: {text}\n", status=refusal.status, headers=headers)


async def _preflight(request: web.Request) -> web.Response:
    return web.Response(status=204)
