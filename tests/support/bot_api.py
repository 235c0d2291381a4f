"""A stand-in for Telegram's Bot API, with the learners on its other side."""

import asyncio
import itertools
import json
import time
from collections import defaultdict, namedtuple
from contextlib import suppress

from aiohttp import web

from tests.support.bot_api_rules import Upload, broken_rules

TOKEN = "4242:stand-in-token"
ME = {"id": 4242, "is_bot": True, "first_name": "Akapen", "username": "akapen_test_bot"}
LEARNER = 7_000_000_001  # real ids don't fit in 32 bits
LANGUAGE = "ko"  # the tutor has no texts in it, and so answers in English
TEXT_FIELDS = "text action callback_query_id question explanation type language_code url secret_token".split()
SENDING = ("sendMessage", "sendPhoto", "sendDocument", "sendPoll")

Sent = namedtuple("Sent", "at chat_id fields")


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
        self.app = web.Application(client_max_size=50 * 2**20)
        self.app.router.add_post("/bot{token}/{method}", self._handle)
        self.token = TOKEN
        self.updates = []  # those not yet confirmed
        self.messages = {}  # the bot's own by id, as they now stand
        self.sent = []  # the same as they came
        self.calls = defaultdict(list)
        self.refusals = defaultdict(list)  # what the next calls of a method will get
        self.blocked = set()
        self.is_down = False
        self.webhook = None
        self.violations = []
        self._ids = itertools.count(1)
        self._news = asyncio.Event()

    def write(self, text=None, *, user=LEARNER, group=None, language=LANGUAGE, **fields):
        chat = {"id": group, "type": "supergroup"} if group else {"id": user, "type": "private"}
        message = {"message_id": next(self._ids), "date": int(time.time()), "chat": chat}
        message |= {"from": _user(user, language)} | fields | ({"text": text} if text else {})
        self.push(message=message)
        return message

    def edit(self, message, text):
        self.push(edited_message=message | {"text": text, "edit_date": int(time.time())})

    def press(self, reply, label, *, user=LEARNER):
        (button,) = (each for row in reply["reply_markup"]["inline_keyboard"] for each in row if each["text"] == label)
        query = {"id": str(next(self._ids)), "from": _user(user), "chat_instance": "1", "message": _shown(reply)}
        self.push(callback_query=query | {"data": button["callback_data"]})

    def vote(self, poll, option, *, user=LEARNER):
        if not poll.get("is_anonymous", True):
            choice = {"option_ids": [option], "option_persistent_ids": [str(option)]}
            self.push(poll_answer={"poll_id": _shown(poll)["poll"]["id"], "user": _user(user), **choice})

    def block(self, user=LEARNER):
        self.blocked.add(user)
        change = {"chat": {"id": user, "type": "private"}, "from": _user(user), "date": int(time.time())}
        old, new = {"status": "member", "user": ME}, {"status": "kicked", "user": ME, "until_date": 0}
        self.push(my_chat_member=change | {"old_chat_member": old, "new_chat_member": new})

    def push(self, **update):
        self.updates.append({"update_id": next(self._ids), **update})
        self._news.set()

    async def replies(self, count):
        await until(lambda: len(self.messages) >= count or self.violations)
        return list(self.messages.values())

    async def _handle(self, request):
        method, form = request.match_info["method"], await request.post()
        fields = {name: _decoded(name, value) for name, value in form.items()}
        try:
            if self.is_down:
                raise Refusal(502, "Bad Gateway")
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
                return await self._long_poll(fields)
            case _ if method in SENDING:
                message_id = next(self._ids)
                self.messages[message_id] = fields | {"message_id": message_id}
                self.sent.append(Sent(time.monotonic(), fields["chat_id"], fields))
                return _shown(self.messages[message_id])
            case "editMessageText":
                return self._rewrite(fields)
            case "editMessageReplyMarkup":
                return self._rewrite({"text": self.messages.get(fields["message_id"], {}).get("text")} | fields)
            case "deleteMessage":
                if not self.messages.pop(fields["message_id"], None):
                    raise Refusal(400, "Bad Request: message to delete not found")
            case "setWebhook":
                self.webhook = fields
            case "getWebhookInfo":
                url = self.webhook["url"] if self.webhook else ""
                return {"url": url, "has_custom_certificate": False, "pending_update_count": len(self.updates)}
            case "deleteWebhook":
                self.webhook = None
                if fields.get("drop_pending_updates"):
                    self.updates.clear()
        return True

    async def _long_poll(self, fields):
        if self.webhook:
            raise Refusal(409, "Conflict: can't use getUpdates method while webhook is active")
        wanted = fields.get("allowed_updates")
        self.updates = [each for each in self.updates if each["update_id"] >= fields.get("offset", 0)]
        if not self.updates:
            self._news.clear()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._news.wait(), min(fields.get("timeout", 0), 0.2))
        self.updates = [each for each in self.updates if not wanted or each.keys() & set(wanted)]
        return self.updates[:100]

    def _rewrite(self, fields):
        if "text" not in (old := self.messages.get(fields["message_id"], {})):
            raise Refusal(400, "Bad Request: message to edit not found")
        if all(old.get(name) == fields.get(name) for name in ("text", "entities", "reply_markup")):
            raise Refusal(400, "Bad Request: message is not modified")
        self.messages[fields["message_id"]] = fields
        return _shown(fields)


def _decoded(name, value):
    if isinstance(value, web.FileField):
        return Upload(value.filename, value.file.read())
    return value if name in TEXT_FIELDS else json.loads(value)


def _user(user_id, language=LANGUAGE):
    return {"id": user_id, "is_bot": False, "first_name": "Yui", "language_code": language}


def _shown(sent):
    chat = {"id": sent["chat_id"], "type": "private" if sent["chat_id"] > 0 else "supergroup"}
    shown = {"message_id": sent["message_id"], "date": int(time.time()), "chat": chat, "from": ME}
    if "question" in sent:
        options = [each | {"persistent_id": str(at), "voter_count": 0} for at, each in enumerate(sent["options"])]
        poll = {"id": f"poll-{sent['message_id']}", "question": sent["question"], "options": options}
        flags = dict.fromkeys(
            "is_closed is_anonymous allows_multiple_answers allows_revoting members_only".split(), False
        )
        shown["poll"] = poll | flags | {"type": sent.get("type", "regular"), "total_voter_count": 0}
    return shown | ({"text": sent["text"]} if "text" in sent else {})
