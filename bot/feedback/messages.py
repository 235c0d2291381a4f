"""Loads and renders the texts in feedback_templates/messages/<language>/*.yaml."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path

import yaml
from jinja2 import StrictUndefined, Template
from jinja2.sandbox import ImmutableSandboxedEnvironment

from bot.language.resources import TEMPLATES

FALLBACK_LANGUAGE = "en"

_environment = ImmutableSandboxedEnvironment(undefined=StrictUndefined)


@lru_cache(maxsize=4096)
def compile_template(source: str) -> Template:
    return _environment.from_string(source)


def render(source: str, values: Mapping[str, object]) -> str:
    """Plain text. Whatever shows it must escape it."""
    return compile_template(source).render(values).strip()


class Messages:
    """A key is a file's name and the path within it: `start.welcome` in chat.yaml is "chat.start.welcome"."""

    def __init__(self, folder: Path = TEMPLATES / "messages") -> None:
        self._sources: dict[str, dict[str, str]] = {}
        for path in sorted(folder.glob("*/*.yaml")):
            # The base loader keeps every key and value a string, even "no" and "on".
            tree = yaml.load(path.read_bytes(), Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
            self._sources.setdefault(path.parent.name, {}).update(_flatten(path.stem, tree))

    def __contains__(self, key: str) -> bool:
        return key in self._sources[FALLBACK_LANGUAGE]

    def __iter__(self) -> Iterator[str]:
        return iter(self._sources[FALLBACK_LANGUAGE])

    def render(self, key: str, language: str | None = None, /, **values: object) -> str:
        translated = self._sources.get(language or FALLBACK_LANGUAGE, {})
        return render(translated.get(key) or self._sources[FALLBACK_LANGUAGE][key], values)


def _flatten(key: str, tree: object) -> Iterator[tuple[str, str]]:
    if isinstance(tree, dict):
        for name, branch in tree.items():
            yield from _flatten(f"{key}.{name}", branch)
    else:
        yield key, str(tree)
