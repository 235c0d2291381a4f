"""Finds the parts of a message that are not prose, and that no checker may touch."""

import re

VERBATIM = re.compile(
    r"""
      ```.*?``` | `[^`\n]+`                                   # code
    | (?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+                # e-mail addresses
    | (?:\b(?:https?|ftp)://|\bwww\.)[^\s<>]*[^\s<>.,!?;:)"'] # links
    | (?<![\w.-])[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|edu|gov|io|jp|ru|uk|de|fr|py|js|txt|pdf|docx?|html|jpe?g|png)
      \b(?:/[^\s<>]*[^\s<>.,!?;:)"'])?                        # bare domains and file names
    | \bt\.me/\w+
    | (?<![\w/])[@\#/][A-Za-z]\w*(?:/\w+)*                    # mentions, hashtags, commands and paths
    """,
    re.VERBOSE | re.DOTALL,
)


def verbatim_spans(text: str) -> list[tuple[int, int]]:
    return [match.span() for match in VERBATIM.finditer(text)]
