"""Class codes. A link carries the whole code, of 99 bits; its first half is enough for someone who types."""

import re
import secrets
import unicodedata

# Without 0, O, 1, I and L, which are misread from a projector.
ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
LENGTH, TYPED_LENGTH = 20, 10
CYRILLIC_TWINS = str.maketrans("АВСЕНКМРТХУ", "ABCEHKMPTXY")
IN_LINK = re.compile(r"[?&](?:start|join)=([\w-]+)")


def new_code() -> str:
    return "".join(secrets.choice(ALPHABET) for _ in range(LENGTH))


def typed_form(code: str) -> str:
    """As "K7MQ4-XW9BD"."""
    return f"{code[: TYPED_LENGTH // 2]}-{code[TYPED_LENGTH // 2 : TYPED_LENGTH]}"


def read_code(text: str) -> str:
    """A whole code or its first half, whatever the case, spacing and keyboard. Empty if the text is neither."""
    if link := IN_LINK.search(text):
        text = link[1]
    code = re.sub("[^A-Z0-9]", "", unicodedata.normalize("NFKC", text).upper().translate(CYRILLIC_TWINS))
    return code if len(code) in (LENGTH, TYPED_LENGTH) else ""
