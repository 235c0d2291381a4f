"""Works out the encoding of text as people really save it."""

import codecs
import re

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# Mostly English text says little about its code page, so only those that our learners' Windows uses compete.
CODE_PAGES = ("cp1252", "cp932", "cp1251", "gb18030", "cp949")
WESTERN_PUNCTUATION = frozenset("‘’“”–—…•£€°\xa0".encode("cp1252"))


class UnreadableFile(ValueError):
    """Names the file and the cause, and says what to do."""


def marked_encoding(start: bytes) -> str | None:
    """The encoding that the first bytes show, by a byte-order mark or by the zeros of UTF-16."""
    for mark, encoding in BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:4096:2], start[1:4096:2]
    for low, high, encoding in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) <= len(low) / 20:
            return encoding
    return None


def is_damaged_utf8(data: bytes) -> bool:
    """A code page's bytes seldom form UTF-8 by chance, so mostly good characters mean UTF-8."""
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    return sum(not character.isascii() for character in text) - bad > 2 * bad


def guess_code_page(data: bytes, name: str) -> str:
    from charset_normalizer import from_bytes

    lines = b"\n".join(line for line in data[:1_000_000].splitlines() if not line.isascii()) or data
    if all(byte < 128 or byte in WESTERN_PUNCTUATION for byte in lines):
        return "cp1252"
    if _is_russian(lines.decode("cp1251", "replace")):
        return "cp1251"
    readings = {match.encoding: match for match in from_bytes(lines, cp_isolation=list(CODE_PAGES), threshold=0.5)}
    if "cp1252" in readings and _has_only_western_words(str(readings["cp1252"])):
        return "cp1252"
    if "cp932" in readings and any("ぁ" <= character <= "ヶ" for character in str(readings["cp932"])):
        return "cp932"
    if not readings:
        raise UnreadableFile(f"{name} is not text in an encoding that I know. Save it as UTF-8.")
    return next(iter(readings))


def _is_russian(text: str) -> bool:
    from wordfreq import get_frequency_dict

    known = get_frequency_dict("ru", "small")
    words = [word for word in re.findall(r"\w{3,}", text.lower()) if not word.isascii()]
    return sum(word in known for word in words) > len(words) / 2


def _has_only_western_words(text: str) -> bool:
    """Other scripts, misread as Western, turn into runs of accented letters."""
    odd = "".join("x" if ord(character) > 127 and character not in "‘’“”–—…«»¿¡\xa0" else " " for character in text)
    return "xxx" not in odd and not any(character in "‚ƒ„†‡ˆ‰‹" for character in text)
