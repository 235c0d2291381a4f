"""A missing, needless or wrong "be", "have" or "do"."""

from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.clauses import is_inverted, is_question, quote_noun
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.verb_group import MODALS, VerbGroup, tags_of, verb_group
from bot.language import word_classes as classes
from bot.language.syntax import child, predicate_of, subject_of

NEVER_PASSIVE = frozenset(
    "happen occur die appear disappear exist arrive come go become rise fall belong consist remain seem".split()
)


def do_support(change: Change) -> Point | None:
    old, new = change.old.split(), change.new.split()
    if not classes.DO_FORMS & set(new[:1]) or classes.DO_FORMS & set(old) or MODALS & set(old):
        return None
    helper = change.token
    group = verb_group(change)
    verb = group.verb if group is not None and len(group.tokens) > 1 else helper.head if helper.dep_ == "aux" else None
    if verb is None or (set(old) & classes.HAVE_FORMS and verb.lemma_ != "have" and new[0] == "did"):
        return None
    is_negated = helper.i + 1 < len(helper.doc) and plain(helper.nbor()) == "not"
    if is_inverted(helper) and is_question(helper):
        return point("sentence-structure:question-do", helper=new[0], verb=verb.lemma_)
    return point("sentence-structure:negative-do", helper=new[0], verb=verb.lemma_) if is_negated else None


def be_or_have(change: Change) -> Point | None:
    """For "I have 20 years", "Do you ready?" and "I am a headache"."""
    if not change.is_one_for_one or change.new not in classes.BE_FORMS or change.token.dep_ not in ("cop", "ROOT"):
        return None
    predicate = predicate_of(change.token)
    if change.old in classes.HAVE_FORMS:
        if change.before == "there":
            return point("sentence-structure:there-is")
        if predicate.lower_ in ("old", "years") or predicate.like_num:
            return point("word-choice:age-with-be")
    if change.old in classes.HAVE_FORMS | classes.DO_FORMS and predicate.pos_ == "ADJ":
        return point("word-choice:be-with-adjective", adjective=predicate)
    return None


def missing_auxiliary(change: Change) -> Point | None:
    group = verb_group(change)
    if group is None or not change.target:
        return None
    if not change.old and change.new.removesuffix(" not") in classes.BE_FORMS:
        return _missing_be(change, group)
    if group.keeps_verb and group.now.passive and not group.was.passive and group.lemma != "be":
        return _passive(group)
    if not change.old and change.new in classes.HAVE_FORMS and len(group.old) == 1 and group.was.time == "participle":
        return point("verb-form:missing-have", participle=group.verb)
    return None


def needless_be(change: Change) -> Point | None:
    group = verb_group(change)
    if group is None or not group.keeps_verb or len(group.old) < 2 or group.old[-2] not in classes.BE_FORMS:
        return None
    if group.lemma == "be" or (len(group.new) > 1 and group.new[-2] in classes.BE_FORMS) or group.was.progressive:
        return None
    if group.was.passive and group.lemma in NEVER_PASSIVE and group.old[-1] != group.lemma:
        return point("verb-form:never-passive", verb=group.lemma, phrase=group.quote)
    if "VBN" in tags_of(group.old[-1], group.lemma) and group.old[-1] != group.lemma:
        subject = subject_of(group.verb)
        return None if subject is None else point("verb-form:active", subject=quote_noun(subject), phrase=group.quote)
    if group.now.perfect:
        return point("verb-form:perfect-with-have", phrase=group.quote)
    return point("verb-form:needless-be", helper=group.old[-2], phrase=group.verb)


def double_auxiliary(change: Change) -> Point | None:
    """For "Do you can?" and "will can"."""
    old = set(change.old.split())
    if change.new in ("be able to", "have to") and old & MODALS and change.before in MODALS | {"to"}:
        return point("verb-form:two-modals", helper=change.before)
    if old & classes.DO_FORMS and old & MODALS and not set(change.new.split()) & classes.DO_FORMS:
        return point("verb-form:do-with-modal", helper=min(old & MODALS), phrase=change.right)
    return None


def _missing_be(change: Change, group: VerbGroup) -> Point:
    if group.verb != change.token and group.now.passive:
        return _passive(group)
    if group.verb != change.token:
        return point("verb-form:progressive-be", verb=group.verb, phrase=group.quote)
    predicate = predicate_of(change.token)
    is_linked = predicate != change.token and predicate.pos_ in ("ADJ", "NOUN", "PROPN")
    has_preposition = child(predicate, "case") is not None
    return point(
        "sentence-structure:missing-be",
        word=predicate if is_linked and not has_preposition and predicate.i > change.token.i else "",
        role="adjective" if predicate.pos_ == "ADJ" else "noun",
    )


def _passive(group: VerbGroup) -> Point:
    if group.new[-1] == "born":
        return point("verb-form:be-born", phrase=group.quote)
    subject = subject_of(group.verb)
    is_named = subject is not None and subject.tag_ not in ("WDT", "WP")
    return point("verb-form:passive", subject=quote_noun(subject) if subject and is_named else "", phrase=group.quote)
