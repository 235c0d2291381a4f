"""Checks what a teacher has written for a rule, and keeps what differs from the shipped one."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import count

from spacy.tokens import Doc

from bot.checkers.class_rules import ANY_LANGUAGE, ClassRules
from bot.checkers.finding import Context, Finding
from bot.checkers.frames.files import ID
from bot.checkers.frames.frame import ANY
from bot.checkers.frames.matching import FrameIndex
from bot.checkers.frames.notation import NotationError, format_pattern, parse_pattern
from bot.feedback.frames import example_faults
from bot.feedback.locales import locale_of
from bot.feedback.messages import Messages
from bot.feedback.sandbox import TemplateFault, check_template
from bot.tutor.proofreader import Proofreader
from bot.tutor.rulebook.catalogue import Rule
from bot.tutor.rulebook.entries import FRAME_PREFIX, OwnRule, semantic_classes
from bot.tutor.rulebook.refusal import Refusal

MOST_PATTERNS, MOST_PATTERN_CHARACTERS, MOST_COMBINATIONS = 30, 2_000, 1_000
MOST_EXAMPLES, MOST_SENTENCE_CHARACTERS = 20, 300
MOST_LANGUAGES = 20
MOST_NAME_CHARACTERS = 40


def differences(rule: Rule, written: OwnRule, messages: Messages) -> OwnRule:
    """Raises `Refusal`. A text that is left as it was keeps its translations, and follows later releases."""
    shipped = rule.shipped or OwnRule()
    if len(written.texts) > MOST_LANGUAGES + 1:
        raise Refusal("many_languages", limit=MOST_LANGUAGES)
    texts: dict[str, dict[str, str]] = {}
    names = rule.names(messages)
    for language, parts in written.texts.items():
        check_language(language)
        for part in rule.parts:
            source = parts.get(part, "").strip()
            if source and source.split() != shipped.texts.get(language, {}).get(part, "").split():
                _check_text(source, names, part, language)
                texts.setdefault(language, {})[part] = source
    if not rule.is_frame:
        return OwnRule(texts=texts)
    frame = replace(written, patterns=_tidy_patterns(written.patterns), texts=shipped.texts)
    for side, examples in (("wrong", frame.wrong), ("right", frame.right)):
        if len(examples) > MOST_EXAMPLES or any(len(each) > MOST_SENTENCE_CHARACTERS for each in examples):
            raise Refusal("many_examples", side, limit=MOST_EXAMPLES, characters=MOST_SENTENCE_CHARACTERS)
    return OwnRule(texts=texts) if frame == shipped else replace(frame, texts=texts)


def check_examples(rule_id: str, own: OwnRule, proofreader: Proofreader) -> None:
    """Raises `Refusal` unless the frame corrects its wrong examples and spares its right ones."""
    if not (own.wrong or own.right):
        return
    frame = own.frame(rule_id)
    rules = ClassRules(frames=FrameIndex([frame]))

    def its_findings(doc: Doc, context: Context) -> Iterator[Finding]:
        found = proofreader.frames(doc, replace(context, class_rules=rules))
        return (finding for finding in found if finding.rule == rule_id)

    for fault in example_faults(frame, its_findings, proofreader.nlp):
        raise Refusal("example", "wrong", detail=fault.replace(rule_id, "the frame", 1))


def check_language(language: str) -> None:
    is_code = re.fullmatch("[a-z]{2,3}", language) and locale_of(language).language == language
    if language != ANY_LANGUAGE and not is_code:
        raise Refusal("language", "language", code=language[:20])


def new_rule_id(name: str, patterns: tuple[str, ...], taken: Collection[str]) -> str:
    """Learners and statistics know a frame by the words of its id."""
    if name:
        slug = "-".join(re.findall(r"[a-z0-9']+", name.lower().replace("’", "'")))
        if len(name) > MOST_NAME_CHARACTERS or not ID.fullmatch(slug):
            raise Refusal("name", "name", limit=MOST_NAME_CHARACTERS)
        if FRAME_PREFIX + slug in taken:
            raise Refusal("name_taken", "name", name=name)
        return FRAME_PREFIX + slug
    pattern = parse_pattern(_tidy_patterns(patterns)[0], semantic_classes().names)
    *start, correction = pattern.default_id.split(".")
    if pattern.heads[0] == ANY:
        start, correction = [correction, start[1]], pattern.error.elements[0].name.lower()
    # A number in the middle is left out of the frame's title.
    ids = (".".join([*start, *[str(number)] * (number > 1), correction]) for number in count(1))
    if not ID.fullmatch(free := next(each for each in ids if FRAME_PREFIX + each not in taken)):
        raise Refusal("name", "name", limit=MOST_NAME_CHARACTERS)
    return FRAME_PREFIX + free


def _check_text(source: str, names: Collection[str], part: str, language: str) -> None:
    try:
        check_template(source, names)
    except TemplateFault as fault:
        place = {"part": part, "language": language and locale_of(language).english_name, "line": fault.line}
        raise Refusal(f"template.{fault.cause}", f"{part}-{language}", **place, **fault.values) from None


def _tidy_patterns(lines: tuple[str, ...]) -> tuple[str, ...]:
    if not 0 < len(lines) <= MOST_PATTERNS:
        raise Refusal("pattern_count", "patterns", limit=MOST_PATTERNS)
    tidy = []
    for number, line in enumerate(lines, 1):
        if len(line) > MOST_PATTERN_CHARACTERS:
            raise Refusal("long_pattern", "patterns", line=number)
        try:
            pattern = parse_pattern(line, semantic_classes().names)
        except NotationError as error:
            raise Refusal("pattern", "patterns", line=number, detail=str(error)) from None
        if len(pattern.heads) * len(pattern.error.labels) > MOST_COMBINATIONS:
            raise Refusal("long_pattern", "patterns", line=number)
        tidy.append(format_pattern(pattern))
    return tuple(dict.fromkeys(tidy))
