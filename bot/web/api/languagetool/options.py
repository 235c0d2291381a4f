"""Reads a request's parameters."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import parse_qsl

from aiohttp import web

from bot.checkers.finding import Finding, Kind, Severity
from bot.web.api.documents import read_language
from bot.web.api.languagetool.languages import english_variant
from bot.web.api.refusal import Refusal

# Editors colour a match by LanguageTool's own category and issue type.
CATEGORIES = {
    Kind.SPELLING: ("TYPOS", "misspelling"),
    Kind.PUNCTUATION: ("PUNCTUATION", "typographical"),
    Kind.CAPITALISATION: ("CASING", "typographical"),
    Kind.COLLOCATION: ("COLLOCATIONS", "grammar"),
    Kind.CONFUSED_WORD: ("CONFUSED_WORDS", "grammar"),
}


def category_of(kind: Kind) -> tuple[str, str]:
    return CATEGORIES.get(kind, ("GRAMMAR", "grammar"))


async def read_parameters(request: web.Request) -> dict[str, str]:
    """As LanguageTool does, it reads a body as a form whatever its stated type."""
    try:
        if request.content_type == "multipart/form-data":
            form = [(name, value) for name, value in (await request.post()).items() if isinstance(value, str)]
        else:
            encoding = request.charset or "utf-8"
            body = (await request.read()).decode(encoding)
            form = parse_qsl(body, keep_blank_values=True, encoding=encoding, errors="strict", max_num_fields=100)
    except (ValueError, LookupError):
        raise Refusal(400, "bad_form") from None
    return {**request.query, **dict(form)}


@dataclass(frozen=True)
class Options:
    """`enabled` and `disabled` hold rule ids and category ids alike."""

    language: Mapping[str, str]
    is_auto: bool
    mother_tongue: str | None
    enabled: frozenset[str]
    disabled: frozenset[str]
    enabled_only: bool
    picky: bool

    @classmethod
    def of(cls, parameters: Mapping[str, str]) -> "Options":
        def listed(*names: str) -> list[str]:
            return [item for name in names for item in re.split(r"\s*,\s*", parameters.get(name, "").strip()) if item]

        if not (tag := parameters.get("language", "").strip()):
            raise Refusal(400, "languagetool.no_language")
        is_auto = tag.lower() == "auto"
        wanted = [*listed("preferredVariants"), "en-US"] if is_auto else [tag]
        if not (language := next(filter(None, map(english_variant, wanted)), None)):
            raise Refusal(400, "languagetool.not_english", language=tag[:40])
        mother_tongue = read_language("motherTongue", re.split("[-_]", parameters.get("motherTongue", ""))[0])
        enabled = frozenset(listed("enabledRules", "enabledCategories"))
        enabled_only = parameters.get("enabledOnly", "").lower() in ("true", "yes")
        if enabled_only and not enabled:
            raise Refusal(400, "languagetool.nothing_enabled")
        return cls(
            language=language,
            is_auto=is_auto,
            mother_tongue=None if mother_tongue == "en" else mother_tongue,
            enabled=enabled,
            disabled=frozenset(listed("disabledRules", "disabledCategories")),
            enabled_only=enabled_only,
            picky=parameters.get("level", "").lower() == "picky",
        )

    def wants(self, finding: Finding) -> bool:
        """Hints are left out unless asked for, since some clients apply every match."""
        names = {finding.rule, category_of(finding.kind)[0]}
        if finding.rule in self.disabled or (names & self.disabled and finding.rule not in self.enabled):
            return False
        if self.enabled_only and not names & self.enabled:
            return False
        return finding.severity is Severity.ERROR or self.picky or finding.rule in self.enabled
