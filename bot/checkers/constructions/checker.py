"""Tries each rule where one of its words stands."""

from collections.abc import Iterator

from spacy.tokens import Doc

from bot.checkers.constructions import clauses, degree, negation, tenses, verbs
from bot.checkers.constructions.rule import ANY_WORD, Test
from bot.checkers.finding import Context, Finding, Kind

# Above any one part of the same fix that the judge may pass.
CONFIDENCE = 0.9
RULES = (*degree.RULES, *negation.RULES, *verbs.RULES, *tenses.RULES, *clauses.RULES)

_TESTS: dict[str, list[Test]] = {}
for _rule in RULES:
    for _trigger in _rule.triggers:
        _TESTS.setdefault(_trigger, []).append(_rule.test)


def check_constructions(doc: Doc, context: Context) -> Iterator[Finding]:
    for word in doc:
        for test in (*_TESTS.get(word.lower_, ()), *_TESTS[ANY_WORD]):
            if fix := test(word):
                family = fix.rule.partition(":")[0]
                kind = Kind(family) if family in set(Kind) else Kind.SENTENCE_STRUCTURE
                start, end, replacement = fix.edit
                yield Finding(start, end, replacement, kind, fix.rule, CONFIDENCE, facts=fix.facts)
