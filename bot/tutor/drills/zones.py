"""Finds a time zone from its name, or from the time on the learner's clock."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from babel.core import get_global
from babel.languages import get_official_languages

MINUTES_IN_DAY = 24 * 60
# Real places, which follow clock changes. Where several show the same time, the first is the likeliest.
COMMON_ZONES = """
    Asia/Tokyo Europe/London Europe/Paris Europe/Madrid Europe/Moscow Europe/Kyiv America/New_York America/Chicago
    America/Denver America/Los_Angeles America/Mexico_City America/Bogota America/Sao_Paulo America/Caracas
    America/Argentina/Buenos_Aires America/Santiago America/Halifax Asia/Shanghai Asia/Seoul Asia/Kolkata Asia/Jakarta
    Asia/Dubai Asia/Karachi Asia/Dhaka Asia/Tehran Asia/Kabul Asia/Kathmandu Asia/Yangon Europe/Istanbul Africa/Lagos
    Africa/Abidjan Africa/Johannesburg Europe/Kaliningrad Europe/Samara Asia/Yekaterinburg Asia/Omsk Asia/Novosibirsk
    Asia/Irkutsk Asia/Yakutsk Australia/Sydney Australia/Brisbane Australia/Adelaide Australia/Darwin Asia/Vladivostok
    Pacific/Auckland Pacific/Noumea Pacific/Fiji Pacific/Honolulu America/Anchorage Pacific/Gambier Pacific/Pitcairn
    America/St_Johns America/Noronha Atlantic/Cape_Verde Pacific/Tongatapu
""".split()
# Taken as they stand, these names would never follow a clock change, or are not in the database.
ABBREVIATIONS = {
    "America/New_York": ("est", "edt"),
    "America/Chicago": ("cst", "cdt"),
    "America/Denver": ("mst", "mdt"),
    "America/Los_Angeles": ("pst", "pdt"),
    "Europe/Paris": ("cet", "cest"),
    "Europe/London": ("bst",),
    "Europe/Moscow": ("msk",),
    "Asia/Tokyo": ("jst",),
}
CLOCK = re.compile(r"(午前|午後)?([0-9]{1,2})(?:[:.h時]?([0-9]{2})分?|[h時])?(?:([ap])\.?m\.?)?\.?")
OFFSET = re.compile(r"(?:utc|gmt)?([-+−])([0-9]{1,2})(?::?([0-5][0-9]))?")


def find_zone(text: str, now: datetime, preferred: Sequence[str], language: str | None) -> str | None:
    """`text` is "14:30", "2:30 pm", "UTC+9", "Asia/Tokyo" or "Tokyo". `preferred` zones win a tie."""
    plain = "".join(unicodedata.normalize("NFKC", text).lower().split())
    if named := _zones_by_name().get(plain.replace("_", "")):
        return named
    offsets = _offsets(plain, now)
    if not offsets:
        return None
    # "2:30" may be the afternoon, but that is believed only of a zone that was expected.
    zones = [*preferred, *sorted(COMMON_ZONES, key=lambda zone: language not in _languages(zone))]
    errors = {
        zone: min(_error(zone, now, each) for each in (offsets if zone in preferred else offsets[:1])) for zone in zones
    }
    return min(errors, key=errors.__getitem__)


def offset_of(zone: str, now: datetime) -> int:
    """In minutes."""
    return (now.astimezone(ZoneInfo(zone)).utcoffset() or timedelta()) // timedelta(minutes=1)


def _offsets(plain: str, now: datetime) -> list[int]:
    if match := OFFSET.fullmatch(plain):
        minutes = int(match[2]) * 60 + int(match[3] or 0)
        return [minutes if match[1] == "+" else -minutes] if minutes <= 14 * 60 else []
    if not (match := CLOCK.fullmatch(plain)):
        return []
    hour, minute, half = int(match[2]), int(match[3] or 0), match[4] or {"午前": "a", "午後": "p"}.get(match[1])
    if hour > 24 or minute > 59 or (half == "a" and hour > 12):
        return []
    may_be_either = 1 <= hour <= 12 and not match[2].startswith("0")
    hours = [hour % 12 + 12 * (half == "p")] if half else [hour, hour + 12] if may_be_either else [hour]
    utc = now.astimezone(ZoneInfo("UTC"))
    # "3 pm" is said all through that hour.
    return [(each - utc.hour) * 60 + (minute - utc.minute if match[3] else 0) for each in hours]


def _error(zone: str, now: datetime, offset: int) -> int:
    minutes = (offset_of(zone, now) - offset) % MINUTES_IN_DAY
    return min(minutes, MINUTES_IN_DAY - minutes)


@cache
def _languages(zone: str) -> tuple[str, ...]:
    territory = get_global("zone_territories").get(zone)
    return get_official_languages(territory, de_facto=True) if territory else ()


@cache
def _zones_by_name() -> Mapping[str, str]:
    zones = sorted(available_timezones() - {"localtime", "Factory"})
    places = [zone for zone in zones if not zone.startswith("Etc/")]
    cities = {zone.rpartition("/")[2]: zone for zone in [*places, *COMMON_ZONES]}
    names = {name.lower().replace("_", ""): zone for name, zone in (cities | {zone: zone for zone in zones}).items()}
    return names | {short: zone for zone, shorts in ABBREVIATIONS.items() for short in shorts}
