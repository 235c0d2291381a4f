"""A stand-in for Telegram's Bot API, with the learners on its other side."""

import asyncio
import itertools
import json
import time
from collections import defaultdict

from aiohttp import web

from tests.support.bot_api_rules import broken_rules

TOKEN = "4242:stand-in-token"
ME = {"id": 4242, "is_bot": True, "first_name": "Akapen", "username": "akapen_test_bot"}
LEARNER = 7_000_000_001  # real ids don't fit in 32 bits
TEXT_FIELDS = ("text", "action", "callback_query_id")


async def until(condition):
    """The timeout only turns a hang into a failure."""
    async with asyncio.timeout(120):
        while not (result := condition()):  # noqa: ASYNC110
            await asyncio.sleep(0.01)
    return result


class Refusal(Exception):
    def __init__(self, status, description, **parameters):
        self.status = status
        self.body = {"ok": False, "error_code": status, "description": description, "parameters": parameters}


class BotApi:
    def __init__(self):
        self.app = web.Application()
        self.app.router.add_post("/bot{token}/{method}", self._handle)
        self.token = TOKEN
        self.updates = []  # those not yet confirmed
        self.messages = {}  # the bot's own by id, as they now stand
        self.calls = defaultdict(list)
        self.refusals = defaultdict(list)  # what the next calls of a method will get
        self.blocked = set()
        self.violations = []
        self._ids = itertools.count(1)

    def write(self, text=None, *, user=LEARNER, group=None, **fields):
        chat = {"id": group, "type": "supergroup"} if group else {"id": user, "type": "private"}
        message = {"message_id": next(self._ids), "date": int(time.time()), "chat": chat, "from": _user(user)}
        message |= fields | ({"text": text} if text else {})
        self.push(message=message)
        return message

    def edit(self, message, text):
        self.push(edited_message=message | {"text": text, "edit_date": int(time.time())})

    def press(self, reply, label, *, user=LEARNER):
        (button,) = (each for each in reply["reply_markup"]["inline_keyboard"][0] if each["text"] == label)
        query = {"id": str(next(self._ids)), "from": _user(user), "chat_instance": "1", "message": _shown(reply)}
        self.push(callback_query=query | {"data": button["callback_data"]})

    def push(self, **update):
        self.updates.append({"update_id": next(self._ids), **update})

    async def replies(self, count):
        await until(lambda: len(self.messages) >= count or self.violations)
        return list(self.messages.values())

    async def _handle(self, request):
        method, form = request.match_info["method"], await request.post()
        fields = {name: value if name in TEXT_FIELDS else json.loads(value) for name, value in form.items()}
        try:
            if request.match_info["token"] != self.token:
                raise Refusal(401, "Unauthorized")
            if broken := list(broken_rules(method, fields)):
                self.violations += broken
                raise Refusal(400, f"Bad Request: {broken[0]}")
            self.calls[method].append(fields)
            if self.refusals[method]:
                raise self.refusals[method].pop(0)
            if fields.get("chat_id") in self.blocked:
                raise Refusal(403, "Forbidden: bot was blocked by the user")
            return web.json_response({"ok": True, "result": await self._result(method, fields)})
        except Refusal as refusal:
            return web.json_response(refusal.body, status=refusal.status)

    async def _result(self, method, fields):
        match method:
            case "getMe":
                return ME
            case "getUpdates":
                self.updates = [each for each in self.updates if each["update_id"] >= fields.get("offset", 0)]
                if not self.updates:
                    await asyncio.sleep(0.03)
                return self.updates[:100]
            case "sendMessage":
                message_id = next(self._ids)
                self.messages[message_id] = fields | {"message_id": message_id}
                return _shown(self.messages[message_id])
            case "editMessageText":
                return self._rewrite(fields)
            case "deleteMessage":
                del self.messages[fields["message_id"]]
            case "deleteWebhook" if fields.get("drop_pending_updates"):
                self.updates.clear()
        return True

    def _rewrite(self, fields):
        if (old := self.messages.get(fields["message_id"])) is None:
            raise Refusal(400, "Bad Request: message to edit not found")
        if all(old.get(name) == fields.get(name) for name in ("text", "entities", "reply_markup")):
            raise Refusal(400, "Bad Request: message is not modified")
        self.messages[fields["message_id"]] = fields
        return _shown(fields)


def _user(user_id):
    return {"id": user_id, "is_bot": False, "first_name": "Yui", "language_code": "ja"}


def _shown(sent):
    chat = {"id": sent["chat_id"], "type": "private" if sent["chat_id"] > 0 else "supergroup"}
    return {"message_id": sent["message_id"], "date": int(time.time()), "chat": chat, "from": ME, "text": sent["text"]}
