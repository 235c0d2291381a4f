"""Teachers' templates. They may use only syntax whose cost is bounded by its length, so none can run for long."""

import logging
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, TemplateSyntaxError, UndefinedError, nodes
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from bot.checkers.class_rules import ANY_LANGUAGE
from bot.feedback.locales import helpers_for

MOST_SOURCE, MOST_OUTPUT, MOST_VALUE = 2_000, 1_000, 200
MOST_NODES, MOST_DEPTH, MOST_NUMBER = 200, 20, 10**9
FILTERS = ("lower", "upper", "capitalize", "title", "trim", "default", "int", "length")
FUNCTION = "plural"
PLAIN = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.Const, nodes.Concat, nodes.Getitem),
    *(nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not),
    *(nodes.Add, nodes.Mul, nodes.Neg, nodes.Pair, nodes.Keyword),
)
SIGNS = {nodes.For: "for", nodes.Pow: "**", nodes.Mod: "%", nodes.Sub: "-", nodes.Div: "/", nodes.Getattr: "."}
RENDERING_FAULTS = (TemplateError, ArithmeticError, LookupError, TypeError, ValueError)

log = logging.getLogger(__name__)


class TemplateFault(ValueError):
    """`cause` is a key under `faults.template` in dashboard-rules.yaml, and `values` are for its text."""

    def __init__(self, cause: str, line: int = 1, **values: object) -> None:
        super().__init__(cause)
        self.cause, self.line, self.values = cause, line, values


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"+", "*"})

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if not all(isinstance(side, int | float) and abs(side) <= MOST_NUMBER for side in (left, right)):
            raise TypeError(f"{operator} works only on small numbers")
        return super().call_binop(context, operator, left, right)

    def getitem(self, obj: Any, argument: Any) -> Any:
        """Jinja would go on to look for an attribute, and so hand out methods."""
        try:
            return obj[argument]
        except (TypeError, LookupError):
            return self.undefined(obj=obj, name=argument)


_sandbox = _Sandbox(undefined=StrictUndefined, optimized=False)
_sandbox.globals.clear()


def check_template(source: str, names: Collection[str]) -> None:
    """Raises `TemplateFault`. `names` are the values that the template will be given."""
    tree = _parse(source)
    for node in _values(tree):
        if node.name not in names:
            close = "".join(get_close_matches(node.name, names, n=1))
            raise TemplateFault("unknown_name", node.lineno, name=node.name, close=close, names=sorted(names))
    try:
        # A table need not have an entry for a made-up value.
        with suppress(UndefinedError):
            _render(source, dict.fromkeys(names, "2"), "en")
    except TemplateFault:
        raise
    except RENDERING_FAULTS as error:
        raise TemplateFault("fails", _line_of(error), detail=str(error)) from None


def names_in(source: str) -> set[str]:
    """The values that a shipped template uses."""
    return {node.name for node in _values(_sandbox.parse(source))}


def own_text(own: Mapping[tuple[str, str], str], key: str, language: str | None, values: Mapping[str, object]) -> str:
    """A teacher's text. It is empty if there is none or it fails, so that the shipped one can take its place."""
    for written_for in (language or "en", ANY_LANGUAGE):
        if source := own.get((written_for, key)):
            try:
                if text := _render(source, values, written_for or "en"):
                    return text
            except RENDERING_FAULTS as error:
                log.warning("A teacher's text for %s failed with %s.", key, type(error).__name__)
    return ""


def _render(source: str, values: Mapping[str, object], language: str) -> str:
    plain = {name: value if isinstance(value, int) else str(value)[:MOST_VALUE] for name, value in values.items()}
    template, calls = _compile(source)
    text = template.render({FUNCTION: helpers_for(language)[FUNCTION]} | plain if calls else plain).strip()
    if len(text) > MOST_OUTPUT:
        raise TemplateFault("long_output", limit=MOST_OUTPUT)
    return text


@lru_cache(maxsize=1024)
def _compile(source: str) -> tuple[Template, bool]:
    tree = _parse(source)
    return _sandbox.from_string(tree), tree.find(nodes.Call) is not None


def _parse(source: str) -> nodes.Template:
    if len(source) > MOST_SOURCE:
        raise TemplateFault("long_source", limit=MOST_SOURCE)
    try:
        tree = _sandbox.parse(source)
    except TemplateSyntaxError as error:
        raise TemplateFault("syntax", error.lineno, detail=error.message) from None
    except RecursionError:
        raise TemplateFault("complex") from None
    for count, (node, _, depth) in enumerate(_walk(tree, tree, 0)):
        if count > MOST_NODES or depth > MOST_DEPTH:
            raise TemplateFault("complex", node.lineno or 1)
    for node, parent, _ in _walk(tree, tree, 0):
        if not _is_allowed(node, parent, tree):
            name = SIGNS.get(type(node)) or getattr(node, "name", None) or type(node).__name__.lower()
            name = getattr(node.node, "name", "( )") if isinstance(node, nodes.Call) else name
            raise TemplateFault("not_allowed", node.lineno or parent.lineno or 1, name=name, filters=FILTERS)
    return tree


def _walk(node: nodes.Node, parent: nodes.Node, depth: int) -> Iterator[tuple[nodes.Node, nodes.Node, int]]:
    yield node, parent, depth
    for child in node.iter_child_nodes():
        yield from _walk(child, node, depth + 1)


def _is_allowed(node: nodes.Node, parent: nodes.Node, tree: nodes.Template) -> bool:
    if getattr(node, "dyn_args", None) or getattr(node, "dyn_kwargs", None):
        return False
    match node:
        case nodes.Name():
            return node.name != "self"
        case nodes.Filter():
            return node.name in FILTERS
        case nodes.Test():
            return node.name == "defined"
        case nodes.Call():
            return isinstance(node.node, nodes.Name) and node.node.name == FUNCTION
        # Lists and tables don't nest: as text, their escapes would double at each level.
        case nodes.Tuple() | nodes.List():
            return isinstance(parent, nodes.Operand)
        case nodes.Dict():
            return isinstance(parent, nodes.Getitem | nodes.Assign) and parent.node is node
        # A value that is built from another could double at each step.
        case nodes.Assign():
            return _assigned(tree).isdisjoint(name.name for name in node.find_all(nodes.Name) if name.ctx == "load")
    return type(node) in PLAIN


def _values(tree: nodes.Template) -> list[nodes.Name]:
    assigned, called = _assigned(tree), {id(call.node) for call in tree.find_all(nodes.Call)}
    return [node for node in tree.find_all(nodes.Name) if node.name not in assigned and id(node) not in called]


def _assigned(tree: nodes.Template) -> set[str]:
    return {node.name for node in tree.find_all(nodes.Name) if node.ctx == "store"}


def _line_of(error: BaseException) -> int:
    """Jinja rewrites the traceback, to point into the template."""
    line, step = 1, error.__traceback__
    while step:
        line = step.tb_lineno if step.tb_frame.f_code.co_filename == "<template>" else line
        step = step.tb_next
    return line
