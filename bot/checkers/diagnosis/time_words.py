"""Finds the words that tell when something happens."""

import re

from spacy.tokens import Token

from bot.checkers.diagnosis.clauses import own_words

DAYS = frozenset("monday tuesday wednesday thursday friday saturday sunday".split())
MONTHS = frozenset("january february march april may june july august september october november december".split())
SEASONS = frozenset("spring summer autumn fall winter".split())
UNIT = r"(?:second|minute|hour|day|night|week|weekend|month|year|decade|century|centurie|age)s?"
DATE = f"(?:{'|'.join(sorted(DAYS | MONTHS | SEASONS))}|night|time|weekend|week|month|year|century|term|semester)"
AMOUNT = r"(?:a few|a couple of|a long|a|\w+)"

PAST = re.compile(
    rf"\b(?:(?<!since )(?:yesterday|(?<!the )last {DATE})|{AMOUNT} (?:{UNIT}|time|while) ago|long ago|"
    r"in (?:1\d\d\d|20[01]\d|202[0-5])|the other day|at that time|in those days|back then|"
    r"in the past(?! \w+ ?(?:year|month|week|decade)| (?:year|month|week|decade))|"
    r"when (?:i|we|he|she|they) (?:was|were))\b",
    re.IGNORECASE,
)
FUTURE = re.compile(rf"\b(?:tomorrow|(?<!the )next {DATE}|in the (?:near )?future|(?<!as )soon|someday)\b", re.I)
NOW = re.compile(
    r"\b(?:right now|(?<!until )(?<!from )now(?! that)|at the moment|currently|nowadays|these days)\b", re.I
)
HABIT = re.compile(rf"\b(?:usually|always|often|sometimes|every (?:{UNIT}|{DATE}|morning|evening))\b", re.IGNORECASE)
SINCE = re.compile(r"\bsince\b", re.IGNORECASE)
DURATION = re.compile(
    rf"\b(?:for (?:about |almost |over |more than )?(?:{AMOUNT} )?(?:{UNIT}|long time)|how long|"
    rf"(?:in|over|for|during) (?:the (?:last|past)|recent) (?:\w+ )?{UNIT})\b",
    re.IGNORECASE,
)
UP_TO_NOW = re.compile(r"\b(?:ever|never|yet|already|so far|until now|recently|lately)\b", re.IGNORECASE)


def time_phrase(verb: Token, pattern: re.Pattern[str]) -> str:
    """Only one that begins in the verb's own clause, or that opens a clause which hangs from it."""
    sentence, words = verb.sent, own_words(verb)
    openers = [word.left_edge for own in words for word in own.children if word.dep_ == "advcl"]
    places = {word.idx - sentence.start_char for word in (*words, *openers)}
    return next((match[0] for match in pattern.finditer(sentence.text) if match.start() in places), "")
