"""Shows what a learner would be told, with a change that is not saved yet."""

import asyncio
from dataclasses import dataclass

from bot.checkers.class_rules import ANY_LANGUAGE
from bot.checkers.finding import Context
from bot.feedback.explainer import facts_of
from bot.feedback.sandbox import own_text
from bot.store.rulebooks import Entries
from bot.tutor.report import Report
from bot.tutor.rulebook.catalogue import Rule
from bot.tutor.rulebook.editing import MOST_SENTENCE_CHARACTERS, check_language
from bot.tutor.rulebook.entries import OFF, RULE, OwnRule, message_key
from bot.tutor.rulebook.loading import compile_rules
from bot.tutor.rulebook.refusal import Refusal
from bot.tutor.services import Services
from bot.tutor.wording import Wording


@dataclass(frozen=True)
class Preview:
    """A reply has its `text` and no `report`. `falls_back`: the teacher's text failed on one of these findings."""

    report: Report | None = None
    text: str = ""
    falls_back: bool = False


async def preview(
    services: Services, entries: Entries, rule: Rule, own: OwnRule, sentence: str, language: str
) -> Preview:
    """The rule is tried even if it is switched off."""
    check_language(language)
    if len(sentence) > MOST_SENTENCE_CHARACTERS:
        raise Refusal("long_sentence", "sentence", limit=MOST_SENTENCE_CHARACTERS)
    draft = {key: value for key, value in entries.items() if key != (OFF, rule.id)} | {(RULE, rule.id): own.dump()}
    rules = await asyncio.to_thread(compile_rules, [draft])
    if rule.kind is None:
        return Preview(text=Wording(services.messages, language, rules.messages)(message_key(rule.id, "message")))
    if not sentence:
        return Preview()
    report = await services.checking.check(sentence, Context(first_language=language or None, class_rules=rules))
    failures = (
        not own_text(rules.messages, message_key(rule.id, part), language, facts_of(note.finding))
        for note in report.notes
        for part in {*own.texts.get(ANY_LANGUAGE, {}), *own.texts.get(language, {})}
        if note.finding.rule == rule.id
    )
    return Preview(report, falls_back=any(failures))
