"""Every template, in every language."""

import re
from collections import defaultdict
from datetime import date

import pytest
from jinja2 import Environment, nodes

from bot.feedback.frames import SAMPLE_FACTS
from bot.feedback.locales import helpers_for, locale_of
from bot.feedback.messages import Messages

MESSAGES = Messages()
ENGLISH = MESSAGES.sources("en")
COUNTS = (0, 1, 2, 5, 21)
# Their English is in the frame files, and a note on the first language has none.
WITHOUT_ENGLISH = {"frame": set(SAMPLE_FACTS), "first-language": set()}
ARITHMETIC = (nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.FloorDiv, nodes.Mod)


def names_in(tree):
    return {name.name for name in tree.find_all(nodes.Name)} if not isinstance(tree, nodes.Name) else {tree.name}


def uses_in(source):
    """The template's variables, and what each is used as, where that shows."""
    tree, uses = Environment().parse(source), {}
    own = {name.name for name in tree.find_all(nodes.Name) if name.ctx != "load"} | {"loop", *helpers_for("en")}
    for node in tree.find_all((nodes.Call, nodes.Compare, nodes.Filter, nodes.For, nodes.Getitem, *ARITHMETIC)):
        match node:
            case nodes.Call(node=nodes.Name(name="plural" | "figure"), args=[nodes.Name(name=name), *_]):
                uses[name] = "count"
            case nodes.Call(node=nodes.Name(name="short_date"), args=[nodes.Name(name=name)]):
                uses[name] = "date"
            case nodes.Compare(expr=nodes.Name(name=name), ops=[nodes.Operand(expr=nodes.Const(value=int()))]):
                uses[name] = "count"
            case nodes.Compare(ops=[nodes.Operand(op="gt" | "lt" | "gteq" | "lteq")]) | nodes.BinExpr():
                uses |= dict.fromkeys(names_in(node) - set(uses), "count")
            case nodes.Filter(name="round" | "int" | "abs", node=nodes.Name(name=name)):
                uses[name] = "count"
            case nodes.Getitem(arg=nodes.Name(name=name)) if table := next(tree.find_all(nodes.Dict), None):
                table = node.node if isinstance(node.node, nodes.Dict) else table
                uses[name] = tuple(pair.key.value for pair in table.items)
            case nodes.For(target=nodes.Tuple(), iter=nodes.Name(name=name)):
                uses[name] = "pairs"
            case nodes.Filter(name="join", node=nodes.Name(name=name)) | nodes.For(iter=nodes.Name(name=name)):
                uses[name] = "list"
    return names_in(tree) - own, uses


def samples(names, uses, count):
    values = {"count": count, "date": date(2030, 1, 7), "list": ["one", "two"], "pairs": [("one", "two")]}
    values |= {keys: keys[COUNTS.index(count) % len(keys)] for keys in uses.values() if isinstance(keys, tuple)}
    return {name: values.get(uses.get(name), "word") for name in names}


@pytest.mark.parametrize("language", MESSAGES.languages)
def test_every_template_renders_with_what_its_english_is_given(language):
    faults = {}
    for key, source in MESSAGES.sources(language).items():
        names, uses = uses_in(source)
        given, english_uses = uses_in(ENGLISH[key]) if key in ENGLISH else (WITHOUT_ENGLISH.get(key.split(".")[0]), {})
        if given is None or names - given:
            faults[key] = "has no English" if given is None else f"is not given {names - given}"
            continue
        for count in COUNTS if uses else COUNTS[:1]:
            try:
                text = MESSAGES.render(key, language, **samples(given, uses | english_uses, count))
            except Exception as error:
                faults[key] = repr(error)
            else:
                if language != "en" and re.search(r"\{\{|\}\}|\{%|%\}", text):
                    faults[key] = text
    assert not faults


@pytest.mark.parametrize("language", MESSAGES.languages)
def test_every_plural_has_the_forms_of_its_language(language):
    """A form that is left out falls back on `other`, so one of them may go unnamed."""
    categories = {locale_of(language).plural_form(count) for count in COUNTS} - {"other"}
    faults = defaultdict(list)
    for key, source in MESSAGES.sources(language).items():
        for call in Environment().parse(source).find_all(nodes.Call) if "plural(" in source else ():
            if getattr(call.node, "name", "") == "plural":
                named = {keyword.key for keyword in call.kwargs}
                if "other" not in named or len(categories - named) > 1:
                    faults[key].append(named)
    assert not faults


def test_a_missing_text_or_language_falls_back_on_english(tmp_path):
    for language, text in (("en", "hello: Hello\nbye: Bye"), ("eo", "hello: Saluton")):
        (tmp_path / language).mkdir()
        (tmp_path / language / "chat.yaml").write_text(text)
    render = Messages(tmp_path).render
    assert [render("chat.hello", "eo"), render("chat.bye", "eo"), render("chat.bye", "xx")] == ["Saluton", "Bye", "Bye"]
