"""Loads and renders the texts in feedback_templates/messages/<language>/*.yaml."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path

from jinja2 import StrictUndefined, Template
from jinja2.sandbox import ImmutableSandboxedEnvironment

from bot.feedback.locales import helpers_for
from bot.feedback.yaml_files import read_yaml
from bot.language.resources import TEMPLATES

FALLBACK_LANGUAGE = "en"

_environment = ImmutableSandboxedEnvironment(undefined=StrictUndefined)


@lru_cache(maxsize=4096)
def compile_template(source: str) -> Template:
    return _environment.from_string(source)


def render(source: str, values: Mapping[str, object], language: str = FALLBACK_LANGUAGE) -> str:
    """Plain text. Whatever shows it must escape it."""
    return compile_template(source).render({**helpers_for(language), **values}).strip()


class Messages:
    """A key is a file's name and the path within it: `buttons.why` in chat.yaml is "chat.buttons.why"."""

    def __init__(self, folder: Path = TEMPLATES / "messages") -> None:
        self._folder = folder
        self._loaded: dict[str, dict[str, str]] = {}
        self.languages = tuple(sorted({path.parent.name for path in folder.glob("*/*.yaml")}))

    def sources(self, language: str | None) -> Mapping[str, str]:
        """One language's own templates, by key."""
        if (language := language or FALLBACK_LANGUAGE) not in self.languages:
            return {}
        if language not in self._loaded:
            paths = sorted((self._folder / language).glob("*.yaml"))
            self._loaded[language] = {key: text for path in paths for key, text in _flatten(path.stem, read_yaml(path))}
        return self._loaded[language]

    def __contains__(self, key: str) -> bool:
        return key in self.sources(FALLBACK_LANGUAGE)

    def __iter__(self) -> Iterator[str]:
        return iter(self.sources(FALLBACK_LANGUAGE))

    def render(self, key: str, language: str | None = None, /, **values: object) -> str:
        if language and (translated := self.sources(language).get(key)):
            return render(translated, values, language)
        return render(self.sources(FALLBACK_LANGUAGE)[key], values)


def _flatten(key: str, tree: object) -> Iterator[tuple[str, str]]:
    if isinstance(tree, dict):
        for name, branch in tree.items():
            yield from _flatten(f"{key}.{name}", branch)
    else:
        yield key, str(tree)
