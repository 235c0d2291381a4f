"""The languages that clients are told of."""

from collections.abc import Iterable
from functools import cache

from babel import Locale

ENGLISH = {
    "en": "English",
    "en-US": "English (US)",
    "en-GB": "English (GB)",
    "en-AU": "English (Australian)",
    "en-CA": "English (Canadian)",
    "en-NZ": "English (New Zealand)",
    "en-ZA": "English (South African)",
}
# LanguageTool's own name for a text that it leaves alone.
NO_LANGUAGE = {"name": "NoopLanguage", "code": "zz"}
# Only English is checked, but clients accept a mother tongue only if it is listed.
MOTHER_TONGUES = (
    "ar be bg bn br ca cs da de el eo es et fa fi fr ga gl he hi hr hu id it ja km ko lt lv mn ms my nb ne nl pl pt "
    "ro ru si sk sl sr sv sw ta th tl tr uk ur vi zh"
).split()


@cache
def listed_languages(taught_in: Iterable[str]) -> list[dict[str, str]]:
    english = [{"name": name, "code": "en", "longCode": code} for code, name in ENGLISH.items()]
    others = sorted({*MOTHER_TONGUES, *taught_in} - {"en"})
    return english + [{"name": _name(code), "code": code, "longCode": code} for code in others]


def _name(code: str) -> str:
    return str(Locale("en").languages.get(code, code))


def english_variant(tag: str) -> dict[str, str] | None:
    """None for another language. Every variant is checked alike."""
    language, _, region = tag.replace("_", "-").partition("-")
    if language.lower() != "en":
        return None
    code = f"en-{region.upper()}" if f"en-{region.upper()}" in ENGLISH else "en"
    return {"name": ENGLISH[code], "code": code}
