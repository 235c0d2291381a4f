"""Small questions about a Universal Dependencies parse."""

from spacy.tokens import Doc, Token

from bot.checkers.frames.markers import PLACE_ADVERBS, is_nominal

PARTICLES = frozenset(
    "back out away up down off over around round forward along through in on by across ahead apart behind past".split()
)
RELATIVE_PRONOUNS = frozenset({"that", "which", "who", "whom"})
# "The day I arrived" and "the way she looks" have no gap for an object.
ADVERBIAL_NOUNS = frozenset(
    "time day night year week month morning evening moment minute way reason place second hour summer winter".split()
)


def head_names(head: Token) -> tuple[str, ...]:
    tag = head.tag_
    if tag.startswith("JJ"):
        return (f"{head.lemma_}/ADJ",) if tag == "JJ" else (f"{head.lower_}/ADJ",)
    if tag.startswith("NN"):
        return (f"{head.lemma_}/NOUN",)
    if tag in ("VBN", "VBD") and _is_stative(head):
        return (f"{head.lower_}/ADJ", head.lemma_)
    if tag.startswith(("VB", "UH")):
        return (head.lemma_,)
    return (f"{head.lower_}/ADJ",) if tag == "RB" else ()


def is_passive(verb: Token) -> bool:
    return verb.tag_ == "VBN" and _is_stative(verb)


def is_particle(token: Token) -> bool:
    return token.dep_ == "compound:prt" or (token.dep_ in ("advmod", "obl") and token.lower_ in PARTICLES)


def word_before(doc: Doc, index: int) -> Token | None:
    """Looks past adverbs and particles: in "go back soon to Japan", "go" is before "to"."""
    while index > 0 and not doc[index].is_sent_start:
        index -= 1
        token = doc[index]
        is_adverb = token.tag_ in ("RB", "RP", "_SP") and token.lower_ not in PLACE_ADVERBS and token.lower_ != "far"
        if not (is_adverb or is_particle(token)):
            return token
    return None


def subject_of(head: Token) -> Token | None:
    """In "I want to go", "go" has the subject of "want"."""
    head = head.head if head.dep_ == "cop" else head
    while True:
        for child in reversed(list(head.children)):
            if child.dep_.startswith("nsubj"):
                is_relative = head.dep_ == "acl:relcl" and child.lower_ in RELATIVE_PRONOUNS
                return head.head if is_relative else child
        if head.dep_ not in ("xcomp", "conj", "advcl"):
            return None
        if head.dep_ == "xcomp" and (doer := _child(head.head, "obj", "iobj")) is not None:
            return doer
        head = head.head


def helpers_of(head: Token) -> list[Token]:
    """Its auxiliaries and its "not"."""
    top = head.head if head.dep_ == "cop" else head
    return [child for child in top.lefts if child.dep_.startswith("aux") or child.lemma_ in ("not", "never", "ever")]


def fronted_object(head: Token, stranded: bool) -> Token | None:
    """The phrase that a question, a relative clause or a passive has moved from after the head."""
    if not stranded and (not head.tag_.startswith("VB") or any(c.dep_ in ("obj", "xcomp") for c in head.rights)):
        return None
    top = head
    while top.dep_ == "xcomp":
        top = top.head
    is_relative = top.dep_ == "acl:relcl"
    for child in (*head.lefts, *(top.lefts if top != head else ())):
        is_spare_subject = child.tag_ == "WP" and child.dep_ == "nsubj" and child != subject_of(head)
        is_object = child.dep_ == "obj" or (stranded and child.dep_ == "obl") or is_spare_subject
        if is_object and is_nominal(child) and not any(c.dep_ == "case" for c in child.lefts):
            if is_relative and child.lower_ in RELATIVE_PRONOUNS:
                return top.head
            if any(word.tag_.startswith("W") for word in child.subtree):
                return child
    if is_passive(head):
        return subject_of(head)
    if is_relative and top.head.lemma_ not in ADVERBIAL_NOUNS and _child(top, "nsubj") is not None:
        has_own_link = any(word.tag_.startswith("W") or word.lower_ == "that" for word in top.doc[top.head.i : top.i])
        return None if has_own_link or top.head.tag_ == "WRB" else top.head
    return None


def _is_stative(participle: Token) -> bool:
    helpers = {child.lemma_ for child in participle.lefts if child.dep_.startswith(("aux", "cop"))}
    if helpers & {"be", "get"}:
        return True
    is_bare = participle.tag_ == "VBN" and not helpers
    return is_bare and participle.dep_ in ("xcomp", "acl", "advcl") and _child(participle, "nsubj", "obj") is None


def _child(head: Token, *relations: str) -> Token | None:
    return next((child for child in head.children if child.dep_ in relations), None)
