"""Writes the tutor's replies into a visitor's transcript."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.store.models.learners import Learner
from bot.store.models.web import WebFile, WebTurn
from bot.store.notices import take_notices
from bot.store.transcripts import Transcript, known_learner
from bot.tutor.events import MAX_CHARACTERS, Press, Sender, Text
from bot.tutor.replies import Reply
from bot.tutor.services import Services
from bot.tutor.stored_replies import dump_reply, load_reply


def language_of(services: Services, sender: Sender, learner: Learner | None) -> str:
    wanted = (learner and learner.language) or sender.language
    return wanted if wanted in services.messages.languages else "en"


def parts_of(reply: Reply) -> Iterator[Reply]:
    yield replace(reply, then=())
    for later in reply.then:
        yield from parts_of(later)


def turn_of(part: Reply, language: str, now: datetime, text: str | None = None) -> WebTurn:
    files = [
        WebFile(name=file.name, media_type=file.media_type, description=file.description, content=file.content)
        for file in part.files
    ]
    stored = dump_reply(replace(part, files=()))
    return WebTurn(text=text, reply=stored, sent_at=now, language=language, chosen=None, files=files)


async def keep_notices(services: Services, learner: Learner, language: str) -> None:
    async with services.database.atomic():
        notices = await take_notices(services.database, learner.id)
        turns = [
            turn_of(part, language, notice.created_at)
            for notice in notices
            for part in parts_of(load_reply(notice.reply))
        ]
        await _save(Transcript(services.database, learner.id), turns)


@dataclass
class Exchange:
    """One event. After `keep`, `turns` are those that it added or changed. `pressed_id` is its button's turn."""

    services: Services
    event: Text | Press
    pressed_id: int | None = None
    language: str = "en"
    turns: list[WebTurn] = field(default_factory=list)

    async def keep(self, reply: Reply) -> None:
        self.turns = []
        learner = None if reply.forgets else await known_learner(self.services.database, self.event.sender.account)
        if learner is None:
            return
        self.language = language_of(self.services, self.event.sender, learner)
        transcript = Transcript(self.services.database, learner.id)
        first, *later = parts_of(reply)
        turns = [] if first.fleeting else await self._first_turns(transcript, first)
        turns += [turn_of(part, self.language, self.services.now()) for part in later if not part.fleeting]
        await _save(transcript, turns)
        self.turns = turns

    async def _first_turns(self, transcript: Transcript, part: Reply) -> list[WebTurn]:
        new = turn_of(part, self.language, self.services.now())
        if isinstance(self.event, Text):
            text = self.event.text
            new.text = text if len(text) <= MAX_CHARACTERS else f"{text[:MAX_CHARACTERS]}…"
            return [new]
        added = [new] if part.blocks or part.buttons or part.files or part.quiz else []
        if not self.pressed_id or not (pressed := await transcript.turn(self.pressed_id)):
            return added
        if (option := _option_chosen(pressed, self.event.action)) is not None:
            pressed.chosen = option if pressed.chosen is None else pressed.chosen
            return [pressed, *added]
        if part.in_place and added:
            files, new.files = list(new.files), []
            pressed.reply, pressed.language, pressed.chosen, pressed.files = new.reply, new.language, None, files
            return [pressed]
        return added


def _option_chosen(turn: WebTurn, action: str) -> int | None:
    quiz = load_reply(turn.reply).quiz
    actions = [f"{quiz.action}:{number}" for number in range(len(quiz.options))] if quiz else []
    return actions.index(action) if action in actions else None


async def _save(transcript: Transcript, turns: list[WebTurn]) -> None:
    for turn in turns:
        turn.learner_id = transcript.learner_id
    if turns:
        await transcript.save(turns)
