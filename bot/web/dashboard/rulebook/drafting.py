"""The simple way to a new frame: a wrong sentence and a right one."""

from aiohttp import web

from bot.checkers.finding import Context
from bot.checkers.frames.drafting import draft_pattern
from bot.checkers.frames.notation import format_pattern
from bot.language.edits import apply_edits
from bot.tutor.proofreader import Proofreader
from bot.tutor.rulebook.editing import MOST_SENTENCE_CHARACTERS
from bot.tutor.rulebook.entries import OwnRule
from bot.tutor.rulebook.refusal import Refusal
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import catalogue, render
from bot.web.dashboard.rulebook.editor import Editor
from bot.web.dashboard.rulebook.form import RuleForm


async def show(page: ClassPage) -> web.Response:
    return render(page, "new", known=[])


async def draft(page: ClassPage) -> web.Response:
    wrong, right = (" ".join(page.field(side).split()) for side in ("wrong", "right"))
    if not (wrong and right) or wrong == right or max(len(wrong), len(right)) > MOST_SENTENCE_CHARACTERS:
        return render(page, "new", Refusal("two_sentences", "wrong", limit=MOST_SENTENCE_CHARACTERS), known=[])

    def drafted(proofreader: Proofreader) -> OwnRule | None:
        docs = proofreader.nlp(wrong), proofreader.nlp(right)
        if found := draft_pattern(*docs, proofreader.frames.classes, any_word=page.field("reach") == "any"):
            # The frame's own correction is the right example, since the two sentences may differ in a full stop.
            pattern, edit = found
            return OwnRule((format_pattern(pattern),), (wrong,), (apply_edits(wrong, [edit]),))
        return None

    services = page.services
    if written := await services.checking.run(drafted):
        return await (await Editor.open(page, "")).show(RuleForm(written, sentence=wrong))
    _, rules = await catalogue(page)
    context = Context(class_rules=await services.rulebooks.for_class(page.school_class.id))
    found = dict.fromkeys(note.finding.rule for note in (await services.checking.check(wrong, context)).notes)
    return render(page, "new", Refusal("no_draft", "right"), known=[rules[rule] for rule in found if rule in rules])
