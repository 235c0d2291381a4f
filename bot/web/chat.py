"""The chat page. It is plain forms; the script only spares the reload."""

import uuid
from dataclasses import dataclass
from datetime import UTC, datetime

from aiohttp import web
from aiohttp_jinja2 import render_template
from pydantic import TypeAdapter

from bot.store.transcripts import Transcripts
from bot.tutor.conversation import Tutor
from bot.tutor.events import MAX_CHARACTERS, Press, Sender, Text
from bot.tutor.replies import Reply
from bot.web.security import Visitor

TURNS_SHOWN = 100
SHORTCUTS = ("history", "stats", "help")
STORED_REPLY = TypeAdapter(Reply)


def _locale_of(request: web.Request) -> str:
    return request.headers.get("Accept-Language", "").partition(",")[0].strip()


@dataclass(frozen=True)
class ChatPages:
    tutor: Tutor
    transcripts: Transcripts

    async def show(self, request: web.Request) -> web.Response:
        visitor = Visitor.of(request)
        sender = Sender(visitor.account, _locale_of(request))
        stored = await self.transcripts.latest(visitor.account, TURNS_SHOWN)
        turns = [(turn.text, STORED_REPLY.validate_python(turn.reply)) for turn in stored]
        values = {"say": self.tutor.wording(sender.language), "turns": turns, "menu": SHORTCUTS}
        response = render_template("chat.html", request, values)
        visitor.remember(request, response)
        return response

    async def post(self, request: web.Request) -> web.Response:
        visitor = Visitor.of(request)
        sender = Sender(visitor.account, _locale_of(request))
        event = await self._event(request, sender)
        reply = await self.tutor.answer(event)
        text = _shortened(event.text) if isinstance(event, Text) else None
        if not reply.fleeting:
            await self.transcripts.add(visitor.account, text, STORED_REPLY.dump_python(reply, mode="json"))
        if request.headers.get("X-Requested-With") == "fetch":
            values = {"say": self.tutor.wording(sender.language), "text": text, "reply": reply}
            response = render_template("turn.html", request, values)
        else:
            response = web.Response(status=303, headers={"Location": "./#end"})
        visitor.remember(request, response)
        return response

    async def _event(self, request: web.Request, sender: Sender) -> Text | Press:
        say = self.tutor.wording(sender.language)
        try:
            form = await request.post()
        except web.HTTPRequestEntityTooLarge:
            too_long = say("chat.cannot_check.too_long", limit=MAX_CHARACTERS)
            raise web.HTTPRequestEntityTooLarge(request.client_max_size, 0, text=too_long) from None
        except (ValueError, LookupError):
            raise web.HTTPBadRequest(text=say("web.problems.bad_request")) from None
        if isinstance(action := form.get("action"), str):
            return Press(sender, action)
        if isinstance(text := form.get("text"), str):
            return Text(sender, "web", uuid.uuid4().hex, text.replace("\r\n", "\n").strip(), datetime.now(UTC))
        raise web.HTTPBadRequest(text=say("web.problems.bad_request"))


def _shortened(text: str) -> str:
    return text if len(text) <= MAX_CHARACTERS else f"{text[:MAX_CHARACTERS]}…"
