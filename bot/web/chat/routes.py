"""Takes a visitor's requests to the tutor."""

import asyncio
import uuid
from dataclasses import dataclass, field, replace
from weakref import WeakValueDictionary

from aiohttp import web

from bot.metrics import MESSAGES, REPLY_SECONDS
from bot.store.models.learners import Learner
from bot.store.transcripts import Transcript, known_learner
from bot.tutor.conversation import Tutor
from bot.tutor.events import MAX_CHARACTERS, UNSTORABLE, Press, Text
from bot.tutor.feature import numbers
from bot.tutor.replies import Reply
from bot.tutor.services import Services
from bot.web.chat.keeping import Exchange, keep_notices, language_of, parts_of, turn_of
from bot.web.chat.showing import View, file_response
from bot.web.rates import RateLimit
from bot.web.security import Visitor, sender_of

TURNS_SHOWN = 100
LONGEST_INVITATION = 64
# A whole school may start on one morning, behind one address.
NEW_VISITORS_AT_ONCE, NEW_VISITORS_A_MINUTE = 3_000, 30


@dataclass(frozen=True)
class Chat:
    tutor: Tutor
    _newcomers: RateLimit = field(default_factory=lambda: RateLimit(NEW_VISITORS_AT_ONCE, NEW_VISITORS_A_MINUTE))
    _turn_taking: WeakValueDictionary[str, asyncio.Lock] = field(default_factory=WeakValueDictionary)

    @property
    def services(self) -> Services:
        return self.tutor.services

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/", self.show),
            web.post("/chat", self.post),
            web.get("/chat", self.reload),
            web.get("/chat/news", self.news),
            web.get("/chat/files/{id:[0-9]{1,18}}", self.file),
        ]

    async def show(self, request: web.Request) -> web.Response:
        visitor = Visitor.of(request)
        invitation = request.query.get("join", "").strip()[:LONGEST_INVITATION]
        view = replace(await self._stored(request, visitor), invitation=invitation)
        return visitor.remember(request, view.page(request, self.services))

    async def reload(self, request: web.Request) -> web.Response:
        return web.Response(status=303, headers={"Location": "./#end"})

    async def news(self, request: web.Request) -> web.Response:
        """What has come since the page's last turn: notices, and what was said in another tab."""
        view = await self._stored(request, Visitor.of(request), after=_number(request.query.get("after")) or 0)
        return view.changes(request, self.services)

    async def file(self, request: web.Request) -> web.Response:
        database, sender = self.services.database, sender_of(request)
        learner = await known_learner(database, sender.account)
        if learner and (file := await Transcript(database, learner.id).file(int(request.match_info["id"]))):
            return file_response(file)
        raise web.HTTPNotFound(text=self.services.wording(sender.language)("web.problems.no_file"))

    async def post(self, request: web.Request) -> web.Response:
        visitor = Visitor.of(request)
        async with self._turn_taking.setdefault(visitor.account, asyncio.Lock()):
            learner = await known_learner(self.services.database, visitor.account)
            exchange = await self._read(request, visitor, learner)
            with REPLY_SECONDS.labels("web").time():
                reply = await self.tutor.answer(exchange.event, exchange.keep)
        MESSAGES.labels("web", "answered").inc()
        if reply.forgets:
            await self.services.database.scrub()
        view = self._outcome(exchange, reply)
        if request.headers.get("X-Requested-With") == "fetch":
            response = view.changes(request, self.services)
        elif view.afresh:
            response = view.page(request, self.services)
        elif view.passing:
            response = replace(await self._stored(request, visitor), passing=view.passing).page(request, self.services)
        else:
            response = await self.reload(request)
        return (Visitor.new() if reply.forgets else visitor).remember(request, response)

    async def _stored(self, request: web.Request, visitor: Visitor, after: int = 0) -> View:
        learner = await known_learner(self.services.database, visitor.account)
        language = language_of(self.services, sender_of(request, visitor), learner)
        if learner is None:
            return View(language, (), afresh=after > 0)
        await keep_notices(self.services, learner, language)
        return View(language, await Transcript(self.services.database, learner.id).latest(TURNS_SHOWN, after))

    async def _read(self, request: web.Request, visitor: Visitor, learner: Learner | None) -> Exchange:
        sender, now = sender_of(request, visitor), self.services.now()
        language = language_of(self.services, sender, learner)
        say = self.services.wording(language)
        try:
            form = await request.post()
        except web.HTTPRequestEntityTooLarge:
            too_long = say("chat.cannot_check.too_long", limit=MAX_CHARACTERS)
            raise web.HTTPRequestEntityTooLarge(request.client_max_size, 0, text=too_long) from None
        except (ValueError, LookupError):
            raise web.HTTPBadRequest(text=say("web.problems.bad_request")) from None
        event: Text | Press
        if isinstance(action := form.get("action"), str):
            event = Press(sender, UNSTORABLE.sub("\ufffd", action))
        elif isinstance(text := form.get("text"), str):
            event = Text(sender, "web", uuid.uuid4().hex, text.replace("\r\n", "\n").strip(), now)
        else:
            raise web.HTTPBadRequest(text=say("web.problems.bad_request"))
        if learner is None and (seconds := self._newcomers.wait(request, now)):
            MESSAGES.labels("web", "refused").inc()
            raise web.HTTPTooManyRequests(text=say("web.problems.crowded"), headers={"Retry-After": str(seconds)})
        return Exchange(self.services, event, _number(form.get("turn")), language)

    def _outcome(self, exchange: Exchange, reply: Reply) -> View:
        parts, language = list(parts_of(reply)), exchange.language
        if reply.forgets:
            return View(language, [turn_of(part, language, self.services.now()) for part in parts], afresh=True)
        return View(language, exchange.turns, passing="\n".join(part.text for part in parts if part.fleeting))


def _number(value: object) -> int | None:
    return found[0] if isinstance(value, str) and (found := numbers(value, 1)) else None
