"""How far to trust a match, given where its frame came from and what native writers do."""

from dataclasses import dataclass
from math import log, log1p

from bot.checkers.finding import Context, Severity
from bot.checkers.frames.case_frame import CaseFrame, is_excluded, preposition_cases
from bot.checkers.frames.classes import NAME, PERSON, SemanticClasses
from bot.checkers.frames.contrast import Contrast, contrast
from bot.checkers.frames.frame import ANY, BARE, INFINITIVE, Origin, preposition_of
from bot.checkers.frames.matching import Match
from bot.checkers.frames.native import NativeFrames, Setting
from bot.checkers.frames.safeguards import is_doubtful
from bot.checkers.frames.syntax import word_before

WRITTEN_CONFIDENCE = 0.95
# A frame that names its head is surer than one for any head, and goes first.
ANY_HEAD_CONFIDENCE = 0.93
HINT_CONFIDENCE = 0.45
MAX_LEARNED_CONFIDENCE = 0.9
# The odds at which a learned frame is right half of the time.
EVEN_ODDS = {Origin.MINED: 15.0, Origin.GENERAL: 60.0}
OTHER_LANGUAGE_FACTOR = 0.8
MIN_ERROR_CONFIDENCE, MIN_HINT_CONFIDENCE = 0.6, 0.4
# "Look at March" is no error of time: this share of all that follows "look" is "at" and some thing.
GOVERNED_SHARE = 0.2
MIN_QUOTED_COUNT = 5
# Phrasal verbs that need no object, so that a time can follow the particle.
PHRASAL_VERBS = {
    "in": frozenset("break call check come drop fill fly get give join log move sign sleep stay turn".split()),
    "on": frozenset("carry come hang hold log sign".split()),
}
STAND_INS = {PERSON: "someone", NAME: "(a name)", "PLACE": "(a place)", "DURATION": "(a length of time)"}


@dataclass(frozen=True)
class Weight:
    confidence: float
    severity: Severity
    evidence: dict[str, float]
    facts: dict[str, str]


def weigh(match: Match, native: NativeFrames, classes: SemanticClasses, context: Context) -> Weight | None:
    """None where native writers use the pattern too often for even a hint."""
    frame = match.frame
    setting = Setting.of(CaseFrame.of(match.clause), match.case.label) if match.clause.names else Setting("")
    found = _contrast(match, native, setting)
    if frame.origin is Origin.WRITTEN:
        confidence = ANY_HEAD_CONFIDENCE if match.head == ANY else WRITTEN_CONFIDENCE
        if match.head == ANY and _may_be_particle(match):
            return None
        if match.head == ANY and _is_governed(match, native, classes, setting):
            confidence = HINT_CONFIDENCE
    elif found is None or not _could_be_mined(match, setting):
        return None
    else:
        confidence = MAX_LEARNED_CONFIDENCE * found.odds / (found.odds + EVEN_ODDS[frame.origin]) * found.share**0.5
        if frame.language and context.first_language not in (None, frame.language):
            confidence *= OTHER_LANGUAGE_FACTOR
    if frame.severity is Severity.HINT:
        confidence = min(confidence, HINT_CONFIDENCE)
    if confidence < MIN_HINT_CONFIDENCE:
        return None
    severity = Severity.ERROR if confidence >= MIN_ERROR_CONFIDENCE else Severity.HINT
    evidence = {f"frame_{frame.origin}": 1.0}
    if found is not None:
        evidence |= {
            "frame_log_wrong": log1p(found.wrong),
            "frame_log_right": log1p(found.right),
            "frame_log_odds": log(found.odds),
        }
    return Weight(round(confidence, 3), severity, evidence, _native_facts(match, setting, found))


def _could_be_mined(match: Match, setting: Setting) -> bool:
    case, phrase = match.case, match.case.phrase
    if is_excluded(match.clause) or not any(case is counted for counted in preposition_cases(match.clause)):
        return False
    # The counts can't tell the noun in "to her home" from the adverb in "go home".
    if "PLACE_ADVERB" in phrase.names and BARE not in phrase.modifiers:
        return False
    return not is_doubtful(setting, case.label, match.pattern.corrections[0], phrase.names)


def _contrast(match: Match, native: NativeFrames, setting: Setting) -> Contrast | None:
    case, right = match.case, match.pattern.corrections[0]
    if case.label == INFINITIVE or not native.total(setting, right):
        return None
    return contrast(native, setting, case.label, right, case.phrase.key)


def _may_be_particle(match: Match) -> bool:
    """The parser often takes the "in" of "we moved in last week" for a preposition."""
    verbs = PHRASAL_VERBS.get(preposition_of(match.case.label), frozenset())
    before = word_before(match.clause.head.doc, match.case.start)
    return "WHEN" in match.case.phrase.names and before is not None and before.lemma_ in verbs


def _is_governed(match: Match, native: NativeFrames, classes: SemanticClasses, setting: Setting) -> bool:
    usage = native.usage(setting)
    if not match.clause.adjoins(match.case) or match.case.label not in usage:
        return False
    things = sum(
        count
        for element, count in usage[match.case.label].items()
        if element != ANY and not classes.widen([element]) & {"ADJUNCT", "LOCATION", "NUMBER", NAME}
    )
    return things >= max(MIN_QUOTED_COUNT, GOVERNED_SHARE * sum(elements[ANY] for elements in usage.values()))


def _native_facts(match: Match, setting: Setting, found: Contrast | None) -> dict[str, str]:
    if found is None or found.right < max(MIN_QUOTED_COUNT, found.wrong):
        return {}
    key = match.case.phrase.key
    words = (
        setting.head.partition("/")[0],
        setting.particle,
        "…" * setting.transitive,
        preposition_of(match.pattern.corrections[0]),
        STAND_INS.get(key, f"({key.lower()})" if key.isupper() else f"… {key}"),
    )
    pattern = " ".join(filter(None, words))
    return {"native_pattern": pattern, "native_right": str(found.right), "native_wrong": str(found.wrong)}
