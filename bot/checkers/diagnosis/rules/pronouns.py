"""Pronouns and possessives."""

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.clauses import is_negative, is_question
from bot.checkers.diagnosis.nouns import noun_from
from bot.checkers.diagnosis.point import Point, point
from bot.language import word_classes as classes
from bot.language.syntax import word_at

PERSONS = tuple(
    forms.split()
    for forms in (
        "i me my mine myself",
        "you you your yours yourself yourselves",
        "he him his his himself hisself",
        "she her her hers herself",
        "it it its its itself",
        "we us our ours ourselves ourself",
        "they them their theirs themselves themself theirselves",
    )
)
PERSON_OF = {form: forms[0] for forms in PERSONS for form in forms}
RELATIVES = frozenset("who whom which that what whose where".split())
ANY_FOR = {
    "any": ("no", "some"),
    "ever": ("never",),
    "either": ("too", "neither"),
    "anywhere": ("nowhere", "somewhere"),
}
ANY_FOR |= {f"any{end}": ("nothing", "nobody", "no one", f"some{end}") for end in ("thing", "one", "body")}


def personal_pronoun(change: Change) -> Point | None:
    if (change.old, change.new) in (("it is", "they are"), ("it was", "they were")):
        return point("pronoun:it-they", number="plural")
    old, new = PERSON_OF.get(change.old), PERSON_OF.get(change.new)
    if old is None or new is None:
        return None
    if old == new:
        return _case(change)
    if {old, new} == {"he", "she"}:
        return point("pronoun:he-she", person="female" if new == "she" else "male")
    if {old, new} == {"it", "they"}:
        return point("pronoun:it-they", number="plural" if new == "they" else "singular")
    return None


def possessive(change: Change) -> Point | None:
    if change.target and change.target[-1].tag_ == "POS" and "'" not in change.spellings[0]:
        owned = noun_from(change.following) if change.following is not None else None
        return point("word-form:possessive", owned=owned)
    if change.source and change.source[-1].tag_ == "POS" and "'" not in change.spellings[1] and change.right:
        return point("word-form:needless-possessive", phrase=change.around(0, 1))
    if change.new in classes.POSSESSIVES and change.old in classes.ARTICLES | {""} and change.following is not None:
        noun = noun_from(change.following)
        return (
            None
            if noun is None
            else point("pronoun:say-whose", noun=noun, phrase=noun.doc[change.token.i : noun.i + 1])
        )
    return None


def relative_pronoun(change: Change) -> Point | None:
    if change.new in ("which", "who") and change.old in ("that", "what", "it", "he", "she") and change.before == ",":
        return point("pronoun:which-after-comma")
    if (change.old, change.new) == ("who", "whom") and change.before in classes.PREPOSITIONS:
        return point("pronoun:object-form", word=change.before)
    if change.new not in RELATIVES or change.old not in RELATIVES | {""}:
        return None
    word = change.token
    clause = next((head for head in word.ancestors if head.dep_ == "acl:relcl"), None)
    if change.new == "whose" and change.old:
        return point("pronoun:whose", noun=change.following)
    if clause is None or clause.left_edge.i < word.i - 2 or change.new == "what":
        return (
            point("pronoun:what-clause")
            if change.new == "what" and change.old in ("that", "which") and not is_question(word)
            else None
        )
    if not change.old:
        return point("pronoun:missing-relative", noun=clause.head) if word.dep_.startswith("nsubj") else None
    if change.old == "what":
        return point("pronoun:what-after-noun", noun=clause.head)
    if change.new == "where":
        return point("pronoun:where", noun=clause.head)
    if {change.old, change.new} == {"who", "which"} or (change.old, change.new) == ("who", "that"):
        return point("pronoun:who-which", noun=clause.head, refers="person" if change.new == "who" else "thing")
    return None


def any_after_negative(change: Change) -> Point | None:
    if change.old not in ANY_FOR.get(change.new, ()) or not is_negative(change.token):
        return None
    is_double = change.old.startswith("n")
    return point("sentence-structure:double-negative" if is_double else "word-choice:any-in-negative")


def _case(change: Change) -> Point | None:
    word = change.token
    if change.new.endswith(("self", "selves")):
        return point("spelling:word") if "sel" in change.old else point("pronoun:reflexive")
    if word.tag_ == "PRP$" and change.new in classes.POSSESSIVES:
        noun = noun_from(change.following) if change.following is not None else None
        return point("pronoun:possessive", noun=noun)
    if change.new in ("mine", "yours", "hers", "ours", "theirs"):
        return point("pronoun:mine-yours")
    if change.new in classes.SUBJECT_PRONOUNS and (change.new not in ("you", "it") or word.dep_.startswith("nsubj")):
        return point("pronoun:subject-form")
    if change.new not in classes.OBJECT_PRONOUNS:
        return None
    is_governed = change.previous is not None and change.previous.pos_ in ("VERB", "ADP")
    return point("pronoun:object-form", word=word_at(word, -1) if is_governed else "")
