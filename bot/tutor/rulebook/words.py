"""Checks a class's glosses and accepted words, and makes entries of them."""

import re
import unicodedata

from bot.feedback.glosses.records import RecordError, parse_record
from bot.store.rulebooks import Entries
from bot.tutor.rulebook.editing import check_language
from bot.tutor.rulebook.entries import GLOSS, WORD
from bot.tutor.rulebook.refusal import Refusal

MOST_PHRASE_CHARACTERS = 60
MOST_RECORD_CHARACTERS = 2_000
PHRASE = re.compile(r"[^\W_][\w'.&/+# -]*")


def accepted_entry(written: str) -> Entries:
    phrase = " ".join(unicodedata.normalize("NFKC", written).replace("’", "'").split())
    if len(phrase) > MOST_PHRASE_CHARACTERS or not PHRASE.fullmatch(phrase):
        raise Refusal("phrase", "words", text=phrase[:MOST_PHRASE_CHARACTERS], limit=MOST_PHRASE_CHARACTERS)
    return {(WORD, phrase.lower()): phrase}


def gloss_entry(record: str, language: str) -> Entries:
    """A tab may stand for the colon, as it does when two columns are pasted from a spreadsheet."""
    check_language(language)
    try:
        if len(record) > MOST_RECORD_CHARACTERS:
            raise RecordError("long_gloss")
        entry = parse_record(record.replace("\t", ":", 1))
    except RecordError as error:
        raise Refusal("gloss", "glosses", text=record[:40], fault=error.fault, limits=error.limits) from None
    return {(GLOSS, f"{language}:{entry.headword}"): entry.record}
