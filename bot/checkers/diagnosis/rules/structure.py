"""Parts of a clause that are missing, or said twice."""

from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.clauses import clause_of, opener, quote_noun
from bot.checkers.diagnosis.point import Point, point
from bot.language import word_classes as classes
from bot.language.syntax import FINITE_TAGS, SUBJECTS, subject_of

NOT_REFLEXIVE = frozenset("feel relax concentrate wake get remember complain hurry rest meet".split())
CONCESSIONS = {"but": ("although", "though", "while"), "so": ("because", "since", "as")}


def missing_part(change: Change) -> Point | None:
    if change.new == "there" and change.old in ("", "it", "they") and change.token.dep_ == "expl":
        return point("sentence-structure:there-is")
    if change.new in ("there is", "there are", "there was", "there were") and change.old in classes.HAVE_FORMS | {
        "it has"
    }:
        return point("sentence-structure:there-is")
    if change.old or len(change.target) != 1:
        return None
    word, before, after = change.token, change.previous, change.following
    if (
        change.new in classes.SUBJECT_PRONOUNS
        and after is not None
        and (after.tag_ in FINITE_TAGS or word.dep_ in SUBJECTS)
    ):
        return point("sentence-structure:missing-subject", subject=change.new)
    is_object = change.new in classes.OBJECT_PRONOUNS | classes.REFLEXIVES or (
        word.dep_ == "obj" and word.pos_ == "PRON"
    )
    if is_object and before is not None and before.pos_ in ("VERB", "ADP"):
        return point("sentence-structure:missing-object", verb=before.lemma_, phrase=change.around(1, 0))
    if change.new in ("one", "ones") and change.previous is not None and change.previous.pos_ == "ADJ":
        return point("pronoun:one", adjective=change.previous)
    if change.new in ("and", "or") and word.head.dep_ == "conj":
        return point("sentence-structure:missing-link", phrase=change.around(2, 2))
    return None


def doubled_part(change: Change) -> Point | None:
    if change.new or len(change.source) != 1:
        return None
    before, after = change.previous, change.following
    if change.old in CONCESSIONS and after is not None:
        main = clause_of(after)
        first = next((opener(clause) for clause in main.lefts if clause.dep_ == "advcl"), "")
        return point("sentence-structure:two-conjunctions", word=first) if first in CONCESSIONS[change.old] else None
    if change.old in classes.OBJECT_PRONOUNS | classes.REFLEXIVES and before is not None:
        if before.lemma_ in NOT_REFLEXIVE and change.old != "it":
            return point("pronoun:needless-reflexive", verb=before.lemma_)
        clause = clause_of(before)
        if clause.dep_ == "acl:relcl" and before.pos_ in ("VERB", "ADP"):
            return point("sentence-structure:doubled-object", noun=clause.head)
    if change.old in classes.SUBJECT_PRONOUNS and after is not None and after.pos_ in ("VERB", "AUX", "ADV"):
        subject = subject_of(after.head if after.pos_ == "ADV" else after)
        if subject is not None and subject.i < after.i and subject.head.i >= after.i:
            return point("sentence-structure:doubled-subject", subject=quote_noun(subject))
    return None


def negation(change: Change) -> Point | None:
    if (change.old, change.new) == ("no", "not"):
        return point("sentence-structure:not-no", phrase=change.around(1, 1))
    if (change.old, change.new) == ("not", "no") and change.token.dep_ == "det":
        return point("sentence-structure:no-before-noun", noun=change.token.head)
    if "not" not in change.old.split() or change.new not in ("", *classes.AUXILIARIES):
        return None
    clause = clause_of(change.token)
    others = [plain(word) for word in clause.subtree if clause_of(word) == clause]
    other = next((word for word in others if word in ("never", "nothing", "nobody", "no", "hardly", "unless")), "")
    return point("sentence-structure:needless-not", word=other) if other else None
