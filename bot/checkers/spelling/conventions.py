"""Apostrophes, capitals, a/an, doubled words and final stops: slips that need no dictionary search."""

import re
from collections.abc import Iterator

from spacy.tokens import Doc, Span

from bot.checkers.finding import UNDIAGNOSED, Finding, Kind, Severity
from bot.language import word_classes as classes
from bot.language.edits import capitalise, match_case, opens_sentence
from bot.language.inflection import lemmas_of
from bot.language.lexicon import lexicon
from bot.language.passages import text_of, words_of
from bot.language.sounds import indefinite_article
from bot.language.syntax import FINITE_TAGS, SUBJECTS, child
from bot.language.words import Word

SENTENCE_START_RULE = "capitalisation:sentence-start"
FINAL_STOP_RULE = "punctuation:final-stop"

RARER_CONTRACTIONS = "here's where's how's she'll he'd they'd it'll mustn't needn't ain't would've could've should've"
# Each of these is a word without its apostrophe too, so the words around it must decide.
ALSO_WORDS = frozenset({"its", "were", "well", "ill", "id", "lets", "shell", "cant", "wont"})
CONTRACTIONS = {word.replace("'", ""): word for word in (*classes.CONTRACTIONS, *RARER_CONTRACTIONS.split())}
NEVER_AFTER_POSSESSIVE = classes.ARTICLES | classes.POSSESSIVES | {"not", "so", "too", "been", "because", "just", "ok"}
NEVER_AFTER_ARTICLE = classes.PREPOSITIONS | classes.CONJUNCTIONS | classes.AUXILIARIES | classes.PRONOUNS
NEVER_DOUBLED = (classes.ARTICLES | classes.POSSESSIVES | {"and", "of", "with", "from", "i", "we", "they"}) - {"her"}
BEFORE_LETS = frozenset({",", ".", "so", "ok", "okay", "well", "now", "yes"})
MIN_NAME_ZIPF = 3.8
MIN_SENTENCE_WORDS = 3


def convention_slips(doc: Doc) -> Iterator[Finding]:
    words = words_of(doc)
    for before, word, after in zip([None, *words], words, [*words[1:], None], strict=False):
        if word.fixed or (word.glued and before and before.text not in "\"'(,"):
            continue
        span = doc.char_span(word.start, word.end, alignment_mode="expand")
        following = after.lower if after and not after.glued else ""
        if span is None or (after and after.glued and after.text in "-/_*"):
            continue
        if contraction := _contraction(word, before.lower if before else "", following, span):
            yield _slip(word, contraction, "apostrophe", 0.8 if word.lower in ALSO_WORDS else 0.97)
        elif re.fullmatch(r"i('(m|ve|ll|d))?", word.text) and not re.match(
            r"\)|\.\w", text_of(doc)[word.end : word.end + 2]
        ):
            yield _slip(word, "I" + text_of(doc)[word.start + 1 : word.end], "pronoun_i", 0.97)
        elif name := _name(word):
            yield _slip(word, name, "name", 0.7)
        elif after and following and (article := _article(word, after, span)):
            yield _slip(word, article, "a_an", 0.9)
        elif after and following == word.lower and following in NEVER_DOUBLED and text_of(doc)[word.end] == " ":
            yield Finding(word.end, after.end, "", Kind.SPELLING, UNDIAGNOSED, 0.9, evidence={"doubled": 1.0})


def chat_habits(doc: Doc) -> Iterator[Finding]:
    """Hints, not errors: in a chat, natives leave these out too."""
    words = words_of(doc)
    if len(words) < MIN_SENTENCE_WORDS:
        return
    plain_starts = {word.start for word in words if not word.fixed and word.text.islower()}
    for sentence in doc.sents:
        first = sentence[0]
        if first.idx in plain_starts and (first.i == 0 or first.nbor(-1).text in (".", "!", "?")):
            capital = capitalise(first.text)
            yield Finding(
                first.idx, first.idx + len(first), capital, Kind.CAPITALISATION, SENTENCE_START_RULE, 1.0, Severity.HINT
            )
    last, root = words[-1], sentence.root
    if not last.fixed and last.end == len(text_of(doc).rstrip()) and child(root, *SUBJECTS) is not None:
        yield Finding(last.end, last.end, _final_mark(sentence), Kind.PUNCTUATION, FINAL_STOP_RULE, 1.0, Severity.HINT)


def _slip(word: Word, replacement: str, name: str, confidence: float) -> Finding:
    return Finding(word.start, word.end, replacement, Kind.SPELLING, UNDIAGNOSED, confidence, evidence={name: 1.0})


def _contraction(word: Word, before: str, following: str, span: Span) -> str | None:
    if word.lower not in CONTRACTIONS or word.text in ("IM", "ID", "ITS"):
        return None
    is_likely = {
        "its": following in NEVER_AFTER_POSSESSIVE,
        "lets": (opens_sentence(span[0]) or before in BEFORE_LETS)
        and following not in classes.PRONOUNS | classes.ARTICLES,
        "ill": opens_sentence(span[0]) and "VERB" in lemmas_of(following),
        "id": opens_sentence(span[0]) and following in ("like", "love", "say", "rather", "prefer", "be"),
        "cant": before not in classes.ARTICLES,
        "wont": following != "to" and before not in classes.POSSESSIVES,
    }
    if word.lower in ALSO_WORDS and not is_likely.get(word.lower):
        return None
    contraction = CONTRACTIONS[word.lower]
    return capitalise(contraction) if contraction.startswith("i'") else match_case(contraction, word.text)


def _name(word: Word) -> str | None:
    entry = lexicon().get(word.text)
    is_name = entry is not None and entry.spelling.istitle() and entry.is_common and entry.zipf >= MIN_NAME_ZIPF
    return (
        word.text.capitalize()
        if is_name and word.text.islower() and len(word.text) > 3 and "'" not in word.text
        else None
    )


def _article(word: Word, after: Word, span: Span) -> str | None:
    is_article = word.text in ("a", "an") or (word.text in ("A", "An") and opens_sentence(span[0]))
    if not is_article or not after.text[0].isalnum() or after.end - after.start != len(after.text):
        return None
    right = indefinite_article(after.text) if after.lower not in NEVER_AFTER_ARTICLE else None
    return match_case(right, word.text) if right and right != word.lower else None


def _final_mark(sentence: Span) -> str:
    subject = child(sentence.root, "expl", *SUBJECTS)
    verbs = [token for token in sentence.root.children if token.dep_ in ("aux", "aux:pass", "cop")]
    is_inverted = subject is not None and any(verb.tag_ in FINITE_TAGS and verb.i < subject.i for verb in verbs)
    asks = sentence[0].lower_ in classes.WH_WORDS and sentence[0].head.dep_ != "advcl"
    return "?" if is_inverted or asks or sentence[0].lower_ in ("is", "are", "was", "were") else "."
