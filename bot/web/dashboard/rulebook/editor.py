"""Edits one rule, with a preview."""

import asyncio
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

from aiohttp import web

from bot.store.candidates import Candidates
from bot.store.rulebooks import Entries
from bot.tutor.rulebook.catalogue import Rule, new_frame
from bot.tutor.rulebook.changing import save
from bot.tutor.rulebook.editing import check_examples, differences, new_rule_id
from bot.tutor.rulebook.entries import FRAME_PREFIX, OFF, RULE, OwnRule
from bot.tutor.rulebook.preview import Preview, preview
from bot.tutor.rulebook.refusal import Refusal
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import asked, catalogue, done, number, render
from bot.web.dashboard.rulebook.form import ANOTHER, RuleForm


@dataclass(frozen=True)
class Editor:
    """A frame that has not been saved yet has no name after its prefix."""

    page: ClassPage
    entries: Entries
    rules: Mapping[str, Rule]
    rule: Rule

    @classmethod
    async def open(cls, page: ClassPage, rule_id: str) -> "Editor":
        entries, rules = await catalogue(page)
        if rule_id and rule_id not in rules:
            raise web.HTTPNotFound
        return cls(page, entries, rules, rules.get(rule_id) or new_frame(FRAME_PREFIX, page.services.messages))

    @property
    def is_new(self) -> bool:
        return self.rule.id == FRAME_PREFIX

    async def read(self, form: RuleForm) -> tuple[Rule, OwnRule]:
        """Raises `Refusal`."""
        if ANOTHER in form.written.texts:
            raise Refusal("no_language", "language")
        rule = self.rule
        if self.is_new:
            rule = replace(rule, id=new_rule_id(form.name, form.written.patterns, self.rules))
        return rule, await asyncio.to_thread(differences, rule, form.written, self.page.services.messages)

    async def check_examples(self, rule: Rule, own: OwnRule) -> None:
        if own.wrong or own.right:
            await self.page.services.checking.run(partial(check_examples, rule.id, own))

    async def show(self, form: RuleForm, template: str = "edit", refusal: Refusal | None = None) -> web.Response:
        services, shown, rule = self.page.services, Preview(), self.rule
        try:
            if form.written.patterns or not self.is_new:
                rule, own = await self.read(form)
                shown = await preview(services, self.entries, rule, own, form.sentence, form.language)
                if self.page.request.method == "POST":
                    await self.check_examples(rule, own)
        except Refusal as found:
            refusal = refusal or found
        values = {"rule": self.rule, "tried": rule.id, "is_new": self.is_new, "names": rule.names(services.messages)}
        values |= {"form": form, "shown": shown, "rules": self.rules}
        return render(self.page, template, refusal, **values)


async def show(page: ClassPage) -> web.Response:
    editor = await Editor.open(page, asked(page, "rule"))
    if editor.is_new and (wanted := asked(page, "candidate")):
        offers = await Candidates(page.services.database, page.school_class.id).offers(number(wanted))
        for candidate, examples in offers:
            # A learner's sentence is only tried out. As a saved example it would outlast their leaving.
            sentence = examples[0].sentence if examples else ""
            return await editor.show(RuleForm(OwnRule((candidate.pattern,)), candidate=candidate.id, sentence=sentence))
        raise web.HTTPNotFound
    return await editor.show(RuleForm.showing(editor.rule))


async def submit(page: ClassPage) -> web.Response:
    editor = await Editor.open(page, page.field("rule"))
    form, services = RuleForm.sent(page, editor.rule), page.services
    if page.field("action") == "preview":
        return await editor.show(form)
    try:
        rule, own = await editor.read(form)
        await editor.check_examples(rule, own)
        async with services.database.atomic():
            new = {(RULE, rule.id): own.dump()} | ({(OFF, rule.id): ""} if editor.is_new else {})
            changed = await save(services, page.school_class.id, new)
            await Candidates(services.database, page.school_class.id).remove(form.candidate)
    except Refusal as refusal:
        return await editor.show(form, refusal=refusal)
    if form.candidate:
        return done(page, "/mine", "accepted")
    return done(page, "/rules/edit", "saved" if changed else "unchanged", rule=rule.id)


async def live_preview(page: ClassPage) -> web.Response:
    editor = await Editor.open(page, page.field("rule"))
    return await editor.show(RuleForm.sent(page, editor.rule), "preview")


async def switch(page: ClassPage) -> web.Response:
    editor, is_off = await Editor.open(page, page.field("rule")), page.field("to") == "off"
    if editor.is_new or not editor.rule.finds_errors:
        raise web.HTTPNotFound
    await save(page.services, page.school_class.id, {(OFF, editor.rule.id): "yes" if is_off else ""})
    return done(page, "/rules/edit", "off" if is_off else "on", rule=editor.rule.id)


async def reset(page: ClassPage) -> web.Response:
    """Goes back to the shipped rule, or deletes a frame of the class's own."""
    rule = (await Editor.open(page, page.field("rule"))).rule
    if rule.shipped:
        await save(page.services, page.school_class.id, {(RULE, rule.id): ""})
        return done(page, "/rules/edit", "reset", rule=rule.id)
    await save(page.services, page.school_class.id, {(RULE, rule.id): "", (OFF, rule.id): ""})
    return done(page, "/rules", "deleted")
