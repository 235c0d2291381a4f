"""What CLDR knows of a language: its name, its plurals and how it writes numbers and dates."""

from collections.abc import Callable, Mapping
from datetime import date
from functools import cache

from babel import Locale, UnknownLocaleError
from babel.dates import format_skeleton
from babel.numbers import format_decimal


@cache
def locale_of(language: str) -> Locale:
    try:
        return Locale.parse(language)
    except (UnknownLocaleError, ValueError):
        return Locale("en")


def own_name(language: str) -> str:
    """As its speakers write it: "Español"."""
    locale = locale_of(language)
    name = locale.get_language_name() if locale.language == language else None
    return name[0].upper() + name[1:] if name else language


@cache
def helpers_for(language: str) -> Mapping[str, Callable[..., str]]:
    """The functions that every template may call."""

    def plural(count: float | str, /, *, other: str, **forms: str) -> str:
        return forms.get(locale_of(language).plural_form(int(count) if isinstance(count, str) else count), other)

    def figure(value: float, /) -> str:
        return format_decimal(value, "#,##0.#", locale_of(language))

    def short_date(day: date, /) -> str:
        return format_skeleton("MMMd", day, locale=locale_of(language))

    return {"plural": plural, "figure": figure, "short_date": short_date}
